package org.regelwerk.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Unit;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Node;
import org.regelwerk.input.Typed;

/** Finds the inputs that a column's header names: by path, or by a label in any language, with or without a unit. */
final class BatchLabels {
    private static final int LONGEST_HEADER = 160;
    private static final int LISTED_ITEMS = 50;
    private static final Pattern BEFORE_UNIT = Pattern.compile("[\\s\\h_,/]+|(?=[(\\[%€])");

    private final InputType input;
    private final Map<String, List<Input>> byLabel = new LinkedHashMap<>();

    /**
     * An input that a label may mean.
     *
     * @param atHand whether the base case has the group that it belongs to
     */
    record Input(String path, boolean atHand) {}

    /** A header's name, and the unit that follows it. */
    private record Reading(String name, @Nullable Measure unit) {}

    BatchLabels(InputType input, Node base) {
        this.input = input;
        collect(input, base, "", List.of());
    }

    /** The input whose path the header is, perhaps with a unit after it. */
    Optional<String> path(String header) {
        return input.resolve(header)
                .or(() -> readings(header)
                        .flatMap(reading -> input.resolve(reading.name()).stream())
                        .findFirst());
    }

    /** The inputs that have this label. Of several, a unit in the header picks those that it can measure. */
    List<Input> labelled(String header) {
        for (Reading reading : readings(header).toList()) {
            List<Input> all = byLabel.getOrDefault(Choices.fold(reading.name()), List.of());
            Measure unit = reading.unit();
            List<Input> fitting = all.stream()
                    .filter(each -> unit != null
                            && unit(each.path())
                                    .flatMap(Measure::of)
                                    .filter(unit::measuresLike)
                                    .isPresent())
                    .toList();
            if (!all.isEmpty()) {
                return fitting.isEmpty() ? all : fitting;
            }
        }
        return List.of();
    }

    /** The input that a header which names none was perhaps meant to name. */
    Optional<String> nearest(String header) {
        String name = Choices.fold(header.replaceAll("[(\\[].*", ""));
        return Typed.nearest(header, input.paths())
                .filter(path -> header.length() * 2 > path.length() - path.lastIndexOf('.'))
                .or(() -> input.resolve(header.replaceAll("\\s*[(\\s].*", "")))
                .or(() -> byLabel.entrySet().stream()
                        .filter(label -> resembles(name, label.getKey()))
                        .min(Comparator.comparing(
                                label -> Math.abs(label.getKey().length() - name.length())))
                        .map(label -> label.getValue().get(0).path()));
    }

    /** The same, or else the input with the shortest label that ends in the header's longest word. */
    Optional<String> suggestion(String header) {
        String word = Stream.of(header.replaceAll("[(\\[].*", "").split("[^\\p{L}\\p{M}]+"))
                .map(Choices::fold)
                .max(Comparator.comparing(String::length))
                .orElse("");
        return labelled(header).stream()
                .min(Comparator.comparing(each -> !each.atHand()))
                .map(Input::path)
                .or(() -> nearest(header).filter(path -> !path.endsWith("name")))
                .or(() -> byLabel.entrySet().stream()
                        .filter(label -> word.length() > 4 && label.getKey().endsWith(word))
                        .min(Comparator.comparing(label -> label.getKey().length()))
                        .map(label -> label.getValue().get(0).path()));
    }

    /** The inputs that have a label, in each entry of the base case's lists. */
    Stream<String> paths() {
        return byLabel.values().stream().flatMap(List::stream).map(Input::path);
    }

    /** The unit of an input that takes a number, which may be {@link Unit#NONE}. */
    Optional<Unit> unit(String path) {
        InputType reached = input;
        for (String step : path.split("\\.", -1)) {
            reached = reached instanceof InputType.Group group
                    ? group.part(step).map(InputType.Part::type).orElse(InputType.fileForm())
                    : inner(reached);
        }
        return unit(reached, path);
    }

    private static Optional<Unit> unit(InputType type, String path) {
        if (type instanceof InputType.Single single) {
            return single.isNumber() ? Optional.of(single.unit(path)) : Optional.empty();
        } else if (type instanceof InputType.Group group) {
            return group.parts().stream()
                    .filter(part -> part.field().shorthand())
                    .flatMap(part -> unit(part.type(), path + "." + part.name()).stream())
                    .findFirst();
        }
        return unit(inner(type), path);
    }

    private static InputType inner(InputType type) {
        if (type instanceof InputType.Keyed keyed) {
            return keyed.value();
        }
        return type instanceof InputType.Many many ? many.item() : type;
    }

    /** Whether a name is a slip for a label, holds it, or is most of it. */
    private static boolean resembles(String name, String label) {
        return name.equals(label)
                || (label.length() > 6 && name.contains(label))
                || (name.length() > 6
                        && name.length() * 2 > label.length()
                        && (label.contains(name)
                                || Typed.nearest(name, List.of(label)).isPresent()));
    }

    /** The ways to cut a unit off the header's end. A label may itself end in one, as "Project year" does. */
    private static Stream<Reading> readings(String header) {
        if (header.length() > LONGEST_HEADER) {
            return Stream.of();
        }
        List<Reading> readings = new ArrayList<>();
        for (Matcher cut = BEFORE_UNIT.matcher(header); cut.find(); ) {
            String name = header.substring(0, cut.start());
            Measure.parse(header.substring(cut.end())).ifPresent(unit -> readings.add(new Reading(name, unit)));
        }
        readings.add(header.matches(".*\\p{L}") ? 0 : readings.size(), new Reading(header, null));
        return readings.stream();
    }

    /** Lists and maps count with the entries that the base case has. A record's name describes it, and is no input. */
    private void collect(InputType type, @Nullable Node base, String prefix, List<InputType.Part> owners) {
        if (type instanceof InputType.Group group) {
            for (InputType.Part part : group.parts()) {
                String path = prefix + part.name();
                if (input.resolve(path).isPresent() && !part.name().equals("name")) {
                    add(new Input(path, base != null), part, owners);
                }
                Node given = base == null
                        ? null
                        : base.child(part.name())
                                .filter(node -> !node.isBlank())
                                .orElse(null);
                collect(
                        part.type(),
                        given,
                        path + ".",
                        Stream.concat(owners.stream(), Stream.of(part)).toList());
            }
        } else if (type instanceof InputType.Keyed keyed && base instanceof Node.Fields entries) {
            entries.fields().forEach((key, entry) -> collect(keyed.value(), entry, prefix + key + ".", owners));
        } else if (type instanceof InputType.Keyed keyed && keyed.key().type().isEnum()) {
            Choices.all(keyed.key().type())
                    .forEach(key -> collect(keyed.value(), null, prefix + key.name() + ".", owners));
        } else if (type instanceof InputType.Many many && base instanceof Node.Items list) {
            for (int i = 0; i < Math.min(LISTED_ITEMS, list.items().size()); i++) {
                collect(many.item(), list.items().get(i), prefix + i + ".", owners);
            }
        } else if (type instanceof InputType.Many many) {
            collect(many.item(), null, prefix + "0.", owners);
        }
    }

    /** A label counts alone, and after that of any group that it stands in: "Lease: Growth of the rent". */
    private void add(Input found, InputType.Part part, List<InputType.Part> owners) {
        for (Language language : Language.values()) {
            Style style = Style.of(language);
            Stream.concat(
                            Stream.of(""),
                            owners.stream().map(owner -> owner.label().in(style)))
                    .map(owner -> byLabel.computeIfAbsent(
                            Choices.fold(owner + part.label().in(style)), key -> new ArrayList<>()))
                    .filter(inputs -> !inputs.contains(found))
                    .forEach(inputs -> inputs.add(found));
        }
    }
}
