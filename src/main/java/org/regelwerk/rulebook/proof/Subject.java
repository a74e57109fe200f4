package org.regelwerk.rulebook.proof;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Text;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.table.Column;

/**
 * What an axis is about, and the columns that test it.
 *
 * @param field the field of the case that gives it, if one does
 */
record Subject(Text label, @Nullable CaseField field, List<Column> columns) {
    ValueType holds() {
        return columns.get(0).holds();
    }

    Bounds bounds() {
        return field != null ? field.bounds() : columns.get(0).bounds();
    }
}
