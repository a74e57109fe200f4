package org.regelwerk.archive;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.FileRead;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Cell;

/**
 * One row of a batch, determined.
 *
 * @param number its line in the file
 * @param results a number, a boolean, a text or null for each result column; none if it was refused
 */
public record BatchRow(
        int number,
        List<Cell> cells,
        List<@Nullable Object> results,
        List<Warning> warnings,
        List<FileRead> files,
        @Nullable Refusal refusal) {
    /** Takes the rows of a batch, in the order of the file. */
    public interface Sink extends Closeable {
        void start(List<String> headers, List<String> resultPaths) throws IOException;

        void accept(BatchRow row) throws IOException;

        void finish() throws IOException;

        /** Gives up what the sink holds, whether it was finished or not. */
        @Override
        default void close() throws IOException {}
    }
}
