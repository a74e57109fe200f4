package org.regelwerk.support;

import java.time.Month;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.Condition;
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

    public static final Table<Application, Regime> REGIMES =
            contribution("Contribution regimes", Regime.class).build();
    public static final Table<Application, LeastPower> LEAST_POWER =
            byProject("Contribution power limits", LeastPower.class).build();
    public static final Table<Application, TypeBar> TYPE_BARS =
            contribution("Contribution exclusions", TypeBar.class).match("type").build();

    public static final Table<Application, Cap> CAPS = byProject("Contribution caps", Cap.class)
            .bandAboveUpTo("capacityMw")
            .build();
    public static final Table<Application, Rate> RATES = byProject("Contribution rates", Rate.class)
            .bandAboveUpTo("capacityMw")
            .with(Table.Trait.SHOWS_BANDS)
            .check(SupportTables::slopesHaveBothEnds)
            .build();
    public static final Table<Application, WinterRate> WINTER_RATES =
            byProject("Contribution winter rate", WinterRate.class).build();
    public static final Table<Application, Tax> TAX = parameter("Contribution tax", Tax.class);
    public static final Table<Application, Debt> DEBT = parameter("Contribution imputed interest", Debt.class);

    public static final Table<BusinessYear, Terms> TERMS = premium(
                    "market-premium", "Market premium terms", BusinessYear.class, Terms.class)
            .forEachOf("applicants.plants")
            .build();
    public static final Table<BusinessYear, Deadline> DEADLINE = premium(
                    "market-premium", "Market premium deadline", BusinessYear.class, Deadline.class)
            .forEachOf("applicants")
            .check(SupportTables::daysExist)
            .build();
    public static final Table<OverheadQuestion, OverheadLimit> OVERHEAD = premium(
                    "market-premium", "Market premium overhead", OverheadQuestion.class, OverheadLimit.class)
            .forEachOf("applicants.plants")
            .match("runOfRiver")
            .build();

    static final Table<OverheadQuestion, MarketPremiumFacts.CountedRevenue> REVENUE = premium(
                    "market-revenue",
                    "Market premium revenue",
                    OverheadQuestion.class,
                    MarketPremiumFacts.CountedRevenue.class)
            .forEachOf("applicants.plants")
            .build();

    public static final Topic TOPIC = new Topic(
            "support",
            Stream.concat(
                            Stream.<Table<?, ?>>of(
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
                                    PublishedRates.COST_OF_DEBT,
                                    REVENUE,
                                    Condition.table(premium(
                                                    "conditions",
                                                    "Applicant conditions",
                                                    MarketPremiumFacts.ApplicantYear.class,
                                                    Condition.class)
                                            .forEachOf("applicants")),
                                    Condition.table(premium(
                                                    "conditions",
                                                    "Plant conditions",
                                                    OverheadQuestion.class,
                                                    Condition.class)
                                            .forEachOf("applicants.plants"))),
                            ProjectTables.ALL.stream())
                    .toList(),
            "investment-contribution",
            "hydro-projects",
            "technologies",
            "contribution-cost",
            "unused-fields",
            "contribution-amount",
            "market-premium",
            "market-premium-amount");

    private SupportTables() {}

    private static <A extends Record> TableBuilder<Application, A> contribution(String sheet, Class<A> answer) {
        return ofApplication("investment-contribution", sheet, answer);
    }

    private static <A extends Record> TableBuilder<Application, A> byProject(String sheet, Class<A> answer) {
        return contribution(sheet, answer).match("project");
    }

    private static <A extends Record> Table<Application, A> parameter(String name, Class<A> answer) {
        return ofApplication("parameters", name, answer)
                .parameterIn("Support parameters")
                .build();
    }

    static <A extends Record> TableBuilder<Application, A> ofApplication(
            String workbook, String name, Class<A> answer) {
        return ProjectTables.dated(workbook, name, Application.class, answer)
                .given("type", "plant.type")
                .given("capacityMw", "plant.capacityMw");
    }

    private static <Q extends Record, A extends Record> TableBuilder<Q, A> premium(
            String workbook, String sheet, Class<Q> question, Class<A> answer) {
        return Table.of("support/" + workbook, sheet, question, answer)
                .dated("year")
                .readBy("market-premium")
                .given("year", "year");
    }

    private static void slopesHaveBothEnds(List<TableRow> rows, Consumer<Problem> report) {
        for (TableRow row : rows) {
            boolean slopes = row.decimal("lowerRatePct").compareTo(row.decimal("upperRatePct")) != 0;
            if (slopes && (row.lower().isEmpty() || row.upper().isEmpty())) {
                report.accept(Problem.error(
                        row.place("upperRatePct"),
                        Text.key(
                                "support.rateDiffersOne",
                                row.place("lowerRatePct").cell())));
            }
        }
    }

    private static void daysExist(List<TableRow> rows, Consumer<Problem> report) {
        for (TableRow row : rows) {
            if (row.decimal("day").intValue()
                    > Month.of(row.decimal("month").intValue()).minLength()) {
                report.accept(Problem.error(
                        row.place("day"), Text.key("support.monthDoesNot", row.decimal("month"), row.decimal("day"))));
            }
        }
    }
}
