package org.regelwerk.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects problems, so that all faults of a file are reported at once. */
public final class Problems {
    /** Past this many errors a file is not what its reader took it for, and more messages would not help. */
    private static final int ENOUGH = 200;

    private final List<Problem> found = new ArrayList<>();
    private int errors;
    private @Nullable Refusal first;

    /** Notes a problem. The error that makes {@value #ENOUGH} ends the reading with a {@link Refusal}. */
    public void add(Problem problem) {
        found.add(problem);
        if (problem.isError() && ++errors == ENOUGH) {
            found.add(Problem.error(Place.file(problem.place().file()), Text.key("core.stoppedAfterFaults", ENOUGH)));
            refuseIfAny();
        }
    }

    public void error(Place place, Text message) {
        add(Problem.error(place, message));
    }

    /** Notes an error in a field of the case, named by its dotted path. */
    public void error(String field, Text message) {
        error(Place.field(field), message);
    }

    /** The step's result, or nothing if it refused, in which case its problems are noted. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Refusal refusal) {
            if (errors >= ENOUGH) {
                throw refusal;
            }
            first = first == null ? refusal : first;
            refusal.problems().forEach(this::add);
            return Optional.empty();
        }
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    public List<Problem> all() {
        return List.copyOf(found);
    }

    /** Throws a {@link Refusal} with every error so far, if there is one. */
    public void refuseIfAny() {
        if (hasErrors()) {
            Refusal all = new Refusal(
                    found.stream().filter(Problem::isError).distinct().toList());
            throw first == null ? all : all.causedBy(first);
        }
    }
}
