package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Shipped.dec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.testing.Shipped;

/** Compounds every row of the tariffs again, from the acts' base values and the monthly cuts. It fires no rule. */
@Tag("rules")
class TariffRowsTest {

    /** In per cent a month, each from its month. */
    private static final NavigableMap<YearMonth, BigDecimal> CUTS = new TreeMap<>(Stream.of(
                    ("2012-05 1;2012-11 2.5;2013-02 2.2;2013-05 1.8;2013-11 1.4;2014-02 1;2014-09 0.5;2014-10 0.25;2015-10 0;"
                                    + "2017-05 0.25;2017-08 0;2018-08 1;2019-05 1.4;2019-11 1;2020-02 1.4;2020-11 1.8;2021-02 1.4;2022-11 1.8;2023-02 0")
                            .split(";"))
            .collect(Collectors.toMap(cut -> YearMonth.parse(cut.substring(0, 7)), cut -> dec(cut.substring(8)))));

    /** The day of each base value, its series, and the value of each class by its upper limit. */
    private static final List<String> BASES = """
            2012-04-01 ROOF 10=19.50 40=18.50 1000=16.50 10000=13.50
            2012-04-01 OTHER 10000=13.50
            2014-08-01 ROOF 10=13.15 40=12.80 1000=11.49 10000=9.23
            2014-08-01 OTHER 10000=9.23
            2017-01-01 ROOF 10=12.70 40=12.36 750=11.09
            2017-01-01 OTHER 750=8.91
            2019-02-01 ROOF 750=9.87
            2019-03-01 ROOF 750=9.39
            2019-04-01 ROOF 750=8.90
            2021-01-01 ROOF 10=8.56 40=8.33 750=6.62
            2021-01-01 OTHER 750=6.01
            2021-01-01 TENANT 10=3.79 40=3.52 100=2.37 1000=2.37
            2022-07-30 ROOF 10=8.6 40=7.5 750=6.2
            2022-07-30 FULL 10=13.4 40=11.3 100=11.3 300=9.4 750=6.2
            2023-01-01 ROOF 10=8.6 40=7.5 1000=6.2
            2023-01-01 FULL 10=13.4 40=11.3 100=11.3 400=9.4 1000=8.1
            2023-01-01 OTHER 1000=7.00
            """.lines().toList();

    private static final BigDecimal GAP = dec("0.4");

    private record Base(LocalDate day, BigDecimal value) {

        /** Roofs of the second half of 2022 were not cut. */
        BigDecimal cut(BigDecimal start, YearMonth until) {
            BigDecimal left = start;
            for (YearMonth month = YearMonth.from(day).plusMonths(1);
                    !month.isAfter(until) && day.getDayOfMonth() == 1;
                    month = month.plusMonths(1)) {
                BigDecimal pct = month.getYear() >= 2024
                        ? BigDecimal.valueOf(month.getMonthValue() % 6 == 2 ? 1 : 0)
                        : CUTS.floorEntry(month).getValue();
                left = left.multiply(BigDecimal.ONE.subtract(pct.movePointLeft(2)), MathContext.DECIMAL128);
            }
            return left.setScale(2, RoundingMode.HALF_UP);
        }
    }

    private static Base base(String series, BigDecimal upTo, LocalDate day) {
        return BASES.stream()
                .filter(line -> line.contains(" " + series + " ")
                        && !LocalDate.parse(line.substring(0, 10)).isAfter(day))
                .flatMap(line -> Stream.of(line.split(" "))
                        .filter(part -> part.startsWith(upTo.toPlainString() + "="))
                        .map(part -> new Base(
                                LocalDate.parse(line.substring(0, 10)), dec(part.substring(part.indexOf('=') + 1)))))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private static void forEachMonth(String table, int rows, BiConsumer<TableRow, LocalDate> check) {
        List<TableRow> all = Shipped.regelwerk().rulebook().tables().stream()
                .filter(sheet -> sheet.table().name().equals(table))
                .flatMap(sheet -> sheet.rows().stream())
                .filter(row -> !row.none())
                .toList();
        assertThat(all).hasSize(rows);
        all.forEach(row -> row.validity()
                .first()
                .datesUntil(row.validity().last(), Period.ofMonths(1))
                .forEach(day -> check.accept(row, day)));
    }

    @Test
    void everyTariffIsItsBaseValueAfterTheCuts() {
        forEachMonth("Tariffs", 494, (row, day) -> {
            String cells = row.values().values().toString();
            Base base = base(
                    cells.contains("FULL") ? "FULL" : cells.contains("GROUND") ? "OTHER" : "ROOF",
                    row.decimal("classUpTo"),
                    day);
            YearMonth month = YearMonth.from(day);
            BigDecimal cut = base.cut(base.value, month);
            boolean of2012 = base.day.getYear() == 2012;
            BigDecimal fixed = of2012
                    ? cut
                    : base.day.getYear() == 2014 ? base.cut(base.value.subtract(GAP), month) : cut.subtract(GAP);

            assertThat(row.decimal("value")).as("%s", row.place()).isEqualByComparingTo(of2012 ? cut.add(GAP) : cut);
            assertThat(row.decimal("fixedTariff")).as("%s", row.place()).isEqualByComparingTo(fixed);
        });
    }

    @Test
    void everySurchargeIsItsBaseValueAfterTheCuts() {
        forEachMonth("Tenant surcharges", 93, (row, day) -> {
            Base base = base("TENANT", row.decimal("classUpTo"), day);
            assertThat(row.decimal("surcharge"))
                    .as("%s", row.place())
                    .isEqualByComparingTo(base.cut(base.value, YearMonth.from(day)));
        });
    }
}
