package org.regelwerk.input;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Day-ahead prices in EUR/MWh as Energy-Charts, ENTSO-E, SMARD and pandas export them, or in two plain columns. */
public final class PriceFiles {
    private static final Pattern SWISS = Pattern.compile("(?i)(?<![a-z])CH(?![a-z])|schweiz|switzerland|swiss|suisse");
    private static final Pattern DAY_AHEAD = Pattern.compile("(?i)day.?ahead");
    private static final Pattern PRICE = Pattern.compile("(?i)price|preis|prix|eur|€");
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)chf|kwh|usd|gbp");
    private static final Pattern ZONE = Pattern.compile("(?:BZN\\||Auction \\()([A-Z][\\w-]*)");

    /** A file's prices, and the bidding zone that it names, if that is not the Swiss one. */
    private record Prices(TimeSeries series, String foreignZone) {}

    private PriceFiles() {}

    /**
     * The prices of a whole year from the files that a field of the case names.
     *
     * @param column the header of the prices, where a file has several columns and none is Swiss
     */
    public static Steps read(
            Context context, String field, List<FileRef> files, @Nullable String column, SwissYear year) {
        if (files.isEmpty()) {
            throw Refusal.of(
                    field, Text.of("name at least one file of prices.", "nennen Sie mindestens eine Preisdatei."));
        }
        Problems problems = new Problems();
        List<TimeSeries> parts = new ArrayList<>();
        for (FileRef file : files) {
            problems.attempt(() -> context.file(field, file)
                            .parsed(Prices.class, requireNonNullElse(column, ""), data -> parse(data, column)))
                    .ifPresent(prices -> {
                        parts.add(prices.series());
                        if (!prices.foreignZone().isEmpty()) {
                            context.warn(
                                    "FOREIGN_PRICES",
                                    Text.of(
                                            "The prices in {0} are those of the zone {1}, not of Switzerland.",
                                            "Die Preise in {0} gelten für die Zone {1}, nicht für die Schweiz.",
                                            file.path(),
                                            prices.foreignZone()));
                        }
                    });
        }
        problems.refuseIfAny();
        return TimeSeries.join(parts, year, field);
    }

    private static Prices parse(DataFile file, @Nullable String name) {
        try (Tabular table = Tabular.open(file)) {
            SeriesLayout layout = new SeriesLayout(table);
            Text advice = Text.of("Name one with priceColumn.", "Wählen Sie eine mit priceColumn.");
            int column = name == null ? layout.best(advice, SWISS, DAY_AHEAD, PRICE) : layout.named(name);
            String header = layout.header(column);
            if (OTHER_UNIT.matcher(header).find()) {
                throw Refusal.of(
                        table.place(),
                        Text.of(
                                "the column \"{0}\" is not in EUR/MWh. Export or convert the prices in that unit.",
                                "die Spalte \"{0}\" ist nicht in EUR/MWh. Exportieren Sie die Preise in dieser Einheit, oder rechnen Sie sie um.",
                                Typed.quote(header)));
            }
            Matcher zone = ZONE.matcher(header + " " + String.join(" ", layout.firstTexts()));
            boolean foreign = zone.find() && !zone.group(1).equals("CH");
            return new Prices(new SeriesRows(table, layout, column).series(0), foreign ? zone.group(1) : "");
        }
    }
}
