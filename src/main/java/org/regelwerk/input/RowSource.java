package org.regelwerk.input;

import org.jspecify.annotations.Nullable;

/** The rows of a sheet or a delimited file, read one at a time. Damage is reported as a {@link org.regelwerk.core.Refusal}. */
public interface RowSource extends AutoCloseable {

    /** The next row that is not blank, or null at the end. */
    @Nullable
    RawRow next();

    /** Whether a sheet hides this column. */
    default boolean isHidden(int column) {
        return false;
    }

    @Override
    void close();
}
