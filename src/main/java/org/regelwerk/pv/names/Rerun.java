package org.regelwerk.pv.names;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;

/**
 * Takes figures from another run of the case without their calculation, which would make every explanation and
 * workbook some dozen times as large.
 *
 * @param change what was different, as it follows "with"
 */
public record Rerun(Text change) {
    private static final Text METHOD = Text.key("pv.caseCalculatedAgain");

    public Figure of(FigureName item, Figure figure) {
        return Figure.computed(figure.doubleValue(), item.label(), item.unit(), METHOD.with(change));
    }

    @Nullable
    public Figure ifAny(FigureName item, @Nullable Figure figure) {
        return figure == null ? null : of(item, figure);
    }
}
