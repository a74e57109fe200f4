package org.regelwerk.archive.upgrade;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.archive.Folders;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.WholeFile;
import org.regelwerk.rulebook.RulebookFiles;

/**
 * Writes an upgrade so that a kill at any moment loses nothing. First the old folders are copied. Then all that is to be done
 * goes into a folder that appears whole, and only then is the rulebook touched. While that folder is there the rulebook
 * cannot be opened, and the next upgrade goes on from it.
 */
public record UpgradeFiles(Path folder) {
    private static final List<String> FOLDERS = List.of("decision-tables", "rules");
    private static final String DRAFT = "-draft";
    private static final String REMOVED = "removed";
    private static final String REPORT = "report";
    private static final String CONFLICTS = "conflicts";

    /** What an upgrade has to say once it is done. */
    public record Report(String text, boolean hasConflicts) {}

    public UpgradeFiles {
        folder = folder.toAbsolutePath().normalize();
    }

    /** Whether an upgrade was begun here and not finished. */
    public boolean isPending() {
        return Files.isDirectory(plan());
    }

    /** Copies the two folders to a new one beside the rulebook's, and gives that. */
    public Path backUp() {
        Path backup = Stream.iterate(1, count -> count + 1)
                .map(count -> Path.of(folder + "-before-upgrade" + (count == 1 ? "" : "-" + count)))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        Path draft = backup.resolveSibling("." + backup.getFileName() + DRAFT);
        try {
            Folders.delete(draft);
            Folders.delete(Path.of(plan() + DRAFT));
            for (Path file : Folders.inRulebook(folder)) {
                WholeFile.write(draft.resolve(folder.relativize(file)), Files.readAllBytes(file));
            }
            return Files.move(draft, backup, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Refusal.unwritable(backup.toString(), e);
        }
    }

    /** Lays down what is to be done, without touching the rulebook's files. */
    public void prepare(Upgrade upgrade, String report) {
        Path draft = Path.of(plan() + DRAFT);
        Folders.delete(draft);
        upgrade.files().forEach((path, file) -> WholeFile.write(draft.resolve(path), file.bytes()));
        WholeFile.write(
                draft.resolve(REMOVED), String.join("\n", upgrade.removed()).getBytes(StandardCharsets.UTF_8));
        WholeFile.write(
                draft.resolve(upgrade.conflicts().isEmpty() ? REPORT : CONFLICTS),
                report.getBytes(StandardCharsets.UTF_8));
        try {
            Files.move(draft, plan(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Refusal.unwritable(plan().toString(), e);
        }
    }

    /** Does what was laid down. Each step may be done twice. */
    public Report finish() {
        try {
            for (Path file : Folders.inRulebook(plan())) {
                WholeFile.write(folder.resolve(plan().relativize(file)), Files.readAllBytes(file));
            }
            for (String path : Files.readAllLines(plan().resolve(REMOVED))) {
                Path file = folder.resolve(path).normalize();
                if (FOLDERS.stream().map(folder::resolve).anyMatch(file::startsWith)) {
                    Files.deleteIfExists(file);
                }
            }
            boolean conflicts = Files.exists(plan().resolve(CONFLICTS));
            Report report = new Report(Files.readString(plan().resolve(conflicts ? CONFLICTS : REPORT)), conflicts);
            Folders.delete(Files.move(plan(), Path.of(plan() + DRAFT), StandardCopyOption.ATOMIC_MOVE));
            return report;
        } catch (IOException e) {
            throw Refusal.unwritable(folder.toString(), e);
        }
    }

    private Path plan() {
        return folder.resolve(RulebookFiles.PENDING_UPGRADE);
    }
}
