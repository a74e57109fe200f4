package org.regelwerk.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.regelwerk.hydro.dispatch.DispatchProblem;

/**
 * The best year of a pumped-storage plant. The goals: hours at least 100 times faster than CLP, and quarter-hours in
 * at most six times the time of hours.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 10, time = 1)
@Fork(1)
public class HydroBenchmark {
    private final DispatchProblem hours = DispatchProblem.pumpedStorage(1);
    private final DispatchProblem quarterHours = DispatchProblem.pumpedStorage(4);

    @Benchmark
    public double hoursByClp() {
        return hours.clp();
    }

    @Benchmark
    public double hours() {
        return hours.exact();
    }

    @Benchmark
    public double quarterHours() {
        return quarterHours.exact();
    }
}
