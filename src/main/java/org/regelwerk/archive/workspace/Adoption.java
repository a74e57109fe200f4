package org.regelwerk.archive.workspace;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.Map;

/**
 * An entry of the history.
 *
 * @param number its place in the history, from 1
 * @param folder the rulebook as it was adopted
 */
public record Adoption(int number, OffsetDateTime time, String by, String reason, String fingerprint, Path folder) {

    private static final String NOTE = "adoption.json";

    static Adoption read(Path folder) {
        Note note = Note.read(folder.resolve(NOTE));
        try {
            return new Adoption(
                    Integer.parseInt(String.valueOf(folder.getFileName())),
                    OffsetDateTime.parse(note.get("time")),
                    note.get("by"),
                    note.get("reason"),
                    note.get("fingerprint"),
                    folder);
        } catch (DateTimeException e) {
            throw note.damaged("time").causedBy(e);
        }
    }

    /** Writes what the history says of it into a folder. */
    void write(Path into) {
        Note.write(
                into.resolve(NOTE),
                Map.of("time", time.toString(), "by", by, "reason", reason, "fingerprint", fingerprint));
    }
}
