package org.regelwerk.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;

/** Long work that a page starts and then asks after. One job runs at a time, since each takes all cores. */
final class Jobs implements AutoCloseable {

    private static final int REMEMBERED = 50;

    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Map<String, Job> jobs = new LinkedHashMap<>();

    /** How far one is. Once it is stopped, its next word of progress ends it. */
    static final class Job implements Effort.Progress {
        private volatile long done;
        private volatile long total;
        private volatile boolean stopped;
        private volatile @Nullable Map<String, Object> outcome;

        @Override
        public void reached(long rows, long all) {
            if (stopped) {
                throw Refusal.of(Place.NOWHERE, Text.key("web.runWasStopped"));
            }
            done = rows;
            total = all;
        }

        void stop() {
            stopped = true;
        }

        /** Its progress, or at the end what it gave, or its problems. */
        Map<String, Object> state() {
            Map<String, Object> ended = outcome;
            return ended != null ? ended : Json.object("running", true, "done", done, "total", total);
        }

        private void run(Function<Effort.Progress, Map<String, Object>> work) {
            try {
                outcome = work.apply(this);
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                outcome = Json.object(
                        "problems",
                        Refusal.from(e).problems().stream().map(JsonReport::of).toList());
            }
        }
    }

    /** Gives the name under which to ask after it. */
    synchronized String start(Function<Effort.Progress, Map<String, Object>> work) {
        String name = UUID.randomUUID().toString();
        Job job = new Job();
        jobs.put(name, job);
        jobs.values().stream()
                .filter(each -> jobs.size() > REMEMBERED && each.outcome != null)
                .findFirst()
                .ifPresent(jobs.values()::remove);
        worker.execute(() -> job.run(work));
        return name;
    }

    synchronized Job named(String name) {
        return Optional.ofNullable(jobs.get(name))
                .orElseThrow(() -> Refusal.of(Place.NOWHERE, Text.key("web.runIsNotKnown")));
    }

    @Override
    public synchronized void close() {
        jobs.values().forEach(Job::stop);
        worker.shutdown();
    }
}
