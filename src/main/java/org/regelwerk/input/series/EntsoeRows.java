package org.regelwerk.input.series;

import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.RowSource;
import org.regelwerk.input.Typed;

/** A document of the ENTSO-E Transparency Platform's API as a table: one row for each hour or quarter-hour. */
final class EntsoeRows {
    /** Sixty years of quarter-hours. A short document can claim a period of any length. */
    private static final long MOST_STEPS = 2_000_000;

    private static final Duration QUARTER = Duration.ofMinutes(15);
    private static final Duration HOUR = Duration.ofHours(1);

    /** The curve type in which a point holds until the next. */
    private static final String BLOCKS = "A03";

    private static final String INTRADAY = "A07";

    private final String file;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, String> said = new HashMap<>();
    private final NavigableMap<Integer, Point> points = new TreeMap<>();
    private String root = "";
    private String valueName = "";

    private record Point(String value, int line) {}

    /** What a time series of the document is. A second auction of the same day is an aside, as intraday trade is. */
    private record Series(String unit, String zone, boolean aside) {}

    private record Step(Instant start, Duration length, Point point, Series series) {}

    private EntsoeRows(String file) {
        this.file = file;
    }

    static RowSource of(DataFile file) {
        EntsoeRows document = new EntsoeRows(file.name());
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            document.read(factory.createXMLStreamReader(
                    new StringReader(Encodings.text(file).stripLeading())));
        } catch (XMLStreamException | DateTimeException | NumberFormatException | ArithmeticException e) {
            throw Refusal.of(Place.file(file.name()), Text.key("input.seemsToBeXml"))
                    .causedBy(e);
        }
        return document.rows();
    }

    private void read(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT) {
                root = root.isEmpty() ? xml.getLocalName() : root;
                text.setLength(0);
                if (!root.endsWith("_MarketDocument")) {
                    return;
                } else if (xml.getLocalName().equals("TimeSeries")) {
                    said.clear();
                }
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            } else if (event == XMLStreamReader.END_ELEMENT) {
                ended(
                        xml.getLocalName(),
                        text.toString().strip(),
                        xml.getLocation().getLineNumber());
            }
        }
    }

    private void ended(String element, String text, int line) {
        switch (element) {
            case "price.amount", "quantity", "imbalance_Price.amount" -> {
                valueName = element;
                said.put("value", text);
            }
            case "Point" -> {
                Point point = new Point(requireNonNullElse(said.remove("value"), ""), line);
                int position = Integer.parseInt(requireNonNullElse(said.remove("position"), ""));
                if (position < 1 || points.put(position, point) != null) {
                    throw misplaced(point);
                }
            }
            case "Period" -> {
                addPeriod(line);
                points.clear();
            }
            default -> said.put(element, text);
        }
    }

    private void addPeriod(int line) {
        Instant start = OffsetDateTime.parse(said("start")).toInstant();
        Duration length = said("resolution").startsWith("PT") ? Duration.parse(said("resolution")) : Duration.ZERO;
        if (!length.equals(HOUR) && !length.equals(QUARTER)) {
            throw Refusal.of(
                    Place.line(file, line),
                    Text.key("input.resolutionIsExportHoursPt60m", Typed.quote(said("resolution"))));
        }
        long count = Duration.between(start, OffsetDateTime.parse(said("end"))).dividedBy(length);
        if (steps.size() + count > MOST_STEPS) {
            throw Refusal.of(
                    Place.line(file, line), Text.key("input.pastLimitOfValues", BigDecimal.valueOf(MOST_STEPS)));
        } else if (!points.isEmpty() && points.lastKey() > count) {
            throw misplaced(points.lastEntry().getValue());
        }
        Series series = series();
        for (int position = 1; position <= count; position++) {
            Map.Entry<Integer, Point> point = points.floorEntry(position);
            if (point != null
                    && (point.getKey() == position || said("curveType").equals(BLOCKS))) {
                steps.add(new Step(start.plus(length.multipliedBy(position - 1L)), length, point.getValue(), series));
            }
        }
    }

    private Series series() {
        String currency = said("currency_Unit.name");
        String per = said("price_Measure_Unit.name");
        String unit = valueName.equals("quantity")
                ? said("quantity_Measure_Unit.name")
                : per.isEmpty() ? currency : currency + "/" + per;
        String sequence = said("classificationSequence_AttributeInstanceComponent.position");
        return new Series(
                unit,
                said("in_Domain.mRID"),
                said("contract_MarketAgreement.type").equals(INTRADAY)
                        || !(sequence.isEmpty() || sequence.equals("1")));
    }

    private Refusal misplaced(Point point) {
        return Refusal.of(Place.line(file, point.line), Text.key("input.positionOfThisPointComesTwice"));
    }

    private String said(String element) {
        return said.getOrDefault(element, "");
    }

    private RowSource rows() {
        if (steps.isEmpty()) {
            throw Refusal.of(
                    Place.file(file),
                    root.startsWith("Acknowledgement")
                            ? Text.key("input.entsoEAnswer", Typed.quote(said("text")))
                            : Text.key("input.xmlDocumentWithoutTime", Typed.quote(root)));
        }
        boolean onlyAsides = steps.stream().allMatch(step -> step.series.aside);
        String name =
                root.startsWith("GL_") && said("outBiddingZone_Domain.mRID").length() > 0 ? "total load" : valueName;
        return ListedRows.of(
                List.of("interval", onlyAsides ? "intraday " + name : name, "unit", "area"),
                steps.stream()
                        .filter(step -> onlyAsides || !step.series.aside)
                        .map(step -> ListedRows.row(
                                step.point.line,
                                List.of(
                                        step.start + " - " + step.start.plus(step.length),
                                        step.point.value,
                                        step.series.unit,
                                        step.series.zone))));
    }
}
