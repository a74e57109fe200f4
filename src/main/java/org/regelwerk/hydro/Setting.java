package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.files.Schedule;
import org.regelwerk.input.series.PriceFiles;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** What a plant and the same plant before its extension have in common: the case, its year, prices and rules. */
record Setting(
        HydroInput input,
        Context context,
        HydroRules rules,
        Steps prices,
        Figure meanPrice,
        Profiles profiles,
        @Nullable Schedule schedule) {

    /** The prices in the case's own files. */
    static Steps prices(HydroInput input, Context context, SwissYear year) {
        return PriceFiles.read(
                context,
                "prices",
                input.prices(),
                input.priceColumn(),
                year,
                rate(input).stream().toList());
    }

    static Setting of(HydroInput input, Context context, Function<SwissYear, Steps> pricesOf) {
        SwissYear year = InputChecks.waterYearOf(input, context);
        HydroRules rules = new HydroRules(year.month(0).getYear(), HydroInput.regionOf(input.fill()), context);
        Steps prices = pricesOf.apply(year);
        Schedule schedule = null;
        if (input.methodOrDefault() == DispatchMethod.SCHEDULE) {
            schedule = Schedule.read(context, "schedule", requireNonNull(input.schedule()), year)
                    .asFineAs(prices);
            prices = prices.asFineAs(schedule.turbineMw());
        }
        Figure mean = Figure.computed(
                prices.mean(0, prices.size()),
                Text.key("hydro.meanDayAhead"),
                Unit.EUR_MWH,
                Text.key(
                        "hydro.theMeanOfHoursIn",
                        year.hours(),
                        input.prices().stream().map(FileRef::path).toList()));
        return new Setting(input, context, rules, prices, mean, Profiles.of(input, context, rules, prices), schedule);
    }

    /** As results name it, such as 2021/22. */
    String waterYear() {
        return rules.year() + "/" + Integer.toString(rules.year() + 1).substring(2);
    }

    DispatchMethod method() {
        return input.methodOrDefault();
    }

    boolean isSimulated() {
        return schedule == null;
    }

    Optional<Figure> chfPerEur() {
        return rate(input);
    }

    static Optional<Figure> rate(HydroInput input) {
        return Optional.ofNullable(input.chfPerEur()).map(rate -> Figure.input("chfPerEur", rate));
    }

    /** The zero of a market that the case gives nothing for. */
    static Figure notGiven(Text label) {
        return Figure.computed(BigDecimal.ZERO, label, Unit.EUR, Text.key("hydro.notGiven"));
    }
}
