package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.MethodFacts.Catchment;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.files.InflowFile;
import org.regelwerk.hydro.files.ReservoirLevels;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** When a plant's water arrives, and the levels that the heuristic steers its reservoir to. */
final class Profiles {
    private static final int MONTHS = SwissYear.MONTHS;
    private static final Text REFERENCE = Text.key("hydro.referenceLevelEnd");
    private static final Text LEVEL = Text.key("hydro.levelEnd");

    /** An inflow file is taken to agree with the plant's inflow up to this relative difference. */
    private static final double AGREEMENT = 0.005;

    private final HydroInput input;
    private final Context context;
    private final HydroRules rules;
    private final Steps prices;
    private final SwissYear year;
    private @Nullable List<Figure> levels;

    Profiles(HydroInput input, Context context, HydroRules rules, Steps prices) {
        this.input = input;
        this.context = context;
        this.rules = rules;
        this.prices = prices;
        this.year = prices.year();
    }

    /** The year's inflow, where the case has a file of inflows that are energies. */
    @Nullable
    Figure inflowOfFile() {
        SeriesFile<InflowFile> file = file();
        if (file == null || !file.content().inGwh()) {
            return null;
        }
        double total = Arrays.stream(file.content().daily(year)).sum();
        Figure inflow = Figure.computed(total, Station.INFLOW, Unit.GWH, Text.key("hydro.sum", file.name()));
        file.doubt(inflow, Plant.class, "inflowGwh");
        return inflow;
    }

    /** Warns where a plant's inflow is not the sum of the file that spreads it. */
    void compareWithFile(Station plant) {
        Figure ofFile = inflowOfFile();
        if (ofFile != null && ofFile.minus(plant.inflowGwh()).abs().doubleValue() > AGREEMENT * ofFile.doubleValue()) {
            requireNonNull(file()).warn("INFLOW_SCALED", Text.key("hydro.inflowFileAdds", ofFile, plant.inflowGwh()));
        }
    }

    /** The MWh that reach a station in each step from its own catchment. */
    double[] inflow(Station station) {
        double total = station.inflowGwh().doubleValue() * Station.MWH_PER_GWH;
        if (total == 0) {
            return new double[prices.size()];
        }
        SeriesFile<InflowFile> file = file();
        double[] shares = file != null
                ? file.content().daily(year)
                : shares(station).stream().mapToDouble(Figure::doubleValue).toArray();
        double sum = Arrays.stream(shares).sum();
        if (sum == 0) {
            throw Refusal.of(file != null ? "inflow" : "inflowSharePct", Text.key("hydro.everyValueZero"));
        }
        Arrays.setAll(shares, period -> shares[period] / sum * total);
        return Dispatch.spread(shares, prices.size(), file != null ? prices::dayStart : prices::monthStart);
    }

    /** The monthly shares that spread a station's inflow; none where a file does, or where it has no inflow. */
    List<Figure> shares(Station station) {
        if (input.inflow() != null || station.inflowGwh().signum() == 0) {
            return List.of();
        } else if (input.inflowSharePct() != null) {
            return inputs("inflowSharePct", input.inflowSharePct());
        }
        context.warn("DEFAULT_INFLOW_PROFILE", Text.key("hydro.inflowSpreadOver"));
        return rules.inflowShares(station.type().stores() ? Catchment.RESERVOIRS : Catchment.RIVERS);
    }

    /** The twelve month-end levels in per cent, stretched unless the case says otherwise. */
    List<Figure> referenceLevels() {
        if (levels == null) {
            levels = Boolean.FALSE.equals(input.stretchFill()) ? givenLevels() : stretched(givenLevels());
        }
        return levels;
    }

    private List<Figure> givenLevels() {
        if (input.fillPct() != null) {
            return inputs("fillPct", input.fillPct());
        } else if (input.fill() != null && input.fill().file() != null) {
            SeriesFile<ReservoirLevels> file = ReservoirLevels.read(
                    context, "fill.file", input.fill().file(), input.region().column());
            ReservoirLevels weekly = file.content();
            weekly.doubt(year).ifPresent(file::doubt);
            Text method = Text.key("hydro.betweenTwoWeekly", input.region(), weekly.file());
            return monthly(month -> Figure.computed(
                    weekly.levelPct(year.month(month + 1).atDay(1)),
                    LEVEL.with(year.month(month)),
                    Unit.PERCENT,
                    method));
        }
        context.warn("DEFAULT_FILL_PROFILE", Text.key("hydro.reservoirFollowsTen", input.region()));
        return rules.levels();
    }

    private List<Figure> stretched(List<Figure> given) {
        Figure least = Collections.min(given, Comparator.comparing(Figure::value));
        Figure range =
                Collections.max(given, Comparator.comparing(Figure::value)).minus(least);
        if (range.signum() == 0) {
            throw Refusal.of("stretchFill", Text.key("hydro.twelveEqualLevels"));
        }
        Figure lowest = rules.cell(HydroTables.RESERVOIR_LIMITS, "lowestPct");
        Figure span = rules.cell(HydroTables.RESERVOIR_LIMITS, "highestPct").minus(lowest);
        return monthly(
                month -> lowest.plus(given.get(month).minus(least).times(span).dividedBy(range))
                        .named(REFERENCE.with(year.month(month)), Unit.PERCENT));
    }

    private @Nullable SeriesFile<InflowFile> file() {
        return input.inflow() == null ? null : InflowFile.read(context, "inflow", input.inflow());
    }

    private static List<Figure> inputs(String field, List<BigDecimal> values) {
        return monthly(month -> Figure.input(field + "." + month, values.get(month)));
    }

    private static List<Figure> monthly(IntFunction<Figure> figure) {
        return IntStream.range(0, MONTHS).mapToObj(figure).toList();
    }
}
