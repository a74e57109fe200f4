package org.regelwerk.wind;

import java.math.BigDecimal;
import java.util.List;
import org.regelwerk.core.Field;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;
import org.regelwerk.wind.cost.Polyline;
import org.regelwerk.wind.cost.SiteCost;

/** The facts of an auction: its ceiling, and the factors that correct a bid for the site's quality. */
public final class AuctionFacts {
    private AuctionFacts() {}

    /** The question for the rules of an auction. */
    public record Round(@Field int year) {}

    /** The highest bid that is admitted. */
    public record Ceiling(
            Round question,

            @Field(
                    above = 0,
                    max = 100,
                    usual = {3, 15})
            BigDecimal ceilingCtKwh) {}

    /** How the applicable value is rounded. */
    public record Rounding(
            Round question,

            @Field(
                    min = 0,
                    max = 6,
                    usual = {1, 4})
            int decimals) {}

    /** A point of the correction factor's curve. */
    public record FactorPoint(
            Round question,

            @Field(
                    above = 0,
                    usual = {30, 200})
            BigDecimal siteQualityPct,

            @Field(
                    above = 0,
                    max = 10,
                    usual = {0.5, 2})
            BigDecimal factor,

            @Field boolean southOnly) {}

    /** The question for the points that hold inside or outside the south region. */
    public record Region(boolean south) {}

    /** A point that holds in a region. */
    public record RegionalPoint(boolean south, BigDecimal siteQualityPct, FactorPoint point) {}

    /**
     * The question for a site's factor. It needs the {@link Round} and its {@link Region} beside it.
     *
     * @param field the field of the case that gives the quality, or empty
     */
    public record Site(BigDecimal qualityPct, boolean south, String field) {
        public Site(BigDecimal qualityPct, boolean south) {
            this(qualityPct, south, "");
        }

        /** The quality, as the start of a formula. */
        public Figure quality() {
            return field.isEmpty()
                    ? Figure.function(Operation.CONSTANT, qualityPct, List.of())
                    : Figure.input(field, qualityPct);
        }

        /** The factor at this quality on the straight line between two points. */
        public Figure onLine(FactorPoint lower, FactorPoint upper) {
            return Polyline.between(point(lower), point(upper), quality());
        }

        private static Polyline.Point point(FactorPoint row) {
            return new Polyline.Point(Cells.figure(row, "siteQualityPct"), Cells.figure(row, "factor"));
        }
    }

    /** The nearest point on one side of a site, or the point that it lies on. */
    public record Neighbour(Site site, FactorPoint point) {}

    /** The correction factor of a site, which a bid is multiplied by. */
    public record SiteFactor(Site site, Figure factor) {
        public SiteFactor {
            if (factor.signum() <= 0) {
                throw new IllegalArgumentException("a correction factor must be above zero, but is " + factor);
            }
            factor = Cells.decided(factor, SiteCost.at(AuctionRules.FACTOR, site.quality()), Unit.NONE);
        }
    }

    /** The bid that won an award. */
    public record Award(BigDecimal ctKwh) {
        public Figure figure() {
            return Figure.input("awardCtKwh", ctKwh);
        }
    }

    /** What the award pays at a site. */
    public record ApplicableValue(Site site, Figure ctKwh) {}

    /** A bid, to be held against the ceiling. */
    public record Bid(BigDecimal ctKwh) {}

    /** The bid is not above the ceiling. */
    public record Admitted(Bid bid) {}

    /** The lowest quality that a site of the case has, or may be drawn with. */
    public record WeakestSite(BigDecimal qualityPct) {}

    /** None of the case's sites counts as southern, however weak it is. */
    public record OutsideSouth() {}
}
