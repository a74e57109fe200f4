package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** The guarantees of origin for a site's net production. */
record GuaranteeMarket(@Nullable Figure priceChfMwh, Figure revenue) {
    private static final Text REVENUE = Text.key("hydro.guaranteesOrigin");
    private static final Text PRICE = Text.key("hydro.priceGuaranteesOrigin");

    static GuaranteeMarket of(Setting setting, PlantType type, DayAhead dayAhead, Figure netProductionGwh) {
        MarketInputs.Guarantees given = setting.input().guarantees();
        if (given == null) {
            return new GuaranteeMarket(null, Setting.notGiven(REVENUE));
        }
        Figure inEuros =
                given.priceEurMwh() == null ? null : Figure.input("guarantees.priceEurMwh", given.priceEurMwh());
        if (given.pricesEurMwh() != null) {
            inEuros = byOutput(given.pricesEurMwh(), setting.prices(), dayAhead);
        } else if (given.europeanOffers() != null) {
            inEuros = weighted(
                    "europeanOffers",
                    given.europeanOffers(),
                    MarketInputs.EuropeanOffer::mwh,
                    "eurMwh",
                    MarketInputs.EuropeanOffer::eurMwh);
        }
        Figure inFrancs =
                inEuros == null ? null : setting.chfPerEur().map(inEuros::times).orElse(null);
        if (given.swissOffers() != null) {
            Figure swiss = weighted(
                    "swissOffers",
                    given.swissOffers(),
                    MarketInputs.SwissOffer::mwh,
                    "chfMwh",
                    MarketInputs.SwissOffer::chfMwh);
            inFrancs = inFrancs == null ? swiss : Figures.mean(List.of(swiss, inFrancs));
            inEuros = inFrancs.dividedBy(setting.chfPerEur().orElseThrow());
        }
        Figure revenue = setting.rules().markets(type).guarantees()
                ? netProductionGwh
                        .times(Station.MWH_PER_GWH)
                        .times(requireNonNull(inEuros))
                        .named(REVENUE, Unit.EUR)
                : setting.rules().noPart(type, REVENUE, Unit.EUR);
        return new GuaranteeMarket(inFrancs == null ? null : inFrancs.named(PRICE, Unit.CHF_MWH), revenue);
    }

    /** The mean of the periods' prices, weighted by their turbine output. Without any output they weigh the same. */
    private static Figure byOutput(List<BigDecimal> given, Steps steps, DayAhead dayAhead) {
        int months = SwissYear.MONTHS / given.size();
        List<Figure> prices = new ArrayList<>();
        List<Figure> outputs = new ArrayList<>();
        List<Figure> amounts = new ArrayList<>();
        for (int period = 0; period < given.size(); period++) {
            int first = period * months;
            double mwh = Dispatch.total(
                    dayAhead.run().whole().turbine, steps.monthStart(first), steps.monthStart(first + months));
            prices.add(Figure.input("guarantees.pricesEurMwh." + period, given.get(period)));
            outputs.add(dayAhead.energy(
                    mwh, Text.key("hydro.productionPeriod", steps.year().month(first))));
            amounts.add(prices.get(period).times(outputs.get(period)));
        }
        Figure output = Figures.sum(outputs);
        return (output.signum() == 0
                        ? Figures.mean(prices)
                        : Figures.sum(amounts).dividedBy(output))
                .named(Text.key("hydro.priceGuaranteesWeighted"), Unit.EUR_MWH);
    }

    private static <T> Figure weighted(
            String list,
            List<T> offers,
            Function<T, BigDecimal> volume,
            String priceField,
            Function<T, BigDecimal> price) {
        List<Figure> volumes = new ArrayList<>();
        List<Figure> amounts = new ArrayList<>();
        for (T offer : offers) {
            String path = "guarantees." + list + "." + volumes.size() + ".";
            Figure mwh = Figure.input(path + "mwh", volume.apply(offer));
            volumes.add(mwh);
            amounts.add(mwh.times(Figure.input(path + priceField, price.apply(offer))));
        }
        return Figures.sum(amounts)
                .dividedBy(Figures.sum(volumes))
                .named(Text.key("hydro.meanWeightedVolume", list), Unit.ofName(priceField));
    }
}
