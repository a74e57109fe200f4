package org.regelwerk.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Tells what a file seems to be that is neither delimited text nor an .xlsx workbook, and what to do with it. */
public final class ForeignFormat {
    private static final int START_BYTES = 2048;
    private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";
    private static final String MARKUP = "(?is)(?:\u00ef\u00bb\u00bf)?\\s*";

    private static final Text SAVE = Text.key("input.openItInExcelOrLibreoffice");
    private static final Text UNPACK = Text.key("input.unpackItAndNameFile");
    private static final Text EXPORT = Text.key("input.exportTableFromItsSource");

    private static final List<Sign> SIGNS = List.of(
            new Sign("%PDF-", Text.key("input.pdfDocument"), EXPORT),
            new Sign("\u001f\u008b", Text.key("input.gzipArchive"), UNPACK),
            new Sign("7z\u00bc\u00af", Text.key("input.zArchive"), UNPACK),
            new Sign("Rar!\u001a|BZh\\d1AY|\u00fd7zXZ|PK\u0005\u0006", Text.key("input.archive"), UNPACK),
            new Sign("\u0089PNG|\u00ff\u00d8\u00ff|GIF8[79]a", Text.key("input.picture"), EXPORT),
            new Sign("PAR1\u0015", Text.key("input.parquetFile"), EXPORT),
            new Sign("SQLite format 3", Text.key("input.sqliteDatabase"), EXPORT),
            new Sign(
                    MARKUP + "<.*(?:office:spreadsheet|opendocument\\.spreadsheet)",
                    Text.key("input.spreadsheetInXmlExcelOrFods"),
                    SAVE),
            new Sign(
                    MARKUP + "(?=<).*<(?:!doctype html|html|head|body|table)[\\s>]",
                    Text.key("input.webPageHtml"),
                    EXPORT),
            new Sign(MARKUP + "<(?:\\?xml|[\\w:]+\\s+xmlns)", Text.key("input.xmlDocument"), EXPORT),
            new Sign(MARKUP + "(?:\\[\\s*)?\\{\\s*\"", Text.key("input.jsonDocument"), EXPORT));

    private record Sign(Pattern start, Text what, Text advice) {
        Sign(String start, Text what, Text advice) {
            this(Pattern.compile(start), what, advice);
        }
    }

    private ForeignFormat() {}

    /** Refuses a file whose first bytes show another format. */
    public static void refuse(String name, Encodings.Source source) {
        String start = start(name, source, START_BYTES);
        if (start.startsWith(COMPOUND_FILE)) {
            throw compound(name, start(name, source, (int) Limit.WORKBOOK_BYTES.most()));
        }
        Optional<Sign> sign = SIGNS.stream()
                .filter(each -> each.start().matcher(start).lookingAt())
                .findFirst();
        if (sign.isPresent()) {
            throw seems(name, sign.get().what(), sign.get().advice());
        }
    }

    public static boolean isZip(String name, Encodings.Source source) {
        return start(name, source, 4).equals("PK\u0003\u0004");
    }

    /** Refuses a zip archive whose entries are not those of a workbook. */
    public static void refuseArchive(String name, List<String> entries) {
        if (entries.contains("xl/workbook.bin")) {
            throw seems(name, Text.key("input.binaryWorkbookXlsb"), SAVE);
        } else if (entries.contains("content.xml")) {
            throw seems(name, Text.key("input.opendocumentFileOds"), SAVE);
        } else if (entries.contains("word/document.xml") || entries.contains("ppt/presentation.xml")) {
            throw seems(name, Text.key("input.wordOrPowerpointDocument"), EXPORT);
        } else if (entries.contains("Index/Document.iwa")) {
            throw seems(name, Text.key("input.documentOfAppleNumbers"), EXPORT);
        } else if (entries.stream().noneMatch(entry -> entry.matches("(?i)(_rels|xl)[/\\\\].*"))) {
            List<String> shown = entries.stream().limit(5).map(Typed::quote).toList();
            throw seems(name, Text.key("input.zipArchive", shown), UNPACK);
        }
    }

    /** Office's older container, whose directory names its streams in UTF-16. It also wraps an encrypted .xlsx. */
    private static Refusal compound(String name, String content) {
        String names = content.replace("\0", "");
        if (names.contains("EncryptedPackage")) {
            return seems(name, Text.key("input.encryptedWorkbook"), Text.key("input.saveCopyWithoutPassword"));
        }
        return names.contains("WordDocument")
                ? seems(name, Text.key("input.wordDocument"), EXPORT)
                : seems(name, Text.key("input.workbookOfExcelXls"), SAVE);
    }

    private static Refusal seems(String name, Text what, Text advice) {
        return Refusal.of(Place.file(name), Text.key("input.thisSeems", what, advice));
    }

    private static String start(String name, Encodings.Source source, int bytes) {
        try (InputStream in = source.open()) {
            return new String(in.readNBytes(bytes), ISO_8859_1);
        } catch (IOException e) {
            throw Refusal.unreadable(name, e);
        }
    }
}
