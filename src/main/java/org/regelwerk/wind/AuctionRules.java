package org.regelwerk.wind;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.wind.AuctionFacts.Admitted;
import org.regelwerk.wind.AuctionFacts.Bid;
import org.regelwerk.wind.AuctionFacts.FactorPoint;
import org.regelwerk.wind.AuctionFacts.Neighbour;
import org.regelwerk.wind.AuctionFacts.Region;
import org.regelwerk.wind.AuctionFacts.RegionalPoint;
import org.regelwerk.wind.AuctionFacts.Round;
import org.regelwerk.wind.AuctionFacts.Site;
import org.regelwerk.wind.cost.Polyline;
import org.regelwerk.wind.cost.SiteCost;

/** What the rules of one year's auctions say about some sites. */
final class AuctionRules {
    static final Text FACTOR = Text.of("Correction factor", "Korrekturfaktor");
    static final Text CEILING = Text.of("Ceiling", "Höchstwert");
    static final Text APPLICABLE = Text.of("Applicable value", "Anzulegender Wert");

    private static final String BLAMED = "auctionYear";

    private final Context context;
    private final Round round;
    private final Predicate<Figure> isSouthern;
    private final Decisions decided;
    private final @Nullable Figure award;

    /** @param isSouthern whether a site of this quality lies in the south region */
    AuctionRules(
            int year,
            List<Figure> qualities,
            Predicate<Figure> isSouthern,
            @Nullable BigDecimal awardCtKwh,
            Context context) {
        this.context = context;
        this.isSouthern = isSouthern;
        round = new Round(year);
        Set<Object> facts = new LinkedHashSet<>(List.of(round, new Region(false), new Region(true)));
        qualities.forEach(quality -> facts.add(site(quality)));
        decided = context.decide(BLAMED, List.copyOf(facts));
        award = awardCtKwh == null ? null : Figure.input("awardCtKwh", awardCtKwh);
        if (award != null && !admits(List.of(award)).get(0)) {
            context.warn(
                    "AWARD_ABOVE_CEILING",
                    Text.of(
                            "The award of {0} ct/kWh is above the ceiling of {1} ct/kWh for {2}, so no auction of that year can have given it.",
                            "Der Zuschlagswert von {0} ct/kWh liegt über dem Höchstwert von {1} ct/kWh für {2}; keine Ausschreibung dieses Jahres kann ihn ergeben haben.",
                            award,
                            ceiling(),
                            year));
        }
    }

    Figure ceiling() {
        return decided.cell(decided.one(WindTables.CEILINGS, round), "ceilingCtKwh");
    }

    /** The exact factor of one of the sites. */
    Figure factorAt(Figure qualityPct) {
        Site site = site(qualityPct);
        List<Polyline.Point> points =
                decided.facts(Neighbour.class, neighbour -> neighbour.site().equals(site)).stream()
                        .map(Neighbour::point)
                        .sorted(Comparator.comparing(FactorPoint::siteQualityPct))
                        .map(this::point)
                        .toList();
        requireSome(points);
        return Polyline.between(points.get(0), points.get(points.size() - 1), qualityPct)
                .named(SiteCost.at(FACTOR, qualityPct), Unit.NONE);
    }

    /** The whole curve of a region. */
    List<Polyline.Point> factors(boolean south) {
        List<Polyline.Point> points = decided.facts(RegionalPoint.class, regional -> regional.south() == south).stream()
                .map(regional -> point(regional.point()))
                .toList();
        requireSome(points);
        return points;
    }

    /** What the case's award pays at a site with this factor, if it has an award. */
    @Nullable
    Figure applicableValue(Figure factor) {
        return award == null
                ? null
                : award.times(factor)
                        .round(decided.one(WindTables.ROUNDING, round).decimals())
                        .named(APPLICABLE, Unit.CT_KWH);
    }

    /** For each bid, whether the auction admits it. */
    List<Boolean> admits(List<Figure> bidsCtKwh) {
        List<Bid> bids = bidsCtKwh.stream().map(bid -> new Bid(bid.value())).toList();
        Set<Object> facts = new LinkedHashSet<>(List.of(round));
        facts.addAll(bids);
        List<Admitted> admitted = context.decide(BLAMED, List.copyOf(facts)).facts(Admitted.class, any -> true);
        return bids.stream().map(bid -> admitted.contains(new Admitted(bid))).toList();
    }

    private Site site(Figure qualityPct) {
        return new Site(qualityPct.value(), isSouthern.test(qualityPct));
    }

    private Polyline.Point point(FactorPoint row) {
        return new Polyline.Point(decided.cell(row, "siteQualityPct"), decided.cell(row, "factor"));
    }

    private void requireSome(List<Polyline.Point> points) {
        if (points.isEmpty()) {
            throw Refusal.of(
                    WindTables.FACTORS.place(),
                    Text.of(
                            "no factor of {0} holds outside the south region. Add a row that holds everywhere.",
                            "kein Faktor für {0} gilt außerhalb der Südregion. Ergänzen Sie eine Zeile, die überall gilt.",
                            round.year()));
        }
    }
}
