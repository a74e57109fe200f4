package org.regelwerk.archive;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Text;

/** How many rows of a register lose or gain how much, in percent of what each had. */
public final class Spread {

    /** Where the chart's bars part. */
    private static final List<Integer> STEPS_PCT = List.of(5, 20, 50);

    private static final int MIDDLE = STEPS_PCT.size() + 1;
    private static final int LONGEST_BAR = 30;

    private final int[] counts = new int[2 * MIDDLE + 1];

    /**
     * One bar of the chart.
     *
     * @param sign negative for those who lose, and positive for those who gain
     */
    public record Bar(Text label, int sign, int rows) {}

    Spread() {}

    /** A row that had nothing and now has something is among those that move most. */
    void count(BigDecimal before, BigDecimal change) {
        long passed = STEPS_PCT.stream()
                .filter(step ->
                        change.abs().movePointRight(2).compareTo(before.abs().multiply(new BigDecimal(step))) > 0)
                .count();
        counts[MIDDLE + change.signum() * (1 + (int) passed)]++;
    }

    /** From the largest losses to the largest gains. */
    public List<Bar> bars() {
        return IntStream.range(0, counts.length)
                .mapToObj(bar -> new Bar(label(bar - MIDDLE), Integer.signum(bar - MIDDLE), counts[bar]))
                .toList();
    }

    List<Text> lines() {
        int most = Math.max(1, Arrays.stream(counts).max().orElseThrow());
        return bars().stream()
                .map(bar -> {
                    int length = (int) Math.ceil((double) LONGEST_BAR * bar.rows() / most);
                    String drawn = " ".repeat(LONGEST_BAR - length) + "#".repeat(length);
                    return Text.join(" | ", List.of(drawn, Text.key("archive.labelled", bar.label(), bar.rows())));
                })
                .toList();
    }

    private static Text label(int fromMiddle) {
        int step = Math.abs(fromMiddle) - 1;
        if (step < 0) {
            return Text.key("archive.spreadUnchanged");
        }
        Text size = step == 0
                ? Text.key("archive.spreadUpTo", STEPS_PCT.get(0))
                : step == STEPS_PCT.size()
                        ? Text.key("archive.spreadOver", STEPS_PCT.get(step - 1))
                        : Text.key("archive.spreadBetween", STEPS_PCT.get(step - 1), STEPS_PCT.get(step));
        return fromMiddle < 0 ? Text.key("archive.spreadLose", size) : Text.key("archive.spreadGain", size);
    }
}
