package org.regelwerk.archive.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.regelwerk.archive.Folders;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.rulebook.RulebookFiles;

/** A rulebook that is being edited. */
public record Draft(String name, Path folder) {

    private static final String NOTE = "draft.json";

    boolean exists() {
        return Files.exists(folder.resolve(NOTE));
    }

    /** Something that changes with every save. */
    public String state() {
        return Sha256.of(RulebookFiles.state(folder));
    }

    /** Where the upgrade that made this draft kept the office's own edit against the release's. */
    public List<String> conflicts() {
        return note().fields().path("conflicts").asText().lines().toList();
    }

    Note note() {
        return Note.read(folder.resolve(NOTE));
    }

    /** Makes the folder appear whole. */
    void write(Map<String, DataFile> files, Map<String, String> note) {
        if (Files.exists(folder)) {
            throw Refusal.of(Place.file(folder.toString()), Text.key("archive.draftExistsChoose"));
        }
        Folders.write(folder, into -> {
            files.forEach((path, file) -> WholeFile.write(into.resolve(path), file.bytes()));
            Note.write(into.resolve(NOTE), note);
        });
    }
}
