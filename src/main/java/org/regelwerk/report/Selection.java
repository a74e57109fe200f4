package org.regelwerk.report;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.input.Typed;

/**
 * What a report shows of a determination: all of it, or chosen sections. The title, the location, the warnings and the
 * fingerprint always stay. With chosen sections the answer goes, and so does each key figure that none of them shows.
 */
public final class Selection {
    /** The section of the inputs, files, rows and rules that were used. */
    private static final String SOURCES = "sources";

    private final Determination<?> determination;
    private final Report report;
    private final @Nullable Set<String> chosen;

    /** A section that can be chosen. */
    public record Choice(String name, Text title) {}

    private Selection(Determination<?> determination, Report report, @Nullable Set<String> chosen) {
        this.determination = determination;
        this.report = report;
        this.chosen = chosen;
    }

    public static Selection whole(Determination<?> determination) {
        return new Selection(determination, determination.report(), null);
    }

    /** Only the sections of these names. One that the kind does not know is refused. */
    public Selection only(Collection<String> names) {
        Map<String, String> known = new LinkedHashMap<>();
        Stream.concat(choices().stream().map(Choice::name), report.absent().stream())
                .forEach(name -> known.put(Choices.fold(name), name));
        Set<String> found = new HashSet<>();
        for (String name : names) {
            String proper = known.get(Choices.fold(name));
            if (proper == null) {
                throw Refusal.of(
                        Place.NOWHERE.withField("sections"),
                        Text.key("report.reportNoSection", Typed.quote(name), List.copyOf(known.values())));
            }
            found.add(proper);
        }
        return new Selection(determination, report, found);
    }

    /** All but the sections of these names. If the report has none of them, it stays whole. */
    public Selection without(Collection<String> names) {
        List<String> rest = choices().stream()
                .map(Choice::name)
                .filter(name -> !names.contains(name))
                .toList();
        return rest.size() == choices().size() ? this : only(rest);
    }

    /** The sections of the whole report. */
    public List<Choice> choices() {
        Map<String, Choice> byName = new LinkedHashMap<>();
        report.sections()
                .forEach(section -> byName.putIfAbsent(section.name(), new Choice(section.name(), section.title())));
        byName.put(SOURCES, new Choice(SOURCES, Words.TRACE));
        return List.copyOf(byName.values());
    }

    public Determination<?> determination() {
        return determination;
    }

    /** The whole report, whatever is chosen. */
    Report report() {
        return report;
    }

    public boolean isWhole() {
        return chosen == null;
    }

    public boolean showsSources() {
        return shows(SOURCES);
    }

    public String location() {
        return report.location();
    }

    public Optional<Text> answer() {
        return isWhole() ? Optional.of(report.answer()) : Optional.empty();
    }

    public List<Line> keyFigures() {
        if (isWhole()) {
            return report.keyFigures();
        }
        List<Figure> shown = HtmlReport.figures(new Report(Text.EMPTY, List.of(), sections()));
        return report.keyFigures().stream()
                .filter(line -> line.value().value() instanceof Figure figure && shown.contains(figure))
                .toList();
    }

    /** The calculator's sections, and the list of files. */
    public List<Section> sections() {
        return showsSources() ? FileList.after(own(), determination) : own();
    }

    /** The sections of a report to file: the inputs and the list of files, and then the calculator's. */
    List<Section> filed(Style style) {
        List<Section> given =
                showsSources() ? FileList.after(List.of(InputList.of(determination, style)), determination) : List.of();
        return Stream.concat(given.stream(), own().stream()).toList();
    }

    private List<Section> own() {
        return report.sections().stream()
                .filter(section -> shows(section.name()))
                .toList();
    }

    private boolean shows(String name) {
        return chosen == null || chosen.contains(name);
    }
}
