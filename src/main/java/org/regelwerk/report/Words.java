package org.regelwerk.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Place;
import org.regelwerk.core.Product;
import org.regelwerk.core.Text;
import org.regelwerk.core.Trace;
import org.regelwerk.core.TraceEntry;

/** The headings and phrases that every format shares. */
public final class Words {
    public static final Text WARNINGS = Text.key("report.warnings");
    public static final Text NOT_TESTED = Text.key("report.notTested");
    public static final Text TRACE = Text.key("report.rowsRulesAndSourcesUsed");
    public static final Text LOCATION = Text.key("report.location");
    public static final Text SOURCE = Text.key("report.source");
    public static final Text STATUS = Text.key("report.status");
    public static final Text ROW = Text.key("report.row");
    public static final Text VALID = Text.key("report.valid");
    public static final Text SAYS = Text.key("report.whatItSaysHere");
    static final Text PAGE = Text.key("report.pageOf");

    private Words() {}

    /** The case's title, or else its calculator's. */
    public static Text title(Determination<?> determination) {
        return determination.title().isEmpty()
                ? determination.calculator().title()
                : Text.shipped(determination.title());
    }

    /** Where the case says that it comes from. */
    public static Text origin(Determination<?> determination) {
        return Text.shipped(determination.source());
    }

    static Text imprint(Determination<?> determination) {
        return Text.key("report.regelwerkRulebook", Product.version(), determination.fingerprint());
    }

    /** A row's or a rule's source, status and validity. */
    public static Text ground(TraceEntry entry) {
        return Text.join(
                "; ",
                entry.isTableRow()
                        ? List.of(Text.cited(entry.source()), entry.status().name(), entry.validity())
                        : List.of(Text.cited(entry.source()), entry.status().name()));
    }

    /** The entries by the sheet or the DRL file in which they stand. */
    static Map<Place, List<TraceEntry>> bySheet(Trace trace) {
        return trace.entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> Place.sheet(entry.file(), entry.sheet()), LinkedHashMap::new, Collectors.toList()));
    }
}
