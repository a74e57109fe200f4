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

    private static final Text SAVE = Text.of(
            "Open it in Excel or LibreOffice, and save it as .xlsx or CSV.",
            "Öffnen Sie die Datei in Excel oder LibreOffice, und speichern Sie sie als .xlsx oder CSV.");
    private static final Text UNPACK = Text.of(
            "Unpack it, and name the file that it holds.", "Entpacken Sie es, und nennen Sie die enthaltene Datei.");
    private static final Text EXPORT = Text.of(
            "Export the table from its source as CSV or .xlsx.",
            "Exportieren Sie die Tabelle aus ihrer Quelle als CSV oder .xlsx.");

    private static final List<Sign> SIGNS = List.of(
            new Sign("%PDF-", "a PDF document", "ein PDF-Dokument", EXPORT),
            new Sign("\u001f\u008b", "a gzip archive", "ein gzip-Archiv", UNPACK),
            new Sign("7z\u00bc\u00af", "a 7z archive", "ein 7z-Archiv", UNPACK),
            new Sign("Rar!\u001a|BZh\\d1AY|\u00fd7zXZ|PK\u0005\u0006", "an archive", "ein Archiv", UNPACK),
            new Sign("\u0089PNG|\u00ff\u00d8\u00ff|GIF8[79]a", "a picture", "ein Bild", EXPORT),
            new Sign("PAR1\u0015", "a Parquet file", "eine Parquet-Datei", EXPORT),
            new Sign("SQLite format 3", "an SQLite database", "eine SQLite-Datenbank", EXPORT),
            new Sign(
                    MARKUP + "<.*(?:office:spreadsheet|opendocument\\.spreadsheet)",
                    "a spreadsheet in XML (Excel 2003 or .fods)",
                    "eine Tabelle in XML (Excel 2003 oder .fods)",
                    SAVE),
            new Sign(
                    MARKUP + "(?=<).*<(?:!doctype html|html|head|body|table)[\\s>]",
                    "a web page (HTML), such as a portal's login or error page",
                    "eine Webseite (HTML), etwa die Anmelde- oder Fehlerseite eines Portals",
                    EXPORT),
            new Sign(MARKUP + "<(?:\\?xml|[\\w:]+\\s+xmlns)", "an XML document", "ein XML-Dokument", EXPORT),
            new Sign(MARKUP + "(?:\\[\\s*)?\\{\\s*\"", "a JSON document", "ein JSON-Dokument", EXPORT));

    private record Sign(Pattern start, Text what, Text advice) {
        Sign(String start, String en, String de, Text advice) {
            this(Pattern.compile(start), Text.of(en, de), advice);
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
            throw seems(name, Text.of("a binary workbook (.xlsb)", "eine binäre Arbeitsmappe (.xlsb)"), SAVE);
        } else if (entries.contains("content.xml")) {
            throw seems(name, Text.of("an OpenDocument file (.ods)", "eine OpenDocument-Datei (.ods)"), SAVE);
        } else if (entries.contains("word/document.xml") || entries.contains("ppt/presentation.xml")) {
            throw seems(name, Text.of("a Word or PowerPoint document", "ein Word- oder PowerPoint-Dokument"), EXPORT);
        } else if (entries.contains("Index/Document.iwa")) {
            throw seems(name, Text.of("a document of Apple Numbers", "ein Dokument von Apple Numbers"), EXPORT);
        } else if (entries.stream().noneMatch(entry -> entry.matches("(?i)(_rels|xl)[/\\\\].*"))) {
            List<String> shown = entries.stream().limit(5).map(Typed::quote).toList();
            throw seems(name, Text.of("a zip archive with {0}", "ein Zip-Archiv mit {0}", shown), UNPACK);
        }
    }

    /** Office's older container, whose directory names its streams in UTF-16. It also wraps an encrypted .xlsx. */
    private static Refusal compound(String name, String content) {
        String names = content.replace("\0", "");
        if (names.contains("EncryptedPackage")) {
            return seems(
                    name,
                    Text.of(
                            "an encrypted workbook, protected by a password",
                            "eine verschlüsselte, mit einem Kennwort geschützte Arbeitsmappe"),
                    Text.of("Save a copy without the password.", "Speichern Sie eine Kopie ohne Kennwort."));
        }
        return names.contains("WordDocument")
                ? seems(name, Text.of("a Word document", "ein Word-Dokument"), EXPORT)
                : seems(
                        name,
                        Text.of("a workbook of Excel 97-2003 (.xls)", "eine Arbeitsmappe von Excel 97-2003 (.xls)"),
                        SAVE);
    }

    private static Refusal seems(String name, Text what, Text advice) {
        return Refusal.of(
                Place.file(name),
                Text.of(
                        "this seems to be {0}, which cannot be read here. {1}",
                        "das ist anscheinend {0} und lässt sich hier nicht lesen. {1}", what, advice));
    }

    private static String start(String name, Encodings.Source source, int bytes) {
        try (InputStream in = source.open()) {
            return new String(in.readNBytes(bytes), ISO_8859_1);
        } catch (IOException e) {
            throw Refusal.unreadable(name, e);
        }
    }
}
