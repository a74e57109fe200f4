package org.regelwerk.rulebook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.rulebook.sheet.CellWords;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.sheet.SheetDress;
import org.regelwerk.rulebook.sheet.SheetTranslation;
import org.regelwerk.rulebook.sheet.TableSheet;

/** Brings the technical rows, the drop-downs and the language of a rulebook's workbooks up to date. */
public record Dressing(Rulebook rulebook) {
    /** The workbook at a path, with every sheet dressed whose header can be read. It is the same file if all were up to date. */
    public DataFile of(String path) {
        return dressed(path, SheetCells::language);
    }

    /** The files with every workbook in a language. A rulebook that would then read as another is refused. */
    public RulebookFiles in(Language language, Function<RulebookFiles, Rulebook> reader) {
        List<Problem> errors =
                rulebook.readingProblems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new Refusal(errors);
        }
        Map<String, DataFile> files = new TreeMap<>(rulebook.files().content());
        files.replaceAll((path, file) -> !path.endsWith(".drl.xlsx")
                ? file
                : Declarations.isVocabulary(path) ? vocabulary(file, language) : dressed(path, any -> language));
        RulebookFiles translated = RulebookFiles.of(files);
        if (!reader.apply(translated).fingerprint().equals(rulebook.fingerprint())) {
            throw Refusal.of(Place.file("--lang " + language.tag()), Text.key("rulebook.translationWouldDiffer"));
        }
        return translated;
    }

    private DataFile dressed(String path, Function<SheetCells, Language> language) {
        DataFile file = rulebook.files().open(path);
        XSSFWorkbook book = opened(file);
        boolean changed = false;
        for (SheetCells cells : SheetCells.tables(file)) {
            List<TableSheet> tables = rulebook.tables().stream()
                    .filter(table -> table.layout().place().file().equals(path)
                            && table.layout().position(Column.FROM) >= 0)
                    .filter(table ->
                            Choices.fold(table.layout().place().sheet()).equals(Choices.fold(cells.name())))
                    .toList();
            if (!tables.isEmpty()) {
                Sheet sheet = book.getSheet(cells.name());
                CellWords words = new CellWords(rulebook.vocabulary(), language.apply(cells));
                changed |=
                        words.language() != Language.EN && new SheetTranslation(sheet, cells, words).ofTables(tables);
                changed |= new SheetDress(sheet, words)
                        .apply(cells, tables.stream().map(TableSheet::layout).toList());
            }
        }
        return changed ? saved(path, book) : file;
    }

    private DataFile vocabulary(DataFile file, Language language) {
        XSSFWorkbook book = opened(file);
        SheetCells.lists(file).stream()
                .filter(cells -> cells.headerRow().isPresent())
                .forEach(cells -> new SheetTranslation(
                                book.getSheet(cells.name()), cells, new CellWords(rulebook.vocabulary(), language))
                        .ofList());
        return saved(file.name(), book);
    }

    /** A workbook in memory, ready to be edited. */
    public static XSSFWorkbook opened(DataFile file) {
        try {
            XSSFWorkbook book = new XSSFWorkbook(file.open());
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> shareText((XSSFCell) cell))));
            return book;
        } catch (IOException | POIXMLException e) {
            throw Refusal.of(Place.file(file.name()), Text.key("rulebook.workbookCanBeRead"))
                    .causedBy(e);
        }
    }

    /** The file of an edited workbook. */
    public static DataFile saved(String path, XSSFWorkbook book) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return new DataFile(path, bytes.toByteArray());
        } catch (IOException e) {
            throw Refusal.unwritable(path, e);
        }
    }

    /** Some programs store a text in its cell. POI cannot write over such a one, so it moves to the workbook's shared texts. */
    private static void shareText(XSSFCell cell) {
        if (cell.getCTCell().isSetIs() && !cell.getCTCell().isSetF()) {
            XSSFRichTextString text =
                    new XSSFRichTextString((CTRst) cell.getCTCell().getIs().copy());
            cell.setBlank();
            cell.setCellValue(text);
        }
    }
}
