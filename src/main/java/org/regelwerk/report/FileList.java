package org.regelwerk.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Determination;
import org.regelwerk.core.FileRead;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Section;

/** The section of every report that says what was read from which file. */
final class FileList {
    static final Text TITLE = Text.key("report.filesRead");

    private static final List<Column> COLUMNS = List.of(
            new Column(Text.key("report.field"), FileRead::field),
            new Column(Text.key("report.file"), FileRead::file),
            new Column(Text.key("report.sheet"), FileRead::sheet),
            new Column(Text.key("report.column"), FileRead::column),
            new Column(Text.key("report.unit"), FileRead::unit),
            new Column(Text.key("report.zone"), FileRead::zone),
            new Column(Text.key("report.period"), FileList::period),
            new Column(Text.key("report.values"), file -> file.count() == null ? null : new BigDecimal(file.count())));

    private record Column(Text label, Function<FileRead, @Nullable Object> cell) {}

    private FileList() {}

    /** The sections followed by this one, if any file was read. A column that no file has is left out. */
    static List<Section> after(List<Section> sections, Determination<?> determination) {
        List<FileRead> files = determination.filesRead();
        if (files.isEmpty()) {
            return sections;
        }
        List<Column> columns = COLUMNS.stream()
                .filter(column -> files.stream().anyMatch(file -> column.cell().apply(file) != null))
                .toList();
        Grid.Builder grid = Grid.titled(Text.EMPTY);
        columns.forEach(column -> grid.column(column.label(), Unit.COUNT));
        files.forEach(file -> grid.row(
                columns.stream().map(column -> column.cell().apply(file)).toArray()));
        Section list = Section.of(TITLE, grid.build());
        return Stream.concat(sections.stream(), Stream.of(list)).toList();
    }

    private static @Nullable Text period(FileRead file) {
        List<String> ends =
                Stream.of(file.from(), file.until()).filter(Objects::nonNull).toList();
        return ends.isEmpty() ? null : Text.join(" – ", ends);
    }
}
