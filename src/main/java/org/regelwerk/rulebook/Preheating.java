package org.regelwerk.rulebook;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.regelwerk.facts.Day;
import org.regelwerk.facts.Given;
import org.regelwerk.rulebook.kinds.FactTypes;

/**
 * Takes Drools through its first rule on another thread, while a short process still reads its rulebook. Much of what a
 * first rule costs is loading and setting up the engine.
 */
public final class Preheating {
    private static final String DRL = """
            package org.regelwerk.preheating;

            rule "%sa day is given"
            when
                $day : %s(number > 0)
                not %s(path == $day.toString())
            then
                insert(new %3$s($day.toString()));
            end
            """;

    private static volatile CompletableFuture<?> running = CompletableFuture.completedFuture(null);

    private Preheating() {}

    public static void start() {
        running = CompletableFuture.runAsync(Preheating::run, task -> new Thread(task, "preheating").start());
    }

    /** Two threads that set up the same classes could wait for each other. A failure comes again where it can be reported. */
    static void await() {
        running.exceptionally(failure -> null).join();
    }

    /** Tells how often its rule fired. */
    static int run() {
        Release.PRESENT.shipped();
        byte[] rule = new RuleCompiler(Cache.ofUser(), "")
                .compileOwn(DRL.formatted(FactTypes.OWN, Day.class.getName(), Given.class.getName()));
        return new Sessions(RuleCompiler.link(List.of(rule), true), true)
                .fire(List.of(new Day(LocalDate.EPOCH)), new Provenance(Map.of(), 1), null, 2);
    }
}
