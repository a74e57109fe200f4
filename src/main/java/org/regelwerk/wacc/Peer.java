package org.regelwerk.wacc;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** A listed company whose beta stands in for the scheme's. It gives its beta, or the prices to regress it from. */
public record Peer(
        @Field(en = "Name", de = "Name") String name,

        @Field(
                en = "Peer group",
                de = "Vergleichsgruppe",
                helpEn = "Such as HYDRO or UTILITY.",
                helpDe = "Etwa HYDRO oder UTILITY.")
        @Nullable
        String group,

        @Field(
                en = "Unlevered beta",
                de = "Unlevered Beta",
                usual = {-0.5, 2.5},
                doubtZero = true)
        @Nullable
        BigDecimal unleveredBeta,

        @Field(
                en = "Significant",
                de = "Signifikant",
                helpEn = "For a given beta; yes if left out.",
                helpDe = "Für ein angegebenes Beta; ohne Angabe ja.")
        @Nullable
        Boolean significant,

        @Field(
                en = "Share prices",
                de = "Aktienkurse",
                helpEn = "Columns date and price.",
                helpDe = "Spalten date und price.")
        @Nullable
        FileRef prices,

        @Field(
                en = "Index levels",
                de = "Indexstände",
                helpEn = "Columns date and price.",
                helpDe = "Spalten date und price.")
        @Nullable
        FileRef index,

        @Field(
                en = "Equity share",
                de = "Eigenkapitalanteil",
                above = 0,
                max = 100,
                usual = {5, 100})
        @Nullable
        BigDecimal equitySharePct,

        @Field(
                en = "Tax rate",
                de = "Steuersatz",
                min = 0,
                below = 100,
                usual = {5, 60})
        @Nullable
        BigDecimal taxPct) {}
