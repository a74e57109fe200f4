package org.regelwerk.input.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.stream.XMLStreamException;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.ForeignFormat;

/**
 * An .xlsx workbook, Transitional or Strict. Its sheets are streamed, so that memory does not grow with their length,
 * in any order and by any number of threads.
 */
public final class Xlsx {
    private final String name;
    private final XlsxParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<DefinedName> names = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Map<Sheet, XlsxCalculation> calculated = new ConcurrentHashMap<>();
    private XlsxFormats formats = XlsxFormats.NONE;
    private boolean from1904;
    private boolean asksForCalculation;
    private boolean savedByCalculator;
    private boolean roundsAsShown;

    /**
     * A tab of the workbook.
     *
     * @param part where its cells are; empty for a chart
     */
    public record Sheet(String name, boolean hidden, String part) {}

    /** A name that formulas may use, on the sheet of this index or, with -1, on all. */
    record DefinedName(String name, int sheet, String formula) {}

    private Xlsx(String name, XlsxParts parts) throws IOException, XMLStreamException {
        this.name = name;
        this.parts = parts;
        String main = parts.links("").stream()
                .filter(link -> link.kind().equals("officeDocument"))
                .findFirst()
                .orElseThrow()
                .part();
        List<XlsxParts.Link> links = parts.links(main);
        try (XlsxXml xml = parts.open(main)) {
            while (xml.advance()) {
                readSetting(xml, links);
            }
        }
        for (XlsxParts.Link link : links) {
            savedByCalculator |= link.kind().equals("calcChain");
            if (link.kind().equals("styles")) {
                try (XlsxXml xml = parts.open(link.part())) {
                    formats = XlsxFormats.read(xml);
                }
            } else if (link.kind().equals("sharedStrings")) {
                readStrings(link.part());
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("there is no sheet");
        }
    }

    /** Opens a workbook, after checking its packed and unpacked sizes. The same file is checked only once. */
    public static Xlsx open(DataFile file) {
        Limit.WORKBOOK_BYTES.require(file.size(), Place.file(file.name()));
        return file.parsed(Xlsx.class, "", Xlsx::read);
    }

    private static Xlsx read(DataFile file) {
        ForeignFormat.refuse(file.name(), file::open);
        try {
            XlsxParts parts = new XlsxParts(file);
            ForeignFormat.refuseArchive(file.name(), parts.names());
            parts.requireSound(Place.file(file.name()));
            return new Xlsx(file.name(), parts);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(file.name(), e);
        }
    }

    /** The sheets that have cells, hidden ones included, in the order of their tabs. */
    public List<Sheet> sheets() {
        return sheets.stream().filter(sheet -> !sheet.part().isEmpty()).toList();
    }

    /** The rows of a sheet as a spreadsheet program shows them: a formula that stores no true result is calculated. */
    public XlsxSheet rows(Sheet sheet) {
        return new XlsxSheet(this, sheet);
    }

    XlsxCursor stored(Sheet sheet) {
        try {
            return new XlsxCursor(this, parts.open(sheet.part()));
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    XlsxCalculation calculated(Sheet sheet) {
        return calculated.computeIfAbsent(sheet, key -> XlsxCalculation.of(this, key));
    }

    String name() {
        return name;
    }

    List<Sheet> tabs() {
        return sheets;
    }

    List<DefinedName> definedNames() {
        return names;
    }

    String string(int index) {
        return strings.get(index);
    }

    XlsxFormats formats() {
        return formats;
    }

    boolean countsFrom1904() {
        return from1904;
    }

    /** Whether the workbook itself says that its stored results may be out of date. */
    boolean asksForCalculation() {
        return asksForCalculation;
    }

    /** Whether it bears the marks of Excel or LibreOffice, which calculate what they save. */
    boolean wasSavedByCalculator() {
        return savedByCalculator;
    }

    /** Whether it is set to calculate with the digits that its cells show. */
    boolean roundsAsShown() {
        return roundsAsShown;
    }

    static Refusal damaged(String file, Exception cause) {
        return cause instanceof Refusal refusal
                ? refusal
                : Refusal.of(Place.file(file), Text.key("input.notReadableXlsxWorkbook"))
                        .causedBy(cause);
    }

    private void readSetting(XlsxXml xml, List<XlsxParts.Link> links) throws XMLStreamException {
        if (xml.starts("sheet")) {
            String id = xml.attribute("id");
            Optional<XlsxParts.Link> link =
                    links.stream().filter(each -> each.id().equals(id)).findFirst();
            sheets.add(new Sheet(
                    xml.attribute("name"),
                    xml.attribute("state").matches("hidden|veryHidden"),
                    link.orElseThrow().kind().equals("worksheet") ? link.get().part() : ""));
        } else if (xml.starts("definedName")) {
            String scope = xml.attribute("localSheetId");
            names.add(new DefinedName(
                    xml.attribute("name"), scope.isEmpty() ? -1 : Integer.parseInt(scope), xml.content()));
        } else if (xml.starts("workbookPr")) {
            from1904 |= xml.isSet("date1904");
        } else if (xml.starts("fileVersion")) {
            savedByCalculator |= xml.attribute("appName").equals("Calc");
        } else if (xml.starts("calcPr")) {
            asksForCalculation = xml.isSet("fullCalcOnLoad")
                    || xml.isUnset("calcCompleted")
                    || xml.isUnset("calcId")
                    || xml.attribute("calcMode").equals("manual");
            roundsAsShown = xml.isUnset("fullPrecision");
        }
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (XlsxXml xml = parts.open(part)) {
            while (xml.advance()) {
                if (xml.starts("si")) {
                    strings.add(xml.richText());
                }
            }
        }
    }
}
