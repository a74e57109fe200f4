package org.regelwerk.pv;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;
import org.regelwerk.core.table.Validity;
import org.regelwerk.facts.Request;
import org.regelwerk.pv.PlantFacts.Start;
import org.regelwerk.pv.PlantFacts.Sweep;
import org.regelwerk.pv.PlantFacts.Term;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.Scenario;
import org.regelwerk.pv.accounts.Variation;

/** The business case of a German PV plant. */
public final class PvCalculator extends DescribedCalculator<PvCase, PvResult> {

    public PvCalculator() {
        super("pv", Text.key("pv.pvBusinessCase"), Country.GERMANY, PvCase.class);
    }

    @Override
    public Topic topic() {
        return PvTables.TOPIC;
    }

    @Override
    public PvResult determine(PvCase input, Context context) {
        Start start = new Start(input.plant().startYear());
        Decisions general = context.decide(input.plant().startField(), List.of(start));
        Term term = general.one(PvTables.TERM, start);
        Horizon horizon = new Horizon(
                start.year(),
                input.plant().years().min(BigDecimal.valueOf(term.mostYears())).intValue());
        CaseChecks.require(input, horizon);

        String site = Optional.<Object>ofNullable(input.plant().site())
                .orElse(context.added().getOrDefault("plant.site", Site.BUILDING))
                .toString();
        Validity tariffDays = general.span(Request.class).orElse(null);
        if (tariffDays == null) {
            CaseChecks.requireNoLaterLaw(input, site);
        }
        NegativePrices prices = input.negativePrices();
        PlantRules.Setting setting = new PlantRules.Setting(
                input,
                horizon,
                site,
                tariffDays,
                prices == null
                        ? null
                        : PriceRuns.of(prices, horizon, input.plant().startField(), context),
                context);
        Function<BusinessModel, PlantRules> rulesOf = model -> new PlantRules(setting, model);
        PlantRules rules = rulesOf.apply(input.model());
        Scenario scenario = rules.scenario().orElseThrow(() -> noValue(setting, rules));
        rules.requireSurcharge();
        Appraisal appraisal = new Appraisal(scenario, Variation.NONE);
        PvWarnings cautions = new PvWarnings(context);
        cautions.onLaw(rules, input);
        cautions.onInput(input, scenario, rules);
        PvResult result = appraisal.results(
                context.wants("consumer") || context.wants("yearly.consumer"),
                context.wants("sensitivities") ? Sensitivities.of(scenario, ranges(general, start)) : null,
                context.wants("comparison") ? compare(input, rulesOf) : null,
                rules.notTested());
        cautions.onReturns(result);
        return result;
    }

    @Override
    public Report report(PvCase input, PvResult results) {
        return new PvReport(input, results).build();
    }

    @Override
    public List<String> headline(PvCase input, PvResult results) {
        return List.of(
                "equity.irrAfterTaxPct",
                "equity.npvEur",
                "project.irrAfterTaxPct",
                "project.npvEur",
                "project.paybackYears",
                "dscr.minimum",
                "lcoeCtKwh");
    }

    private static Sensitivities.Ranges ranges(Decisions general, Start start) {
        Sweep sweep = general.one(PvTables.SWEEP, start);
        return new Sensitivities.Ranges(
                general.cell(sweep, "systemCostPct"),
                general.cell(sweep, "yieldPct"),
                general.cell(sweep, "priceGrowthPct"),
                sweep.steps());
    }

    private static List<Alternative> compare(PvCase input, Function<BusinessModel, PlantRules> rulesOf) {
        Comparison comparison = new Comparison(input.model());
        for (BusinessModel model : BusinessModel.all()) {
            if (model.equals(input.model()) || CaseChecks.lackedBy(model, input).isEmpty()) {
                PlantRules rules = rulesOf.apply(model);
                rules.scenario()
                        .ifPresent(scenario -> comparison.add(
                                model, scenario, rules.objections().isEmpty()));
            }
        }
        return comparison.ranked();
    }

    private static Refusal noValue(PlantRules.Setting setting, PlantRules rules) {
        Plant plant = setting.input().plant();
        Validity days = setting.tariffDays();
        if (days != null) {
            return Refusal.of(
                    "feedIn.valueCtKwh",
                    setting.isAfterRows()
                            ? Text.key("pv.tariffsDecisionTables", days.last(), plant.day())
                            : Text.key("pv.onlyAuctionCan", plant.capacityKwp()));
        }
        Text cause = !rules.tranches().isEmpty()
                ? Text.key("pv.sizeClassesEnd", plant.start(), plant.capacityKwp())
                : Text.key(
                        "pv.sheetsNoTariff",
                        plant.start(),
                        PvTables.PUBLISHED_TARIFFS.name(),
                        PvTables.STATUTORY_VALUES.name());
        return Refusal.of(
                "feedIn.valueCtKwh",
                Text.key(
                        "pv.givePlantTariff",
                        cause,
                        PvTables.PUBLISHED_TARIFFS.place().file()));
    }
}
