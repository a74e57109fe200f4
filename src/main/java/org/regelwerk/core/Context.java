package org.regelwerk.core;

import java.util.List;
import java.util.Map;

/** What a calculator may ask for while it determines one case. It belongs to one thread. */
public interface Context {

    /**
     * Fires the calculator's rules over the facts. A question that a table has no row for is refused. A
     * {@link ListItem} among them names the item whose fields the tables and rules see. Facts must be immutable and equal by value: the outcome for equal facts is remembered.
     *
     * @param field the field of the case to blame where a table has no row, such as {@code year}
     */
    Decisions decide(String field, List<?> facts);

    /**
     * Opens a file that the case names. This is the only way to a file, so that records hold every file that was read
     * and a request over HTTP reaches none of the server's.
     */
    DataFile file(String field, FileRef file);

    /** Notes what was read from a file. A file that is opened and not described is listed by its field and name. */
    default void read(FileRead read) {}

    /**
     * What the case gives beyond its record, by path: the fields that the vocabulary adds, and each added {@link Code}
     * for a component whose enum lacks it. That component is then null.
     */
    default Map<String, Object> added() {
        return Map.of();
    }

    /** Adds a warning to the result. One for assumed rows and rules is added without being asked for. */
    void warn(String code, Text message);

    /** Whether the caller will read results at or under this path. A costly part that is not wanted may be left out. */
    boolean wants(String resultPath);

    /** How many threads a long calculation may use. */
    int threads();

    /** Reports how far a long calculation is. Any thread may call this. */
    void progress(long done, long total);

    /**
     * Determines another case that this one names. Its rows, warnings and files count as this determination's.
     *
     * @param overrides input paths and the values that replace the file's
     */
    <I extends Record, R extends Record> R determine(
            String field, FileRef caseFile, Calculator<I, R> calculator, Map<String, String> overrides);
}
