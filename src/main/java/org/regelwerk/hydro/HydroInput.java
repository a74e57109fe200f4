package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** A case of the kind {@code hydro-revenue}. Lists of months start with October. */
public record HydroInput(
        @Field(
                en = "Water year",
                de = "Wasserjahr",
                helpEn = "1 October to 30 September, as 2021/22 or 2021.",
                helpDe = "1. Oktober bis 30. September, als 2021/22 oder 2021.")
        String waterYear,

        @Field(
                en = "Plant",
                de = "Kraftwerk",
                helpEn = "Give either a plant or the stages of a cascade.",
                helpDe = "Geben Sie entweder ein Kraftwerk oder die Stufen einer Kaskade an.")
        @Nullable
        Plant plant,

        @Field(
                en = "Stages",
                de = "Stufen",
                helpEn = "The stages of a cascade, top first.",
                helpDe = "Die Stufen einer Kaskade, die oberste zuerst.")
        @Nullable
        List<Plant> stages,

        @Field(
                en = "Approach",
                de = "Ansatz",
                helpEn = "How the stages are valued.",
                helpDe = "Wie die Stufen bewertet werden.")
        @Nullable
        Approach approach,

        @Field(
                en = "Plant before the extension",
                de = "Kraftwerk vor der Erweiterung",
                helpEn = "Gives every line with and without the extension.",
                helpDe = "Ergibt jede Zeile mit und ohne Erweiterung.")
        @Nullable
        Plant before,

        @Field(en = "Stages before the extension", de = "Stufen vor der Erweiterung") @Nullable
        List<Plant> stagesBefore,

        @Field(
                en = "Day-ahead prices",
                de = "Day-Ahead-Preise",
                helpEn = "One or more files of hours or quarter-hours in EUR/MWh, as downloaded.",
                helpDe = "Eine oder mehrere Dateien mit Stunden oder Viertelstunden in EUR/MWh, wie heruntergeladen.")
        List<FileRef> prices,

        @Field(
                en = "Price column",
                de = "Preisspalte",
                helpEn = "Only where a file has several and none is Swiss.",
                helpDe = "Nur wenn eine Datei mehrere hat und keine für die Schweiz gilt.")
        @Nullable
        String priceColumn,

        @Field(
                en = "Method",
                de = "Methode",
                helpEn = "Default: the heuristic; for a coupled cascade the optimum.",
                helpDe = "Vorgabe: die Heuristik; für eine gekoppelte Kaskade das Optimum.")
        @Nullable
        DispatchMethod method,

        @Field(
                en = "Inflow by month",
                de = "Zufluss nach Monaten",
                min = 0,
                size = 12,
                helpEn = "Twelve shares from October, scaled to their sum. Default: the Swiss mean.",
                helpDe = "Zwölf Anteile ab Oktober, auf ihre Summe skaliert. Vorgabe: das Schweizer Mittel.")
        @Nullable
        List<BigDecimal> inflowSharePct,

        @Field(
                en = "Inflow file",
                de = "Zuflussdatei",
                helpEn = "Daily or monthly inflow, in place of the shares.",
                helpDe = "Täglicher oder monatlicher Zufluss, anstelle der Anteile.")
        @Nullable
        FileRef inflow,

        @Field(
                en = "Month-end levels",
                de = "Füllstände am Monatsende",
                min = 0,
                max = 100,
                usual = {1, 100},
                size = 12,
                helpEn = "The heuristic's twelve reference levels, from October.",
                helpDe = "Die zwölf Referenzfüllstände der Heuristik, ab Oktober.")
        @Nullable
        List<BigDecimal> fillPct,

        @Field(
                en = "Regional levels",
                de = "Regionale Füllstände",
                helpEn = "In place of the twelve levels.",
                helpDe = "Anstelle der zwölf Füllstände.")
        @Nullable
        Fill fill,

        @Field(
                en = "Stretch the levels",
                de = "Füllstände strecken",
                helpEn = "Whether the levels are stretched to span the usable reservoir. Default: yes.",
                helpDe = "Ob die Füllstände auf den nutzbaren Speicher gestreckt werden. Vorgabe: ja.",
                byDefault = "yes")
        @Nullable
        Boolean stretchFill,

        @Field(
                en = "Forward prices of the quarters",
                de = "Terminpreise der Quartale",
                min = -1e5,
                max = 1e5,
                size = 4,
                when = "method=ROLLING",
                usual = {-100, 1500},
                doubtful = {0, 15},
                doubtZero = true,
                helpEn = "Four lists of 4, 3, 2 and 1 prices, as seen at the start of each quarter.",
                helpDe = "Vier Listen mit 4, 3, 2 und 1 Preisen, wie zu Beginn jedes Quartals erwartet.")
        @Nullable
        List<List<BigDecimal>> forwardQuartersEurMwh,

        @Field(
                en = "Schedule",
                de = "Einsatzfahrplan",
                when = "method=SCHEDULE",
                helpEn = "A file with the power of every hour or quarter-hour.",
                helpDe = "Eine Datei mit der Leistung jeder Stunde oder Viertelstunde.")
        @Nullable
        FileRef schedule,

        @Field(en = "Hedge", de = "Absicherung am Terminmarkt")
        MarketInputs.@Nullable Hedge hedge,

        @Field(
                en = "Ancillary services",
                de = "Systemdienstleistungen",
                helpEn = "National totals by product; with a real schedule, the plant's own amounts.",
                helpDe = "Schweizer Summen je Produkt; bei einem Einsatzfahrplan die eigenen Beträge des Kraftwerks.")
        @Nullable
        Map<AncillaryProduct, MarketInputs.Ancillary> ancillary,

        @Field(en = "Hydropower reserve", de = "Wasserkraftreserve")
        MarketInputs.@Nullable Reserve reserve,

        @Field(en = "Guarantees of origin", de = "Herkunftsnachweise")
        MarketInputs.@Nullable Guarantees guarantees,

        @Field(
                en = "Exchange rate",
                de = "Wechselkurs",
                above = 0,
                max = 1000,
                usual = {0.7, 1.7},
                helpEn = "Needed for results in francs and for the premium.",
                helpDe = "Nötig für Ergebnisse in Franken und für die Prämie.")
        @Nullable
        BigDecimal chfPerEur,

        @Field(en = "Sliding market premium", de = "Gleitende Marktprämie")
        MarketInputs.@Nullable Premium premium,

        @Field(
                en = "Include the schedule",
                de = "Fahrplan ausgeben",
                helpEn = "Whether the results list every hour. Default: no.",
                helpDe = "Ob die Ergebnisse jede Stunde enthalten. Vorgabe: nein.",
                byDefault = "no")
        @Nullable
        Boolean includeSchedule) {

    /** The levels of a region: from the federal weekly file, or without one the rulebook's ten-year means. */
    public record Fill(
            @Field(
                    en = "Weekly file",
                    de = "Wochendatei",
                    helpEn = "The federal file of reservoir contents. Default: ten-year means.",
                    helpDe = "Die BFE-Datei zum Füllungsgrad der Speicherseen. Vorgabe: Zehnjahresmittel.")
            @Nullable
            FileRef file,

            @Field(
                    en = "Region",
                    de = "Region",
                    helpEn = "Default: Switzerland.",
                    helpDe = "Vorgabe: Schweiz.",
                    shorthand = true,
                    byDefault = "SWITZERLAND")
            @Nullable
            Region region) {}

    DispatchMethod methodOrDefault() {
        return requireNonNullElse(
                method, approach == Approach.COUPLED ? DispatchMethod.OPTIMAL : DispatchMethod.HEURISTIC);
    }

    /** The plant, or the stages of the cascade, by their paths in the case. */
    Map<String, Plant> plantsByPath() {
        if (plant != null) {
            return Map.of("plant", plant);
        }
        Map<String, Plant> byPath = new LinkedHashMap<>();
        requireNonNullElse(stages, List.<Plant>of()).forEach(stage -> byPath.put("stages." + byPath.size(), stage));
        return byPath;
    }

    Region region() {
        return fill == null || fill.region() == null ? Region.SWITZERLAND : fill.region();
    }
}
