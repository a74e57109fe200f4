package org.regelwerk.input.xlsx;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** A cursor in a workbook's part. It ignores namespaces, which are all that sets Strict Open XML's elements apart. */
final class XlsxXml implements AutoCloseable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream part;
    private final XMLStreamReader xml;

    XlsxXml(InputStream part) throws XMLStreamException {
        this.part = part;
        this.xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(part);
    }

    /** Moves on, unless the part has ended. */
    boolean advance() throws XMLStreamException {
        boolean more = xml.hasNext();
        if (more) {
            xml.next();
        }
        return more;
    }

    /** Moves on, and tells whether the element of this name is still open. */
    boolean advanceIn(String element) throws XMLStreamException {
        xml.next();
        return !(xml.isEndElement() && xml.getLocalName().equals(element));
    }

    boolean starts(String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    /** An attribute of the element that starts here; empty if it has none. */
    String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    boolean isUnset(String attribute) {
        return attribute(attribute).equals("0") || attribute(attribute).equals("false");
    }

    /** Whether the row or column that starts here is hidden, or has no extent. */
    boolean isHidden(String extent) {
        return isSet("hidden") || (!attribute(extent).isEmpty() && Double.parseDouble(attribute(extent)) == 0);
    }

    String content() throws XMLStreamException {
        return xml.getElementText();
    }

    /** The text of the element that starts here, joined from its runs and without its phonetic hints. */
    String richText() throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        while (advanceIn(element)) {
            if (starts("rPh")) {
                while (advanceIn("rPh")) {
                    // Passed over.
                }
            } else if (starts("t")) {
                text.append(content());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException, XMLStreamException {
        try (part) {
            xml.close();
        }
    }
}
