package org.regelwerk.core;

import org.jspecify.annotations.Nullable;

/**
 * A file that a case names, relative to the case, and what the case says about it. {@link Context#file} opens it. What
 * the case leaves out is null, and is found in the file.
 *
 * @param column the header of the column with the values
 * @param unit the unit of the values as people write it, such as {@code Rp./kWh}
 */
@Buildable
public record FileRef(
        String path,
        @Nullable String sheet,
        @Nullable String column,
        @Nullable String unit,
        @Nullable Stamps stamps) {

    /** Which end of its interval a row's time names. */
    public enum Stamps {
        START,
        END
    }

    /** A file of which the case gives only the name. */
    public FileRef(String path) {
        this(path, null, null, null, null);
    }

    /** Whether the case gives only the name. */
    public boolean isPlain() {
        return sheet == null && column == null && unit == null && stamps == null;
    }

    public static FileRefBuilder builder() {
        return FileRefBuilder.builder();
    }

    public FileRefBuilder toBuilder() {
        return FileRefBuilder.builder(this);
    }
}
