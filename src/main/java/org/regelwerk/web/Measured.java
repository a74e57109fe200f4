package org.regelwerk.web;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Shown;

/** A result of a register's rows, with the label and the unit that a case has for it. */
record Measured(String path, Text label, Unit unit) {

    /** Rates and prices have a mean, but their sum says nothing. */
    private static final Set<Unit> ADD_UP = EnumSet.of(
            Unit.CHF, Unit.EUR, Unit.KW, Unit.KWP, Unit.MW, Unit.KWH, Unit.MWH, Unit.GWH, Unit.KG, Unit.COUNT);

    /** The headline results that are figures. */
    static List<Measured> headline(Determination<?> determination) {
        return determination.headline().stream()
                .flatMap(path -> Results.at(determination.results(), path).orElse(Results.NULL) instanceof Figure figure
                        ? Stream.of(new Measured(path, figure.label().orElse(Text.plain(path)), figure.unit()))
                        : Stream.empty())
                .toList();
    }

    static Measured among(List<Measured> known, String path) {
        return known.stream()
                .filter(each -> each.path.equals(path))
                .findFirst()
                .orElse(new Measured(path, Text.plain(path), Unit.ofName(path)));
    }

    boolean addsUp() {
        return ADD_UP.contains(unit);
    }

    /** Money is shown to the cent where it has cents. */
    Text shown(BigDecimal value) {
        boolean cents = (unit == Unit.CHF || unit == Unit.EUR)
                && value.stripTrailingZeros().scale() > 0;
        return new Shown(value, unit, cents ? 2 : unit.digits()).text();
    }

    Text mean(BigDecimal total, long rows) {
        return rows == 0 ? Shown.of(null).text() : shown(total.divide(BigDecimal.valueOf(rows), MathContext.DECIMAL64));
    }
}
