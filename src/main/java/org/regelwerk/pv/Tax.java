package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Name;

/** The tax on profits. */
public record Tax(
        @Field(
                en = "Tax rate",
                de = "Steuersatz",
                helpEn = "For the investor and the lessee alike.",
                helpDe = "Für Investor und Pächter gleich.",
                min = 0,
                max = 100,
                usual = {5, 55},
                byDefault = "0")
        @Nullable
        Double ratePct,

        @Field(
                en = "Years of depreciation",
                de = "Abschreibungsdauer",
                helpEn = "Linear. The default is the years of operation.",
                helpDe = "Linear. Vorgabe sind die Betriebsjahre.",
                min = 1,
                max = 200,
                usual = {1, 50})
        @Nullable
        Integer depreciationYears,

        @Field(
                en = "Losses",
                de = "Verluste",
                helpEn = "By default they lapse, so that the tax is never negative.",
                helpDe = "Ohne Angabe verfallen sie, sodass die Steuer nie negativ ist.",
                byDefault = "LAPSE")
        @Nullable
        Losses losses) {
    static final Tax NONE = new Tax(null, null, null);

    /** What a year's loss does to the tax. */
    public enum Losses {
        @Name(en = "lapse", de = "verfallen")
        LAPSE,
        @Name(en = "carried forward", de = "Verlustvortrag")
        CARRY_FORWARD,
        @Name(en = "offset against other income", de = "Verlustausgleich", also = "Verrechnung")
        OFFSET
    }
}
