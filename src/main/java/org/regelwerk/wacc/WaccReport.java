package org.regelwerk.wacc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Code;
import org.regelwerk.core.CodeMap;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;
import org.regelwerk.wacc.WaccResults.DataYear;
import org.regelwerk.wacc.WaccResults.PeerBeta;
import org.regelwerk.wacc.WaccResults.Prospect;
import org.regelwerk.wacc.WaccResults.Rate;

/** The WACC as a policy officer reads it: the rates, how each parameter came about, and what may move. */
record WaccReport(Scheme scheme, WaccResults results) {
    static final Text TECHNOLOGY = Text.key("wacc.technology");
    static final Text WACC = Text.key("wacc.waccLabel");
    static final Text OBSERVED = Text.key("wacc.observedLabel");
    static final Text APPLIED = Text.key("wacc.applied");
    static final Text DATA_YEAR = Text.key("wacc.dataYear");
    private static final Text PARAMETER = Text.key("wacc.parameter");
    private static final Text CHANGE = Text.key("wacc.changePoints");

    Report report() {
        DataYear last = results.last();
        Code first = CodeMap.byCode(last.rates()).keySet().iterator().next();
        List<Text> serves = last.serves().entrySet().stream()
                .map(use -> Text.key("wacc.in", use.getKey(), use.getValue()))
                .toList();
        Text answer = Text.key(
                "wacc.waccDataYear",
                first,
                results.outlook().dataYear(),
                requireNonNull(CodeMap.byCode(last.rates()).get(first)).waccPct(),
                last.method(),
                serves.stream()
                        .reduce((one, other) -> Text.key("core.both", one, other))
                        .orElse(Text.EMPTY));
        List<Section> sections = new ArrayList<>(List.of(rates(last), parameters(last)));
        if (last.peers() != null) {
            sections.add(peers(last.peers()));
        }
        if (results.years().size() > 1) {
            sections.add(history());
        }
        sections.add(outlook(last, first));
        return new Report(
                answer,
                CodeMap.byCode(last.rates()).entrySet().stream()
                        .map(rate -> Line.of(
                                Text.plain(rate.getKey()), rate.getValue().waccPct()))
                        .toList(),
                sections);
    }

    private Section rates(DataYear year) {
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(TECHNOLOGY)
                .column(Text.key("wacc.leveredBetaLabel"), Unit.NONE, 2)
                .column(Text.key("wacc.costOfEquity"), Unit.PERCENT)
                .column(Text.key("wacc.costDebt"), Unit.PERCENT)
                .column(WACC, Unit.PERCENT)
                .column(CHANGE, Unit.NONE, 3);
        CodeMap.byCode(year.rates())
                .forEach((technology, rate) -> grid.row(
                        technology,
                        rate.leveredBeta(),
                        rate.costOfEquityPct(),
                        rate.costOfDebtPct(),
                        rate.waccPct(),
                        rate.changePct()));
        return Section.of(
                Text.key("wacc.rates", scheme),
                grid.build(),
                Block.paragraph(Text.key("wacc.equityWeighsNothing", year.equitySharePct())),
                WaccCharts.buildUp(year));
    }

    private Section parameters(DataYear year) {
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(PARAMETER)
                .column(OBSERVED)
                .column(Text.key("wacc.yearBefore"))
                .column(APPLIED)
                .column(Text.key("wacc.why"));
        List<Block> blocks = new ArrayList<>();
        year.applied().forEach((field, applied) -> {
            Parameter parameter = Parameter.ofField(field);
            WaccFacts.Reason reason = year.reasons().get(field);
            grid.row(
                    parameter,
                    shown(parameter, year.observed().get(field)),
                    shown(parameter, year.inForce().get(field)),
                    shown(parameter, applied),
                    reason == null ? Text.key("wacc.totalReturnLess") : reason);
            why(year, parameter).ifPresent(words -> blocks.add(Block.paragraph(words)));
        });
        blocks.add(0, grid.build());
        blocks.addAll(WaccCharts.againstBands(results));
        return new Section(Text.key("wacc.observedAppliedParameters"), blocks);
    }

    /** A sentence for each value that did not simply follow its observation. */
    private static Optional<Text> why(DataYear year, Parameter parameter) {
        WaccResults.Limits band = year.bands().get(parameter.field());
        WaccFacts.Reason reason = year.reasons().get(parameter.field());
        if (band == null || reason == null) {
            return Optional.empty();
        }
        Figure applied = requireNonNull(year.applied().get(parameter.field()));
        Figure observed = requireNonNull(year.observed().get(parameter.field()));
        Figure limit =
                band.from() == null || (band.below() != null && observed.isBelow(applied)) ? band.below() : band.from();
        Text sentence = switch (reason) {
            case CROSSING_PENDING -> Text.key("wacc.staysObservedCrossed");
            case CROSSED_BOTH_WAYS -> Text.key("wacc.staysObservedCrossedLimit");
            case MOVED_TO_NEARER_BAND -> Text.key("wacc.movesLastYears");
            default -> null;
        };
        return Optional.ofNullable(sentence)
                .map(words -> words.with(parameter, applied, observed.round(4), requireNonNullElse(limit, observed)));
    }

    private static Section peers(List<PeerBeta> peers) {
        Listing<PeerBeta> grid = Listing.of(Text.EMPTY, peers)
                .column(Text.key("wacc.peer"), PeerBeta::name)
                .column(Text.key("wacc.group"), PeerBeta::group)
                .column(Text.key("wacc.leveredBetaLabel"), Unit.NONE, 2, PeerBeta::leveredBeta)
                .column(Text.key("wacc.tValueLabel"), Unit.NONE, 1, PeerBeta::tValue)
                .column(Text.key("wacc.unleveredBetaLabel"), Unit.NONE, 2, PeerBeta::unleveredBeta)
                .column(Text.key("wacc.significant"), PeerBeta::significant);
        return Section.of(Text.key("wacc.peers"), grid.build());
    }

    private Section history() {
        Grid.Builder values = Grid.titled(Text.EMPTY)
                .column(DATA_YEAR)
                .column(PARAMETER)
                .column(OBSERVED)
                .column(APPLIED)
                .column(Text.key("wacc.why"));
        Grid.Builder rates = Grid.titled(Unit.PERCENT.heading(WACC)).column(DATA_YEAR);
        Set<Code> technologies = new LinkedHashSet<>();
        results.years()
                .values()
                .forEach(
                        year -> technologies.addAll(CodeMap.byCode(year.rates()).keySet()));
        technologies.forEach(technology -> rates.column(Text.plain(technology), Unit.NONE, 2));
        results.years().forEach((dataYear, year) -> {
            year.observed().forEach((field, observed) -> {
                Parameter parameter = Parameter.ofField(field);
                values.row(
                        dataYear,
                        parameter,
                        shown(parameter, observed),
                        shown(parameter, year.applied().get(field)),
                        year.reasons().get(field));
            });
            List<@Nullable Object> cells = new ArrayList<>(List.of(dataYear));
            technologies.forEach(technology ->
                    cells.add(Optional.ofNullable(CodeMap.byCode(year.rates()).get(technology))
                            .map(Rate::waccPct)
                            .orElse(null)));
            rates.row(cells.toArray());
        });
        return Section.of(Text.key("wacc.yearYear"), rates.build(), values.build());
    }

    private Section outlook(DataYear year, Code first) {
        WaccResults.Outlook outlook = results.outlook();
        List<Block> blocks = new ArrayList<>();
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(PARAMETER)
                .column(Text.key("wacc.limitBelowLabel"))
                .column(Text.key("wacc.distance"))
                .column(Text.key("wacc.limitAboveLabel"))
                .column(Text.key("wacc.distance"))
                .column(Text.key("wacc.pending"))
                .column(Text.key("wacc.ifRepeated"));
        outlook.parameters().forEach((field, prospect) -> {
            Parameter parameter = Parameter.ofField(field);
            grid.row(
                    parameter,
                    shown(parameter, prospect.limitBelow()),
                    shown(parameter, prospect.distanceBelow()),
                    shown(parameter, prospect.limitAbove()),
                    shown(parameter, prospect.distanceAbove()),
                    prospect.crossingPending(),
                    shown(parameter, prospect.appliedIfRepeated()));
            move(year, parameter, prospect, first).ifPresent(words -> blocks.add(Block.paragraph(words)));
        });
        if (blocks.isEmpty()) {
            blocks.add(Block.paragraph(Text.key("wacc.sameObservationsNext", year.method())));
        }
        if (outlook.methodChanges()) {
            blocks.add(Block.paragraph(
                    Text.key("wacc.methodChangesData", outlook.dataYear() + 1, requireNonNull(outlook.nextMethod()))));
        }
        blocks.add(grid.build());
        blocks.add(WaccCharts.outlook(results));
        return new Section(Text.key("wacc.whatWouldMove"), blocks);
    }

    private static Optional<Text> move(DataYear year, Parameter parameter, Prospect prospect, Code first) {
        Figure now = requireNonNull(year.applied().get(parameter.field()));
        Figure next = prospect.appliedIfRepeated();
        if (next.value().compareTo(now.value()) == 0) {
            return Optional.empty();
        }
        Text value = next.isAbove(now)
                ? Text.key("wacc.more", requireNonNullElse(prospect.limitBelow(), next))
                : Text.key("wacc.less", requireNonNullElse(prospect.limitAbove(), next));
        return Optional.of(Text.key(
                "wacc.oneMoreYear",
                parameter,
                value,
                now,
                next,
                first,
                requireNonNull(CodeMap.byCode(year.rates()).get(first)).waccPct(),
                requireNonNull(CodeMap.byCode(prospect.waccPct()).get(first)),
                year.method()));
    }

    /** A third decimal is shown where there is one, since it can decide the band. */
    private static Shown shown(Parameter parameter, @Nullable Figure value) {
        int digits = parameter.unit().digits();
        return new Shown(
                value,
                parameter.unit(),
                value != null && value.value().stripTrailingZeros().scale() > digits ? digits + 1 : digits);
    }
}
