package org.regelwerk.hydro;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Shown;

/**
 * The table of a plant's revenue by market.
 *
 * @param always the lines that every case has
 * @param markets one line for each {@link Market}, in that order
 * @param shares one for each line, or none
 */
record RevenueMatrix(List<Figure> always, List<Figure> markets, List<Market> notGiven, List<@Nullable Figure> shares) {
    List<Figure> parts() {
        return Stream.concat(always.stream(), markets.stream()).toList();
    }

    Grid grid(Figure gross, @Nullable Figure chfPerEur, Figure marketing, @Nullable Figure net) {
        Grid.Builder grid =
                Grid.titled(Text.EMPTY).column(Text.key("hydro.item")).column(Text.key("hydro.amount"));
        if (!shares.isEmpty()) {
            grid.column(Text.key("hydro.shareWithoutHedge"), Unit.PERCENT, 1);
        }
        List<Figure> parts = parts();
        for (int i = 0; i < parts.size(); i++) {
            boolean given = i < always.size()
                    || !notGiven.contains(List.of(Market.values()).get(i - always.size()));
            grid.row(
                    given
                            ? cells(parts.get(i), shares.isEmpty() ? null : shares.get(i))
                            : cells(parts.get(i).label().orElseThrow(), Text.key("hydro.notGiven"), null));
        }
        grid.total(cells(gross, null));
        if (chfPerEur != null) {
            grid.row(cells(Text.key("hydro.exchangeRate"), Shown.of(chfPerEur), null));
        }
        grid.row(cells(marketing, null));
        return (net == null ? grid : grid.total(cells(net, null))).build();
    }

    private @Nullable Object[] cells(Figure amount, @Nullable Figure share) {
        return cells(amount.label().orElseThrow(), Shown.of(amount), share);
    }

    private @Nullable Object[] cells(Text label, Object amount, @Nullable Figure share) {
        return shares.isEmpty() ? new Object[] {label, amount} : new @Nullable Object[] {label, amount, share};
    }
}
