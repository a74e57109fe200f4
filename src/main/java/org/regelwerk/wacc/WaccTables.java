package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.Table.Trait;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.core.table.TableCheck;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.wacc.WaccFacts.BandedYear;
import org.regelwerk.wacc.WaccFacts.DebtRate;
import org.regelwerk.wacc.WaccFacts.Placing;
import org.regelwerk.wacc.WaccFacts.RevisedYear;
import org.regelwerk.wacc.WaccFacts.Scope;
import org.regelwerk.wacc.WaccRows.Band;

/** The decision tables of the WACC. */
final class WaccTables {
    private static final String YEAR = "dataYear";
    private static final String SCHEME = "scheme";
    private static final String PARAMETER = "parameter";

    static final Table<Scope, WaccRows.MethodInUse> METHOD = byScheme(
                    "wacc/method", "Method", WaccRows.MethodInUse.class)
            .says((use, row) -> Text.key("wacc.dataYearOf", use.question().dataYear(), use.method()))
            .build();

    static final Table<Scope, WaccRows.CapitalStructure> CAPITAL = byScheme(
                    "wacc/method", "Capital structure", WaccRows.CapitalStructure.class)
            .says((capital, row) -> Text.key("wacc.equityShare", capital.equitySharePct()))
            .build();

    static final Table<Scope, WaccRows.Relevering> RELEVERING = byYear(
                    "wacc/method", "Relevering", WaccRows.Relevering.class)
            .says((terms, row) ->
                    Text.key("wacc.betaReleveredTax", terms.taxPct(), terms.debtBeta(), terms.offsetStage()))
            .build();

    static final Table<Scope, WaccRows.Timing> TIMING = byScheme("wacc/method", "Years served", WaccRows.Timing.class)
            .keyedBy("purpose")
            .says((timing, row) -> Text.key(
                    "wacc.dataYearServes",
                    timing.question().dataYear(),
                    timing.purpose(),
                    timing.question().dataYear() + timing.yearsLater()))
            .build();

    static final Table<RevisedYear, WaccRows.Rounding> ROUNDING = observed(
                    "wacc/method", "Rounding", RevisedYear.class, WaccRows.Rounding.class)
            .keyedBy(PARAMETER, Parameter.observedBy(WaccMethod.REVISED))
            .check(TableCheck.usual("step", row -> usualSteps((Parameter) row.value(PARAMETER))))
            .says((rounding, row) -> Text.key("wacc.goes", rounding.parameter(), rounding.target(), rounding.step()))
            .build();

    static final Table<RevisedYear, WaccRows.Ceiling> CEILING = observed(
                    "wacc/method", "Highest values", RevisedYear.class, WaccRows.Ceiling.class)
            .keyedBy(PARAMETER)
            .check(TableCheck.usual("most", row -> usualValues((Parameter) row.value(PARAMETER))))
            .says((ceiling, row) -> Text.key("wacc.most", ceiling.parameter(), ceiling.most()))
            .build();

    static final Table<Scope, WaccRows.Offset> OFFSETS = byScheme("wacc/offsets", "Beta offsets", WaccRows.Offset.class)
            .keyedBy("technology")
            .says((offset, row) -> Text.key("wacc.betaOffset", offset.technology(), offset.offset()))
            .build();

    static final Table<BandedYear, WaccRows.Persistence> PERSISTENCE = observed(
                    "wacc/bands", "Persistence", BandedYear.class, WaccRows.Persistence.class)
            .keyedBy(PARAMETER, Parameter.observedBy(WaccMethod.BANDED))
            .with(Trait.HISTORICAL)
            .says((period, row) -> period.years() == 1
                    ? Text.key("wacc.movesSoonLimit", period.parameter())
                    : Text.key("wacc.movesAfterYears", period.parameter(), period.years()))
            .build();

    static final List<Table<Placing, Band>> BANDS = List.of(
            bands("Risk-free equity", Parameter.RISK_FREE_EQUITY).build(),
            bands("Market risk premium", Parameter.MARKET_RISK_PREMIUM).build(),
            bands("Unlevered beta", Parameter.UNLEVERED_BETA)
                    .only(SCHEME, Scheme.SUPPORT)
                    .build(),
            bands("Unlevered beta grid", Parameter.UNLEVERED_BETA)
                    .only(SCHEME, Scheme.GRID)
                    .build(),
            bands("Risk-free debt", Parameter.RISK_FREE_DEBT).build(),
            bands("Credit spread", Parameter.CREDIT_SPREAD)
                    .only(SCHEME, Scheme.SUPPORT)
                    .build(),
            bands("Credit spread grid", Parameter.CREDIT_SPREAD)
                    .only(SCHEME, Scheme.GRID)
                    .build());

    static final Table<Scope, WaccRows.Maturities> MATURITIES = byYear(
                    "wacc/derivation", "Bond maturities", WaccRows.Maturities.class)
            .build();

    static final Table<DebtRate, WaccRows.SpreadPeriod> SPREAD_PERIOD = observed(
                    "wacc/derivation", "Spread period", DebtRate.class, WaccRows.SpreadPeriod.class)
            .bandAboveUpTo("ratePct")
            .given(SCHEME, SCHEME)
            .with(Trait.HISTORICAL)
            .says((spread, row) ->
                    Text.key("wacc.debtRateSpread", spread.question().ratePct(), spread.period()))
            .build();

    static final Table<DebtRate, WaccRows.Ratings> RATINGS = observed(
                    "wacc/derivation", "Spread ratings", DebtRate.class, WaccRows.Ratings.class)
            .match(SCHEME)
            .given(SCHEME, SCHEME)
            .with(Trait.HISTORICAL)
            .build();

    static final Table<Scope, WaccRows.Regression> REGRESSION = byScheme(
                    "wacc/derivation", "Beta regression", WaccRows.Regression.class)
            .build();

    static final Table<Scope, WaccRows.Fallback> FALLBACK = byScheme(
                    "wacc/derivation", "Fallback regression", WaccRows.Fallback.class)
            .build();

    static final Table<Scope, WaccRows.Significance> SIGNIFICANCE = byYear(
                    "wacc/parameters", "Significance", WaccRows.Significance.class)
            .parameterIn("WACC parameters")
            .build();

    static final Topic TOPIC = new Topic(
            "wacc",
            Stream.<List<? extends Table<?, ?>>>of(
                            List.of(METHOD, CAPITAL, RELEVERING, TIMING, ROUNDING, CEILING, OFFSETS),
                            BANDS,
                            List.of(
                                    PERSISTENCE,
                                    MATURITIES,
                                    SPREAD_PERIOD,
                                    RATINGS,
                                    REGRESSION,
                                    FALLBACK,
                                    SIGNIFICANCE))
                    .<Table<?, ?>>flatMap(List::stream)
                    .toList(),
            "persistence",
            "revised-method",
            "peers",
            "significance");

    private WaccTables() {}

    static Table<Placing, Band> bandsOf(Scheme scheme, Parameter parameter) {
        return BANDS.stream()
                .filter(table ->
                        table.only().get(PARAMETER) == parameter && table.only().getOrDefault(SCHEME, scheme) == scheme)
                .findFirst()
                .orElseThrow();
    }

    private static <A extends Record> TableBuilder<Scope, A> byYear(String workbook, String sheet, Class<A> answer) {
        return observed(workbook, sheet, Scope.class, answer).given(SCHEME, SCHEME);
    }

    private static <Q extends Record, A extends Record> TableBuilder<Q, A> observed(
            String workbook, String sheet, Class<Q> question, Class<A> answer) {
        return Table.of(workbook, sheet, question, answer)
                .dated(YEAR)
                .given(YEAR, "observations.dataYear")
                .forEachOf("observations");
    }

    private static <A extends Record> TableBuilder<Scope, A> byScheme(String workbook, String sheet, Class<A> answer) {
        return byYear(workbook, sheet, answer).match(SCHEME);
    }

    private static TableBuilder<Placing, Band> bands(String sheet, Parameter parameter) {
        return observed("wacc/bands", sheet, Placing.class, Band.class)
                .only(PARAMETER, parameter)
                .bandFromBelow("value")
                .in(parameter.unit(), usualValues(parameter))
                .given(SCHEME, SCHEME)
                .with(Trait.HISTORICAL)
                .check(TableCheck.insideItsBand("applied"))
                .says((band, row) -> Text.key("wacc.liesBand", band.question().value(), limits(row)));
    }

    private static Bounds usualValues(Parameter parameter) {
        return switch (parameter) {
            case RISK_FREE_DEBT -> Bounds.usually(0.1, 12);
            case UNLEVERED_BETA -> Bounds.usually(0.1, 1.8);
            case CREDIT_SPREAD -> Bounds.usually(30, 450);
            default -> Bounds.usually(1, 12);
        };
    }

    private static Bounds usualSteps(Parameter parameter) {
        return switch (parameter) {
            case UNLEVERED_BETA -> Bounds.usually(0.01, 0.25);
            case CREDIT_SPREAD -> Bounds.usually(5, 100);
            default -> Bounds.usually(0.2, 2.5);
        };
    }

    private static Text limits(TableRow band) {
        if (band.lower().isEmpty()) {
            return band.upper().map(upper -> Text.key("wacc.below", upper)).orElse(Text.key("wacc.allValues"));
        }
        BigDecimal lower = band.lower().get();
        return band.upper().map(upper -> Text.key("wacc.to", lower, upper)).orElse(Text.key("wacc.from", lower));
    }
}
