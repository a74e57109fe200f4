package org.regelwerk.web;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.plain.Trust;

/** The rulebook as its folder has it now. Each request gets one whole version, and never one older than a save. */
final class LiveRulebook {
    /** How long a faulty rulebook must stay unchanged to count as faulty, and not as half saved. */
    private static final Duration SETTLING = Duration.ofSeconds(1);

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(25);

    private final @Nullable Path folder;
    private final Trust trust;
    private final Regelwerk atStart;
    private final Object looking = new Object();
    private long lookedAt = System.nanoTime();
    private String seen = "";
    private volatile Version current;

    private record Version(String state, Regelwerk regelwerk) {}

    /** @param folder null for the copy in the jar, which never changes */
    LiveRulebook(@Nullable Path folder, Trust trust) {
        this.trust = trust;
        this.folder = folder;
        this.current =
                new Version(state(), (folder == null ? Regelwerk.open() : Regelwerk.open(folder)).trusting(trust));
        this.atStart = current.regelwerk();
    }

    Regelwerk atStart() {
        return atStart;
    }

    Regelwerk now() {
        Version known = current;
        return known.state().equals(stateSince(System.nanoTime())) ? known.regelwerk() : reload();
    }

    /** Requests that waited together share one look at the folder, which began after each of them came. */
    private String stateSince(long came) {
        synchronized (looking) {
            if (lookedAt - came <= 0) {
                long start = System.nanoTime();
                seen = state();
                lookedAt = start;
            }
            return seen;
        }
    }

    /** Something that changes with every save. */
    String state() {
        return folder == null
                ? ""
                : new Problems().attempt(() -> RulebookFiles.state(folder)).orElse("unreadable");
    }

    private synchronized Regelwerk reload() {
        long giveUp = System.nanoTime() + PATIENCE.toNanos();
        for (String state = state(); !state.equals(current.state()); state = state()) {
            Problems problems = new Problems();
            Optional<Regelwerk> read = problems.attempt(
                    () -> Regelwerk.open(requireNonNull(folder)).trusting(trust));
            boolean sound = read.filter(
                            each -> each.rulebook().readingProblems().stream().noneMatch(Problem::isError))
                    .isPresent();
            if ((sound && state.equals(state())) || staysAt(state) || System.nanoTime() - giveUp > 0) {
                problems.refuseIfAny();
                current = new Version(state, read.orElseThrow());
                break;
            }
        }
        return current.regelwerk();
    }

    private boolean staysAt(String state) {
        for (long waited = 0; waited < SETTLING.toMillis(); waited += PAUSE.toMillis()) {
            java.util.concurrent.locks.LockSupport.parkNanos(PAUSE.toNanos());
            if (!state.equals(state())) {
                return false;
            }
        }
        return true;
    }
}
