package org.regelwerk.web;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Code;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Shown;
import org.regelwerk.input.Inputs;

/** What the workbench needs of a determination to set it beside another: its answer, and its inputs and figures by path. */
record Scenario(
        Text answer,
        Map<String, Object> inputs,
        Map<String, Entry> results,
        List<String> headline,
        String decimalMark,
        String groupMark) {
    /** @param value null where the result is not a number */
    record Entry(String label, String shown, @Nullable BigDecimal value, int digits) {}

    static Scenario of(Determination<?> determination, Style style) {
        Map<String, Entry> results = new LinkedHashMap<>();
        Results.leaves(determination.results()).forEach((path, leaf) -> {
            if (leaf instanceof Figure figure) {
                Shown shown = Shown.of(figure);
                results.put(
                        path,
                        new Entry(
                                figure.label().orElse(Text.plain(path)).in(style),
                                shown.in(style),
                                figure.value(),
                                shown.digits()));
            } else if (leaf instanceof Boolean || leaf instanceof Enum || leaf instanceof Code) {
                results.put(
                        path,
                        new Entry(
                                path,
                                leaf.equals(Results.NULL)
                                        ? "–"
                                        : Text.plain(leaf).in(style),
                                null,
                                0));
            }
        });
        return new Scenario(
                determination.report().answer(),
                Results.leaves(Inputs.of(determination)),
                results,
                determination.headline(),
                String.valueOf(style.decimalMark()),
                String.valueOf(style.groupMark()));
    }
}
