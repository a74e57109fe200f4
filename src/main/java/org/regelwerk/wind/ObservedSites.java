package org.regelwerk.wind;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.Typed;

/** The site qualities in a file, such as an export of the Marktstammdatenregister. */
final class ObservedSites {
    /** How the header of the column begins, in the form of {@link Choices#fold}. */
    private static final List<String> HEADERS = List.of(
            "sitequality",
            "standortguete",
            "standortgute",
            "guetefaktor",
            "verhaeltnisertragsschaetzung",
            "verhaeltnisderertragseinschaetzung");

    /** Outside these, a value is a fraction, a placeholder or a slip, and one draw of it would distort every mean. */
    private static final int LEAST_PCT = 5;

    private static final int MOST_PCT = 500;

    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(grand total|total|sum|mean|average|summe|gesamt(ergebnis)?|insgesamt|mittelwert|durchschnitt):?");

    private final double[] qualities;
    private final int blankRows;

    private ObservedSites(double[] qualities, int blankRows) {
        this.qualities = qualities;
        this.blankRows = blankRows;
    }

    /** @param header the column's header, or null to look for a usual one */
    static ObservedSites read(DataFile file, @Nullable String header) {
        return file.parsed(ObservedSites.class, Optional.ofNullable(header), data -> parse(data, header));
    }

    int count() {
        return qualities.length;
    }

    double get(int index) {
        return qualities[index];
    }

    /** The rows that have no site quality, and were passed over. */
    int blankRows() {
        return blankRows;
    }

    double mean() {
        return Arrays.stream(qualities).sum() / qualities.length;
    }

    private static ObservedSites parse(DataFile file, @Nullable String header) {
        try (Tabular table = Tabular.open(file)) {
            int column = header == null ? usualColumn(table) : table.columns(List.of(header))[0];
            DoubleStream.Builder values = DoubleStream.builder();
            AtomicInteger blanks = new AtomicInteger();
            table.forEach(row -> {
                if (row.isBlank(column)) {
                    blanks.incrementAndGet();
                } else {
                    values.add(quality(row, column));
                }
            });
            double[] qualities = values.build().sorted().toArray();
            if (qualities.length == 0) {
                throw Refusal.of(
                        table.place(), Text.of("no row has a site quality.", "keine Zeile enthält eine Standortgüte."));
            }
            return new ObservedSites(qualities, blanks.get());
        }
    }

    /** The column under a usual header, or the only one of a file that is a bare list of numbers. */
    private static int usualColumn(Tabular table) {
        Optional<Row> header = table.header(row -> !candidates(row).isEmpty() && !isTitle(row, table));
        if (header.isPresent()) {
            List<Integer> found = candidates(header.get());
            if (found.size() == 1) {
                return found.get(0);
            }
            throw Refusal.of(
                    header.get().place(),
                    Text.of(
                            "several columns could hold the site quality: {0}. Name one in siteQuality.column.",
                            "mehrere Spalten könnten die Standortgüte enthalten: {0}. Nennen Sie eine in siteQuality.column.",
                            found.stream()
                                    .map(column -> Typed.quote(header.get().text(column)))
                                    .toList()));
        } else if (table.preview().stream().allMatch(row -> row.size() == 1 && startsWithDigit(row))) {
            return 0;
        }
        throw Refusal.of(
                table.place(),
                Text.of(
                        "no column of site qualities was found. Give it the header siteQualityPct or Standortgüte, or name it in siteQuality.column.",
                        "es gibt keine Spalte mit Standortgüten. Überschreiben Sie sie mit Standortgüte oder siteQualityPct, oder nennen Sie sie in siteQuality.column."));
    }

    /** A title may begin as the header does, but then the header follows it. */
    private static boolean isTitle(Row row, Tabular table) {
        return table.preview().stream()
                        .anyMatch(later -> later.number() > row.number()
                                && !candidates(later).isEmpty())
                && row.texts().stream().filter(text -> !text.isEmpty()).count() == 1;
    }

    private static List<Integer> candidates(Row row) {
        return IntStream.range(0, row.size())
                .filter(column -> HEADERS.stream().anyMatch(Choices.fold(row.text(column))::startsWith))
                .boxed()
                .toList();
    }

    private static boolean startsWithDigit(Row row) {
        return !row.text(0).isEmpty() && Character.isDigit(row.text(0).charAt(0));
    }

    private static double quality(Row row, int column) {
        if (SUMMARY.matcher(row.text(0)).matches()) {
            throw Refusal.of(
                    row.place(),
                    Text.of(
                            "the row \"{0}\" sums up the others, and would count as a site. Remove it.",
                            "die Zeile \"{0}\" fasst die übrigen zusammen und würde als Standort zählen. Entfernen Sie sie.",
                            row.text(0)));
        }
        BigDecimal pct = row.percent(column);
        if (pct.doubleValue() < LEAST_PCT || pct.doubleValue() > MOST_PCT) {
            throw Refusal.of(
                    row.place(column),
                    Text.of(
                            "{0} is no site quality: it must lie between {1} and {2} per cent. Write 76, not 0.76, and leave an unknown one blank.",
                            "{0} ist keine Standortgüte: Sie muss zwischen {1} und {2} Prozent liegen. Schreiben Sie 76 statt 0,76, und lassen Sie eine unbekannte leer.",
                            pct,
                            LEAST_PCT,
                            MOST_PCT));
        }
        return pct.doubleValue();
    }
}
