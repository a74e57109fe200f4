package org.regelwerk.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.input.series.Samples.CHF_PER_EUR;
import static org.regelwerk.input.series.Samples.REVENUE;
import static org.regelwerk.input.series.Samples.YEAR;
import static org.regelwerk.input.series.Samples.at;
import static org.regelwerk.input.series.Samples.local;
import static org.regelwerk.input.series.Samples.plain;
import static org.regelwerk.input.series.Samples.price;
import static org.regelwerk.input.series.Samples.revenue;
import static org.regelwerk.input.series.Samples.sheet;
import static org.regelwerk.input.series.Samples.text;
import static org.regelwerk.input.series.Samples.utc;
import static org.regelwerk.input.series.Samples.withPrices;
import static org.regelwerk.input.series.Samples.written;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.regelwerk.core.DataFile;
import org.regelwerk.testing.Tried;
import org.regelwerk.testing.Workbooks;

/** However a valid series is restated, the result is the same, or a message names what differs. */
class RestatedSeriesTest {
    private record Priced(String unit, double perEurMwh) {}

    private record Clock(String header, IntFunction<List<Object>> cells) {}

    private enum Stated {
        HEADER,
        UNIT_ROW,
        TITLE,
        COLUMN,
        CELL,
        FORMAT,
        CASE,
        NOWHERE
    }

    private static final List<Priced> UNITS = List.of(
            new Priced("EUR/MWh", 1),
            new Priced("€/kWh", 1e-3),
            new Priced("ct/kWh", 0.1),
            new Priced("CHF/MWh", CHF_PER_EUR),
            new Priced("Fr./kWh", CHF_PER_EUR / 1000),
            new Priced("Rp./kWh", CHF_PER_EUR / 10),
            new Priced("PLN/MWh", 4.6),
            new Priced("MW", 60));

    private static final List<Clock> CLOCKS = List.of(
            new Clock("time", hour -> List.of(utc(hour))),
            new Clock("Zeit", hour -> List.of(local(hour))),
            new Clock("Heure de fin", hour -> List.of(local(hour + 1))),
            new Clock(
                    "Time (UTC)",
                    hour -> List.of(written(at(hour).withZoneSameInstant(ZoneOffset.UTC), "d/M/uuuu H:mm"))),
            new Clock(
                    "Zeit (UTC+1)",
                    hour -> List.of(written(at(hour).withZoneSameInstant(ZoneOffset.ofHours(1)), "uuuu-MM-dd HH:mm"))),
            new Clock("bis;von", hour -> List.of(local(hour + 1), local(hour))),
            new Clock("Datum;Stunde", hour -> List.of(at(hour).toLocalDate(), at(hour).getHour() + 1)));

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(seed = "12", tries = 80, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theResultIsTheSameOrTheCauseIsNamed(@ForAll long seed) {
        Random random = new Random(seed);
        Priced priced = pick(random, UNITS);
        Stated stated = pick(random, List.of(Stated.values()));
        if (stated == Stated.NOWHERE) {
            // Nothing can tell another currency from the values alone.
            priced = UNITS.get(random.nextInt(3));
        }
        String zone = pick(random, List.of("", "", " Schweiz", " CH", " Deutschland", " France"));
        boolean workbook = stated == Stated.FORMAT || random.nextInt(3) == 0;
        List<List<?>> rows = rows(random, priced, stated, zone);
        boolean rival = workbook && random.nextInt(4) == 0;
        DataFile file = workbook
                ? workbook(random, rows, rival)
                : text(
                        "p.csv",
                        "",
                        rows.stream()
                                .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(";"))));

        Tried tried = withPrices(
                stated == Stated.CASE ? "{file: %s, unit: '%s'}".formatted(file.name(), priced.unit) : file.name(),
                file);

        String change = "%s in the %s, zone%s: %s".formatted(priced.unit, stated, zone, rows.subList(0, 4));
        if (rival) {
            assertThat(tried.said())
                    .as(change)
                    .containsPattern("Ist.*Plan|Plan.*Ist|" + (priced.unit.equals("MW") ? "^$|MW" : "PLN"));
        } else if (priced.unit.matches("PLN/MWh|MW")) {
            assertThat(tried.said()).as(change).contains(priced.unit);
        } else if (stated == Stated.NOWHERE && priced.perEurMwh != 1) {
            assertThat(tried.said()).as(change).contains(priced.unit.replace("€", "EUR"));
        } else {
            assertThat(tried.refusal()).as(change).isEmpty();
            tried.gives(REVENUE, revenue());
            assertThat(tried.said().contains("not of CH")).as(change).isEqualTo(zone.matches(" (Deutschland|France)"));
        }
    }

    private static List<List<?>> rows(Random random, Priced priced, Stated stated, String zone) {
        Clock clock = pick(random, CLOCKS);
        List<Object> times = List.of((Object[]) clock.header.split(";", -1));
        String name = pick(random, List.of("Preis", "price", "Prix", "Wert"));
        boolean zoneInTitle = random.nextBoolean();
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("Export" + (zoneInTitle ? zone : "") + (stated == Stated.TITLE ? " in " + priced.unit : "")));
        rows.add(row(
                times,
                name + (zoneInTitle ? "" : zone) + (stated == Stated.HEADER ? " [" + priced.unit + "]" : ""),
                stated == Stated.COLUMN ? "Einheit" : ""));
        if (stated == Stated.UNIT_ROW) {
            rows.add(row(Collections.nCopies(times.size(), ""), priced.unit, ""));
        }
        List<List<?>> values = new ArrayList<>();
        for (int hour = 0; hour < YEAR.hours(); hour++) {
            BigDecimal number = new BigDecimal(plain(price(hour) * priced.perEurMwh)).setScale(9, RoundingMode.HALF_UP);
            Object value = switch (stated) {
                case CELL -> number.toPlainString() + " " + priced.unit;
                case FORMAT -> Workbooks.formatted(number, "0.00 \"" + priced.unit + "\"");
                default -> number;
            };
            values.add(row(clock.cells.apply(hour), value, stated == Stated.COLUMN ? priced.unit : ""));
        }
        if (random.nextInt(4) == 0) {
            Collections.reverse(values);
        }
        rows.addAll(values);
        return rows;
    }

    private static List<Object> row(List<?> times, Object value, String unit) {
        return Stream.<Object>concat(times.stream(), Stream.of(value, unit)).toList();
    }

    /** The sheet among a cover, a hidden draft and perhaps a visible rival, in any order. */
    private static DataFile workbook(Random random, List<List<?>> rows, boolean rival) {
        List<List<?>> other = sheet("Preis (EUR/MWh)", hour -> 0.8 * price(hour));
        List<UnaryOperator<Workbooks>> sheets = new ArrayList<>(List.of(
                book -> book.and("Ist", rows),
                book -> book.and("Entwurf", other.subList(0, 100)).hidden(),
                book -> rival ? book.and("Plan", other) : book));
        Collections.shuffle(sheets, random);
        Workbooks book = Workbooks.sheet("Deckblatt", List.of(List.of("Quelle", "Börse"), List.of("Version", 2)));
        for (UnaryOperator<Workbooks> sheet : sheets) {
            book = sheet.apply(book);
        }
        return book.file("p.xlsx");
    }
}
