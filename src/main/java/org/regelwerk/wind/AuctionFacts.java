package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Field;

/** The facts of an auction: its ceiling, and the factors that correct a bid for the site's quality. */
public final class AuctionFacts {
    private AuctionFacts() {}

    /** The question for the rules of an auction. */
    public record Round(
            @Field(en = "Auction year", de = "Ausschreibungsjahr")
            int year) {}

    /** The highest bid that is admitted. */
    public record Ceiling(
            Round question,

            @Field(
                    en = "Ceiling",
                    de = "Höchstwert",
                    above = 0,
                    max = 100,
                    usual = {3, 15})
            BigDecimal ceilingCtKwh) {}

    /** How the applicable value is rounded. */
    public record Rounding(
            Round question,

            @Field(
                    en = "Decimals of the applicable value",
                    de = "Nachkommastellen des anzulegenden Werts",
                    min = 0,
                    max = 6,
                    usual = {1, 4})
            int decimals) {}

    /** A point of the correction factor's curve. */
    public record FactorPoint(
            Round question,

            @Field(
                    en = "Site quality",
                    de = "Gütefaktor",
                    above = 0,
                    usual = {30, 200})
            BigDecimal siteQualityPct,

            @Field(
                    en = "Correction factor",
                    de = "Korrekturfaktor",
                    above = 0,
                    max = 10,
                    usual = {0.5, 2})
            BigDecimal factor,

            @Field(en = "Only in the south region", de = "Nur in der Südregion")
            boolean southOnly) {}

    /** The question for the points that hold inside or outside the south region. */
    public record Region(boolean south) {}

    /** A point that holds in a region. */
    public record RegionalPoint(boolean south, BigDecimal siteQualityPct, FactorPoint point) {}

    /** The question for the points on either side of a site. */
    public record Site(BigDecimal qualityPct, boolean south) {}

    /** The nearest point on one side of a site, or the point that it lies on. */
    public record Neighbour(Site site, FactorPoint point) {}

    /** A bid, to be held against the ceiling. */
    public record Bid(BigDecimal ctKwh) {}

    /** The bid is not above the ceiling. */
    public record Admitted(Bid bid) {}
}
