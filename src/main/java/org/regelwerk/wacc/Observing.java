package org.regelwerk.wacc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.ListItem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.wacc.files.BondYields;
import org.regelwerk.wacc.files.MonthlySpreads;
import org.regelwerk.wacc.files.YearlyReturns;

/** Finds the observed values of one data year: each as it is given, or else derived from what is. */
final class Observing {
    private static final Text OBSERVED = Text.key("wacc.observed");
    private static final int MONTHS = 12;

    private final WaccInput input;
    private final Observation given;
    private final String path;
    private final Context context;
    private final YearRules rules;
    private final Map<String, Object> fields;
    private final Map<Parameter, Figure> values = new EnumMap<>(Parameter.class);
    private @Nullable List<WaccResults.PeerBeta> peers;

    private Observing(WaccInput input, int index, Context context) {
        this.input = input;
        this.given = input.observations().get(index);
        this.path = "observations." + index + ".";
        this.context = context;
        this.rules = new YearRules(
                context, new WaccFacts.Scope(input.scheme(), given.dataYear()), new ListItem("observations." + index));
        this.fields = Results.children(given);
    }

    static Observing of(WaccInput input, int index, Context context) {
        Observing year = new Observing(input, index, context);
        year.observe();
        return year;
    }

    YearRules rules() {
        return rules;
    }

    Map<Parameter, Figure> values() {
        return values;
    }

    @Nullable
    List<WaccResults.PeerBeta> peers() {
        return peers;
    }

    static Text belongsToOtherMethod(YearRules rules, Parameter instead) {
        return Text.key("wacc.dataYearFalls", rules.scope().dataYear(), rules.method(), instead.field());
    }

    private void observe() {
        Problems problems = new Problems();
        boolean banded = rules.method() == WaccMethod.BANDED;
        Parameter market = banded ? Parameter.MARKET_RISK_PREMIUM : Parameter.TOTAL_MARKET_RETURN;
        Parameter other = banded ? Parameter.TOTAL_MARKET_RETURN : Parameter.MARKET_RISK_PREMIUM;
        List<String> foreign = Stream.concat(Stream.of(other.field()), sources(other).stream())
                .filter(fields::containsKey)
                .toList();
        foreign.stream().limit(1).forEach(field -> problems.error(path + field, belongsToOtherMethod(rules, market)));
        for (Parameter parameter : Parameter.observedBy(rules.method())) {
            boolean blocked = (parameter == market && !foreign.isEmpty())
                    || (parameter == Parameter.CREDIT_SPREAD && !values.containsKey(Parameter.RISK_FREE_DEBT));
            if (!blocked) {
                problems.attempt(() -> value(parameter)).ifPresent(value -> values.put(parameter, value));
            }
        }
        problems.refuseIfAny();
    }

    private Figure value(Parameter parameter) {
        Optional<Figure> direct = field(parameter.field());
        if (direct.isPresent()) {
            List<String> unused =
                    sources(parameter).stream().filter(fields::containsKey).toList();
            if (!unused.isEmpty()) {
                context.warn("UNUSED_INPUT", Text.key("wacc.givenDirectlySo", path + parameter.field(), unused));
            }
            return direct.get();
        }
        Figure derived = switch (parameter) {
            case RISK_FREE_EQUITY -> riskFree(parameter, "equityYears");
            case RISK_FREE_DEBT -> riskFree(parameter, "debtYears");
            case MARKET_RISK_PREMIUM -> premium();
            case UNLEVERED_BETA -> beta();
            case CREDIT_SPREAD -> spread();
            case TOTAL_MARKET_RETURN -> throw missing(parameter.field(), Text.EMPTY);
        };
        return derived.named(OBSERVED.with(parameter, given.dataYear()), parameter.unit());
    }

    /** The other fields of an observation from which a parameter can be derived. */
    private static List<String> sources(Parameter parameter) {
        return switch (parameter) {
            case MARKET_RISK_PREMIUM -> List.of("premiumArithmeticPct", "premiumGeometricPct", "returns");
            case UNLEVERED_BETA -> List.of("peers");
            case CREDIT_SPREAD -> List.of("creditSpreadOneYearBp", "creditSpreadFiveYearBp", "spreads");
            default -> List.of();
        };
    }

    private Figure riskFree(Parameter parameter, String column) {
        BondYields file = file("yields", BondYields::read)
                .orElseThrow(() -> missing(parameter.field(), Text.key("wacc.giveNameSnb")));
        Figure maturity = rules.terms().cell(rules.terms().one(WaccTables.MATURITIES, rules.scope()), column);
        YearMonth january = YearMonth.of(given.dataYear(), 1);
        String series = file.series(maturity);
        List<BigDecimal> yields = file.of(series, given.dataYear());
        Figure mean = Figures.mean(IntStream.range(0, MONTHS)
                .mapToObj(month -> Figure.computed(
                        yields.get(month),
                        Text.key("wacc.spotRate", january.plusMonths(month)),
                        Unit.PERCENT,
                        Text.key("wacc.seriesSnbExport", series),
                        maturity))
                .toList());
        file.file().doubt(mean, Observation.class, parameter.field());
        return mean;
    }

    private Figure premium() {
        Optional<Figure> arithmetic = field("premiumArithmeticPct");
        Optional<Figure> geometric = field("premiumGeometricPct");
        if (arithmetic.isPresent() || geometric.isPresent()) {
            Text both = Text.key("wacc.premiumMeanBoth");
            return Figures.mean(List.of(
                    arithmetic.orElseThrow(() -> missing("premiumArithmeticPct", both)),
                    geometric.orElseThrow(() -> missing("premiumGeometricPct", both))));
        }
        SeriesFile<YearlyReturns> file = file("returns", YearlyReturns::read)
                .orElseThrow(() ->
                        missing("marketRiskPremiumPct", Text.key("wacc.givePremiumArithmeticPctPremiumGeometricPct")));
        Figure premium = file.content().premium(given.dataYear());
        file.doubt(premium, Observation.class, "marketRiskPremiumPct");
        return premium;
    }

    private Figure beta() {
        if (given.peers() == null || given.peers().isEmpty()) {
            throw missing("unleveredBeta", Text.key("wacc.givePeers"));
        }
        PeerGroups groups = new PeerGroups(given.peers(), path + "peers", rules, context);
        peers = groups.betas();
        return groups.meanOfMedians(peers);
    }

    private Figure spread() {
        if (rules.method() != WaccMethod.BANDED) {
            throw missing("creditSpreadBp", Text.key("wacc.takesDirectly", rules.method()));
        }
        Figure debtRate = requireNonNull(values.get(Parameter.RISK_FREE_DEBT));
        var question = new WaccFacts.DebtRate(input.scheme(), given.dataYear(), debtRate.value());
        Decisions decisions = rules.decide(List.of(question));
        WaccRows.SpreadPeriod picked = decisions.one(WaccTables.SPREAD_PERIOD, question);
        WaccRows.Period period = picked.period();
        Figure mean = field(period.field).orElseGet(() -> {
            SeriesFile<MonthlySpreads> file = file("spreads", MonthlySpreads::read)
                    .orElseThrow(
                            () -> missing("creditSpreadBp", Text.key("wacc.giveDebtRate", period.field, debtRate)));
            WaccRows.Ratings ratings = decisions.one(WaccTables.RATINGS, question);
            int firstYear = given.dataYear() - period.years + 1;
            file.content().doubt(firstYear, given.dataYear()).ifPresent(file::doubt);
            Figure spread = file.content()
                    .mean(firstYear, given.dataYear(), decisions.cell(ratings, "weightOfAPct"))
                    .plus(decisions.cell(ratings, "issueCostBp"))
                    .named(Text.key("wacc.spreadIssueCost"), Unit.BASIS_POINTS);
            file.doubt(spread, Observation.class, period.field);
            return spread;
        });
        return decisions.decided(
                picked, mean.value(), Text.key("wacc.spreadOver", period), Unit.BASIS_POINTS, mean, debtRate);
    }

    private Optional<Figure> field(String name) {
        return Optional.ofNullable((BigDecimal) fields.get(name)).map(value -> Figure.input(path + name, value));
    }

    /** The file that the observation names, or else the one that the case names for all years. */
    private <T> Optional<T> file(String name, FileReader<T> reader) {
        return Optional.ofNullable((FileRef) fields.get(name))
                .map(own -> reader.read(context, path + name, own))
                .or(() -> Results.at(input, name).map(shared -> reader.read(context, name, (FileRef) shared)));
    }

    @FunctionalInterface
    private interface FileReader<T> {
        T read(Context context, String field, FileRef file);
    }

    private Refusal missing(String field, Text advice) {
        return Refusal.of(path + field, Text.key("wacc.valueMissing", given.dataYear(), advice));
    }
}
