package org.regelwerk.core;

import org.jspecify.annotations.Nullable;

/**
 * What was read from a file. What the file lacks is null.
 *
 * @param field the path of the field that names the file. For a file of a named case, it follows the path of the field
 *     that names that case
 * @param file the path as the case writes it
 * @param column the header as it is written
 * @param unit the unit that the values were taken to be in
 * @param from the start of the period, in ISO 8601
 * @param until its end, in ISO 8601
 * @param count the number of values
 */
public record FileRead(
        String field,
        String file,
        @Nullable String sheet,
        @Nullable String column,
        @Nullable String unit,
        @Nullable String zone,
        @Nullable String from,
        @Nullable String until,
        @Nullable Integer count) {

    /** A file of which nothing more is known than that it was read. */
    public FileRead(String field, String file) {
        this(field, file, null, null, null, null, null, null, null);
    }

    /** The same, named by another field. */
    public FileRead at(String otherField) {
        return new FileRead(otherField, file, sheet, column, unit, zone, from, until, count);
    }
}
