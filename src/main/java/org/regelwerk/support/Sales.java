package org.regelwerk.support;

import java.math.BigDecimal;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.files.Schedule;
import org.regelwerk.input.series.PriceFiles;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.support.files.EuroRates;

/** What a plant produced in a business year, and what that was worth on the market. */
record Sales(Figure productionGwh, Figure revenueChf) {
    private static final int MWH_PER_GWH = 1000;

    /** The figures that the case states for the plant at this path, or those of its schedule. */
    static Sales of(MarketPremiumInput input, String path, MarketPremiumInput.PlantShare plant, Context context) {
        if (plant.schedule() == null && plant.productionGwh() != null && plant.marketRevenueChf() != null) {
            return new Sales(
                    Figure.input(path + ".productionGwh", plant.productionGwh()),
                    Figure.input(path + ".marketRevenueChf", plant.marketRevenueChf()));
        } else if (plant.schedule() == null || plant.productionGwh() != null || plant.marketRevenueChf() != null) {
            throw Refusal.of(
                    plant.schedule() == null ? path : path + ".schedule", Text.key("support.giveEitherProductionGwh"));
        }
        List<FileRef> files = plant.prices() != null ? plant.prices() : input.prices();
        MarketPremiumInput.ExchangeRates rates = plant.chfPerEur() != null ? plant.chfPerEur() : input.chfPerEur();
        if (files == null || rates == null) {
            throw Refusal.of(path + ".schedule", Text.key("support.scheduleNeedsPrices"));
        }
        SwissYear year = SwissYear.from(YearMonth.of(input.year(), Month.JANUARY));
        List<Figure> chfPerEur =
                monthly(plant.chfPerEur() != null ? path + ".chfPerEur" : "chfPerEur", rates, year, context);
        Steps prices = PriceFiles.read(
                context,
                plant.prices() != null ? path + ".prices" : "prices",
                files,
                input.priceColumn(),
                year,
                chfPerEur);
        Schedule schedule = Schedule.read(context, path + ".schedule", plant.schedule(), year)
                .asFineAs(prices);
        schedule.holdAgainst(path + ".capacityMw", plant.capacityMw().doubleValue());
        if (schedule.turbineMw().mean(0, schedule.turbineMw().size()) == 0) {
            throw Refusal.of(path + ".schedule", Text.key("support.plantProducesNothing", input.year()));
        } else if (schedule.pumpMw().mean(0, schedule.pumpMw().size()) > 0) {
            context.warn("PUMPING_DEDUCTED", Text.key("support.pumpingScheduleComes", plant.name()));
        }
        Sales sales = valued(plant.name(), schedule, prices.asFineAs(schedule.turbineMw()), chfPerEur);
        schedule.file().doubt(sales.productionGwh(), MarketPremiumInput.PlantShare.class, "productionGwh");
        return sales;
    }

    private static Sales valued(String plant, Schedule schedule, Steps prices, List<Figure> chfPerEur) {
        Text method = Text.key("support.scheduleEachHour");
        List<Figure> francs = new ArrayList<>();
        for (int month = 0; month < SwissYear.MONTHS; month++) {
            double euros = IntStream.range(prices.monthStart(month), prices.monthStart(month + 1))
                    .mapToDouble(step -> prices.at(step)
                            * (schedule.turbineMw().at(step) - schedule.pumpMw().at(step)))
                    .sum();
            Text label = Text.key("support.revenueIn", prices.year().month(month));
            francs.add(Figure.computed(BigDecimal.valueOf(euros * prices.stepHours()), label, Unit.EUR, method)
                    .times(chfPerEur.get(month)));
        }
        double mwh = Arrays.stream(schedule.turbineMw().toArray()).sum() * prices.stepHours();
        return new Sales(
                Figure.computed(
                        BigDecimal.valueOf(mwh / MWH_PER_GWH),
                        Text.key("support.productionOf", plant),
                        Unit.GWH,
                        Text.key("support.sumSchedule")),
                Figures.sum(francs).named(Text.key("support.marketRevenueOf", plant), Unit.CHF));
    }

    private static List<Figure> monthly(
            String field, MarketPremiumInput.ExchangeRates given, SwissYear year, Context context) {
        List<BigDecimal> rates = given.rates();
        if (rates == null && given.file() != null) {
            EuroRates exported = EuroRates.read(context, field, given.file(), year);
            exported.monthly()
                    .forEach(rate -> exported.file().doubt(rate, MarketPremiumInput.ExchangeRates.class, "rates"));
            return exported.monthly();
        } else if (rates == null || given.file() != null) {
            throw Refusal.of(field, Text.key("support.giveEitherRates"));
        } else if (rates.size() != 1 && rates.size() != SwissYear.MONTHS) {
            throw Refusal.of(field, Text.key("support.listRatesGive", rates.size()));
        }
        return IntStream.range(0, SwissYear.MONTHS)
                .map(month -> month % rates.size())
                .mapToObj(i -> Figure.input(field + ".rates." + i, rates.get(i)))
                .toList();
    }
}
