package org.regelwerk.wind;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;

/** The input of the kind {@code wind-auction}. A field that is missing has the value in the tables. */
public record AuctionCase(
        @Field(en = "Project", de = "Projekt", inline = true)
        WindProject project,

        @Field(
                en = "Draws",
                de = "Ziehungen",
                helpEn = "How many projects are simulated.",
                helpDe = "Wie viele Projekte simuliert werden.",
                min = 1)
        @Nullable
        Long draws,

        @Field(
                en = "Seed",
                de = "Startwert",
                helpEn = "The same seed gives the same figures. The default is 0.",
                helpDe = "Derselbe Startwert ergibt dieselben Zahlen. Vorgabe ist 0.",
                byDefault = "0")
        @Nullable
        Long seed,

        @Field(
                en = "Ceilings to test",
                de = "Zu prüfende Höchstwerte",
                helpEn = "The default is the ceiling of the auction's year.",
                helpDe = "Vorgabe ist der Höchstwert des Ausschreibungsjahres.",
                above = 0,
                max = 1000,
                usual = {2, 20})
        @Nullable
        List<BigDecimal> ceilingsCtKwh,

        @Field(
                en = "Share to reach",
                de = "Angestrebter Anteil",
                helpEn = "The lowest ceiling is found under which this share of projects can bid.",
                helpDe = "Gesucht wird der niedrigste Höchstwert, unter dem dieser Anteil der Projekte bieten kann.",
                above = 0,
                max = 100,
                usual = {2, 100})
        @Nullable
        BigDecimal targetSharePct,

        @Field(
                en = "Distribution of site quality",
                de = "Verteilung der Standortgüte",
                helpEn = "The default is an assumed lognormal distribution.",
                helpDe = "Vorgabe ist eine angenommene Lognormalverteilung.")
        @Nullable
        SiteDistribution siteQuality,

        @Field(
                en = "Deviation of the main investment",
                de = "Streuung der Hauptinvestition",
                helpEn = "The standard deviation, in per cent of the mean.",
                helpDe = "Die Standardabweichung in Prozent des Mittelwerts.",
                min = 0,
                max = 100,
                usual = {1, 50})
        @Nullable
        Double mainInvestmentSdPct,

        @Field(
                en = "Deviation of the ancillary investment",
                de = "Streuung der Investitionsnebenkosten",
                helpEn = "The standard deviation, in per cent of the mean.",
                helpDe = "Die Standardabweichung in Prozent des Mittelwerts.",
                min = 0,
                max = 100,
                usual = {1, 50})
        @Nullable
        Double ancillaryInvestmentSdPct,

        @Field(
                en = "Deviation of the operating costs",
                de = "Streuung der Betriebskosten",
                helpEn = "The standard deviation in each decade, in per cent of the mean.",
                helpDe = "Die Standardabweichung je Dekade in Prozent des Mittelwerts.",
                min = 0,
                max = 100,
                usual = {1, 50})
        @Nullable
        Double operatingCostSdPct,

        @Field(
                en = "Spread of the interest on debt",
                de = "Spanne des Fremdkapitalzinses",
                helpEn = "The points by which it may lie above or below its mean.",
                helpDe = "Die Punkte, um die er über oder unter seinem Mittelwert liegen kann.",
                min = 0,
                max = 20,
                usual = {0.1, 5})
        @Nullable
        Double debtInterestSpreadPct,

        @Field(
                en = "Correlation of the two decades",
                de = "Korrelation der beiden Dekaden",
                helpEn = "Between the operating costs of the first and the second.",
                helpDe = "Zwischen den Betriebskosten der ersten und der zweiten.",
                min = -1,
                max = 1)
        @Nullable
        Double decadeCorrelation,

        @Field(
                en = "Correlation with the main investment",
                de = "Korrelation mit der Hauptinvestition",
                helpEn = "Of each decade's operating costs.",
                helpDe = "Der Betriebskosten jeder Dekade.",
                min = -1,
                max = 1)
        @Nullable
        Double investmentCorrelation) {}
