package org.regelwerk.wacc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** The input of a {@code wacc} case. */
public record WaccInput(
        @Field(en = "Scheme", de = "Geltungsbereich") Scheme scheme,

        @Field(
                en = "In force before the first observation",
                de = "Gültig vor der ersten Beobachtung",
                helpEn = "The applied values of the year before. Without one, the first year takes its band at once.",
                helpDe =
                        "Die angewandten Werte des Vorjahres. Fehlt einer, gilt im ersten Jahr sofort das beobachtete Band.")
        @Nullable
        ValuesInForce inForce,

        @Field(
                en = "Observations",
                de = "Beobachtungen",
                helpEn = "One for each data year, without a gap.",
                helpDe = "Eine je Datenjahr, ohne Lücke.")
        List<Observation> observations,

        @Field(
                en = "Bond yields",
                de = "Obligationenrenditen",
                helpEn =
                        "A monthly export of the SNB cube rendeiduebm or rendoblim, for risk-free rates that are not given.",
                helpDe =
                        "Ein Monatsexport des SNB-Cubes rendeiduebm oder rendoblim, für nicht angegebene risikolose Zinssätze.")
        @Nullable
        FileRef yields,

        @Field(
                en = "Yearly returns",
                de = "Jahresrenditen",
                helpEn = "Columns year, equityPct and bondPct, for premiums that are not given.",
                helpDe = "Spalten year, equityPct und bondPct, für nicht angegebene Prämien.")
        @Nullable
        FileRef returns,

        @Field(
                en = "Monthly spreads",
                de = "Monatliche Spreads",
                helpEn = "Columns month, aBp and bbbBp, for spreads that are not given.",
                helpDe = "Spalten month, aBp und bbbBp, für nicht angegebene Zuschläge.")
        @Nullable
        FileRef spreads) {

    /** An input that names no files. */
    public WaccInput(Scheme scheme, @Nullable ValuesInForce inForce, List<Observation> observations) {
        this(scheme, inForce, observations, null, null, null);
    }
}
