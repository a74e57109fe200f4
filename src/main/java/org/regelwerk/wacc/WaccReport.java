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
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;
import org.regelwerk.wacc.WaccResults.DataYear;
import org.regelwerk.wacc.WaccResults.Prospect;
import org.regelwerk.wacc.WaccResults.Rate;

/** The WACC as a policy officer reads it: the rates, how each parameter came about, and what may move. */
record WaccReport(Scheme scheme, WaccResults results) {
    static final Text TECHNOLOGY = Text.of("Technology", "Technologie");
    static final Text WACC = Text.of("WACC", "WACC");
    static final Text OBSERVED = Text.of("Observed", "Beobachtet");
    static final Text APPLIED = Text.of("Applied", "Angewandt");
    static final Text DATA_YEAR = Text.of("Data year", "Datenjahr");
    private static final Text PARAMETER = Text.of("Parameter", "Parameter");
    private static final Text CHANGE = Text.of("Change (points)", "Veränderung (Punkte)");

    Report report() {
        DataYear last = results.last();
        Code first = CodeMap.byCode(last.rates()).keySet().iterator().next();
        List<Text> serves = last.serves().entrySet().stream()
                .map(use -> Text.of("{0} in {1}", "{0} {1}", use.getKey(), use.getValue()))
                .toList();
        Text answer = Text.of(
                "{0}: the WACC from data year {1} is {2:2} %, under the {3}. It serves {4}.",
                "{0}: Der WACC aus dem Datenjahr {1} beträgt {2:2} % ({3}). Er gilt für {4}.",
                first,
                results.outlook().dataYear(),
                requireNonNull(CodeMap.byCode(last.rates()).get(first)).waccPct(),
                last.method(),
                Text.of("{0}", "{1}", Text.join(" and ", serves), Text.join(" und ", serves)));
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
                .column(Text.of("Levered beta", "Levered Beta"), Unit.NONE, 2)
                .column(Text.of("Cost of equity", "Eigenkapitalkosten"), Unit.PERCENT)
                .column(Text.of("Cost of debt", "Fremdkapitalkosten"), Unit.PERCENT)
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
                Text.of("Rates: {0}", "Zinssätze: {0}", scheme),
                grid.build(),
                Block.paragraph(Text.of(
                        "Equity weighs {0} %. Nothing is rounded on the way. The change is against the year before, where that is known.",
                        "Das Eigenkapital wiegt {0} %. Zwischenwerte werden nicht gerundet. Die Veränderung gilt gegenüber dem Vorjahr, soweit es bekannt ist.",
                        year.equitySharePct())),
                WaccCharts.buildUp(year));
    }

    private Section parameters(DataYear year) {
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(PARAMETER)
                .column(OBSERVED)
                .column(Text.of("Year before", "Vorjahr"))
                .column(APPLIED)
                .column(Text.of("Why", "Grund"));
        List<Block> blocks = new ArrayList<>();
        year.applied().forEach((field, applied) -> {
            Parameter parameter = Parameter.ofField(field);
            WaccFacts.Reason reason = year.reasons().get(field);
            grid.row(
                    parameter,
                    shown(parameter, year.observed().get(field)),
                    shown(parameter, year.inForce().get(field)),
                    shown(parameter, applied),
                    reason == null
                            ? Text.of("total return less risk-free rate", "Gesamtrendite minus risikoloser Zins")
                            : reason);
            why(year, parameter).ifPresent(words -> blocks.add(Block.paragraph(words)));
        });
        blocks.add(0, grid.build());
        blocks.addAll(WaccCharts.againstBands(results));
        return new Section(Text.of("Observed and applied parameters", "Beobachtete und angewandte Parameter"), blocks);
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
            case CROSSING_PENDING ->
                Text.of(
                        "{0} stays at {1}: the observed {2} has crossed the limit of {3}, but not yet in enough years in a row.",
                        "{0} bleibt bei {1}: Der beobachtete Wert {2} hat den Grenzwert {3} passiert, aber noch nicht in genügend Jahren in Folge.");
            case CROSSED_BOTH_WAYS ->
                Text.of(
                        "{0} stays at {1}: the observed {2} has crossed the limit of {3}, but an earlier year lay on the other side.",
                        "{0} bleibt bei {1}: Der beobachtete Wert {2} hat den Grenzwert {3} passiert, ein früheres Jahr lag aber auf der anderen Seite.");
            case MOVED_TO_NEARER_BAND ->
                Text.of(
                        "{0} moves to {1}: the last years lay in different new bands, and the nearest of them applies.",
                        "{0} wechselt auf {1}: Die letzten Jahre lagen in verschiedenen neuen Bändern, und es gilt das nächste davon.");
            default -> null;
        };
        return Optional.ofNullable(sentence)
                .map(words -> words.with(parameter, applied, observed.round(4), requireNonNullElse(limit, observed)));
    }

    private static Section peers(List<WaccResults.PeerBeta> peers) {
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(Text.of("Peer", "Unternehmen"))
                .column(Text.of("Group", "Gruppe"))
                .column(Text.of("Levered beta", "Levered Beta"), Unit.NONE, 2)
                .column(Text.of("t-value", "t-Wert"), Unit.NONE, 1)
                .column(Text.of("Unlevered beta", "Unlevered Beta"), Unit.NONE, 2)
                .column(Text.of("Significant", "Signifikant"));
        peers.forEach(peer -> grid.row(
                peer.name(),
                peer.group(),
                peer.leveredBeta(),
                peer.tValue(),
                peer.unleveredBeta(),
                peer.significant()));
        return Section.of(Text.of("Peers", "Vergleichsunternehmen"), grid.build());
    }

    private Section history() {
        Grid.Builder values = Grid.titled(Text.EMPTY)
                .column(DATA_YEAR)
                .column(PARAMETER)
                .column(OBSERVED)
                .column(APPLIED)
                .column(Text.of("Why", "Grund"));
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
        return Section.of(Text.of("Year by year", "Jahr für Jahr"), rates.build(), values.build());
    }

    private Section outlook(DataYear year, Code first) {
        WaccResults.Outlook outlook = results.outlook();
        List<Block> blocks = new ArrayList<>();
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(PARAMETER)
                .column(Text.of("Limit below", "Grenzwert unten"))
                .column(Text.of("Distance", "Abstand"))
                .column(Text.of("Limit above", "Grenzwert oben"))
                .column(Text.of("Distance", "Abstand"))
                .column(Text.of("Pending", "Hängig"))
                .column(Text.of("If repeated", "Bei Wiederholung"));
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
            blocks.add(Block.paragraph(Text.of(
                    "The same observations next year would move no parameter under the {0}.",
                    "Dieselben Beobachtungen im nächsten Jahr würden keinen Parameter verändern ({0}).",
                    year.method())));
        }
        if (outlook.methodChanges()) {
            blocks.add(Block.paragraph(Text.of(
                    "The method changes: data year {0} falls under the {1}, so this outlook shows only what the present rules would give.",
                    "Die Methode ändert sich: Für das Datenjahr {0} gilt die {1}. Dieser Ausblick zeigt nur, was die heutigen Regeln ergäben.",
                    outlook.dataYear() + 1,
                    requireNonNull(outlook.nextMethod()))));
        }
        blocks.add(grid.build());
        blocks.add(WaccCharts.outlook(results));
        return new Section(Text.of("What would move next year", "Was sich nächstes Jahr ändern würde"), blocks);
    }

    private static Optional<Text> move(DataYear year, Parameter parameter, Prospect prospect, Code first) {
        Figure now = requireNonNull(year.applied().get(parameter.field()));
        Figure next = prospect.appliedIfRepeated();
        if (next.value().compareTo(now.value()) == 0) {
            return Optional.empty();
        }
        Text value = next.isAbove(now)
                ? Text.of("{0} or more", "{0} oder mehr", requireNonNullElse(prospect.limitBelow(), next))
                : Text.of("less than {0}", "weniger als {0}", requireNonNullElse(prospect.limitAbove(), next));
        return Optional.of(Text.of(
                "{0}: one more year at {1} would move it from {2} to {3}, and the rate for {4} from {5:2} % to {6:2} %, under the {7}.",
                "{0}: Ein weiteres Jahr mit {1} brächte den Wert von {2} auf {3} und den Satz für {4} von {5:2} % auf {6:2} % ({7}).",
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
