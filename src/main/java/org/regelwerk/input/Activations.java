package org.regelwerk.input;

import java.util.List;
import java.util.regex.Pattern;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** The control energy that was called in each hour or quarter-hour, as mean power, and its price in EUR/MWh. */
public record Activations(Steps powerMw, Steps priceEurMwh) {
    private static final Pattern PRICE = Pattern.compile("(?i)price|preis");
    private static final Pattern ENERGY = Pattern.compile("(?i)^(?!.*(price|preis)).*(energ|menge|abruf|wh)");

    private record Columns(TimeSeries power, TimeSeries price) {}

    public static Activations read(DataFile file, String field, SwissYear year) {
        Columns columns = file.parsed(Columns.class, "", Activations::parse);
        return new Activations(
                TimeSeries.join(List.of(columns.power()), year, field),
                TimeSeries.join(List.of(columns.price()), year, field));
    }

    /** Σ energy × (control price − day-ahead price). Downward energy may be written with either sign. */
    public double marginEur(Steps dayAhead) {
        Steps power = powerMw.asFineAs(dayAhead).asFineAs(priceEurMwh);
        Steps control = priceEurMwh.asFineAs(power);
        Steps spot = dayAhead.asFineAs(power);
        double margin = 0;
        for (int step = 0; step < power.size(); step++) {
            margin += Math.abs(power.at(step)) * (control.at(step) - spot.at(step));
        }
        return margin * power.stepHours();
    }

    private static Columns parse(DataFile file) {
        try (Tabular table = Tabular.open(file)) {
            SeriesLayout layout = new SeriesLayout(table);
            Text advice = Text.of(
                    "The file needs the two columns energyMwh and priceEurMwh.",
                    "Die Datei braucht die zwei Spalten energyMwh und priceEurMwh.");
            int energy = layout.best(advice, ENERGY);
            int price = layout.best(advice, PRICE);
            if (energy == price) {
                throw Refusal.of(table.place(), advice);
            }
            SeriesRows rows = new SeriesRows(table, layout, energy, price);
            String header = layout.header(energy);
            return new Columns(
                    Schedule.inMegawatts(rows.series(0), Schedule.namesUnit(header) ? header : "MWh"), rows.series(1));
        }
    }
}
