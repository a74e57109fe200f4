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
import org.regelwerk.core.FileRef;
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

    private final Water water;
    private final Levels fill;
    private final Context context;
    private final HydroRules rules;
    private final Steps prices;
    private final SwissYear year;

    /** What the case, or one of its stages, says of its inflow. The prefix is the path up to the fields' names. */
    private record Water(
            String prefix,
            @Nullable List<BigDecimal> sharePct,
            @Nullable FileRef file) {}

    /** The same of its levels. */
    private record Levels(
            String prefix, @Nullable List<BigDecimal> pct, HydroInput.@Nullable Fill regional, boolean stretch) {}

    private @Nullable List<Figure> levels;

    private Profiles(Water water, Levels fill, Context context, HydroRules rules, Steps prices) {
        this.water = water;
        this.fill = fill;
        this.context = context;
        this.rules = rules;
        this.prices = prices;
        this.year = prices.year();
    }

    static Profiles of(HydroInput input, Context context, HydroRules rules, Steps prices) {
        return new Profiles(
                new Water("", input.inflowSharePct(), input.inflow()),
                new Levels("", input.fillPct(), input.fill(), !Boolean.FALSE.equals(input.stretchFill())),
                context,
                rules,
                prices);
    }

    /** These profiles, or others with the inflow that the stage at this path has of its own. */
    Profiles inflowOf(String path, Plant stage) {
        return stage.hasOwnInflow()
                ? new Profiles(
                        new Water(path + ".", stage.inflowSharePct(), stage.inflow()), fill, context, rules, prices)
                : this;
    }

    /** The same for its levels. */
    Profiles levelsOf(String path, Plant stage) {
        return stage.hasOwnLevels()
                ? new Profiles(
                        water,
                        new Levels(path + ".", stage.fillPct(), stage.fill(), fill.stretch()),
                        context,
                        rules,
                        prices)
                : this;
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

    /** A year's inflow as MWh in each step. */
    double[] inflow(Figure gwh, Catchment catchment) {
        double total = gwh.doubleValue() * Station.MWH_PER_GWH;
        if (total == 0) {
            return new double[prices.size()];
        }
        SeriesFile<InflowFile> file = file();
        double[] shares = file != null
                ? file.content().daily(year)
                : shares(catchment).stream().mapToDouble(Figure::doubleValue).toArray();
        double sum = Arrays.stream(shares).sum();
        if (sum == 0) {
            throw Refusal.of(
                    water.prefix() + (file != null ? "inflow" : "inflowSharePct"), Text.key("hydro.everyValueZero"));
        }
        Arrays.setAll(shares, period -> shares[period] / sum * total);
        return Dispatch.spread(shares, prices.size(), file != null ? prices::dayStart : prices::monthStart);
    }

    /** The monthly shares that spread an inflow; none where a file does. */
    List<Figure> shares(Catchment catchment) {
        if (water.file() != null) {
            return List.of();
        } else if (water.sharePct() != null) {
            return inputs(water.prefix() + "inflowSharePct", water.sharePct());
        }
        context.warn("DEFAULT_INFLOW_PROFILE", Text.key("hydro.inflowSpreadOver"));
        return rules.inflowShares(catchment);
    }

    /** The twelve month-end levels in per cent, stretched unless the case says otherwise. */
    List<Figure> referenceLevels() {
        if (levels == null) {
            levels = fill.stretch() ? stretched(givenLevels()) : givenLevels();
        }
        return levels;
    }

    /** Those of a case that says nothing of them. */
    List<Figure> usualLevels() {
        return stretched(rules.levels(HydroInput.regionOf(null)));
    }

    private List<Figure> givenLevels() {
        Region region = HydroInput.regionOf(fill.regional());
        FileRef named = fill.regional() == null ? null : fill.regional().file();
        if (fill.pct() != null) {
            return inputs(fill.prefix() + "fillPct", fill.pct());
        } else if (named != null) {
            SeriesFile<ReservoirLevels> file =
                    ReservoirLevels.read(context, fill.prefix() + "fill.file", named, region.column());
            ReservoirLevels weekly = file.content();
            weekly.doubt(year).ifPresent(file::doubt);
            Text method = Text.key("hydro.betweenTwoWeekly", region, weekly.file());
            return monthly(month -> Figure.computed(
                    weekly.levelPct(year.month(month + 1).atDay(1)),
                    LEVEL.with(year.month(month)),
                    Unit.PERCENT,
                    method));
        }
        context.warn("DEFAULT_FILL_PROFILE", Text.key("hydro.reservoirFollowsTen", region));
        return rules.levels(region);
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
        return water.file() == null ? null : InflowFile.read(context, water.prefix() + "inflow", water.file());
    }

    private static List<Figure> inputs(String field, List<BigDecimal> values) {
        return monthly(month -> Figure.input(field + "." + month, values.get(month)));
    }

    private static List<Figure> monthly(IntFunction<Figure> figure) {
        return IntStream.range(0, MONTHS).mapToObj(figure).toList();
    }
}
