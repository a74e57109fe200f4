package org.regelwerk.wind;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Supposed;
import org.regelwerk.wind.AuctionFacts.Admitted;
import org.regelwerk.wind.AuctionFacts.ApplicableValue;
import org.regelwerk.wind.AuctionFacts.Bid;
import org.regelwerk.wind.AuctionFacts.Region;
import org.regelwerk.wind.AuctionFacts.RegionalPoint;
import org.regelwerk.wind.AuctionFacts.Round;
import org.regelwerk.wind.AuctionFacts.Site;
import org.regelwerk.wind.AuctionFacts.SiteFactor;
import org.regelwerk.wind.cost.Polyline;
import org.regelwerk.wind.simulation.AdmittedBids;
import org.regelwerk.wind.simulation.FactorCurve;

/** What the rules of one auction say about a case's sites, and about the bids and sites that a simulation may draw. */
final class AuctionRules {
    static final Text FACTOR = Text.key("wind.correctionFactor");
    static final Text CEILING = Text.key("wind.ceiling");
    static final Text APPLICABLE = Text.key("wind.applicableValue");
    private static final Place RULES = Place.file("rules/wind");

    private final Context context;
    private final String blamed;
    private final Round round;
    private final List<Site> sites;
    private final Decisions decided;
    private final List<AuctionFacts.Award> awards;

    /** The predicate tells whether a site of some quality lies in the south region. */
    AuctionRules(WindProject project, List<Figure> qualities, DoublePredicate isSouthern, Context context) {
        this.context = context;
        blamed = project.auctionDate() == null ? "auctionYear" : "auctionDate";
        round = new Round(requireNonNull(project.auctionYear()));
        sites = qualities.stream()
                .map(quality -> new Site(
                        quality.value(),
                        isSouthern.test(quality.doubleValue()),
                        quality.origin().orElse(null) instanceof Origin.Input input ? input.path() : ""))
                .toList();
        BigDecimal award = project.awardCtKwh();
        awards = award == null ? List.of() : List.of(new AuctionFacts.Award(award));
        decided = decide(List.of(new Region(false), new Region(true)), sites, awards);
        if (award != null && !admits(List.of(award)).get(0)) {
            context.warn("AWARD_ABOVE_CEILING", Text.key("wind.awardCtKWh", award, ceiling(), round.year()));
        }
    }

    /** The conditions that the case leaves open, if no site is weaker than its own and this one. */
    List<NotTested> notTested(double weakestPct) {
        double lowest = sites.stream()
                .mapToDouble(site -> site.qualityPct().doubleValue())
                .reduce(weakestPct, Math::min);
        return decide(List.of(new AuctionFacts.WeakestSite(BigDecimal.valueOf(lowest))), awards)
                .notTested();
    }

    Figure ceiling() {
        return decided.cell(decided.one(WindTables.CEILINGS, round), "ceilingCtKwh");
    }

    /** The factor of one of the sites, by its position. */
    Figure factor(int position) {
        Site site = sites.get(position);
        if (decided.facts(AuctionFacts.Neighbour.class, found -> found.site().equals(site))
                        .isEmpty()
                && points(site.south()).isEmpty()) {
            throw noPoints();
        }
        return decided.fact(SiteFactor.class, found -> found.site().equals(site))
                .factor();
    }

    /** What the case's award pays at one of the sites, if it has an award. */
    @Nullable
    Figure applicableValue(int position) {
        if (awards.isEmpty()) {
            return null;
        }
        ApplicableValue value =
                decided.fact(ApplicableValue.class, found -> found.site().equals(sites.get(position)));
        return decided.decided(value, value.ctKwh(), APPLICABLE, Unit.CT_KWH);
    }

    /** For each bid, whether the auction admits it. */
    List<Boolean> admits(List<BigDecimal> bidsCtKwh) {
        return admits(bidsCtKwh, List.of());
    }

    /** All bids that the auction would admit under this ceiling. */
    AdmittedBids admittedUnder(BigDecimal ceilingCtKwh) {
        List<Supposed> ceiling = List.of(new Supposed(new AuctionFacts.Ceiling(round, ceilingCtKwh)));
        return AdmittedBids.probe(
                        ceilingCtKwh.doubleValue(),
                        bids -> admits(bids.stream().map(BigDecimal::valueOf).toList(), ceiling))
                .orElseThrow(() -> Refusal.of(RULES, Text.key("wind.rulesChangeMore", AdmittedBids.MOST_TURNS)));
    }

    /** The factors in the table that hold in a region. */
    List<Figure> points(boolean south) {
        return decided.facts(RegionalPoint.class, point -> point.south() == south).stream()
                .map(point -> decided.cell(point.point(), "factor"))
                .toList();
    }

    /** The factor of every site of a region between two qualities. */
    Polyline factors(boolean south, double fromPct, double toPct) {

        Set<Double> corners = decided.facts(RegionalPoint.class, point -> point.south() == south).stream()
                .map(point -> point.siteQualityPct().doubleValue())
                .collect(Collectors.toSet());
        if (corners.isEmpty()) {
            throw noPoints();
        }
        return FactorCurve.probe(fromPct, toPct, corners, qualities -> {
            List<Site> probes = qualities.stream()
                    .map(quality -> new Site(BigDecimal.valueOf(quality), south))
                    .toList();
            Decisions probed = decide(List.of(new Region(south)), probes);
            Map<Site, List<SiteFactor>> found = probed.facts(SiteFactor.class, any -> true).stream()
                    .collect(Collectors.groupingBy(SiteFactor::site));
            return probes.stream()
                    .map(site -> {
                        List<SiteFactor> own = found.getOrDefault(site, List.of());
                        return (own.size() == 1 ? own.get(0) : probed.fact(SiteFactor.class, own::contains))
                                .factor()
                                .doubleValue();
                    })
                    .toList();
        });
    }

    private List<Boolean> admits(List<BigDecimal> bidsCtKwh, List<Supposed> supposed) {
        List<Bid> bids = bidsCtKwh.stream().map(Bid::new).toList();
        Set<Admitted> admitted = Set.copyOf(decide(supposed, bids).facts(Admitted.class, any -> true));
        return bids.stream().map(bid -> admitted.contains(new Admitted(bid))).toList();
    }

    private Decisions decide(List<?>... facts) {
        Set<Object> all = new LinkedHashSet<>(List.of(round));
        Stream.of(facts).forEach(all::addAll);
        return context.decide(blamed, List.copyOf(all));
    }

    private Refusal noPoints() {
        return Refusal.of(WindTables.FACTORS.place(), Text.key("wind.noFactorHolds", round.year()));
    }
}
