package org.regelwerk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;

/** Replays in the XML that build servers read test results from. */
public final class JUnitXml {
    private JUnitXml() {}

    public static byte[] of(List<Replay.Result> results, Style style) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "regelwerk replay");
            xml.writeAttribute("tests", Integer.toString(results.size()));
            xml.writeAttribute("failures", count(results, Replay.Verdict.DIFFERS));
            xml.writeAttribute("errors", count(results, Replay.Verdict.REFUSED));
            for (Replay.Result result : results) {
                testCase(xml, result, style);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return (text + "\n")
                .replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}&&[^\\n]]", " ")
                .getBytes(UTF_8);
    }

    private static void testCase(XMLStreamWriter xml, Replay.Result result, Style style) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "regelwerk");
        xml.writeAttribute("name", result.file().toString());
        xml.writeAttribute(
                "time", BigDecimal.valueOf(result.time().toMillis(), 3).toPlainString());
        if (result.verdict() != Replay.Verdict.HOLDS) {
            xml.writeStartElement(result.verdict() == Replay.Verdict.DIFFERS ? "failure" : "error");
            xml.writeAttribute("message", result.findings().get(0).in(style));
            xml.writeCharacters(Text.join("\n", result.findings()).in(style));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String count(List<Replay.Result> results, Replay.Verdict verdict) {
        return Long.toString(
                results.stream().filter(result -> result.verdict() == verdict).count());
    }
}
