package org.regelwerk.wind.files;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.series.Page;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/** The site qualities in a file, such as an export of the Marktstammdatenregister. */
public final class ObservedSites {
    /** How the header of the column begins. */
    private static final Predicate<String> HEADER = Wording.has(
            "^(site ?quality|standortg(u|ue)te|g(u|ue)tefaktor|qualite du site|verh(a|ae)ltnis ?(der )?ertrags(ein)?sch(a|ae)tzung)");

    private static final Quantity QUALITIES = Quantity.of(Text.key("wind.siteQualities"), HEADER, "%");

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

    /** Reads the column under this header, or under a usual one if it is null. */
    public static SeriesFile<ObservedSites> read(Context context, String field, FileRef file, @Nullable String header) {
        SeriesFile.requireOneColumn(field, file, "siteQuality.column", header);
        return SeriesFile.read(context, field, file, ObservedSites.class, Optional.ofNullable(header), page -> {
            ValueColumn column = column(page, page.namedColumn() == null ? header : page.namedColumn());
            return () -> rows(page, column);
        });
    }

    public int count() {
        return qualities.length;
    }

    /** The site qualities, from the lowest to the highest. */
    public double[] qualities() {
        return qualities.clone();
    }

    /** The rows that have no site quality, and were passed over. */
    public int blankRows() {
        return blankRows;
    }

    public double mean() {
        return Arrays.stream(qualities).sum() / qualities.length;
    }

    private static ObservedSites rows(Page page, ValueColumn column) {
        DoubleStream.Builder values = DoubleStream.builder();
        AtomicInteger blanks = new AtomicInteger();
        page.forEachCounted(row -> {
            if (row.isBlank(column.index())) {
                blanks.incrementAndGet();
            } else {
                values.add(quality(row, column));
            }
        });
        double[] qualities = values.build().sorted().toArray();
        if (qualities.length == 0) {
            throw Refusal.of(page.place(), Text.key("wind.noRowSite"));
        }
        page.covers(null, null, qualities.length);
        return new ObservedSites(qualities, blanks.get());
    }

    /** The column under the given header or a usual one, or the only one of a file that is a bare list of numbers. */
    private static ValueColumn column(Page page, @Nullable String header) {
        Predicate<String> name =
                header == null ? HEADER : text -> Choices.fold(text).equals(Choices.fold(header));
        if (page.headerWith(name).isPresent()) {
            return page.find(QUALITIES.called(name))
                    .byName()
                    .orElseAdvise(Text.key("wind.nameOneSiteQuality"))
                    .one();
        } else if (header == null
                && page.valuesStart((rows, at) ->
                        at == 0 && rows.stream().allMatch(row -> row.size() == 1 && startsWithDigit(row)))) {
            return page.find(QUALITIES).one();
        }
        throw page.misfit(
                header == null ? Text.key("wind.noColumnSite") : Text.key("wind.noHeaderColumn", Typed.quote(header)));
    }

    private static boolean startsWithDigit(Row row) {
        return !row.text(0).isEmpty() && Character.isDigit(row.text(0).charAt(0));
    }

    private static double quality(Row row, ValueColumn column) {
        if (SUMMARY.matcher(row.text(0)).matches()) {
            throw Refusal.of(row.place(), Text.key("wind.rowSumsUp", row.text(0)));
        }
        BigDecimal pct = column.decimal(row);
        if (pct.doubleValue() < LEAST_PCT || pct.doubleValue() > MOST_PCT) {
            throw Refusal.of(row.place(column.index()), Text.key("wind.noSiteQuality", pct, LEAST_PCT, MOST_PCT));
        }
        return pct.doubleValue();
    }
}
