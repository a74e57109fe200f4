package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Validity;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Result;
import org.regelwerk.facts.Supposed;
import org.regelwerk.pv.LevyFacts.LeviedPlant;
import org.regelwerk.pv.LevyFacts.Outlived;
import org.regelwerk.pv.PlantFacts.Installation;
import org.regelwerk.pv.PlantFacts.Objection;
import org.regelwerk.pv.PriceFacts.ClassPayment;
import org.regelwerk.pv.TariffFacts.Tranche;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.Scenario;

/**
 * What the rules say about a case under one business model. The levy is asked for apart from the plant: it needs many
 * rows, and its outcome is the same for most plants of a batch.
 */
final class PlantRules {
    private final Setting setting;
    private final PvCase input;
    private final BusinessModel model;
    private final Installation installation;
    private final List<Object> facts = new ArrayList<>();
    private final Decisions plant;
    private final @Nullable Decisions levy;

    /**
     * What all business models of a case share.
     *
     * @param tariffDays those that the tables of {@code pv-tariff} cover, or null under a rulebook without them
     */
    record Setting(
            PvCase input,
            Horizon horizon,
            String site,
            @Nullable Validity tariffDays,
            @Nullable PriceRuns prices,
            Context context) {

        boolean isAfterRows() {
            return tariffDays != null && input.plant().day().isAfter(tariffDays.last());
        }
    }

    PlantRules(Setting setting, BusinessModel model) {
        this.setting = setting;
        this.input = setting.input();
        this.model = model;
        FeedIn feedIn = input.feedInOrNone();
        int year = setting.horizon().startYear();
        installation = new Installation(
                year,
                input.plant().start(),
                input.plant().capacityKwp(),
                model.use(),
                model.remuneration(),
                feedIn.valueCtKwh() != null);
        facts.addAll(List.of(
                installation,
                new PlantFacts.Start(year),
                new PriceFacts.FeedInTerms(
                        feedIn.valueCtKwh(),
                        feedIn.supportYears(),
                        feedIn.marketValueCtKwh(),
                        feedIn.extraRevenueCtKwh(),
                        feedIn.marketingCostCtKwh())));
        if (model.isSupported() && setting.tariffDays() != null) {
            addSupport(setting.tariffDays());
        }
        Tax tax = input.taxOrNone();
        if (requireNonNullElse(tax.ratePct(), 0.0) > 0) {
            facts.add(new TaxFacts.Taxpayer(
                    year,
                    year + setting.horizon().years() - 1,
                    setting.site(),
                    model.financing(),
                    installation.capacityKwp(),
                    tax.taxpayerKwp(),
                    requireNonNullElse(tax.units(), 1)));
        }
        plant = decide(facts);
        levy = model.hasConsumer() ? decide(levied()) : null;
    }

    private void addSupport(Validity days) {
        boolean late = setting.isAfterRows();
        facts.add(installation.request(
                PvTables.TARIFF,
                late ? days.last() : input.plant().day(),
                setting.site(),
                model.use(),
                suppliesTenants()));
        if (late) {
            facts.add(new PlantFacts.AfterRows());
        }
        if (setting.prices() != null) {
            facts.add(setting.prices());
            facts.add(new NegativePriceFacts.PriceTerms(installation.year()));
            Optional.ofNullable(input.plant().smartMeterYear())
                    .ifPresent(fitted -> facts.add(new NegativePriceFacts.SmartMeter(fitted)));
        }
    }

    private boolean suppliesTenants() {
        return model.sellsOnSite()
                && Boolean.TRUE.equals(input.consumptionOrNone().tenantSupply());
    }

    /** The case ready for the accounts, or empty if it gives no value and the tables have none for it. */
    Optional<Scenario> scenario() {
        Horizon horizon = setting.horizon();
        if (setting.tariffDays() == null && !installation.valueGiven()) {
            requireOnePaymentEach(tranches());
        }
        return new SupportSchedule(plant, horizon, setting.prices() != null)
                .support()
                .map(support -> Scenarios.of(
                        input,
                        model,
                        horizon,
                        support,
                        levy == null
                                ? LevySchedule.none(horizon)
                                : LevySchedule.of(levy, input.consumptionOrNone(), horizon),
                        plant.factIfAny(TaxFacts.TaxFree.class)
                                .map(free -> Math.max(0, free.fromYear() - horizon.startYear()))
                                .orElse(horizon.years())));
    }

    /** The size classes of a rulebook of release 1 that the plant reaches, be they too small for it. */
    List<Tranche> tranches() {
        return plant.facts(Tranche.class, any -> true);
    }

    List<Objection> objections() {
        return plant.facts(Objection.class, any -> true);
    }

    /** Whether the month of commissioning sets the term. */
    boolean termFollowsMonth() {
        return plant.facts(PriceFacts.SupportMonths.class, PriceFacts.SupportMonths::fromMonth)
                        .size()
                == 1;
    }

    /** Refuses tenant supply where the plant has no surcharge. */
    void requireSurcharge() {
        if (suppliesTenants()
                && plant.fact(PriceFacts.SupportPeriod.class).years() > 0
                && plant.factIfAny(PriceFacts.Surcharge.class).isEmpty()) {
            boolean leftOut = !plant.facts(Result.class, result -> result.path().equals("leftOut"))
                    .isEmpty();
            throw Refusal.of(
                    "consumption.tenantSupply", leftOut ? Text.key("pv.tenantSurcharge25") : Text.key("pv.actGivesNo"));
        }
    }

    /** The conditions that the case leaves open. Where it gives no day, the rules learn whether a row starts in its month. */
    List<NotTested> notTested() {
        Validity month = Validity.of(input.plant().start());
        if (input.plant().startDate() != null || !model.isSupported() || !plant.changesWithin(month, Record.class)) {
            return plant.notTested();
        }
        return decide(Stream.concat(facts.stream(), Stream.of(new PlantFacts.MonthOfChange()))
                        .toList())
                .notTested();
    }

    /** The first year in which the case forecasts a levy that no longer exists. */
    OptionalInt forecastOutlivedIn() {
        return levy == null
                ? OptionalInt.empty()
                : levy.facts(Outlived.class, any -> true).stream()
                        .mapToInt(Outlived::year)
                        .min();
    }

    /** A column that tests one of the three choices sees those of this model, which the comparison varies. */
    private Decisions decide(List<?> given) {
        List<Object> all = new ArrayList<>(given);
        all.add(new Supposed(Input.of("use", model.use())));
        all.add(new Supposed(Input.of("remuneration", model.remuneration())));
        all.add(new Supposed(Input.of("financing", model.financing())));
        return setting.context().decide(input.plant().startField(), all);
    }

    private List<Record> levied() {
        boolean own = model.use() == Use.SELF_SUPPLY;
        Double forecast = input.consumptionOrNone().levyCtKwh();
        LeviedPlant levied = new LeviedPlant(
                input.lawOrDefault(),
                model.use(),
                own ? plant.one(PvTables.LEVY_SIZES, installation).size() : null,
                installation.year(),
                setting.horizon().years(),
                forecast != null && forecast > 0);
        return own ? List.of(levied, new LevyFacts.SelfSupplyStart(installation.year())) : List.of(levied);
    }

    /** A class that is paid twice, or not at all, would go into the mean unnoticed. */
    private void requireOnePaymentEach(List<Tranche> tranches) {
        if (tranches.stream()
                        .map(tranche -> tranche.sizeClass().getClass())
                        .distinct()
                        .count()
                > 1) {
            throw Refusal.of(
                    PvTables.PUBLISHED_TARIFFS.place(),
                    Text.key("pv.sheetSheetBoth", PvTables.STATUTORY_VALUES.name()));
        }
        for (Tranche tranche : tranches) {
            plant.fact(PriceFacts.ListedValue.class, value -> value.tranche().equals(tranche));
            plant.fact(PriceFacts.DegressedValue.class, value -> value.tranche().equals(tranche));
            plant.fact(PriceFacts.NetValue.class, value -> value.tranche().equals(tranche));
            plant.fact(ClassPayment.class, payment -> payment.value().tranche().equals(tranche));
        }
        // The value only tests that there is a supplement, which would leave its rule out of the trace.
        plant.facts(TariffFacts.FullFeedInBonus.class, any -> true);
    }
}
