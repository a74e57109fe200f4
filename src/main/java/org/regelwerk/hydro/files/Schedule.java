package org.regelwerk.hydro.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;
import org.regelwerk.input.series.Page;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.Subject;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.input.series.TimeColumns;
import org.regelwerk.input.series.TimeSeries;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/**
 * A plant's real operation over a year, as mean power in MW. Its file has one column, which is negative while the
 * plant pumps, or one for the turbines and one for the pumps.
 */
public record Schedule(SeriesFile<?> file, Steps turbineMw, Steps pumpMw) {
    private static final Predicate<String> PUMP =
            Wording.has("pump(?!speicher|ed storage)|pompage|\\bpompes?\\b|bezug|soutirage");
    private static final Predicate<String> TURBINE = Wording.has("turbin|produ|erzeug|output|generat");
    private static final Predicate<String> SIGNED = Wording.has("\\b(neg\\w*|net|netto|minus|saldo)\\b");
    private static final Quantity POWER = Quantity.of(
                    Text.key("hydro.plantPowerEnergy"),
                    TURBINE.or(PUMP)
                            .or(Wording.has("power|leistung|puissance|abgabe|einspeis|injection|fahrplan|schedule")),
                    "MW",
                    "MWh")
            .notToBeTakenFor(Subject.LOAD, Subject.FLOW, Subject.LEVEL, Subject.TURNOVER);

    /** A schedule that misses the plant's power by more than this factor is in another unit. */
    private static final double WRONG_UNIT = 50;

    private record Columns(TimeSeries output, @Nullable TimeSeries pumping) {}

    public static Schedule read(Context context, String field, FileRef named, SwissYear year) {
        SeriesFile<Columns> file = SeriesFile.read(context, field, named, Columns.class, "", Schedule::locate);
        Columns columns = file.content();
        Steps output = TimeSeries.join(List.of(columns.output()), year, field);
        Steps pumping = columns.pumping() == null
                ? new Steps(year, new double[output.size()])
                : TimeSeries.join(List.of(columns.pumping()), year, field).asFineAs(output);
        Steps signed = output.asFineAs(pumping);
        double[] turbine = new double[signed.size()];
        double[] pump = new double[signed.size()];
        Arrays.setAll(turbine, step -> Math.max(0, signed.at(step)));
        Arrays.setAll(pump, step -> Math.max(Math.abs(pumping.at(step)), -signed.at(step)));
        return new Schedule(file, new Steps(year, turbine), new Steps(year, pump));
    }

    /** The same schedule in steps as short as those of the prices, where those are shorter. */
    public Schedule asFineAs(Steps prices) {
        return new Schedule(file, turbineMw.asFineAs(prices), pumpMw.asFineAs(prices));
    }

    /** Warns where the highest output is far above or below the power that a field of the case gives. */
    public void holdAgainst(String field, double mw) {
        double peak = Arrays.stream(turbineMw.toArray()).max().orElseThrow();
        if (peak > 0 && (peak > WRONG_UNIT * mw || peak < mw / WRONG_UNIT)) {
            file.doubt(Text.key(
                    "hydro.scheduleReachesMw",
                    peak,
                    field,
                    mw,
                    peak < mw ? "GW" : peak > WRONG_UNIT * mw * 1000 ? "W" : "kW"));
        }
    }

    private static Supplier<Columns> locate(Page page) {
        TimeColumns time = TimeColumns.of(page);
        Text advice = Text.key("hydro.callThemTurbineMw");
        ValueColumn output = page.find(POWER)
                .named(page.namedColumn())
                .preferring(TURBINE)
                .preferring(PUMP.negate())
                .orElseAdvise(advice)
                .one();
        Optional<ValueColumn> pumping =
                page.find(POWER.called(PUMP)).orElseAdvise(advice).ifAny();
        if (PUMP.test(output.header()) && !TURBINE.or(SIGNED).test(output.header())) {
            page.warn(SeriesFile.IMPLAUSIBLE, Text.key("hydro.columnReadTurbines", Typed.quote(output.header())));
        }
        return () -> {
            List<TimeSeries> series =
                    time.read(Stream.concat(Stream.of(output), pumping.stream()).toArray(ValueColumn[]::new));
            return new Columns(
                    series.get(0).asPower(),
                    pumping.isEmpty() ? null : series.get(1).asPower());
        };
    }
}
