package org.regelwerk.hydro;

import java.math.BigDecimal;
import org.regelwerk.core.Code;
import org.regelwerk.core.Field;
import org.regelwerk.hydro.PremiumFacts.PremiumQuestion;

/** The question and the answers of the tables on annex 6.1 of the EnFV. */
public final class OrdinanceRows {
    private OrdinanceRows() {}

    /** Asks for the ordinance's terms of the year in which a period ends. */
    public record PremiumYear(
            @Field int year, @Field Project project, @Field PlantType type) {

        /** A water year is named by the year in which it starts. */
        public static PremiumYear endOf(PremiumQuestion question) {
            return new PremiumYear(question.waterYear() + 1, question.project(), question.type());
        }
    }

    /** Which plants are settled by the year. */
    public record SettlementLimits(
            PremiumYear question,

            @Field(
                    min = 0,
                    usual = {1, 48})
            BigDecimal leastStorageHours,

            @Field(
                    min = 0,
                    usual = {0.5, 20})
            BigDecimal aboveMw) {}

    /** What a month earns above its reference price. */
    public record Surcharge(
            PremiumYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {1, 25})
            BigDecimal surchargePct) {}

    /** Whether added storage is additional production. */
    public record CountedStorage(
            PremiumYear question, @Field boolean counts) {}

    /** The operating cost that counts, as a share of the investment. */
    public record OperatingLimit(
            PremiumYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {0.5, 10})
            BigDecimal mostPct) {}

    /** Whether levies are a cost. */
    public record CountedLevies(PremiumYear question, @Field boolean counts) {}

    /** The cost of management that counts, above a power. */
    public record ManagementLimit(
            PremiumYear question,

            @Field(
                    min = 0,
                    usual = {0.05, 2})
            BigDecimal mostRpKwh,

            @Field(
                    min = 0,
                    usual = {0.5, 20})
            BigDecimal aboveMw) {}

    /** The useful life of a part. */
    public record PartLife(
            PremiumYear question,
            @Field(list = "HydroPart") Code part,

            @Field(
                    min = 1,
                    max = 200,
                    usual = {10, 100})
            int lifeYears) {}

    /** The hedge with which the ordinance calculates the revenue. */
    public record RevenueTerms(
            PremiumYear question,

            @Field(
                    min = 0,
                    usual = {1, 5})
            int hedgeYears) {}
}
