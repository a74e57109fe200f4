package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.util.List;
import org.regelwerk.core.Field;
import org.regelwerk.core.Name;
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
    public record MethodInUse(
            Scope question,
            @Field(en = "Method", de = "Methode") WaccMethod method) implements Asking {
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
                    en = "Equity share",
                    de = "Eigenkapitalanteil",
                    above = 0,
                    max = 100,
                    usual = {10, 100})
            BigDecimal equitySharePct) {}

    /** The terms on which the unlevered beta is relevered. */
    public record Relevering(
            Scope question,

            @Field(
                    en = "Tax rate",
                    de = "Steuersatz",
                    min = 0,
                    below = 100,
                    usual = {5, 60})
            BigDecimal taxPct,

            @Field(
                    en = "Debt beta",
                    de = "Fremdkapital-Beta",
                    min = 0,
                    max = 1,
                    usual = {0.02, 0.5})
            BigDecimal debtBeta,

            @Field(en = "Offset is added", de = "Zuschlag wird addiert")
            OffsetStage offsetStage) {}

    /** When a technology's offset is added to the beta. */
    public enum OffsetStage {
        @Name(en = "before relevering", de = "vor dem Relevering")
        BEFORE_RELEVERING,
        @Name(en = "after relevering", de = "nach dem Relevering")
        AFTER_RELEVERING
    }

    /** A technology that gets a rate, and its distance from the applied beta. */
    public record Offset(
            Scope question,
            @Field(en = "Technology", de = "Technologie") Technology technology,

            @Field(
                    en = "Beta offset",
                    de = "Beta-Zuschlag",
                    usual = {-0.45, 0.45},
                    doubtful = {-0.02, 0.02})
            BigDecimal offset) {}

    /** The year that a rate serves for one purpose, counted from its data year. */
    public record Timing(
            Scope question,
            @Field(en = "Purpose", de = "Zweck") Purpose purpose,

            @Field(
                    en = "Years after the data year",
                    de = "Jahre nach dem Datenjahr",
                    min = 0,
                    max = 10,
                    usual = {1, 5})
            int yearsLater) {}

    /** What a rate is used for. */
    public enum Purpose {
        @Name(en = "investment contributions", de = "Investitionsbeiträge")
        INVESTMENT_CONTRIBUTIONS,
        @Name(en = "the market premium", de = "die Marktprämie")
        MARKET_PREMIUM,
        @Name(en = "grid tariffs", de = "die Netztarife")
        GRID_TARIFFS
    }

    /** For how many years in a row a limit must be crossed before the applied value moves. */
    public record Persistence(
            BandedYear question,
            @Field(en = "Parameter", de = "Parameter") Parameter parameter,

            @Field(
                    en = "Years to move",
                    de = "Jahre bis zur Anpassung",
                    min = 1,
                    max = 50,
                    usual = {1, 6})
            int years) {}

    /** The value of the band in which an observation lies. */
    public record Band(
            Placing question,

            @Field(en = "Applied value", de = "Angewandter Wert")
            BigDecimal applied) {}

    /** How the revised method rounds a parameter. */
    public record Rounding(
            RevisedYear question,
            @Field(en = "Parameter", de = "Parameter") Parameter parameter,
            @Field(en = "Goes to", de = "Gerundet auf") Target target,

            @Field(en = "Step, in the parameter's unit", de = "Schritt, in der Einheit des Parameters", above = 0)
            BigDecimal step) {}

    /** Where in its step a value goes. */
    public enum Target {
        @Name(en = "the middle of its step", de = "die Mitte seines Schritts")
        MIDDLE,
        @Name(en = "the nearest step", de = "den nächsten Schritt")
        NEAREST
    }

    /** The most that the revised method applies. */
    public record Ceiling(
            RevisedYear question,
            @Field(en = "Parameter", de = "Parameter") Parameter parameter,

            @Field(en = "At most, in the parameter's unit", de = "Höchstens, in der Einheit des Parameters")
            BigDecimal most) {}

    /** The bonds whose yields are the risk-free rates. */
    public record Maturities(
            Scope question,

            @Field(
                    en = "Years to maturity, equity",
                    de = "Restlaufzeit in Jahren, Eigenkapital",
                    min = 1,
                    max = 100,
                    usual = {2, 30})
            int equityYears,

            @Field(
                    en = "Years to maturity, debt",
                    de = "Restlaufzeit in Jahren, Fremdkapital",
                    min = 1,
                    max = 100,
                    usual = {1, 30})
            int debtYears) {}

    /** The period over which the spread is averaged. */
    public record SpreadPeriod(
            DebtRate question,
            @Field(en = "Mean over", de = "Mittel über") Period period) {}

    /** The periods for which a case can give a spread. */
    public enum Period {
        @Name(en = "one year", de = "ein Jahr")
        ONE_YEAR(1, "creditSpreadOneYearBp"),
        @Name(en = "five years", de = "fünf Jahre")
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
                    en = "Weight of rating A",
                    de = "Gewicht des Ratings A",
                    min = 0,
                    max = 100,
                    usual = {15, 100})
            BigDecimal weightOfAPct,

            @Field(
                    en = "Issue cost",
                    de = "Emissionskosten",
                    min = 0,
                    usual = {10, 200})
            BigDecimal issueCostBp) {}

    /** How a peer's beta is regressed. */
    public record Regression(
            Scope question,
            @Field(en = "Returns", de = "Renditen") Frequency frequency,

            @Field(
                    en = "Years",
                    de = "Jahre",
                    min = 1,
                    max = 50,
                    usual = {1, 10})
            int years) {}

    /** How betas are regressed where no peer of a group is significant. */
    public record Fallback(
            Scope question,

            @Field(en = "Peer group", de = "Vergleichsgruppe")
            String group,

            @Field(en = "Returns", de = "Renditen") Frequency frequency,

            @Field(
                    en = "Years",
                    de = "Jahre",
                    min = 1,
                    max = 50,
                    usual = {1, 10})
            int years) {}

    /** How often returns are taken. */
    public enum Frequency {
        @Name(en = "weekly", de = "wöchentlich")
        WEEKLY,
        @Name(en = "monthly", de = "monatlich")
        MONTHLY
    }

    /** The level of the two-sided t-test. */
    public record Significance(
            Scope question,

            @Field(
                    en = "Level",
                    de = "Niveau",
                    above = 0,
                    below = 100,
                    usual = {0.8, 20})
            BigDecimal levelPct) {}
}
