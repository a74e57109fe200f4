package org.regelwerk.archive.workspace;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Edit;
import org.regelwerk.archive.Folders;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.plain.Trust;

/** A folder with the rulebook in force, its drafts and its history. Any number of processes may work on one. */
public final class Workspace {

    private static final String NOTE = "draft.json";
    private static final Pattern NAME =
            Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} ._-]{0,78}[\\p{L}\\p{M}\\p{N}])?");

    private final Path folder;
    private final Clock clock;
    private final History history;

    private Workspace(Path folder, Clock clock) {
        this.folder = folder;
        this.clock = clock;
        this.history = new History(folder);
    }

    /** Opens a folder that has a rulebook, and finishes an adoption that was interrupted there. */
    public static Workspace open(Path folder, Clock clock) {
        if (!RulebookFiles.isRulebook(folder)) {
            throw Refusal.of(Place.file(folder.toString()), Text.key("archive.noWorkspaceRegelwerk"));
        }
        Workspace workspace = new Workspace(folder, clock);
        return workspace.history.unfinished().isEmpty() ? workspace : workspace.alone(() -> workspace);
    }

    public List<Adoption> history() {
        return history.entries();
    }

    /** Whether the tables in force were edited by hand since the last adoption. */
    public boolean hasEditsInForce() {
        return history.last()
                .filter(last -> !last.fingerprint().equals(rulebook(folder).fingerprint()))
                .isPresent();
    }

    /** The adoption that held at the end of a day in the clock's zone, or at an ISO time with an offset. */
    public Adoption asKnown(String when) {
        Instant moment;
        try {
            moment = when.contains(":")
                    ? OffsetDateTime.parse(when.strip()).toInstant()
                    : Dates.single(when)
                            .plusDays(1)
                            .atStartOfDay(clock.getZone())
                            .toInstant()
                            .minusNanos(1);
        } catch (DateTimeException | Unreadable e) {
            throw Refusal.of(Place.file("--as-known"), Text.key("archive.writeDaySuch", Typed.quote(when)))
                    .causedBy(e);
        }
        List<Adoption> entries = history();
        Adoption found = entries.stream()
                .filter(entry -> !entry.time().toInstant().isAfter(moment))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> Refusal.of(
                        Place.file("--as-known"),
                        entries.isEmpty()
                                ? Text.key("archive.workspaceNoHistory")
                                : Text.key(
                                        "archive.historyBeginsAfter",
                                        entries.get(0).time(),
                                        Typed.quote(when))));
        if (!rulebook(found.folder()).fingerprint().equals(found.fingerprint())) {
            throw Refusal.of(Place.file(found.folder().toString()), Text.key("archive.rulebookAlteredAfter"));
        }
        return found;
    }

    /**
     * Copies the rulebook in force to a new draft, and gives its folder. The first draft begins the history.
     *
     * @param earlier an adoption to copy in its place
     */
    public Path draft(String name, @Nullable Adoption earlier, String by) {
        Path draft = draftFolder(name);
        return alone(() -> {
            if (Files.exists(draft)) {
                throw Refusal.of(Place.file(draft.toString()), Text.key("archive.draftExistsChoose"));
            }
            Map<String, DataFile> inForce = Folders.ofRulebook(folder);
            String fingerprint = rulebook(folder).fingerprint();
            Adoption last = history.last()
                    .orElseGet(() -> history.add(
                            inForce,
                            now(),
                            by,
                            Text.key("archive.forceWhenFirst").toString(),
                            fingerprint,
                            true));
            Folders.write(draft, into -> {
                (earlier == null ? inForce : Folders.ofRulebook(earlier.folder()))
                        .forEach((path, file) -> WholeFile.write(into.resolve(path), file.bytes()));
                Note.write(
                        into.resolve(NOTE),
                        Map.of(
                                "after",
                                Integer.toString(last.number()),
                                "inForce",
                                earlier == null ? fingerprint : last.fingerprint()));
            });
            return draft;
        });
    }

    /**
     * Puts a draft in force, whole or not at all, and removes it from the drafts.
     *
     * @return why it was not adopted, or nothing
     */
    public List<Text> adopt(String name, String reason, String by, Trust trust) {
        Path draft = draftFolder(name);
        if (!Files.exists(draft.resolve(NOTE))) {
            throw Refusal.of(Place.file(draft.toString()), Text.key("archive.thereNoSuch"));
        } else if (reason.isBlank() || by.isBlank()) {
            throw Refusal.of(Place.file(reason.isBlank() ? "--reason" : "--by"), Text.key("archive.historyNeedsSay"));
        }
        return alone(() -> {
            String state = RulebookFiles.state(draft);
            Rulebook proposed = rulebook(draft).trusting(trust);
            Map<String, DataFile> files = Folders.ofRulebook(draft);
            List<Text> against = new ArrayList<>(
                    proposed.errors().stream().map(Problem::text).toList());
            against.addAll(unseen(Note.read(draft.resolve(NOTE)), proposed));
            if (!state.equals(RulebookFiles.state(draft))) {
                against.add(Text.key("archive.draftSavedWhile"));
            }
            if (against.isEmpty()) {
                history.add(files, now(), by.strip(), reason.strip(), proposed.fingerprint(), false);
                history.finish();
                // A workbook that is still open cannot be deleted on Windows. Its draft can never be adopted again.
                new Problems().attempt(() -> {
                    Folders.delete(draft);
                    return draft;
                });
            }
            return against;
        });
    }

    /** What has changed in force since a draft was made, and its adoption would overwrite. */
    private List<Text> unseen(Note made, Rulebook proposed) {
        List<Adoption> entries = history();
        Adoption base = entries.stream()
                .filter(entry -> Integer.toString(entry.number()).equals(made.get("after")))
                .findFirst()
                .orElseThrow(() -> made.damaged("after"));
        Adoption last = entries.get(entries.size() - 1);
        Rulebook inForce = rulebook(folder);
        if (last.equals(base)
                && List.of(made.get("inForce"), proposed.fingerprint()).contains(inForce.fingerprint())) {
            return List.of();
        }
        Text lead = last.equals(base)
                ? Text.key("archive.tablesForceWere")
                : Text.key("archive.sinceDraftMade", last.by(), last.reason());
        return Stream.concat(
                        Stream.of(lead),
                        Edit.between(rulebook(base.folder()), inForce).stream().map(Edit::text))
                .toList();
    }

    private Path draftFolder(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Refusal.of(Place.NOWHERE, Text.key("archive.cannotNameDraft", Typed.quote(name)));
        }
        return folder.resolve("drafts").resolve(name);
    }

    private OffsetDateTime now() {
        return OffsetDateTime.now(clock).truncatedTo(ChronoUnit.MILLIS);
    }

    private static Rulebook rulebook(Path folder) {
        return Regelwerk.open(folder).rulebook();
    }

    /** Does some work while no other thread or process does, after what an earlier one left unfinished. */
    private <T> T alone(Supplier<T> work) {
        synchronized (Workspace.class) {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(history.folder()).resolve(".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                history.finish();
                return work.get();
            } catch (IOException e) {
                throw Refusal.unwritable(history.folder().toString(), e);
            }
        }
    }
}
