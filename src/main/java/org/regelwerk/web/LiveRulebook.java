package org.regelwerk.web;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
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
    private volatile Look last = new Look(System.nanoTime(), "");
    private volatile Version current;

    private record Version(String state, Regelwerk regelwerk) {}

    private record Look(long began, String state) {}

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

    /**
     * Does work that has no side effects, and looks at the folder afterwards, when another request has mostly done so.
     * Work on a version that turns out to be old is done again.
     */
    <T> T under(Function<Regelwerk, T> work) {
        long came = System.nanoTime();
        Version known = current;
        try {
            T done = work.apply(known.regelwerk());
            if (known.state().equals(stateSince(came))) {
                return done;
            }
        } catch (Refusal refusal) {
            if (known.state().equals(stateSince(came))) {
                throw refusal;
            }
        }
        return work.apply(reload());
    }

    /** Any look at the folder will do that began after a request came. */
    private String stateSince(long came) {
        if (last.began() - came <= 0) {
            synchronized (looking) {
                if (last.began() - came <= 0) {
                    last = new Look(System.nanoTime(), state());
                }
            }
        }
        return last.state();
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
