package org.regelwerk.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.regelwerk.Effort;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Shipped;

/** Draws a second for the distribution of bids under the study's fourteen ceilings, in a heap of 512 MB. */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class WindBenchmark {
    private static final int DRAWS = 5_000_000;
    private static final int MOST_DRAWS = 50_000_000;

    private final Case auction =
            Shipped.load("published/wind-auction-2023.yaml").set("targetSharePct", "90");

    @Benchmark
    @OperationsPerInvocation(DRAWS)
    public Object drawsOnTwoThreads() {
        return simulate(DRAWS, Effort.FULL.on(2).only(List.of("ceilings")));
    }

    /** The baseline. */
    @Benchmark
    @OperationsPerInvocation(DRAWS)
    public Object drawsOnOneThread() {
        return simulate(DRAWS, Effort.FULL.on(1).only(List.of("ceilings")));
    }

    /** The limit, with all results. */
    @Benchmark
    @OperationsPerInvocation(MOST_DRAWS)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1, time = 1)
    public Object fiftyMillionDraws() {
        return simulate(MOST_DRAWS, Effort.FULL.on(2));
    }

    private Object simulate(int draws, Effort effort) {
        return Shipped.regelwerk()
                .determine(auction.set("draws", Integer.toString(draws)), effort)
                .results();
    }
}
