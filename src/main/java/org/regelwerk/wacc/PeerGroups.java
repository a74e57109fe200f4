package org.regelwerk.wacc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.wacc.WaccResults.PeerBeta;
import org.regelwerk.wacc.files.ClosingPrices;

/** The unlevered beta of a data year, from its peers. */
record PeerGroups(List<Peer> peers, String path, YearRules rules, Context context) {
    private static final List<String> REGRESSION_FIELDS = List.of("prices", "index", "equitySharePct", "taxPct");

    /** Each peer's beta: as given, or regressed in the way that the rules call for. */
    List<PeerBeta> betas() {
        Decisions terms = rules.terms();
        List<PeerBeta> first = betas(() -> {
            WaccRows.Regression way = terms.one(WaccTables.REGRESSION, rules.scope());
            return new Sampling(way.frequency(), terms.cell(way, "years"));
        });
        if (first.stream().allMatch(peer -> peer.returnCount() == null)) {
            return first;
        }
        List<Object> facts = new ArrayList<>(List.of(rules.scope()));
        first.forEach(peer -> facts.add(new WaccFacts.PeerFinding(peer.group(), peer.significant())));
        Decisions decisions = rules.decide(facts);
        return decisions.facts(WaccFacts.SecondRegression.class, any -> true).stream()
                .findFirst()
                .map(second -> betas(() -> new Sampling(
                        second.way().frequency(),
                        decisions.decided(second, second.way().years(), Text.key("wacc.yearsRegressed"), Unit.YEARS))))
                .orElse(first);
    }

    /** The plain mean of each group's median, without the insignificant peers. */
    Figure meanOfMedians(List<PeerBeta> betas) {
        Map<String, List<Figure>> groups = new LinkedHashMap<>();
        for (PeerBeta peer : betas) {
            List<Figure> members = groups.computeIfAbsent(peer.group(), group -> new ArrayList<>());
            if (peer.significant()) {
                members.add(peer.unleveredBeta());
            }
        }
        List<Figure> medians = new ArrayList<>();
        groups.forEach((group, members) -> {
            if (members.isEmpty()) {
                context.warn(
                        "PEER_GROUP_LEFT_OUT",
                        Text.key("wacc.noPeerGroup", group, rules.scope().dataYear()));
            } else {
                medians.add(Figures.median(members).named(Text.key("wacc.medianGroup", group), Unit.NONE));
            }
        });
        if (medians.isEmpty()) {
            throw Refusal.of(path, Text.key("wacc.noPeerSignificant"));
        }
        return Figures.mean(medians);
    }

    private record Sampling(WaccRows.Frequency frequency, Figure years) {}

    private List<PeerBeta> betas(Supplier<Sampling> sampling) {
        Problems problems = new Problems();
        List<PeerBeta> betas = new ArrayList<>();
        boolean grouped = peers.stream().anyMatch(peer -> peer.group() != null);
        for (int i = 0; i < peers.size(); i++) {
            Peer peer = peers.get(i);
            String at = path + "." + i;
            if (grouped && peer.group() == null) {
                problems.error(at + ".group", Text.key("wacc.otherPeersGroup"));
            }
            problems.attempt(() -> beta(peer, at, sampling)).ifPresent(betas::add);
        }
        problems.refuseIfAny();
        return List.copyOf(betas);
    }

    private PeerBeta beta(Peer peer, String at, Supplier<Sampling> sampling) {
        String group = requireNonNullElse(peer.group(), "ALL").toUpperCase(Locale.ROOT);
        long regressionFields = REGRESSION_FIELDS.stream()
                .filter(Results.children(peer)::containsKey)
                .count();
        if (peer.unleveredBeta() != null && regressionFields == 0) {
            return new PeerBeta(
                    peer.name(),
                    group,
                    Figure.input(at + ".unleveredBeta", peer.unleveredBeta()),
                    requireNonNullElse(peer.significant(), true),
                    null,
                    null,
                    null);
        } else if (peer.unleveredBeta() != null
                || peer.significant() != null
                || regressionFields < REGRESSION_FIELDS.size()) {
            throw Refusal.of(at, Text.key("wacc.peerGivesEither", REGRESSION_FIELDS));
        }
        Sampling way = sampling.get();
        int lastYear = rules.scope().dataYear();
        int firstYear = lastYear - way.years().value().intValue() + 1;
        SeriesFile<ClosingPrices> share = ClosingPrices.read(context, at + ".prices", requireNonNull(peer.prices()));
        SeriesFile<ClosingPrices> index = ClosingPrices.read(context, at + ".index", requireNonNull(peer.index()));
        BetaRegression fit = BetaRegression.of(
                share.content(), index.content(), way.frequency(), firstYear, lastYear, at + ".prices");
        Stream.of(share, index)
                .forEach(file -> file.content().doubt(firstYear, lastYear).ifPresent(file::doubt));
        Figure level = rules.terms().cell(rules.terms().one(WaccTables.SIGNIFICANCE, rules.scope()), "levelPct");
        Text method = Text.key("wacc.leastSquaresOver", fit.returns(), way.frequency());
        Figure levered = Figure.computed(
                fit.slope(), Text.key("wacc.leveredBetaOf", peer.name()), Unit.NONE, method, way.years(), level);
        Figure unlevered = CostOfCapital.unlever(
                        levered,
                        Figure.input(at + ".equitySharePct", requireNonNull(peer.equitySharePct())),
                        Figure.input(at + ".taxPct", requireNonNull(peer.taxPct())))
                .named(Text.key("wacc.unleveredBeta", peer.name()), Unit.NONE);
        share.doubt(unlevered, Peer.class, "unleveredBeta");
        Figure tValue = fit.standardError() > 0
                ? Figure.computed(
                        fit.slope() / fit.standardError(),
                        Text.key("wacc.tValue", peer.name()),
                        Unit.NONE,
                        method,
                        way.years())
                : null;
        boolean significant = rules.decide(List.of(
                        rules.scope(), new WaccFacts.Regressed(peer.name(), BigDecimal.valueOf(fit.pValuePct()))))
                .factIfAny(WaccFacts.Significant.class)
                .isPresent();
        return new PeerBeta(peer.name(), group, unlevered, significant, levered, tValue, fit.returns());
    }
}
