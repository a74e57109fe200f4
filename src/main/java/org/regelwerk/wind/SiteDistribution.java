package org.regelwerk.wind;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Name;

/** How site quality is distributed over projects: lognormally, or as in a file of observed values. */
public record SiteDistribution(
        @Field(
                en = "Distribution",
                de = "Verteilung",
                helpEn = "The default is observed where a file is given, and else lognormal.",
                helpDe = "Vorgabe ist mit einer Datei die beobachtete, sonst die Lognormalverteilung.")
        @Nullable
        Shape distribution,

        @Field(
                en = "Mean",
                de = "Mittelwert",
                helpEn = "Of the lognormal distribution, before it is clipped.",
                helpDe = "Der Lognormalverteilung, vor der Begrenzung.",
                above = 0,
                max = 1000,
                usual = {40, 130})
        @Nullable
        Double meanPct,

        @Field(
                en = "Standard deviation",
                de = "Standardabweichung",
                helpEn = "In points of site quality, before clipping.",
                helpDe = "In Punkten der Standortgüte, vor der Begrenzung.",
                min = 0,
                max = 1000,
                usual = {1, 40})
        @Nullable
        Double sdPct,

        @Field(
                en = "Lowest site quality",
                de = "Niedrigste Standortgüte",
                helpEn = "A lower value is raised to it.",
                helpDe = "Ein niedrigerer Wert wird darauf angehoben.",
                above = 0,
                max = 1000,
                usual = {10, 100})
        @Nullable
        Double minPct,

        @Field(
                en = "Highest site quality",
                de = "Höchste Standortgüte",
                helpEn = "A higher value is lowered to it.",
                helpDe = "Ein höherer Wert wird darauf gesenkt.",
                above = 0,
                max = 1000,
                usual = {60, 250})
        @Nullable
        Double maxPct,

        @Field(
                en = "Observed site qualities",
                de = "Beobachtete Standortgüten",
                helpEn = "A CSV or XLSX file with one site in each row, in per cent.",
                helpDe = "Eine CSV- oder XLSX-Datei mit einem Standort je Zeile, in Prozent.",
                shorthand = true)
        @Nullable
        FileRef file,

        @Field(
                en = "Column",
                de = "Spalte",
                helpEn = "Its header, if it is not one of the usual ones.",
                helpDe = "Ihre Überschrift, falls es keine der üblichen ist.")
        @Nullable
        String column) {
    static final SiteDistribution DEFAULT = new SiteDistribution(null, null, null, null, null, null, null);

    /** Where the site qualities come from. */
    public enum Shape {
        @Name(en = "lognormal", de = "lognormal", also = "Lognormalverteilung")
        LOGNORMAL,
        @Name(
                en = "observed",
                de = "beobachtet",
                also = {"file", "Datei", "empirical"})
        OBSERVED
    }
}
