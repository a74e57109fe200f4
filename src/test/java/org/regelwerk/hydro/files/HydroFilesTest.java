package org.regelwerk.hydro.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.hydro.SyntheticYear.file;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.regelwerk.hydro.SyntheticYear;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.testing.OneFile;

class HydroFilesTest {
    private static final SwissYear YEAR = SyntheticYear.water(2023);
    private static final String TENDERS = "Ausschreibung;Beschreibung;Zugesprochenes Volumen;Kosten;Einheit;Land\n";

    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static InflowFile inflow(OneFile file) {
        return InflowFile.read(file, "inflow", OneFile.NAMED).content();
    }

    private static ForwardQuotes quotes(OneFile file) {
        return ForwardQuotes.read(file, "quotes", OneFile.NAMED).content();
    }

    private static TenderResults tenders(OneFile file) {
        return TenderResults.read(file, "tenders", OneFile.NAMED).content();
    }

    @Test
    void aLevelLiesOnTheLineBetweenTwoWeeklyReadings() {
        ReservoirLevels levels = ReservoirLevels.read(
                        OneFile.of(
                                "r.csv",
                                "Datum,Tessin_speicherinhalt_gwh,Tessin_max_speicherinhalt_gwh\n2023-10-30,800,1000\n2023-11-06,730,1000\n2023-11-20,1,1000"),
                        "fill",
                        OneFile.NAMED,
                        "Tessin")
                .content();
        assertThat(levels.levelPct(LocalDate.of(2023, 11, 1))).isCloseTo(78, within(1e-9));
        assertThatThrownBy(() -> levels.levelPct(LocalDate.of(2023, 11, 10))).hasMessageContaining("one is missing");
    }

    @Test
    void aMonthsAmountIsSpreadOverItsHoursAndAFlowIsMultipliedByThem() {
        double[] amounts = inflow(OneFile.of("i.csv", rows("Monat;GWh", 12, month -> YEAR.month(month) + ";745")))
                .daily(YEAR);
        double[] flows = inflow(OneFile.of("i.csv", rows("Datum;Abfluss (m³/s)", 366, day -> YEAR.date(day) + ";1")))
                .daily(YEAR);
        assertThat(Arrays.copyOfRange(amounts, 27, 30)).containsExactly(24, 25, 24);
        assertThat(Arrays.copyOfRange(flows, 27, 30)).containsExactly(24, 25, 24);
    }

    @Test
    void aMissingDayOfInflowIsNamed() {
        InflowFile inflow = inflow(OneFile.of("i.csv", rows("date,inflowGwh", 365, day -> YEAR.date(day) + ",1")));
        assertThatThrownBy(() -> inflow.daily(YEAR)).hasMessageContaining("no inflow for 2024-09-30");
    }

    @Test
    void aYearStandsInOnlyForAQuarterWithoutAPrice() {
        ForwardQuotes quotes =
                quotes(OneFile.of("q.csv", "Datum;Produkt;Preis\n02.05.2023;Q1 24;110,5\n02.05.2023;Cal-24;90"));
        LocalDate day = LocalDate.of(2023, 5, 2);
        assertThat(List.of(quotes.price(day, 2024, 1), quotes.price(day, 2024, 2)))
                .containsExactly(110.5, 90.0);
        assertThatThrownBy(() -> quotes.price(day, 2023, 4))
                .hasMessageContaining("neither for Q4-2023 nor for Cal-2023");
    }

    @Test
    void tendersCountAcceptedSwissBidsByTheirTimeInTheYear() {
        String weeks = IntStream.range(0, 54)
                .mapToObj(week -> "SRL_%s_KW%02d;Secondary control Auction SRL+;100;168;CHF;CH\n"
                        .formatted(week < 14 ? 23 : 24, week < 14 ? week + 39 : week - 13))
                .collect(Collectors.joining());
        TenderResults results = tenders(OneFile.of("t.csv", TENDERS + weeks + """
                SRL_24_KW06;Secondary control Auction SRL+;0;0;CHF;CH
                SRL_24_KW06;Secondary control Auction SRL+;50;999;CHF;DE
                SRL_24_KW06;Secondary control Auction SRL-;50;999;CHF;CH
                SRL+_24_02_29;Secondary control Auction 20:00 bis 24:00;2196;70;EUR;CH
                """));
        TenderResults.Award award = TenderResults.over(List.of(results, results), "SRL_UP", YEAR, "tenders");
        assertThat(award.mw()).isCloseTo(101, within(1e-9));
        assertThat(award.costChf()).isCloseTo(51 * 168 + 168 + 48, within(1e-9));
        assertThat(award.costEur()).isEqualTo(70);
    }

    @Test
    void aTenderOfAnUnknownNameIsRefused() {
        assertThatThrownBy(() -> tenders(OneFile.of("t.csv", TENDERS + "SRL_2024;Auction;1;1;CHF;CH")))
                .hasMessageContainingAll("line 2", "a product and a week");
    }
}
