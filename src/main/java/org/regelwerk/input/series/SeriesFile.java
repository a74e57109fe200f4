package org.regelwerk.input.series;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Context;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRead;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.Warning;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.Typed;

/**
 * A file that a case names, as a reader understood it. Every series is opened here: the sheet is found, the content is
 * parsed once per process, and the result is told what was read.
 *
 * @param <T> what the reader made of it
 */
public final class SeriesFile<T> {
    /** The code of a warning that values in a file cannot be right. */
    public static final String IMPLAUSIBLE = "IMPLAUSIBLE_SERIES";

    private final Context context;
    private final FileRef named;
    private final String name;
    private final T content;

    /** Reads in two steps, so that the sheets of a workbook can be told apart before one is read. */
    @FunctionalInterface
    public interface Reader<T> {
        /** Finds the header and the columns, or throws {@link Page#misfit}. What it returns reads the rows. */
        Supplier<T> locate(Page page);
    }

    private record Parsed(Object content, FileRead description, List<Warning> warnings) {}

    private record Candidate(Page page, Supplier<?> rows) {}

    private SeriesFile(Context context, FileRef named, String name, T content) {
        this.context = context;
        this.named = named;
        this.name = name;
        this.content = content;
    }

    /**
     * Reads the file that a field of the case names.
     *
     * @param options whatever else the reader's result depends on. That result must be immutable
     */
    public static <T> SeriesFile<T> read(
            Context context, String field, FileRef file, Class<T> type, Object options, Reader<T> reader) {
        DataFile data = context.file(field, file);
        Parsed parsed =
                data.parsed(Parsed.class, List.of(type, file, options), source -> parse(source, field, file, reader));
        SeriesFile<T> read = new SeriesFile<>(context, file, data.name(), type.cast(parsed.content));
        context.read(parsed.description.at(field));
        parsed.warnings.forEach(warning -> read.warn(warning.code(), warning.message()));
        return read;
    }

    /** Refuses a file whose own column is another than the one that a second field of the case names for it. */
    public static void requireOneColumn(String field, FileRef file, String columnField, @Nullable String column) {
        String own = file.column();
        if (own != null && column != null && !Choices.fold(own).equals(Choices.fold(column))) {
            throw Refusal.of(
                    field,
                    Text.key(
                            "input.columnOfIsGivenAsHere",
                            file.path(),
                            Typed.quote(own),
                            Typed.quote(column),
                            columnField));
        }
    }

    public T content() {
        return content;
    }

    /** The name that refusals and explanations give it. */
    public String name() {
        return name;
    }

    boolean hasNamedUnit() {
        return named.unit() != null;
    }

    /** Warns of something in the file, whose name comes before the message. */
    public void warn(String code, Text message) {
        context.warn(code, Text.key("input.labelled", named.path(), message));
    }

    /** Warns of values that cannot be right. */
    public void doubt(Text message) {
        warn(IMPLAUSIBLE, message);
    }

    /** Holds a figure that was worked out from this file to the usual range of the field that could give it instead. */
    public void doubt(Figure figure, Class<? extends Record> input, String field) {
        new InputType.Group(input)
                .part(field)
                .orElseThrow()
                .bounds()
                .doubt(figure.value().round(new MathContext(6)), Unit.ofName(field))
                .ifPresent(doubt -> doubt(Text.key("input.itGives", field, doubt)));
    }

    private static Parsed parse(DataFile data, String field, FileRef file, Reader<?> reader) {
        List<Tabular> tables = Exports.tables(data, file.sheet());
        try {
            List<Candidate> fitting = fitting(data, tables, field, file, reader);
            Candidate chosen = Collections.min(fitting, Comparator.comparing(each -> each.page.isForeign()));
            Text several = Text.key(
                    "input.sheetsCouldEachBeMeant",
                    fitting.stream()
                            .map(each -> '"' + each.page.place().sheet() + '"')
                            .toList(),
                    chosen.page.place().sheet());
            Problems problems = new Problems();
            Optional<?> content = problems.attempt(chosen.rows);
            if (fitting.size() > 1) {
                chosen.page.warn("SEVERAL_SHEETS", several);
                if (content.isEmpty()) {
                    problems.error(Place.file(data.name()), several);
                }
            }
            problems.refuseIfAny();
            chosen.page.requireDetailsUsed();
            return new Parsed(content.orElseThrow(), chosen.page.description(), chosen.page.warnings());
        } finally {
            tables.forEach(Tabular::close);
        }
    }

    /** A sheet that has such data but cannot be read is one of them, so that no other is silently read in its place. */
    private static List<Candidate> fitting(
            DataFile data, List<Tabular> tables, String field, FileRef file, Reader<?> reader) {
        List<Candidate> fitting = new ArrayList<>();
        Problems misfits = new Problems();
        for (Tabular table : tables) {
            Page page = new Page(table, file, field);
            try {
                fitting.add(new Candidate(page, reader.locate(page)));
            } catch (Misfit misfit) {
                misfits.add(misfit.problem());
            } catch (Refusal refusal) {
                fitting.add(new Candidate(page, () -> {
                    throw refusal;
                }));
            }
        }
        if (fitting.isEmpty()) {
            misfits.refuseIfAny();
            throw Refusal.of(Place.file(data.name()), Text.key("input.noSheetIsVisible"));
        }
        return fitting;
    }
}
