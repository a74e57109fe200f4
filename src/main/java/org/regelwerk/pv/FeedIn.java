package org.regelwerk.pv;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;

/** The prices of power that is fed into the grid. */
public record FeedIn(
        @Field(
                en = "Tariff or applicable value",
                de = "Vergütungssatz oder anzulegender Wert",
                helpEn = "The default is blended from the size classes of the month of commissioning.",
                helpDe = "Vorgabe ist der Mischsatz der Leistungsklassen im Monat der Inbetriebnahme.",
                min = 0,
                max = 1000,
                usual = {2, 60},
                when = SUPPORTED)
        @Nullable
        BigDecimal valueCtKwh,

        @Field(
                en = "Years of support",
                de = "Förderdauer",
                helpEn = "The default is the term in the act.",
                helpDe = "Vorgabe ist die gesetzliche Dauer.",
                min = 0,
                max = 200,
                usual = {1, 21},
                when = SUPPORTED)
        @Nullable
        Integer supportYears,

        @Field(
                en = "Market value of solar power",
                de = "Marktwert Solar",
                helpEn = "It is earned where it is above the applicable value.",
                helpDe = "Er wird erlöst, wenn er über dem anzulegenden Wert liegt.",
                min = 0,
                max = 1000,
                usual = {1, 30},
                when = "remuneration=MARKET_PREMIUM",
                byDefault = "0")
        @Nullable
        Double marketValueCtKwh,

        @Field(
                en = "Extra revenue from marketing",
                de = "Zusatzerlös der Direktvermarktung",
                helpEn = "During the support years.",
                helpDe = "Während der Förderdauer.",
                min = -1000,
                max = 1000,
                usual = {-5, 5},
                when = MARKETED,
                doubtful = {-0.01, 0.01},
                byDefault = "0")
        @Nullable
        Double extraRevenueCtKwh,

        @Field(
                en = "Cost of marketing",
                de = "Kosten der Direktvermarktung",
                helpEn = "During the support years.",
                helpDe = "Während der Förderdauer.",
                min = 0,
                max = 1000,
                usual = {0.02, 1.5},
                when = MARKETED,
                byDefault = "0")
        @Nullable
        Double marketingCostCtKwh,

        @Field(
                en = "Exchange price",
                de = "Börsenpreis",
                helpEn = "In the first year. It is earned in every year without support.",
                helpDe = "Im ersten Jahr. Er gilt in jedem Jahr ohne Förderung.",
                min = 0,
                max = 1000,
                usual = {1, 30},
                byDefault = "0")
        @Nullable
        Double exchangeCtKwh,

        @Field(
                en = "Growth of the exchange price",
                de = "Steigerung des Börsenpreises",
                helpEn = "A year, from the start.",
                helpDe = "Pro Jahr, ab Betriebsstart.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double exchangeGrowthPct) {
    static final FeedIn NONE = new FeedIn(null, null, null, null, null, null, null);

    static final String SUPPORTED = "remuneration=FIXED_TARIFF|MARKET_PREMIUM|FALLBACK";
    static final String MARKETED = "remuneration=MARKET_PREMIUM|FALLBACK";
}
