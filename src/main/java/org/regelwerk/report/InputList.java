package org.regelwerk.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Section;
import org.regelwerk.input.Extension;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Inputs;
import org.regelwerk.input.Vocabulary;

/** The section that lists what the case gave, under the labels of its fields and with every digit. */
final class InputList {
    static final Text TITLE = Text.key("report.inputs");

    /** A smaller whole number may be a year. */
    private static final int FIRST_GROUPED = 10_000;

    private final Grid.Builder grid =
            Grid.titled(Text.EMPTY).column(Text.key("report.field")).column(Text.key("report.value"));
    private final Determination<?> determination;
    private final Style style;

    /** A part of the case: its path, the labels that lead to it, and what it holds. */
    private record Entry(String path, List<Object> labels, InputType type, Object value) {
        Entry inner(String name, Object label, InputType innerType, Object innerValue) {
            List<Object> longer = new ArrayList<>(labels);
            longer.add(label);
            return new Entry(path.isEmpty() ? name : path + "." + name, longer, innerType, innerValue);
        }

        /** Whether it fits one line: a single value, or a list of such. */
        boolean isLine() {
            return !(value instanceof Map)
                    && !(value instanceof List<?> items && items.stream().anyMatch(Results::isBranch));
        }
    }

    private InputList(Determination<?> determination, Style style) {
        this.style = style;
        this.determination = determination;
    }

    static Section of(Determination<?> determination, Style style) {
        InputList list = new InputList(determination, style);
        Vocabulary vocabulary = new Vocabulary(Map.of(), Map.of(determination.kind(), determination.addedFields()));
        list.add(new Entry(
                "", List.of(), Extension.of(determination.calculator(), vocabulary), Inputs.of(determination)));
        return Section.of(TITLE, list.grid.build());
    }

    /** A group's own lines come first, so that each stands under its heading. */
    private void add(Entry group) {
        List<Entry> entries = new ArrayList<>();
        Results.children(group.value()).forEach((name, value) -> entries.add(entry(group, name, value)));
        entries.removeIf(entry -> entry.value().equals(List.of()));
        if (!group.labels().isEmpty() && entries.stream().anyMatch(Entry::isLine)) {
            grid.total(Text.join(" › ", group.labels()), "");
        }
        entries.stream()
                .filter(Entry::isLine)
                .forEach(line -> grid.row(line.labels().get(line.labels().size() - 1), shown(line)));
        entries.stream().filter(entry -> !entry.isLine()).forEach(this::add);
    }

    private static Entry entry(Entry group, String name, Object value) {
        InputType type = group.type().isFile() ? InputType.fileForm() : group.type();
        if (type instanceof InputType.Many many) {
            return group.inner(name, Integer.parseInt(name) + 1, many.item(), value);
        } else if (type instanceof InputType.Keyed keyed) {
            return group.inner(name, choice(keyed.key(), name).orElse(name), keyed.value(), value);
        }
        InputType.Part part = ((InputType.Group) type).part(name).orElseThrow();
        return group.inner(name, part.label(), part.type(), value);
    }

    private Text shown(Entry line) {
        InputType.Single single =
                (InputType.Single) (line.type() instanceof InputType.Many many ? many.item() : line.type());
        List<?> values = line.value() instanceof List<?> several ? several : List.of(line.value());
        Text written = Text.join(
                "; ", values.stream().map(value -> shown(line, single, value)).toList());
        Unit unit = single.isNumber() ? single.unit(line.path()) : Unit.NONE;
        return unit.hasSymbol() ? Text.join(" ", List.of(written, unit.symbol())) : written;
    }

    /** Plain data has a choice or a day as text, so the typed value is looked up by its path. */
    private Object shown(Entry line, InputType.Single single, Object value) {
        if (value instanceof Number number && !(single.isWhole() && Math.abs(number.longValue()) < FIRST_GROUPED)) {
            BigDecimal exact = new BigDecimal(number.toString()).stripTrailingZeros();
            return style.number(exact, Math.max(0, exact.scale()));
        } else if (value instanceof String text && !single.isFile()) {
            return Optional.ofNullable(determination.added().get(line.path()))
                    .or(() -> Inputs.at(determination.input(), line.path()))
                    .filter(typed -> !Results.isBranch(typed))
                    .or(() -> choice(single, text))
                    .orElse(text);
        }
        return value;
    }

    private static Optional<Object> choice(InputType.Single single, String text) {
        return single.holds().isChoice() ? single.vocabulary().find(single.holds(), text) : Optional.empty();
    }
}
