package org.regelwerk.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Refusal;
import org.regelwerk.hydro.HydroCases;

/** A case that was tried on files in memory: its result, or why it was refused. */
public record Tried(@Nullable Determination<?> result, String refusal) {
    /** Warnings that say nothing about a file. */
    private static final Set<String> OF_THE_METHOD = Set.of(
            "ASSUMED",
            "DEFAULT_FILL_PROFILE",
            "DEFAULT_INFLOW_PROFILE",
            "SPILL",
            "REVISED_ORDINANCE",
            "HEURISTIC_ABOVE_OPTIMUM",
            "NO_VALUES_IN_FORCE");

    public static Tried of(String kind, String input, DataFile... files) {
        try {
            return new Tried(Shipped.regelwerk().determine(HydroCases.of(kind, input, files)), "");
        } catch (Refusal refused) {
            return new Tried(null, refused.getMessage());
        }
    }

    public double number(String path) {
        assertThat(refusal).isEmpty();
        return requireNonNull(result).number(path).doubleValue();
    }

    /** The refusal, or else every warning about the input. */
    public String said() {
        return result == null
                ? refusal
                : result.warnings().stream()
                        .filter(warning -> !OF_THE_METHOD.contains(warning.code()))
                        .map(warning -> warning.message().toString())
                        .collect(Collectors.joining("\n"));
    }

    public Tried gives(String path, double expected) {
        assertThat(number(path)).as(path).isCloseTo(expected, within(1e-7 * Math.abs(expected)));
        return this;
    }

    public Tried like(Tried clean, String path) {
        return gives(path, clean.number(path));
    }

    public void withoutWarning() {
        assertThat(said()).isEmpty();
    }

    public void warnsOf(String... words) {
        assertThat(refusal).isEmpty();
        assertThat(said()).contains(words);
    }

    public void isRefusedFor(String... words) {
        assertThat(refusal).contains(words);
    }
}
