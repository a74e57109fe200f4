package org.regelwerk.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.regelwerk.Effort;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Shipped;

/** The time for one PV case on one thread, from its untyped fields to its results. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 3, time = 2)
public class PvBenchmark {
    private static final Effort HEADLINE = Effort.FULL.only(List.of("equity", "project"));

    @Param({"published/pv-supermarket-lease.yaml", "examples/pv-household-2026.yaml"})
    public String file = "published/pv-supermarket-lease.yaml";

    private Case plant = Shipped.load(file);
    private int count;

    @Setup
    public void load() {
        plant = Shipped.load(file);
    }

    /** Every plant has a capacity of its own. */
    @Benchmark
    public Object headline() {
        return Shipped.regelwerk().determine(resized(), HEADLINE).results();
    }

    /** The baseline: with the sensitivities and the comparison of business models. */
    @Benchmark
    public Object allResults() {
        return Shipped.regelwerk().determine(resized()).results();
    }

    private Case resized() {
        count = (count + 7919) % 900_000;
        return plant.set(
                "plant.capacityKwp", BigDecimal.valueOf(30_000 + count, 4).toPlainString() + "1");
    }
}
