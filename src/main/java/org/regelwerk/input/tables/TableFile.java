package org.regelwerk.input.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.ForeignFormat;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.Typed;
import org.regelwerk.input.xlsx.Xlsx;

/** A file with tables: a workbook, or delimited text, which counts as one sheet without a name. */
public final class TableFile {
    private final String name;
    private final Encodings.Source content;
    private final @Nullable Xlsx book;

    private TableFile(String name, Encodings.Source content, @Nullable Xlsx book) {
        this.name = name;
        this.content = content;
        this.book = book;
    }

    public static TableFile of(DataFile file) {
        return new TableFile(
                file.name(), file::open, ForeignFormat.isZip(file.name(), file::open) ? Xlsx.open(file) : null);
    }

    /** A file of any length: delimited text is never held in memory, unless it comes through a pipe. */
    public static TableFile at(Path path) {
        String name = path.toString();
        Encodings.Source content = () -> Files.newInputStream(path);
        if (!Files.isRegularFile(path)) {
            return of(DataFile.read(path, name, Limit.SERIES_BYTES));
        }
        return ForeignFormat.isZip(name, content)
                ? of(DataFile.read(path, name, Limit.WORKBOOK_BYTES))
                : new TableFile(name, content, null);
    }

    public String name() {
        return name;
    }

    /** The names of the visible sheets, in their order. */
    public List<String> sheets() {
        return book == null ? List.of("") : names(book, false);
    }

    public List<String> hiddenSheets() {
        return book == null ? List.of() : names(book, true);
    }

    /** The sheet of this name, even a hidden one; letter case and punctuation may differ. No name is the first. */
    public Tabular open(String sheet) {
        if (book != null) {
            Xlsx.Sheet found = find(book, sheet);
            return Tabular.over(name, found.name(), book.rows(found), Numbers.Mark.UNKNOWN);
        }
        ForeignFormat.refuse(name, content);
        if (!sheet.isEmpty()) {
            throw Refusal.of(Place.file(name), Text.key("input.textFile", Typed.quote(sheet)));
        }
        DelimitedRows rows = new DelimitedRows(name, content);
        return Tabular.over(
                name, "", rows, rows.separator() == ',' ? Numbers.Mark.POINT_BY_SYNTAX : Numbers.Mark.UNKNOWN);
    }

    private Xlsx.Sheet find(Xlsx workbook, String wanted) {
        List<Xlsx.Sheet> found = workbook.sheets().stream()
                .filter(sheet ->
                        wanted.isEmpty() ? !sheet.hidden() : sheet.name().equals(wanted))
                .limit(1)
                .toList();
        if (found.isEmpty() && !Choices.fold(wanted).isEmpty()) {
            found = workbook.sheets().stream()
                    .filter(sheet -> Choices.fold(sheet.name()).equals(Choices.fold(wanted)))
                    .toList();
        }
        if (found.size() != 1) {
            throw Refusal.of(Place.file(name), Text.key("input.noSheet", Typed.quote(wanted), sheets()));
        }
        return found.get(0);
    }

    private static List<String> names(Xlsx book, boolean hidden) {
        return book.sheets().stream()
                .filter(sheet -> sheet.hidden() == hidden)
                .map(Xlsx.Sheet::name)
                .toList();
    }
}
