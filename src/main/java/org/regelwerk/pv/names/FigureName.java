package org.regelwerk.pv.names;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Listing;

/** The name and unit of a figure, which explanations and reports share. */
public final class FigureName {
    private static final Text IN_YEAR = Text.key("pv.in");

    /** Labels are kept for as many consecutive years as a case can span. */
    private static final int KEPT_YEARS = 256;

    private final Text label;
    private final Unit unit;
    private final Dated[] dated = new Dated[KEPT_YEARS];

    private record Dated(int year, Text label) {}

    public FigureName(Text label, Unit unit) {
        this.label = label;
        this.unit = unit;
    }

    public Text label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    /** The label for one year. Threads may race to keep it, which is harmless because it is immutable. */
    public Text in(int year) {
        Dated known = dated[year % KEPT_YEARS];
        if (known == null || known.year() != year) {
            known = new Dated(year, IN_YEAR.with(label, year));
            dated[year % KEPT_YEARS] = known;
        }
        return known.label();
    }

    public Figure of(Figure figure) {
        return figure.named(label, unit);
    }

    /** The quotient in hundredths under this name: per cent, or cents from euros. Null with nothing to divide by. */
    public @Nullable Figure hundredths(Figure dividend, Figure divisor) {
        return divisor.signum() > 0 ? of(dividend.times(Figure.HUNDRED).dividedBy(divisor)) : null;
    }

    public Line line(@Nullable Object value) {
        return Line.of(label, value, unit);
    }

    public <T> void column(Listing<T> grid, Listing.Value<T> value) {
        grid.column(label(), unit(), value);
    }
}
