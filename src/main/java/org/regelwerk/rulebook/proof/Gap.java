package org.regelwerk.rulebook.proof;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.TableRow;

/**
 * Some cases to which no row of a table applies.
 *
 * @param due whether they lie between the table's first day and its last, and their member has joined its set
 * @param inner whether there are rows on both sides of them
 * @param shipped the row that applied to them when the table was shipped, if one did
 * @param inside whether they lie within the table's days, or else that shipped row lies wholly outside them
 */
public record Gap(
        Place place,
        Text message,
        Along along,
        boolean due,
        boolean inner,
        @Nullable TableRow shipped,
        boolean inside) {
    /** In what the cases differ from those that have a row. */
    public enum Along {
        TIME,
        BAND,
        /** A member that the set must have. */
        REQUIRED_MEMBER,
        OTHER
    }
}
