package org.regelwerk.archive.workspace;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.Map;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.rulebook.Rulebook;

/**
 * An entry of the history.
 *
 * @param number its place in the history, from 1
 * @param folder the rulebook as it was adopted
 */
public record Adoption(int number, OffsetDateTime time, String by, String reason, String fingerprint, Path folder) {

    /** The reason of the entry that begins a history. */
    static final Text FIRST = Text.key("archive.forceWhenFirst");

    private static final String NOTE = "adoption.json";

    /** The reason as it was typed, or in the reader's language where the product gave it. */
    public Text why() {
        return number == 1 && reason.equals(FIRST.toString()) ? FIRST : Text.plain(reason);
    }

    /** Refuses what was read from its folder, if that is not what was adopted. */
    public void requireUnaltered(Rulebook read) {
        if (!read.fingerprint().equals(fingerprint)) {
            throw Refusal.of(Place.file(folder.toString()), Text.key("archive.rulebookAlteredAfter"));
        }
    }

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
