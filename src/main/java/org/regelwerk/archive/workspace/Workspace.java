package org.regelwerk.archive.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Edit;
import org.regelwerk.archive.Folders;
import org.regelwerk.archive.upgrade.Upgrade;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.plain.Trust;

/** A folder with the rulebook in force, its drafts and its history. Any number of processes may work on one. */
public final class Workspace {

    private final Path folder;
    private final Clock clock;
    private final History history;
    private final Turns turns;

    private Workspace(Path folder, Clock clock) {
        this.folder = folder;
        this.clock = clock;
        this.history = new History(folder);
        this.turns = new Turns(history);
    }

    /** Opens a folder that has a rulebook, and finishes an adoption that was interrupted there. */
    public static Workspace open(Path folder, Clock clock) {
        if (!RulebookFiles.isRulebook(folder)) {
            throw Refusal.of(Place.file(folder.toString()), Text.key("archive.noWorkspaceRegelwerk"));
        }
        return new Workspace(folder, clock).settled();
    }

    /** This workspace, once an adoption that is under way or was interrupted is in force. */
    public Workspace settled() {
        return history.unfinished().isEmpty() ? this : turns.alone(() -> this);
    }

    public Path folder() {
        return folder;
    }

    public Shelf cases() {
        return new Shelf(folder, folder.resolve("cases"), turns);
    }

    public Shelf registers() {
        return new Shelf(folder, folder.resolve("registers"), turns);
    }

    public Shelf records() {
        return new Shelf(folder, folder.resolve("records"), turns);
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
        return entries.stream()
                .filter(entry -> !entry.time().toInstant().isAfter(moment))
                .reduce((earlier, later) -> later)
                .map(Workspace::unaltered)
                .orElseThrow(() -> Refusal.of(
                        Place.file("--as-known"),
                        entries.isEmpty()
                                ? Text.key("archive.workspaceNoHistory")
                                : Text.key(
                                        "archive.historyBeginsAfter",
                                        entries.get(0).time(),
                                        Typed.quote(when))));
    }

    /** The drafts, by their names. */
    public List<Draft> drafts() {
        Path drafts = folder.resolve("drafts");
        try (Stream<Path> all = Files.isDirectory(drafts) ? Files.list(drafts) : Stream.empty()) {
            return all.sorted()
                    .map(each -> new Draft(String.valueOf(each.getFileName()), each))
                    .filter(draft -> Names.isDraft(draft.name()) && draft.exists())
                    .toList();
        } catch (IOException e) {
            throw Refusal.unreadable(drafts.toString(), e);
        }
    }

    /** The draft of this name. If there is none, it is refused. */
    public Draft existing(String name) {
        Draft draft = named(name);
        if (!draft.exists()) {
            throw Refusal.of(Place.file(draft.folder().toString()), Text.key("archive.thereNoSuch"));
        }
        return draft;
    }

    /**
     * Copies the rulebook in force to a new draft, and gives its folder. The first draft begins the history.
     *
     * @param earlier an adoption to copy in its place
     */
    public Path draft(String name, @Nullable Adoption earlier, String by) {
        Draft draft = named(name);
        return turns.alone(() -> {
            Map<String, String> note = origin(earlier == null, by);
            draft.write(
                    Folders.ofRulebook(
                            earlier == null ? folder : unaltered(earlier).folder()),
                    note);
            return draft.folder();
        });
    }

    /** Makes a draft of the rulebook in force as {@code upgrade} would leave it. Its conflicts are noted in this style. */
    public Path draftUpgrade(String name, String by, Style style) {
        Draft draft = named(name);
        return turns.alone(() -> {
            Map<String, String> note = origin(true, by);
            Map<String, DataFile> files = Folders.ofRulebook(folder);
            Upgrade upgrade = Upgrade.of(
                    RulebookFiles.in(folder), Release.PRESENT.shipped().orElseThrow());
            files.keySet().removeAll(upgrade.removed());
            files.putAll(upgrade.files());
            note.put(
                    "conflicts",
                    upgrade.conflicts().stream()
                            .map(conflict -> conflict.text().in(style).replace('\n', ' '))
                            .collect(Collectors.joining("\n")));
            draft.write(files, note);
            return draft.folder();
        });
    }

    /** What a draft that is made now has seen: the last adoption, and perhaps the edits that are in force since. */
    private Map<String, String> origin(boolean withEdits, String by) {
        String fingerprint = rulebook(folder).fingerprint();
        Adoption last = history.last()
                .orElseGet(() -> history.add(
                        Folders.ofRulebook(folder), now(), by, Adoption.FIRST.toString(), fingerprint, true));
        return new TreeMap<>(Map.of(
                "after", Integer.toString(last.number()), "inForce", withEdits ? fingerprint : last.fingerprint()));
    }

    /** Deletes a draft, unless it was saved since it had this {@link Draft#state}. */
    public void discard(String name, String state) {
        turns.alone(() -> {
            Draft draft = existing(name);
            if (!draft.state().equals(state)) {
                throw Refusal.of(Place.NOWHERE, Text.key("archive.draftSavedSince"));
            }
            Folders.remove(draft.folder());
            return draft;
        });
    }

    /**
     * Puts a draft in force, whole or not at all, and removes it from the drafts.
     *
     * @return why it was not adopted, or nothing
     */
    public List<Text> adopt(String name, String reason, String by, Trust trust) {
        return adopt(name, reason, by, trust, null);
    }

    /** The same, but only if the draft still has the fingerprint under which it was reviewed. */
    public List<Text> adopt(String name, String reason, String by, Trust trust, @Nullable String reviewed) {
        Path draft = existing(name).folder();
        if (reason.isBlank() || by.isBlank()) {
            throw Refusal.of(Place.file(reason.isBlank() ? "--reason" : "--by"), Text.key("archive.historyNeedsSay"));
        }
        return turns.alone(() -> {
            String state = RulebookFiles.state(draft);
            Rulebook proposed = rulebook(draft).trusting(trust);
            Map<String, DataFile> files = Folders.ofRulebook(draft);
            List<Text> against = new ArrayList<>(
                    proposed.errors().stream().map(Problem::text).toList());
            against.addAll(unseen(existing(name), proposed, rulebook(folder)));
            if (!state.equals(RulebookFiles.state(draft))) {
                against.add(Text.key("archive.draftSavedWhile"));
            } else if (reviewed != null && !reviewed.equals(proposed.fingerprint())) {
                against.add(Text.key("archive.draftSavedSince"));
            }
            if (against.isEmpty()) {
                history.add(files, now(), by.strip(), reason.strip(), proposed.fingerprint(), false);
                history.finish();
                // A workbook that is still open cannot be deleted on Windows. Its draft can never be adopted again.
                new Problems().attempt(() -> {
                    Folders.remove(draft);
                    return draft;
                });
            }
            return against;
        });
    }

    /** What has changed in force since a draft was made, and its adoption would overwrite. */
    public List<Text> unseen(Draft draft, Rulebook proposed, Rulebook inForce) {
        Note made = draft.note();
        List<Adoption> entries = history();
        Adoption base = entries.stream()
                .filter(entry -> Integer.toString(entry.number()).equals(made.get("after")))
                .findFirst()
                .orElseThrow(() -> made.damaged("after"));
        Adoption last = entries.get(entries.size() - 1);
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

    private Draft named(String name) {
        return new Draft(name, Names.inside(folder, folder.resolve("drafts").resolve(Names.ofDraft(name))));
    }

    private static Adoption unaltered(Adoption entry) {
        entry.requireUnaltered(rulebook(entry.folder()));
        return entry;
    }

    private OffsetDateTime now() {
        return OffsetDateTime.now(clock).truncatedTo(ChronoUnit.MILLIS);
    }

    private static Rulebook rulebook(Path folder) {
        return Regelwerk.open(folder).rulebook();
    }
}
