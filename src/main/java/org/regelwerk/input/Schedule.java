package org.regelwerk.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Text;

/**
 * A plant's real operation over a year, as mean power in MW. Its file has one column, which is negative while the
 * plant pumps, or one for the turbines and one for the pumps. A header may name kW, kWh or MWh in place of MW.
 */
public record Schedule(Steps turbineMw, Steps pumpMw) {
    private static final Pattern PUMP = Pattern.compile("(?i)pump");
    private static final Pattern TURBINE = Pattern.compile("(?i)turbin|produ|erzeug|output|generat");
    private static final Pattern POWER = Pattern.compile("(?i)power|leistung|[kmg]w(?!h)|(?<!/|eur|chf)[kmg]wh");
    private static final Pattern UNIT = Pattern.compile("(?i)([kmg])w(h?)(?![a-z])");

    private record Columns(TimeSeries output, @Nullable TimeSeries pumping) {}

    public static Schedule read(DataFile file, String field, SwissYear year) {
        Columns columns = file.parsed(Columns.class, "", Schedule::parse);
        Steps output = TimeSeries.join(List.of(columns.output()), year, field);
        Steps pumping = columns.pumping() == null
                ? new Steps(year, new double[output.size()])
                : TimeSeries.join(List.of(columns.pumping()), year, field).asFineAs(output);
        Steps signed = output.asFineAs(pumping);
        double[] turbine = new double[signed.size()];
        double[] pump = new double[signed.size()];
        Arrays.setAll(turbine, step -> Math.max(0, signed.at(step)));
        Arrays.setAll(pump, step -> Math.max(Math.abs(pumping.at(step)), -signed.at(step)));
        return new Schedule(new Steps(year, turbine), new Steps(year, pump));
    }

    /** The same schedule in steps as short as those of the prices, where those are shorter. */
    public Schedule asFineAs(Steps prices) {
        return new Schedule(turbineMw.asFineAs(prices), pumpMw.asFineAs(prices));
    }

    private static Columns parse(DataFile file) {
        try (Tabular table = Tabular.open(file)) {
            SeriesLayout layout = new SeriesLayout(table);
            Text advice = Text.of("Call them turbineMw and pumpMw.", "Nennen Sie sie turbineMw und pumpMw.");
            int output = layout.best(advice, TURBINE, POWER);
            int pumping = layout.columns(PUMP).isEmpty() ? output : layout.best(advice, PUMP, POWER);
            SeriesRows rows = new SeriesRows(table, layout, output, pumping);
            return new Columns(
                    inMegawatts(rows.series(0), layout.header(output)),
                    pumping == output ? null : inMegawatts(rows.series(1), layout.header(pumping)));
        }
    }

    /** The series as mean MW, from the unit in its header. Without one it is in MW already. */
    static TimeSeries inMegawatts(TimeSeries series, String header) {
        Matcher unit = UNIT.matcher(header);
        if (!unit.find()) {
            return series;
        }
        double factor = switch (unit.group(1).toLowerCase(Locale.ROOT)) {
            case "k" -> 1e-3;
            case "g" -> 1e3;
            default -> 1;
        };
        return series.scaled(factor, !unit.group(2).isEmpty());
    }

    static boolean namesUnit(String header) {
        return UNIT.matcher(header).find();
    }
}
