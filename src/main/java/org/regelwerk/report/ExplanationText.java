package org.regelwerk.report;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Language;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;

/** The explanation of results as a tree of text. */
public final class ExplanationText {
    private final TextPage page = new TextPage();
    private final Style style;
    private final int deepest;

    private ExplanationText(Style style, int deepest) {
        this.style = style;
        this.deepest = deepest;
    }

    /** Explains the result at a path, or each one under it, down to so many levels. */
    public static String of(Determination<?> determination, String path, Language language, int levels) {
        ExplanationText text = new ExplanationText(determination.style(language), levels);
        Results.leaves(determination.result(path))
                .forEach((below, leaf) ->
                        text.explain(determination, below.isEmpty() ? path : path + "." + below, leaf));
        return text.page.toString();
    }

    private void explain(Determination<?> determination, String path, Object leaf) {
        page.gap();
        if (leaf instanceof Figure figure) {
            page.line(path);
            step(Explanation.of(figure, path, style), 0, "", "", 0, new HashSet<>());
        } else {
            Object plain = Results.plain(leaf, style);
            page.line(path + " = " + (plain instanceof BigDecimal number ? style.number(number) : plain));
            if (leaf instanceof Boolean || leaf instanceof Enum) {
                page.line(Text.key("report.hasNoFormulaRules").in(style));
                branches(
                        List.of(),
                        determination.trace().entries().stream()
                                .filter(entry -> !entry.isTableRow())
                                .toList(),
                        "",
                        (part, last) -> {});
            }
        }
    }

    private void step(
            Explanation explanation, int position, String lead, String indent, int level, Set<Integer> written) {
        Explanation.Step step = explanation.steps().get(position);
        String head = lead + step.label() + " = " + step.shown();
        boolean hasMore = !step.parts().isEmpty() || !step.grounds().isEmpty();
        if (hasMore && level >= deepest) {
            page.line(head + "  …");
        } else if (hasMore && !written.add(position)) {
            page.line(head + "  " + Text.key("report.seeAbove").in(style));
        } else {
            page.line(step.calculated() ? head : head + "  (" + step.formula() + ")");
            if (step.calculated()) {
                page.wrapped(
                        indent + (hasMore ? "│  = " : "   = "), indent + (hasMore ? "│    " : "     "), step.formula());
            }
            branches(
                    step.parts(),
                    step.grounds(),
                    indent,
                    (part, last) -> step(
                            explanation,
                            part,
                            indent + (last ? "└─ " : "├─ "),
                            indent + (last ? "   " : "│  "),
                            level + 1,
                            written));
        }
    }

    private void branches(
            List<Integer> parts, List<TraceEntry> grounds, String indent, BiConsumer<Integer, Boolean> writer) {
        int left = grounds.size() + parts.size();
        for (TraceEntry ground : grounds) {
            String under = indent + (--left == 0 ? "     " : "│    ");
            page.line(
                    indent + (left == 0 ? "└─ " : "├─ ") + ground.place().text().in(style));
            page.wrapped(
                    under,
                    under,
                    ground.says().in(style) + " [" + Words.ground(ground).in(style) + "]");
        }
        for (int part : parts) {
            writer.accept(part, --left == 0);
        }
    }
}
