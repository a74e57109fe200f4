package org.regelwerk.wacc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regelwerk.core.Code;
import org.regelwerk.core.CodeMap;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.wacc.WaccResults.Limits;
import org.regelwerk.wacc.WaccResults.Rate;

/** How near each parameter is to moving, and what a repeat of the last year would do. */
final class Outlooks {
    private static final Text REPEATED = Text.key("wacc.appliedIfWere");
    private static final Text BELOW = Text.key("wacc.distanceLimitBelow");
    private static final Text ABOVE = Text.key("wacc.distanceLimitAbove");

    private Outlooks() {}

    static WaccResults.Outlook of(
            YearRules rules,
            List<Map<Parameter, Figure>> history,
            YearRules.Ruling ruling,
            Map<Technology, Rate> rates) {
        List<Map<Parameter, Figure>> repeated = new ArrayList<>(history);
        repeated.add(0, history.get(0));
        Map<Parameter, Figure> next =
                rules.apply(repeated, ruling.applied(), REPEATED).applied();
        CostOfCapital formulas = rules.formulas();
        Map<Parameter, WaccResults.Prospect> prospects = new EnumMap<>(Parameter.class);
        history.get(0).forEach((parameter, observed) -> {
            Figure applied = requireNonNull(ruling.applied().get(parameter));
            Figure again = requireNonNull(next.get(parameter));
            Optional<WaccRows.Band> band = latestBand(ruling, parameter);
            Limits limits = band.map(found -> limits(ruling.decisions(), found))
                    .orElseGet(() -> steps(ruling.decisions(), parameter, applied));
            Map<Parameter, Figure> alone = new EnumMap<>(ruling.applied());
            alone.put(parameter, again);
            prospects.put(
                    parameter,
                    new WaccResults.Prospect(
                            limits.from(),
                            limits.below(),
                            limits.from() == null
                                    ? null
                                    : observed.minus(limits.from()).named(BELOW.with(parameter), parameter.unit()),
                            limits.below() == null
                                    ? null
                                    : limits.below().minus(observed).named(ABOVE.with(parameter), parameter.unit()),
                            band.filter(found -> found.applied().compareTo(applied.value()) != 0)
                                    .isPresent(),
                            again,
                            waccs(
                                    again.value().compareTo(applied.value()) == 0
                                            ? rates
                                            : formulas.rates(CostOfCapital.withPremium(alone), Map.of()))));
        });
        WaccMethod nextMethod = rules.shifted(1).map(YearRules::method).orElse(null);
        return new WaccResults.Outlook(
                rules.scope().dataYear(),
                nextMethod,
                nextMethod != null && nextMethod != rules.method(),
                WaccCalculator.byField(prospects),
                formulas.rates(next, rates));
    }

    /** Under the banded method, the limits of the band in which each observation of the data year lies. */
    static Map<Parameter, Limits> observedBands(YearRules rules, YearRules.Ruling ruling) {
        Map<Parameter, Limits> bands = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.observedBy(rules.method())) {
            latestBand(ruling, parameter).ifPresent(band -> bands.put(parameter, limits(ruling.decisions(), band)));
        }
        return bands;
    }

    private static Map<Technology, Figure> waccs(Map<Technology, Rate> rates) {
        Map<Code, Figure> waccs = new LinkedHashMap<>();
        CodeMap.byCode(rates).forEach((technology, rate) -> waccs.put(technology, rate.waccPct()));
        return new CodeMap<>(Technology.class, waccs);
    }

    private static Optional<WaccRows.Band> latestBand(YearRules.Ruling ruling, Parameter parameter) {
        return ruling
                .decisions()
                .facts(
                        WaccRows.Band.class,
                        band -> band.question().parameter() == parameter
                                && band.question().yearsAgo() == 0)
                .stream()
                .findFirst();
    }

    private static Limits limits(Decisions decisions, WaccRows.Band band) {
        TableRow row = decisions.row(band);
        return new Limits(
                row.lower().isPresent() ? decisions.cell(band, Column.LOWER) : null,
                row.upper().isPresent() ? decisions.cell(band, Column.UPPER) : null);
    }

    /** Under the revised method a value holds for half a step to either side, and at a ceiling for all above. */
    private static Limits steps(Decisions decisions, Parameter parameter, Figure applied) {
        Figure half = decisions
                .cell(decisions.fact(WaccRows.Rounding.class, row -> row.parameter() == parameter), "step")
                .dividedBy(2);
        boolean atCeiling = !decisions
                .facts(
                        WaccRows.Ceiling.class,
                        row -> row.parameter() == parameter && row.most().compareTo(applied.value()) <= 0)
                .isEmpty();
        return new Limits(
                applied.minus(half).named(Text.key("wacc.limitBelow", parameter), parameter.unit()),
                atCeiling ? null : applied.plus(half).named(Text.key("wacc.limitAbove", parameter), parameter.unit()));
    }
}
