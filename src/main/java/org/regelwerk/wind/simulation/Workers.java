package org.regelwerk.wind.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs numbered tasks on several threads, each of which keeps a state of its own. */
final class Workers {
    private Workers() {}

    /** Does the tasks from 0 to below {@code tasks}, and gives the state of each thread. */
    static <S> List<S> run(int threads, int tasks, Supplier<S> newState, ObjIntConsumer<S> task) {
        AtomicInteger next = new AtomicInteger();
        Supplier<S> worker = () -> {
            S state = newState.get();
            try {
                for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("the simulation was interrupted");
                    }
                    task.accept(state, i);
                }
                return state;
            } finally {
                next.set(tasks);
            }
        };
        int others = Math.min(threads, tasks) - 1;
        if (others < 1) {
            return List.of(worker.get());
        }
        ExecutorService pool = Executors.newFixedThreadPool(others);
        try {
            List<CompletableFuture<S>> running = Stream.generate(() -> CompletableFuture.supplyAsync(worker, pool))
                    .limit(others)
                    .toList();
            List<S> states = new ArrayList<>(List.of(worker.get()));
            running.forEach(other -> states.add(other.join()));
            return states;
        } finally {
            pool.shutdownNow();
        }
    }
}
