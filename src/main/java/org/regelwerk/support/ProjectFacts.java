package org.regelwerk.support;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.regelwerk.core.Field;
import org.regelwerk.support.ContributionFacts.Application;

/** The answers of the tables on what a project must be, and on the costs that count. */
public final class ProjectFacts {
    private ProjectFacts() {}

    /** The day of a decision that is known only by its year. */
    public record DayTaken(Application question, @Field LocalDate day) {}

    /** Whether the limit of power can be lifted. */
    public record Exemption(Application question, @Field boolean liftable) {}

    /** The higher rate for a large plant that adds storage. */
    public record StorageRate(
            Application question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal ratePct,

            @Field(
                    min = 0,
                    usual = {1.5, 50})
            BigDecimal aboveMw,

            @Field(
                    min = 0,
                    usual = {1.5, 50})
            BigDecimal leastGwh) {}

    /** The gains of which any one makes an expansion substantial. */
    public record ExpansionLimits(
            Application question,

            @Field(
                    min = 0,
                    usual = {3, 90})
            BigDecimal flowPct,

            @Field(
                    min = 0,
                    usual = {1, 48})
            BigDecimal storageHours,

            @Field(
                    min = 0,
                    usual = {3, 90})
            BigDecimal headPct,

            @Field(
                    min = 0,
                    usual = {3, 90})
            BigDecimal waterPct,

            @Field(
                    min = 0,
                    usual = {3, 90})
            BigDecimal storagePct,

            @Field(
                    min = 0,
                    usual = {20_000, 1e6})
            BigDecimal storageM3,

            @Field(
                    min = 0,
                    usual = {3, 90})
            BigDecimal outputPct,

            @Field(
                    min = 0,
                    usual = {5, 200})
            BigDecimal outputGwh) {}

    /** What a substantial renewal invests for each kWh of the yearly output. */
    public record RenewalLimit(
            Application question,

            @Field(
                    min = 0,
                    usual = {2, 50})
            BigDecimal leastRpKwh) {}

    /** The works pass a test, which may be that of the storage. */
    public record Substantial(Application application, boolean byStorage) {}

    /** Whether contributions are still granted. */
    public record SupportPeriod(Proposal question, @Field boolean granted) {}

    /** The planning cost that counts, as a share of the building cost. */
    public record PlanningLimit(
            Proposal question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal mostPct) {}

    /** The operating cost of a year that counts, at most or exactly, as a share of the eligible cost. */
    public record CountedOperating(
            Proposal question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {0.3, 8})
            BigDecimal sharePct,

            @Field boolean exact) {}

    /** Whether the book value that is left is received in the last year. */
    public record CountedResidual(Proposal question, @Field boolean received) {}

    /** Whether the statutory present value is that after tax. */
    public record CountedTax(Proposal question, @Field boolean counts) {}
}
