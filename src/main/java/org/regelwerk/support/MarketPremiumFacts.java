package org.regelwerk.support;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.regelwerk.core.Field;

/** The questions and answers of the tables and rules on the market premium for large hydro. */
public final class MarketPremiumFacts {
    private MarketPremiumFacts() {}

    /** Asks for the terms of a business year. */
    public record BusinessYear(@Field int year) {}

    /** Which plants count as large, and the most that they get. */
    public record Terms(
            BusinessYear question,

            @Field(
                    min = 0,
                    usual = {1.5, 50})
            BigDecimal aboveMw,

            @Field(
                    min = 0,
                    usual = {0.2, 5})
            BigDecimal capRpKwh) {}

    /** The year in which a business year's claims are made, and their last day in it. */
    public record Deadline(
            BusinessYear question,

            @Field(
                    min = 0,
                    max = 10,
                    usual = {1, 3})
            int yearsAfter,

            @Field(min = 1, max = 12) int month,

            @Field(min = 1, max = 31) int day) {

        public int claimYear() {
            return question.year() + yearsAfter;
        }

        public LocalDate lastDay() {
            return LocalDate.of(claimYear(), month, day);
        }
    }

    /** The day on which an applicant submitted a claim. */
    public record Submission(LocalDate day) {}

    /** A plant for which the premium is claimed. */
    public record ClaimedPlant(BigDecimal capacityMw) {}

    /** Asks how much overhead a plant may count. */
    public record OverheadQuestion(@Field int year, @Field boolean runOfRiver) {}

    /** Asks for the conditions on an applicant. */
    public record ApplicantYear(@Field int year) {}

    /** What counts as a plant's revenue beside its market revenue. */
    public record CountedRevenue(
            OverheadQuestion question,
            @Field boolean contributionCounts,
            @Field boolean otherMarketsCount) {}

    /** The flat overhead that counts as production cost. In a rulebook of release 1 it is the most that does. */
    public record OverheadLimit(
            OverheadQuestion question,

            @Field(
                    min = 0,
                    usual = {0.1, 2})
            BigDecimal mostRpKwh) {}
}
