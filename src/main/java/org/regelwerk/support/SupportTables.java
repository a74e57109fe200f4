package org.regelwerk.support;

import java.time.Month;
import java.util.List;
import java.util.function.Consumer;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.rates.PublishedRates;
import org.regelwerk.support.ContributionFacts.Application;
import org.regelwerk.support.ContributionFacts.Cap;
import org.regelwerk.support.ContributionFacts.Debt;
import org.regelwerk.support.ContributionFacts.LeastPower;
import org.regelwerk.support.ContributionFacts.Rate;
import org.regelwerk.support.ContributionFacts.Regime;
import org.regelwerk.support.ContributionFacts.Tax;
import org.regelwerk.support.ContributionFacts.TypeBar;
import org.regelwerk.support.ContributionFacts.WinterRate;
import org.regelwerk.support.MarketPremiumFacts.BusinessYear;
import org.regelwerk.support.MarketPremiumFacts.Deadline;
import org.regelwerk.support.MarketPremiumFacts.OverheadLimit;
import org.regelwerk.support.MarketPremiumFacts.OverheadQuestion;
import org.regelwerk.support.MarketPremiumFacts.Terms;

/** The decision tables of the topic {@code support}. */
public final class SupportTables {
    private static final String PREMIUM = "support/market-premium";

    public static final Table<Application, Regime> REGIMES =
            contribution("Contribution regimes", Regime.class).build();
    public static final Table<Application, LeastPower> LEAST_POWER = contribution(
                    "Contribution power limits", LeastPower.class)
            .match("project")
            .build();
    public static final Table<Application, TypeBar> TYPE_BARS = contribution("Contribution exclusions", TypeBar.class)
            .match("type")
            .with(Table.Trait.OPTIONAL)
            .build();
    public static final Table<Application, Cap> CAPS = contribution("Contribution caps", Cap.class)
            .match("project")
            .bandAboveUpTo("capacityMw")
            .build();
    public static final Table<Application, Rate> RATES = contribution("Contribution rates", Rate.class)
            .match("project")
            .bandAboveUpTo("capacityMw")
            .check(SupportTables::slopesHaveBothEnds)
            .build();
    public static final Table<Application, WinterRate> WINTER_RATES = contribution(
                    "Contribution winter rate", WinterRate.class)
            .match("project")
            .with(Table.Trait.OPTIONAL)
            .build();
    public static final Table<Application, Tax> TAX =
            contribution("Contribution tax", Tax.class).build();
    public static final Table<Application, Debt> DEBT =
            contribution("Contribution imputed interest", Debt.class).build();

    public static final Table<BusinessYear, Terms> TERMS = Table.of(
                    PREMIUM, "Market premium terms", BusinessYear.class, Terms.class)
            .dated("year")
            .build();
    public static final Table<BusinessYear, Deadline> DEADLINE = Table.of(
                    PREMIUM, "Market premium deadline", BusinessYear.class, Deadline.class)
            .dated("year")
            .check(SupportTables::daysExist)
            .build();
    public static final Table<OverheadQuestion, OverheadLimit> OVERHEAD = Table.of(
                    PREMIUM, "Market premium overhead", OverheadQuestion.class, OverheadLimit.class)
            .dated("year")
            .match("runOfRiver")
            .with(Table.Trait.OPTIONAL)
            .build();

    public static final Topic TOPIC = new Topic(
            "support",
            List.of(
                    REGIMES,
                    LEAST_POWER,
                    TYPE_BARS,
                    CAPS,
                    RATES,
                    WINTER_RATES,
                    TAX,
                    DEBT,
                    TERMS,
                    DEADLINE,
                    OVERHEAD,
                    PublishedRates.RATES,
                    PublishedRates.COST_OF_DEBT),
            "investment-contribution",
            "market-premium");

    private SupportTables() {}

    private static <A extends Record> TableBuilder<Application, A> contribution(String sheet, Class<A> answer) {
        return Table.of("support/investment-contribution", sheet, Application.class, answer)
                .dated("year");
    }

    private static void slopesHaveBothEnds(List<TableRow> rows, Consumer<Problem> report) {
        for (TableRow row : rows) {
            boolean slopes = row.decimal("lowerRatePct").compareTo(row.decimal("upperRatePct")) != 0;
            if (slopes && (row.lower().isEmpty() || row.upper().isEmpty())) {
                report.accept(Problem.error(
                        row.place("upperRatePct"),
                        Text.of(
                                "this rate differs from the one in {0}, but the band is open at one end. Make the two equal, or give both limits.",
                                "dieser Ansatz weicht von jenem in {0} ab, das Band ist aber an einem Ende offen. Gleichen Sie die beiden an, oder geben Sie beide Grenzen an.",
                                row.place("lowerRatePct").cell())));
            }
        }
    }

    private static void daysExist(List<TableRow> rows, Consumer<Problem> report) {
        for (TableRow row : rows) {
            if (row.decimal("day").intValue()
                    > Month.of(row.decimal("month").intValue()).minLength()) {
                report.accept(Problem.error(
                        row.place("day"),
                        Text.of(
                                "month {0} does not have {1} days in every year.",
                                "der Monat {0} hat nicht in jedem Jahr {1} Tage.",
                                row.decimal("month"),
                                row.decimal("day"))));
            }
        }
    }
}
