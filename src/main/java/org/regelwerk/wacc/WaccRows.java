package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.util.List;
import org.regelwerk.core.Field;
import org.regelwerk.facts.Asking;
import org.regelwerk.wacc.WaccFacts.BandedYear;
import org.regelwerk.wacc.WaccFacts.DebtRate;
import org.regelwerk.wacc.WaccFacts.Placing;
import org.regelwerk.wacc.WaccFacts.RevisedYear;
import org.regelwerk.wacc.WaccFacts.Scope;

/** What the rows of the WACC's tables insert. */
public final class WaccRows {
    private WaccRows() {}

    /** The method of a data year. */
    public record MethodInUse(Scope question, @Field WaccMethod method) implements Asking {
        /** Each method has tables of its own. */
        @Override
        public List<Record> questions() {
            return List.of(
                    method == WaccMethod.BANDED
                            ? new WaccFacts.BandedYear(question.dataYear())
                            : new WaccFacts.RevisedYear(question.dataYear()));
        }
    }

    /** The share of equity in the capital. */
    public record CapitalStructure(
            Scope question,

            @Field(
                    above = 0,
                    max = 100,
                    usual = {10, 100})
            BigDecimal equitySharePct) {}

    /** The terms on which the unlevered beta is relevered. */
    public record Relevering(
            Scope question,

            @Field(
                    min = 0,
                    below = 100,
                    usual = {5, 60})
            BigDecimal taxPct,

            @Field(
                    min = 0,
                    max = 1,
                    usual = {0.02, 0.5})
            BigDecimal debtBeta,

            @Field OffsetStage offsetStage) {}

    /** When a technology's offset is added to the beta. */
    public enum OffsetStage {
        BEFORE_RELEVERING,
        AFTER_RELEVERING
    }

    /** A technology that gets a rate, and its distance from the applied beta. */
    public record Offset(
            Scope question,
            @Field Technology technology,

            @Field(
                    usual = {-0.45, 0.45},
                    doubtful = {-0.02, 0.02})
            BigDecimal offset) {}

    /** The year that a rate serves for one purpose, counted from its data year. */
    public record Timing(
            Scope question,
            @Field Purpose purpose,

            @Field(
                    min = 0,
                    max = 10,
                    usual = {1, 5})
            int yearsLater) {}

    /** What a rate is used for. */
    public enum Purpose {
        INVESTMENT_CONTRIBUTIONS,
        MARKET_PREMIUM,
        GRID_TARIFFS
    }

    /** For how many years in a row a limit must be crossed before the applied value moves. */
    public record Persistence(
            BandedYear question,
            @Field Parameter parameter,

            @Field(
                    min = 1,
                    max = 50,
                    usual = {1, 6})
            int years) {}

    /** The value of the band in which an observation lies. */
    public record Band(Placing question, @Field BigDecimal applied) {}

    /** How the revised method rounds a parameter. */
    public record Rounding(
            RevisedYear question,
            @Field Parameter parameter,
            @Field Target target,

            @Field(above = 0) BigDecimal step) {}

    /** Where in its step a value goes. */
    public enum Target {
        MIDDLE,
        NEAREST
    }

    /** The most that the revised method applies. */
    public record Ceiling(
            RevisedYear question,
            @Field Parameter parameter,

            @Field BigDecimal most) {}

    /** The bonds whose yields are the risk-free rates. */
    public record Maturities(
            Scope question,

            @Field(
                    min = 1,
                    max = 100,
                    usual = {2, 30})
            int equityYears,

            @Field(
                    min = 1,
                    max = 100,
                    usual = {1, 30})
            int debtYears) {}

    /** The period over which the spread is averaged. */
    public record SpreadPeriod(DebtRate question, @Field Period period) {}

    /** The periods for which a case can give a spread. */
    public enum Period {
        ONE_YEAR(1, "creditSpreadOneYearBp"),
        FIVE_YEARS(5, "creditSpreadFiveYearBp");

        final int years;
        final String field;

        Period(int years, String field) {
            this.years = years;
            this.field = field;
        }
    }

    /** How market spreads become the credit spread. What the A rating does not weigh, BBB does. */
    public record Ratings(
            DebtRate question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {15, 100})
            BigDecimal weightOfAPct,

            @Field(
                    min = 0,
                    usual = {10, 200})
            BigDecimal issueCostBp) {}

    /** How a peer's beta is regressed. */
    public record Regression(
            Scope question,
            @Field Frequency frequency,

            @Field(
                    min = 1,
                    max = 50,
                    usual = {1, 10})
            int years) {}

    /** How betas are regressed where no peer of a group is significant. */
    public record Fallback(
            Scope question,

            @Field String group,

            @Field Frequency frequency,

            @Field(
                    min = 1,
                    max = 50,
                    usual = {1, 10})
            int years) {}

    /** How often returns are taken. */
    public enum Frequency {
        WEEKLY,
        MONTHLY
    }

    /** The level of the two-sided t-test. */
    public record Significance(
            Scope question,

            @Field(
                    above = 0,
                    below = 100,
                    usual = {0.8, 20})
            BigDecimal levelPct) {}
}
