package org.regelwerk.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;

/**
 * What a case expects of one result.
 *
 * @param wanted the expectation in words
 */
public record Expectation(String path, Place place, Text wanted, Predicate<@Nullable Object> test) {
    private static final List<String> FIELDS = List.of("value", "tolerance", "tolerancePct", "min", "max");

    /** What is wrong, if the results do not meet this. */
    public Optional<Problem> miss(Record results) {
        Optional<Object> found = Results.at(results, path);
        if (found.isEmpty()) {
            return Optional.of(Problem.error(place, Results.whyNot(results, path)));
        }
        Object plain = Results.isBranch(found.get())
                ? Text.key("input.groupOfResults")
                : Results.plain(found.get(), Style.ENGLISH);
        return test.test(plain)
                ? Optional.empty()
                : Optional.of(Problem.error(
                        place,
                        Text.key(
                                "input.expectedButResult",
                                wanted,
                                plain instanceof Boolean || plain == null ? String.valueOf(plain) : plain)));
    }

    static List<Expectation> all(Node expect, Problems problems) {
        List<Expectation> all = new ArrayList<>();
        if (expect instanceof Node.Fields given) {
            given.fields().forEach((path, node) -> {
                try {
                    all.add(of(path, node));
                } catch (Unreadable e) {
                    problems.error(node.place().withField(path), e.reason());
                }
            });
        } else if (!expect.isBlank()) {
            problems.error(
                    expect.place().withField("expect"),
                    Text.key("input.foundWriteOneResultPath", expect.description()));
        }
        return List.copyOf(all);
    }

    private static Expectation of(String path, Node node) {
        Place place = node.place().withField(path);
        if (node.isBlank()) {
            return new Expectation(path, place, Text.plain("null"), Objects::isNull);
        } else if (node instanceof Node.Value value) {
            String text = value.cell().text();
            BigDecimal written = Numbers.isNumber(text) ? number(value) : null;
            return new Expectation(path, place, Text.plain(text), found -> matches(text, written, found));
        }
        Map<String, BigDecimal> given = new HashMap<>();
        FIELDS.forEach(name -> node.child(name).ifPresent(part -> given.put(name, number(part))));
        BigDecimal value = given.get("value");
        BigDecimal share = given.get("tolerancePct");
        BigDecimal margin = value == null || share == null
                ? given.get("tolerance")
                : value.abs().multiply(share).movePointLeft(2);
        boolean allKnown = node instanceof Node.Fields group && group.fields().size() == given.size();
        if (allKnown && value != null && margin != null && given.size() == 2 && margin.signum() >= 0) {
            return range(
                    path,
                    place,
                    Text.key("input.expectationLine", value, margin),
                    value.subtract(margin),
                    value.add(margin));
        } else if (allKnown && !given.isEmpty() && Set.of("min", "max").containsAll(given.keySet())) {
            BigDecimal min = given.get("min");
            BigDecimal max = given.get("max");
            return range(
                    path, place, Text.key("input.to", min == null ? "−∞" : min, max == null ? "∞" : max), min, max);
        }
        throw new Unreadable(Text.key("input.expectNumber"));
    }

    private static Expectation range(
            String path, Place place, Text wanted, @Nullable BigDecimal min, @Nullable BigDecimal max) {
        return new Expectation(
                path,
                place,
                wanted,
                found -> found instanceof BigDecimal number
                        && (min == null || number.compareTo(min) >= 0)
                        && (max == null || number.compareTo(max) <= 0));
    }

    private static boolean matches(String text, @Nullable BigDecimal written, @Nullable Object found) {
        if (found instanceof BigDecimal number) {
            return written != null
                    && number.setScale(written.scale(), RoundingMode.HALF_UP).compareTo(written) == 0;
        }
        return found instanceof Boolean ? text.equalsIgnoreCase(found.toString()) : text.equals(found);
    }

    private static BigDecimal number(Node node) {
        return Numbers.read(
                node instanceof Node.Value value ? value.cell().text() : "", Numbers.Mark.POINT_BY_SYNTAX, true);
    }
}
