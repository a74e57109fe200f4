package org.regelwerk.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Figure;

/**
 * A case of a kind that has no Java: the question that all of its tables answer.
 *
 * @param inputs the values that the case gives, and the defaults of those that it leaves out
 */
public record Request(String kind, @Field LocalDate date, List<Input> inputs) {
    /** The number at a path, as the start of a formula, or null if the case has none. */
    public @Nullable Figure figure(String path) {
        return at(path).map(Input::figure).orElse(null);
    }

    /** The day as rows compare it: 1 July 2026 is 20260701. */
    public int getDayNumber() {
        return new Day(date).number();
    }

    /** Drools finds the rows of a year by this, without trying the others. */
    public int getYear() {
        return date.getYear();
    }

    /** The bare number at a path, or null. */
    public @Nullable BigDecimal number(String path) {
        return at(path).map(Input::number).orElse(null);
    }

    /** The code or the text at a path, or null. */
    public @Nullable String text(String path) {
        return at(path).map(Input::text).orElse(null);
    }

    /** Whether the value at a path is yes, or null. */
    public @Nullable Boolean yes(String path) {
        return at(path).map(input -> input.text().equals("yes")).orElse(null);
    }

    /** The date at a path, or null. */
    public @Nullable LocalDate day(String path) {
        return at(path).map(Input::date).orElse(null);
    }

    /** This request if it has a value at the path, and else one that has only the field's default. */
    public Request orElse(String path, String byDefault, boolean isNumber) {
        return at(path).isPresent()
                ? this
                : new Request(
                        kind, date, List.of(new Input(path, isNumber ? new BigDecimal(byDefault) : null, byDefault)));
    }

    /** The value at a path. */
    public Optional<Input> at(String path) {
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            if (input.path().equals(path)) {
                return Optional.of(input);
            }
        }
        return Optional.empty();
    }
}
