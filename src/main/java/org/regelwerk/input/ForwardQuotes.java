package org.regelwerk.input;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Daily settlement prices of base-load quarters and years, in the columns date, product and priceEurMwh. */
public record ForwardQuotes(String file, NavigableMap<LocalDate, Map<Product, Double>> byDay) {
    private static final Pattern PERIOD_FIRST = Pattern.compile("(?:q([1-4])|cal|y|year|jahr)?((?:20)?\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(20\\d\\d)q([1-4])");
    private static final int CENTURY = 2000;

    /** A calendar year's quarter from 1 to 4, or with 0 the whole year. */
    public record Product(int year, int quarter) {
        @Override
        public String toString() {
            return (quarter == 0 ? "Cal-" : "Q" + quarter + "-") + year;
        }
    }

    public static ForwardQuotes read(DataFile file) {
        return file.parsed(ForwardQuotes.class, "", ForwardQuotes::parse);
    }

    private static ForwardQuotes parse(DataFile file) {
        NavigableMap<LocalDate, Map<Product, Double>> byDay = new TreeMap<>();
        try (Tabular table = Tabular.open(file)) {
            int[] at = table.columns(
                    List.of("date", "datum", "tradingDay", "handelstag"),
                    List.of("product", "produkt"),
                    List.of("priceEurMwh", "price", "preis", "preisEurMwh"));
            table.forEach(row -> {
                Product product = row.read(at[1], cell -> product(cell.value()));
                Map<Product, Double> day = byDay.computeIfAbsent(row.date(at[0]), date -> new HashMap<>());
                if (day.put(product, row.decimal(at[2]).doubleValue()) != null) {
                    throw Refusal.of(
                            row.place(),
                            Text.of(
                                    "{0} has a second price on {1}.",
                                    "{0} hat am {1} einen zweiten Preis.", product, row.date(at[0])));
                }
            });
        }
        byDay.replaceAll((day, prices) -> Map.copyOf(prices));
        return new ForwardQuotes(file.name(), Collections.unmodifiableNavigableMap(byDay));
    }

    private static Product product(String typed) {
        Matcher yearFirst = YEAR_FIRST.matcher(Choices.fold(typed));
        Matcher periodFirst = PERIOD_FIRST.matcher(Choices.fold(typed));
        if (yearFirst.matches()) {
            return new Product(Integer.parseInt(yearFirst.group(1)), Integer.parseInt(yearFirst.group(2)));
        } else if (periodFirst.matches()) {
            int quarter = periodFirst.group(1) == null ? 0 : Integer.parseInt(periodFirst.group(1));
            return new Product(CENTURY + Integer.parseInt(periodFirst.group(2)) % 100, quarter);
        }
        throw new Unreadable(Text.of(
                "\"{0}\" is not a quarter or a year. Write it as Q4-2024 or Cal-2025.",
                "\"{0}\" ist weder Quartal noch Jahr. Schreiben Sie Q4-2024 oder Cal-2025.", Typed.quote(typed)));
    }

    /** A quarter's price on a trading day of the file. The year's stands in where the quarter is not traded yet. */
    public double price(LocalDate day, int year, int quarter) {
        Map<Product, Double> prices = byDay.getOrDefault(day, Map.of());
        Double price = prices.getOrDefault(new Product(year, quarter), prices.get(new Product(year, 0)));
        if (price == null) {
            throw Refusal.of(
                    Place.file(file),
                    Text.of(
                            "on {0} there is a price neither for {1} nor for {2}.",
                            "am {0} gibt es weder für {1} noch für {2} einen Preis.",
                            day,
                            new Product(year, quarter),
                            new Product(year, 0)));
        }
        return price;
    }
}
