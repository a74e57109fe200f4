package org.regelwerk.input.xlsx;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The number formats of a workbook's cell styles, and which of those styles strike a cell through. */
final class XlsxFormats {
    static final XlsxFormats NONE = new XlsxFormats(List.of(), new BitSet());

    /** What a format shows as it stands, and the decimals of seconds. {@code [h]} is none of it. */
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?<=s)[.,]0+|AM/PM|A/P");

    private static final Pattern DATE = Pattern.compile("(?i)[^a-z0#?]*[ymdhs][ymdhst[^a-z0#?]]*");

    private final List<Format> byStyle;
    private final BitSet struck;

    /** A format's code, and whether it shows a number as a date or a time. */
    record Format(String code, boolean showsDate) {
        static final Format NONE = new Format("", false);

        static Format of(String code) {
            String first = LITERAL.matcher(code).replaceAll("").split(";", -1)[0];
            return new Format(code, DATE.matcher(first).matches());
        }
    }

    private XlsxFormats(List<Format> byStyle, BitSet struck) {
        this.struck = struck;
        this.byStyle = byStyle;
    }

    static XlsxFormats read(XlsxXml xml) throws XMLStreamException {
        Map<Integer, Format> formats = new HashMap<>();
        List<Format> byStyle = new ArrayList<>();
        Set<String> struckFonts = new HashSet<>();
        BitSet struck = new BitSet();
        while (xml.advance()) {
            if (xml.starts("numFmts")) {
                while (xml.advanceIn("numFmts")) {
                    if (xml.starts("numFmt")) {
                        formats.put(id(xml), Format.of(xml.attribute("formatCode")));
                    }
                }
            } else if (xml.starts("fonts")) {
                for (int font = -1; xml.advanceIn("fonts"); ) {
                    if (xml.starts("font")) {
                        font++;
                    } else if (xml.starts("strike") && !xml.isUnset("val")) {
                        struckFonts.add(Integer.toString(font));
                    }
                }
            } else if (xml.starts("cellXfs")) {
                while (xml.advanceIn("cellXfs")) {
                    if (xml.starts("xf")) {
                        struck.set(byStyle.size(), struckFonts.contains(xml.attribute("fontId")));
                        byStyle.add(formats.computeIfAbsent(
                                id(xml), id -> Format.of(requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), ""))));
                    }
                }
            }
        }
        return new XlsxFormats(byStyle, struck);
    }

    boolean isStruck(int style) {
        return style >= 0 && struck.get(style);
    }

    Format of(int style) {
        return style >= 0 && style < byStyle.size() ? byStyle.get(style) : Format.NONE;
    }

    private static int id(XlsxXml xml) {
        return xml.attribute("numFmtId").isEmpty() ? 0 : Integer.parseInt(xml.attribute("numFmtId"));
    }
}
