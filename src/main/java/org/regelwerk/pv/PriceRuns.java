package org.regelwerk.pv;

import java.math.BigDecimal;
import java.time.Month;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;
import org.regelwerk.input.series.PriceFiles;
import org.regelwerk.input.series.Steps;
import org.regelwerk.pv.NegativePriceFacts.ExtensionTerms;
import org.regelwerk.pv.NegativePriceFacts.NegativeYear;
import org.regelwerk.pv.NegativePriceFacts.PriceTerms;
import org.regelwerk.pv.NegativePriceFacts.SolarHour;
import org.regelwerk.pv.NegativePriceFacts.SolarMonth;
import org.regelwerk.pv.NegativePriceFacts.ZeroRun;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.NegativeRuns;
import org.regelwerk.pv.names.TotalNames;
import org.regelwerk.pv.names.YearlyNames;

/**
 * The negative prices of the year that stands for every year, for the rules to count in.
 *
 * @param years the calendar years to decide on
 * @param months the act's figure for each month, from January
 */
public record PriceRuns(List<Integer> years, NegativeRuns runs, List<Figure> months) {

    /** Reads the case's prices, and weighs them with the shape in the tables. */
    static PriceRuns of(NegativePrices given, Horizon horizon, String blamed, Context context) {
        PriceTerms terms = new PriceTerms(horizon.startYear());
        Decisions decided = context.decide(blamed, List.of(terms));
        List<Figure> months = decided.all(PvTables.SOLAR_MONTHS, terms).stream()
                .sorted(Comparator.comparing(SolarMonth::month))
                .map(month -> decided.cell(month, "quarters"))
                .toList();
        if (months.size() != Month.values().length) {
            throw Refusal.of(PvTables.SOLAR_MONTHS.place(), Text.key("pv.negativePricesNeed"));
        }
        Map<Integer, Double> hours = decided.all(PvTables.SOLAR_HOURS, terms).stream()
                .collect(Collectors.toMap(
                        SolarHour::hour, hour -> hour.sharePct().doubleValue()));
        if (hours.isEmpty()) {
            decided.one(PvTables.SOLAR_HOURS, terms);
        }
        int years = decided.all(PvTables.EXTENSION, terms).stream()
                .mapToInt(ExtensionTerms::years)
                .reduce(horizon.years(), Math::max);
        Steps prices = PriceFiles.german(context, "negativePrices.prices", given.prices(), given.year());
        return new PriceRuns(
                new Horizon(horizon.startYear(), years).calendarYears(),
                NegativeRuns.of(prices, months.stream().map(Figure::doubleValue).toList(), hours),
                months);
    }

    /** The periods that count under a row. */
    public NegativeYear counted(ZeroRun row) {
        NegativeRuns.Run total = runs.ofAtLeast(row.least());
        Figure least = Cells.figure(row, "least");
        int year = row.question().year();
        return new NegativeYear(
                year,
                Figure.computed(
                        BigDecimal.valueOf(total.hours()),
                        YearlyNames.NEGATIVE_HOURS.in(year),
                        Unit.HOURS,
                        Text.key("pv.hoursNegativePrice"),
                        least),
                Figure.computed(
                        total.sharePct(),
                        YearlyNames.NEGATIVE_SHARE.in(year),
                        Unit.PERCENT,
                        Text.key("pv.sumWeightsPeriods"),
                        least));
    }

    /** From January on, each month uses up its figure. A month that is begun counts whole. */
    public Figure monthsThatUseUp(Figure quarterHours) {
        int count = 0;
        for (BigDecimal left = quarterHours.value(); left.signum() > 0; count++) {
            left = left.subtract(months.get(count % months.size()).value());
        }
        return Figure.computed(
                count,
                TotalNames.EXTENSION.label(),
                Unit.COUNT,
                Text.key("pv.januaryEachMonth"),
                Stream.concat(Stream.of(quarterHours), months.stream()).toArray(Figure[]::new));
    }
}
