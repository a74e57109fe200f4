package org.regelwerk.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.input.series.Samples.REVENUE;
import static org.regelwerk.input.series.Samples.YEAR;
import static org.regelwerk.input.series.Samples.at;
import static org.regelwerk.input.series.Samples.local;
import static org.regelwerk.input.series.Samples.power;
import static org.regelwerk.input.series.Samples.price;
import static org.regelwerk.input.series.Samples.revenue;
import static org.regelwerk.input.series.Samples.text;
import static org.regelwerk.input.series.Samples.utc;
import static org.regelwerk.input.series.Samples.withPrices;
import static org.regelwerk.input.series.Samples.withSchedule;
import static org.regelwerk.input.series.Samples.written;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.testing.Tried;

/** Time zones, ends of intervals and numbered hours, through both changes of the clock. */
class StampsTest {
    private static final String PATTERN = "uuuu-MM-dd HH:mm";

    private static Tried asClean(String head, IntFunction<String> times) {
        return withPrices(text("p.csv", head.replace('|', '\n'), hour -> times.apply(hour) + ";" + price(hour)))
                .gives(REVENUE, revenue());
    }

    private static int ofDay(int hour) {
        return hour - YEAR.dayStart(YEAR.dayOf(at(hour).toLocalDate()));
    }

    private static String day(int hour) {
        return written(at(hour), "dd.MM.uuuu;");
    }

    private static DataFile meter(String head, Function<ZonedDateTime, String> ofStart) {
        return text(
                "m.csv",
                head,
                IntStream.range(-96, 4 * YEAR.hours() + 96)
                        .mapToObj(step -> ofStart.apply(at(0).plusMinutes(15L * step)) + ";"
                                + 250 * power(Math.floorDiv(step, 4))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Time (UTC+1);Price                     § +01:00
            Date (GMT+1);Price                     § Europe/Zurich
            Zeit (MEZ);Preis                       § +01:00
            MTU (CET);Price                        § Europe/Zurich
            Alle Zeiten in Winterzeit||Zeit;Preis  § +01:00
            Heures en UTC||Heure;Prix              § UTC
            timeUtc;price                          § UTC
            Time (UTC-05:00);Price                 § -05:00
            MTU (EET/EEST);Price                   § Europe/Athens
            Time zone: Europe/London||Time;Price   § Europe/London
            """)
    void theStatedTimeZoneHoldsUnlessTheStampsShowTheSwissClock(String head, String zone) {
        asClean(head, hour -> written(at(hour).withZoneSameInstant(ZoneId.of(zone)), PATTERN))
                .withoutWarning();
    }

    @Test
    void aColumnMayStateTheZone() {
        asClean("time;timezone;price", hour -> written(at(hour).withZoneSameInstant(ZoneOffset.UTC), PATTERN) + ";UTC")
                .withoutWarning();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Hour ending;Price", "Zeit bis;Preis", "Fin;Prix", "Zeitstempel am Ende der Stunde||Zeit;Preis"})
    void stampsThatSayTheyAreEndsAreEnds(String head) {
        asClean(head, hour -> utc(hour + 1)).withoutWarning();
        asClean(head, hour -> local(hour + 1)).withoutWarning();
        asClean(head, hour -> written(at(hour).toLocalDateTime().plusHours(1), PATTERN))
                .withoutWarning();
    }

    @Test
    void ofAStartAndAnEndTheStartIsRead() {
        asClean("end;start;price", hour -> utc(hour + 1) + ";" + utc(hour)).withoutWarning();
        asClean("t1;t0;price", hour -> utc(hour + 1) + ";" + utc(hour)).withoutWarning();
        asClean("Datum;bis;von;Preis", hour -> day(hour) + written(at(hour + 1), "HH:mm;") + written(at(hour), "HH:mm"))
                .withoutWarning();
        asClean("Handelstag;Lieferung;Preis", hour -> day(hour - 24) + local(hour))
                .withoutWarning();
    }

    @Test
    void midnightAs24OClockIsAnEnd() {
        asClean("Datum;Zeit;Preis", hour -> day(hour) + (at(hour).getHour() + 1) + ":00")
                .withoutWarning();
    }

    @Test
    void numberedHoursRunOnOrFollowTheClock() {
        asClean("Datum;Stunde;Preis", hour -> day(hour) + (ofDay(hour) + 1)).withoutWarning();
        asClean("Date;Hour;Price", hour -> day(hour) + at(hour).getHour()).withoutWarning();
        asClean("Date;Heure;Prix", hour -> day(hour) + "H" + (at(hour).getHour() + 1))
                .withoutWarning();
        asClean(
                        "Datum;Stunde;Preis",
                        hour -> day(hour) + "%02d - %02d".formatted(at(hour).getHour(), at(hour).getHour() + 1))
                .withoutWarning();
    }

    @Test
    void quarterHoursMayBeNumberedToo() {
        Stream<String> rows = IntStream.range(0, 4 * YEAR.hours())
                .mapToObj(step -> day(step / 4) + (4 * ofDay(step / 4) + step % 4 + 1) + ";" + price(step / 4));
        withPrices(text("p.csv", "Datum;Periode;Preis", rows))
                .gives(REVENUE, revenue())
                .withoutWarning();
    }

    @Test
    void aMeterFromAQuarterPastMidnightIsStampedAtItsEnds() {
        DataFile meter = meter(
                "Zeitstempel;Abgabe (kWh)",
                start -> start.plusMinutes(15).toOffsetDateTime().toString());

        withSchedule("m.csv", meter).gives(REVENUE, revenue()).warnsOf("m.csv", "stamps");
        withSchedule("{file: m.csv, stamps: END}", meter)
                .gives(REVENUE, revenue())
                .withoutWarning();
        assertThat(withSchedule("{file: m.csv, stamps: START}", meter).number(REVENUE))
                .isNotCloseTo(revenue(), within(100.0));
    }

    @Test
    void aMetersLocalEndsPassBothChangesOfTheClock() {
        for (Function<ZonedDateTime, TemporalAccessor> end : List.<Function<ZonedDateTime, TemporalAccessor>>of(
                start -> start.plusMinutes(15), start -> start.toLocalDateTime().plusMinutes(15))) {
            withSchedule("{file: m.csv, stamps: END}", meter("Zeit;kWh", start -> written(end.apply(start), PATTERN)))
                    .gives(REVENUE, revenue());
        }
    }

    @Test
    void hoursFromOneToMidnightAreDoubted() {
        withPrices(text("p.csv", "Zeit;Preis", hour -> local(hour + 1) + ";" + price(hour)))
                .isRefusedFor("no value", "stamps");
        withPrices(text(
                        "p.csv",
                        "Zeit;Preis",
                        IntStream.range(-24, YEAR.hours()).mapToObj(hour -> local(hour + 1) + ";" + price(hour))))
                .warnsOf("stamps");
    }
}
