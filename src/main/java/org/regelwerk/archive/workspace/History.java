package org.regelwerk.archive.workspace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.regelwerk.archive.Folders;
import org.regelwerk.archive.upgrade.Upgrade;
import org.regelwerk.archive.upgrade.UpgradeFiles;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.WholeFile;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.RulebookFiles;

/**
 * Every rulebook that was adopted, each in a numbered folder. An adoption holds from the moment that its folder appears.
 * Until its files are in force the folder has a mark, from which the next use goes on.
 */
record History(Path workspace) {

    private static final String MARK = "not-yet-in-force";

    Path folder() {
        return workspace.resolve("history");
    }

    List<Adoption> entries() {
        try (Stream<Path> all = Files.isDirectory(folder()) ? Files.list(folder()) : Stream.empty()) {
            return all.filter(entry -> String.valueOf(entry.getFileName()).matches("\\d{6}"))
                    .sorted()
                    .map(Adoption::read)
                    .toList();
        } catch (IOException e) {
            throw Refusal.unreadable(folder().toString(), e);
        }
    }

    Optional<Adoption> last() {
        return entries().stream().reduce((earlier, later) -> later);
    }

    /** Adds an entry, which {@link #finish} is to put in force unless it is there already. Its time is never before the last one's. */
    Adoption add(
            Map<String, DataFile> files,
            OffsetDateTime now,
            String by,
            String reason,
            String fingerprint,
            boolean inForce) {
        Optional<Adoption> last = last();
        int number = last.map(Adoption::number).orElse(0) + 1;
        Adoption entry = new Adoption(
                number,
                last.map(Adoption::time).filter(now::isBefore).orElse(now),
                by,
                reason,
                fingerprint,
                folder().resolve(String.format(Locale.ROOT, "%06d", number)));
        Folders.write(entry.folder(), draft -> {
            files.forEach((path, file) -> WholeFile.write(draft.resolve(path), file.bytes()));
            entry.write(draft);
            if (!inForce) {
                WholeFile.write(draft.resolve(MARK), new byte[0]);
            }
        });
        return entry;
    }

    /** The last entry, if it is not yet in force. */
    Optional<Adoption> unfinished() {
        return last().filter(entry -> Files.exists(entry.folder().resolve(MARK)));
    }

    /** Puts that entry in force. Each step may be done twice. */
    void finish() {
        unfinished().ifPresent(entry -> {
            UpgradeFiles writer = new UpgradeFiles(workspace);
            if (!writer.isPending()) {
                Map<String, DataFile> files = Folders.ofRulebook(entry.folder());
                RulebookFiles before = RulebookFiles.in(workspace);
                Set<String> gone = new TreeSet<>(before.content().keySet());
                gone.add(Release.ORIGIN);
                gone.removeAll(files.keySet());
                files.entrySet()
                        .removeIf(file -> before.content().containsKey(file.getKey())
                                && requireNonNull(before.content().get(file.getKey()))
                                        .sha256()
                                        .equals(file.getValue().sha256()));
                writer.prepare(new Upgrade(files, gone, List.of(), List.of(), List.of()), "");
            }
            writer.finish();
            Folders.delete(entry.folder().resolve(MARK));
        });
    }
}
