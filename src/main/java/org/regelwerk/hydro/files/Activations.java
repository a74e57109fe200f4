package org.regelwerk.hydro.files;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;
import org.regelwerk.input.series.Jump;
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

/** The control energy that was called in each hour or quarter-hour, as mean power, and its price in EUR/MWh. */
public record Activations(SeriesFile<?> file, Steps powerMw, Steps priceEurMwh) {
    private static final Quantity ENERGY = Quantity.of(
                    Text.key("hydro.calledEnergies"),
                    Wording.has("energ|menge|abruf|activ|aktiv|volum|quantit").and(Predicate.not(Subject.PRICE::isIn)),
                    "MWh",
                    "MW")
            .notToBeTakenFor(Subject.LOAD, Subject.FLOW, Subject.LEVEL)
            .withOutliers();

    /** Control prices stray far from the day-ahead ones, but their median not by this factor. */
    private static final double WRONG_UNIT = 7;

    private record Columns(TimeSeries power, TimeSeries price) {}

    /**
     * Reads the calls of a year from the file that a field of the case names.
     *
     * @param chfPerEur the rate for prices in francs, or none
     */
    public static Activations read(
            Context context, String field, FileRef named, SwissYear year, List<Figure> chfPerEur) {
        SeriesFile<Columns> file = SeriesFile.read(context, field, named, Columns.class, "", Activations::locate);
        return new Activations(
                file,
                TimeSeries.join(List.of(file.content().power()), year, field),
                TimeSeries.join(List.of(file.content().price().inEuros(file, year, chfPerEur)), year, field));
    }

    /** Warns of more power than can have been called, and of prices far from the day-ahead ones. */
    public void holdAgainst(double mostMw, Steps dayAhead) {
        double peak = Arrays.stream(powerMw.toArray()).map(Math::abs).max().orElseThrow();
        if (peak > mostMw) {
            file.doubt(Text.key("hydro.callsReachMw", peak, mostMw));
        }
        double[] prices = Arrays.stream(priceEurMwh.toArray())
                .filter(price -> price != 0)
                .map(Math::abs)
                .toArray();
        double median = prices.length == 0 ? 0 : Jump.median(prices, 0, prices.length);
        double spot = dayAhead.mean(0, dayAhead.size());
        if (peak > 0 && (median * WRONG_UNIT < spot || median > WRONG_UNIT * WRONG_UNIT * spot)) {
            file.doubt(Text.key("hydro.medianPriceEur", median, spot));
        }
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

    private static Supplier<Columns> locate(Page page) {
        TimeColumns time = TimeColumns.of(page);
        Text advice = Text.key("hydro.fileNeedsTwo");
        String name = page.namedColumn();
        boolean namesPrice = name != null
                && (Subject.PRICE.isIn(name)
                        || Measure.find(name).flatMap(Measure::currency).isPresent());
        ValueColumn energy = page.find(ENERGY)
                .named(namesPrice ? null : name)
                .orElseAdvise(advice)
                .one();
        ValueColumn price = page.find(Quantity.PRICES.withOutliers())
                .named(namesPrice ? name : null)
                .orElseAdvise(advice)
                .one();
        return () -> {
            List<TimeSeries> series = time.read(energy, price);
            return new Columns(series.get(0).asPower(), series.get(1));
        };
    }
}
