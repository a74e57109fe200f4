package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.testing.Outcomes.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.regelwerk.Effort;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Results;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** Each try draws one plant and checks it under all 32 business models. */
class PvPropertiesTest {
    private static final Effort QUICK = Effort.FULL.only(List.of("yearly"));

    private static final Map<String, double[]> RANGES = new TreeMap<>(Map.ofEntries(
            range("plant.capacityKwp", 1, 900),
            range("plant.yieldKwhKwp", 600, 1300),
            range("plant.degradationPct", 0, 2),
            range("investment.systemEurKwp", 500, 2500),
            range("operation.rentEur", 0, 900),
            range("operation.dismantlingEurKwp", -100, 300),
            range("feedIn.valueCtKwh", 5, 15),
            range("feedIn.marketValueCtKwh", 2, 12),
            range("feedIn.marketingCostCtKwh", 0, 1),
            range("consumption.demandKwh", 1000, 600_000),
            range("consumption.demandGrowthPct", -5, 5),
            range("consumption.directUsePct", 0, 100),
            range("consumption.directCtKwh", 10, 30),
            range("consumption.referenceCtKwh", 10, 30),
            range("loan.equityPct", 0, 99),
            range("loan.interestPct", 0, 9),
            range("loan.disagioPct", -5, 5),
            range("lease.rentEur", 100, 90_000)));

    private static Map.Entry<String, double[]> range(String path, double from, double to) {
        return Map.entry(path, new double[] {from, to});
    }

    private static void forEachModel(long seed, BiConsumer<BusinessModel, Case> check) {
        Random random = new Random(seed);
        int years = 5 + random.nextInt(26);
        Case plant = Plants.bought(
                "plant.startYear=" + (2014 + random.nextInt(12)),
                "plant.years=" + years,
                "law=" + oneOf(Law.values(), random),
                "consumption.levyCtKwh=" + (random.nextBoolean() ? "" : "6"),
                "loan.years=" + (3 + random.nextInt(years - 2)),
                "loan.graceYears=" + random.nextInt(3),
                "loan.repayment=" + oneOf(Credit.Repayment.values(), random),
                "tax.losses=" + oneOf(Tax.Losses.values(), random));
        for (Map.Entry<String, double[]> range : RANGES.entrySet()) {
            double value = random.nextDouble(range.getValue()[0], range.getValue()[1]);
            plant = plant.set(range.getKey(), String.format(Locale.ROOT, "%.2f", value));
        }
        assertThat(BusinessModel.all()).hasSize(32);
        for (BusinessModel model : BusinessModel.all()) {
            check.accept(
                    model,
                    Outcomes.with(
                            plant,
                            "use=" + model.use(),
                            "remuneration=" + model.remuneration(),
                            "financing=" + model.financing()));
        }
    }

    private static <T> T oneOf(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }

    private static PvResult results(Case given) {
        return (PvResult) Shipped.regelwerk().determine(given, QUICK).results();
    }

    @Property(seed = "21", tries = 15)
    void energyBalancesEachYear(@ForAll long seed) {
        forEachModel(seed, (model, given) -> {
            EnergyFlows energy = results(given).yearly().energy();
            for (int t = 0; t < energy.productionKwh().size(); t++) {
                double direct = energy.directUseKwh().get(t).doubleValue();
                double fedIn = energy.feedInKwh().get(t).doubleValue();
                double bought = energy.fromGridKwh().get(t).doubleValue();
                assertThat(direct + fedIn)
                        .isCloseTo(energy.productionKwh().get(t).doubleValue(), within(1e-6));
                assertThat(direct + bought).isCloseTo(energy.demandKwh().get(t).doubleValue(), within(1e-6));
                assertThat(Math.min(direct, Math.min(fedIn, bought))).isNotNegative();
            }
        });
    }

    @Property(seed = "22", tries = 15)
    void repaymentsAddUpToTheDebtAndEveryEuroOfRevenueGoesSomewhere(@ForAll long seed) {
        forEachModel(seed, (model, given) -> {
            PvResult result = results(given);
            PvResult.Totals totals = result.totals();
            assertThat(result.yearly().investor().repaymentEur().sum().doubleValue())
                    .isCloseTo(result.debtEur().doubleValue(), within(1e-6));
            Figure spent = Figures.sum(List.of(
                    result.equityEur(),
                    result.debtEur(),
                    totals.interestEur(),
                    totals.costEur(),
                    totals.taxEur(),
                    totals.profitEur()));
            assertThat(spent.doubleValue()).isCloseTo(totals.revenueEur().doubleValue(), within(1e-5));
        });
    }

    @Property(seed = "23", tries = 15)
    void theNetPresentValueChangesSignAtTheInternalRateOfReturn(@ForAll long seed) {
        forEachModel(seed, (model, given) -> {
            for (Function<PvResult, Returns> view :
                    List.<Function<PvResult, Returns>>of(PvResult::project, PvResult::equity)) {
                Figure irr = view.apply(results(given)).irrAfterTaxPct();
                if (irr != null && irr.doubleValue() > -49 && irr.doubleValue() < 99) {
                    DoubleFunction<Figure> npvAt = pct -> view.apply(
                                    results(given.set("discountPct", String.format(Locale.ROOT, "%.10f", pct))))
                            .npvEur();
                    assertThat(npvAt.apply(irr.doubleValue() - 1e-7).signum()
                                    * npvAt.apply(irr.doubleValue() + 1e-7).signum())
                            .isEqualTo(-1);
                }
            }
        });
    }

    @Property(seed = "24", tries = 5)
    void aFieldThatTheModelDoesNotNeedChangesNothing(@ForAll long seed) {
        forEachModel(seed, (model, given) -> {
            Determination<?> before = Shipped.regelwerk().determine(given, QUICK);
            Determination<?> after = Shipped.regelwerk().determine(Outcomes.with(given, unneeded(model)), QUICK);
            assertThat(Results.leaves(after.results()).toString())
                    .isEqualTo(Results.leaves(before.results()).toString());
            assertThat(onTheModel(after)).isEqualTo(onTheModel(before));
            assertThat(numbers(after, "yearly")).isNotEmpty();
        });
    }

    /** The warnings but those on typed values, which hold whether a value is needed or not. */
    private static List<String> onTheModel(Determination<?> result) {
        return result.warnings().stream()
                .filter(warning -> !warning.code().equals("IMPLAUSIBLE_VALUE"))
                .map(Object::toString)
                .toList();
    }

    private static String[] unneeded(BusinessModel model) {
        List<String> settings = new ArrayList<>(List.of("plant.startMonth=7", "plant.storageKwh=12"));
        if (model.financing() == Financing.PURCHASE) {
            settings.add("lease={rentEur: 123, rentGrowthPct: 3, residualEurKwp: 40, otherEurKwp: 9}");
        }
        if (model.use() == Use.FULL_FEED_IN) {
            settings.addAll(List.of(
                    "law=AS_AMENDED", "consumption={demandKwh: 5000, directUsePct: 10, gridCtKwh: 50, levyCtKwh: 9}"));
        }
        if (!model.sellsOnSite()) {
            settings.addAll(List.of("consumption.directCtKwh=44", "consumption.directGrowthPct=4"));
        }
        if (model.use() != Use.DIRECT_SUPPLY) {
            settings.addAll(List.of("consumption.referenceCtKwh=44", "consumption.referenceGrowthPct=4"));
        }
        if (model.remuneration() != Remuneration.MARKET_PREMIUM) {
            settings.add("feedIn.marketValueCtKwh=33");
        }
        if (model.remuneration() == Remuneration.FIXED_TARIFF || !model.isSupported()) {
            settings.addAll(List.of("feedIn.extraRevenueCtKwh=2", "feedIn.marketingCostCtKwh=1.5"));
        }
        if (!model.isSupported()) {
            settings.addAll(List.of("feedIn.valueCtKwh=", "feedIn.supportYears=3"));
        }
        return settings.toArray(String[]::new);
    }
}
