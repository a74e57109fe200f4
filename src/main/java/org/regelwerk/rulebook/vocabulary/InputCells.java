package org.regelwerk.rulebook.vocabulary;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.vocabulary.ListSheet.Entry;

/** Reads the bounds and the default of a row of the sheet Inputs. */
final class InputCells {

    private InputCells() {}

    static double bound(Entry entry, String column, ValueType type, Unit unit, double open) {
        if (!entry.cell(column).isBlank() && !type.isNumber()) {
            throw entry.fault(column, Text.key("rulebook.onlyNumberHasBounds"));
        }
        return entry.read(
                column,
                cell -> cell.isBlank()
                        ? open
                        : cell.decimal(Numbers.Mark.UNKNOWN, unit == Unit.PERCENT)
                                .doubleValue());
    }

    static Object value(Cell cell, ValueType type, Unit unit, Bounds bounds, Vocabulary vocabulary) {
        if (type.isNumber()) {
            BigDecimal number = cell.decimal(Numbers.Mark.UNKNOWN, unit == Unit.PERCENT);
            bounds.violation(number).ifPresent(violation -> {
                throw new Unreadable(violation);
            });
            return type.type() == int.class ? Numbers.whole(number) : number;
        } else if (type.type() == boolean.class) {
            return Typed.yesOrNo(cell.value());
        } else if (type.isChoice()) {
            return vocabulary.choice(type, cell.value());
        }
        return type.type() == LocalDate.class ? Dates.single(cell.value()) : cell.value();
    }
}
