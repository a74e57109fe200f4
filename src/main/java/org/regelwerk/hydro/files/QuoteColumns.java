package org.regelwerk.hydro.files;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.regelwerk.core.Text;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.series.BiddingZone;
import org.regelwerk.input.series.KeyedSeries;
import org.regelwerk.input.series.Page;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.Subject;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/** Where a file of settlement prices has its date, product, load and price. */
record QuoteColumns(Page page, int date, int product, OptionalInt load, ValueColumn price) {
    static final Predicate<String> PEAK = Wording.has("peak|spitze|pointe");

    /** From one trading day to the next, no month, quarter or year has moved by this factor. */
    static final double JUMP_FACTOR = 4;

    private static final Quantity PRICES = Quantity.PRICES.called(
            Wording.has("settle|close|kurs|cours|\\b(base|last)").or(Subject.PRICE::isIn));

    static QuoteColumns of(Page page) {
        int date = KeyedSeries.dayColumn(page);
        int product = page.column(Wording.is("produ[ck]t|produit|contra[ck]?t|kontrakt"))
                .orElseThrow(() -> page.misfit(Text.key("hydro.noHeaderColumns")));
        OptionalInt load = page.column(Wording.is("load( ?type)?|last(typ|profil)?|profile?|charge"));
        ValueColumn price = page.find(PRICES)
                .named(page.namedColumn())
                .preferring(PEAK.negate())
                .preferring(Wording.has("settle|abrechnung"))
                .one();
        BiddingZone.hold(page, price, BiddingZone.SWITZERLAND);
        if (PEAK.test(price.header())) {
            page.warn("OTHER_MARKET", Text.key("hydro.columnSeemsHold", Typed.quote(price.header())));
        }
        return new QuoteColumns(page, date, product, load, price);
    }

    LocalDate day(Row row) {
        return KeyedSeries.day(row, date);
    }

    Product product(Row row, boolean peak) {
        return row.read(product, cell -> Product.named(cell.value(), peak));
    }

    void covers(NavigableMap<LocalDate, ? extends Map<Product, Double>> byDay) {
        if (!byDay.isEmpty()) {
            page.covers(
                    byDay.firstKey(),
                    byDay.lastKey(),
                    byDay.values().stream().mapToInt(Map::size).sum());
        }
    }
}
