package org.regelwerk.wacc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.input.series.Samples.plain;
import static org.regelwerk.input.series.Samples.text;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.testing.Tried;

/** Yields, returns, spreads and share prices in other units and layouts than the plain ones. */
class WaccFilesTest {
    private static final String OBSERVED = "years.2023.observed.";
    private static final String BETA = "years.2023.peers.0.leveredBeta";
    private static final LocalDate FIRST_CLOSE = LocalDate.of(2020, 12, 25);
    private static final int SPLIT_WEEK = 100;

    /** An observation of 2023 from which the named values are left out. */
    private static Tried observed(String without, String more, DataFile... files) {
        String values = Stream.of(
                        "riskFreeEquityPct: 1.03",
                        "riskFreeDebtPct: 0.99",
                        "unleveredBeta: 0.6",
                        "creditSpreadBp: 150",
                        "marketRiskPremiumPct: 5.1")
                .filter(value -> !value.startsWith(without))
                .collect(Collectors.joining(", "));
        return Tried.of(
                "wacc", "scheme: SUPPORT\nobservations: [{dataYear: 2023, %s, %s}]".formatted(values, more), files);
    }

    private static Stream<YearMonth> months(int first, int count) {
        return IntStream.range(0, count).mapToObj(YearMonth.of(first, 1)::plusMonths);
    }

    private static DataFile snb(String cube, int year, int count, double factor, String... series) {
        return text(
                "y.csv",
                "CubeId;%s\nPublishingDate;2026-02-02 14:30\n\nDate;%s;Value"
                        .formatted(cube, series[0].contains(";") ? "D0;D1" : "D0"),
                months(year, count)
                        .flatMap(month -> Stream.of(series)
                                .map(name -> month + ";" + name + ";"
                                        + plain(factor
                                                * (name.startsWith("EUR")
                                                        ? 2.5
                                                        : (name.endsWith("10J") ? 0.2 : 0)
                                                                + month.getMonthValue() / 50.0)))));
    }

    private static Tried yields(int year, DataFile file) {
        return Tried.of(
                "wacc",
                "scheme: SUPPORT\nyields: y.csv\nobservations: [{dataYear: %d, unleveredBeta: 0.6, creditSpreadBp: 150, totalMarketReturnPct: 7.5}]"
                        .formatted(year),
                file);
    }

    private static Tried returns(String header, double factor, String sign) {
        return observed(
                "market",
                "returns: r.csv",
                text(
                        "r.csv",
                        header,
                        IntStream.rangeClosed(1994, 2023)
                                .mapToObj(year -> year + "," + plain(factor * (year % 3 * 12 - 3)) + sign + ","
                                        + plain(factor * (3 + year % 2)) + sign)));
    }

    private static Tried spreads(String header, String values) {
        return observed(
                "credit",
                "spreads: s.csv",
                text("s.csv", header, months(2019, 60).map(month -> month + "," + values)));
    }

    private static double close(int week, double beta) {
        return 50 * Math.exp(0.02 * beta * Math.sin(week * week) + (beta < 1 ? 0.003 * Math.cos(3 * week) : 0));
    }

    private static Tried share(String head, IntFunction<String> row) {
        return observed(
                "unlevered",
                "peers: [{name: A, prices: a.csv, index: i.csv, equitySharePct: 60, taxPct: 20}]",
                text(
                        "i.csv",
                        "date,price",
                        IntStream.range(0, 160)
                                .mapToObj(week -> FIRST_CLOSE.plusWeeks(week) + "," + 20 * close(week, 1))),
                text(
                        "a.csv",
                        head.replace('|', '\n'),
                        IntStream.range(0, 160).mapToObj(week -> FIRST_CLOSE.plusWeeks(week) + row.apply(week))));
    }

    private static Tried share() {
        return share("date,price", week -> "," + close(week, 0.8));
    }

    private static double unadjusted(int week) {
        return close(week, 0.8) * (week < SPLIT_WEEK ? 2 : 1);
    }

    @Test
    void bothCubesGiveTheYieldsInFrancs() {
        yields(2024, snb("rendoblim", 2024, 19, 1, "5J", "10J"))
                .gives("years.2024.observed.riskFreeEquityPct", 0.33)
                .withoutWarning();
        yields(2025, snb("rendeiduebm", 2025, 12, 1, "EUR;5J", "EUR;10J", "CHF;5J", "CHF;10J"))
                .gives("years.2025.observed.riskFreeEquityPct", 0.33)
                .gives("years.2025.observed.riskFreeDebtPct", 0.13)
                .withoutWarning();
        yields(2024, snb("rendoblim", 2024, 12, -1, "5J", "10J")).withoutWarning();
    }

    @Test
    void yieldsThatAreNotTheNeededOnesAreNamed() {
        yields(2025, snb("rendoblim", 2024, 19, 1, "5J", "10J")).isRefusedFor("2025-08", "rendeiduebm");
        yields(2025, snb("rendeiduebm", 2025, 12, 1, "EUR;5J", "EUR;10J")).isRefusedFor("EUR/10J", "for CHF");
        yields(2025, snb("zikrepro", 2025, 12, 1, "5J", "10J")).warnsOf("zikrepro");
        yields(2025, snb("rendoblim", 2025, 12, 0.01, "5J", "10J")).warnsOf("y.csv", "per cent");
        yields(2025, snb("rendoblim", 2025, 12, 100, "5J", "10J")).warnsOf("y.csv", "usual range");
    }

    @Test
    void returnsAreInPerCent() {
        Tried clean = returns("year,equityPct,bondPct", 1, "");
        clean.withoutWarning();
        returns("Année,Actions,Obligations", 1, " %")
                .like(clean, OBSERVED + "marketRiskPremiumPct")
                .withoutWarning();
        returns("Jahr,Aktien (bp),Obligationen (bp)", 100, "")
                .like(clean, OBSERVED + "marketRiskPremiumPct")
                .withoutWarning();
        returns("year,equityPct,bondPct", 0.01, "").warnsOf("r.csv", "per cent");
        returns("year,equity (CHF),bond (CHF)", 1, "").isRefusedFor("CHF");
    }

    @Test
    void spreadsAreInBasisPoints() {
        Tried clean = spreads("month,aBp,bbbBp", "75,125");
        clean.withoutWarning();
        spreads("Monat,A (%),BBB (%)", "0.75,1.25")
                .like(clean, OBSERVED + "creditSpreadBp")
                .withoutWarning();
        spreads("month,aBp,bbbBp", "0.75%,1.25%")
                .like(clean, OBSERVED + "creditSpreadBp")
                .withoutWarning();
        spreads("month,aBp,bbbBp", "0.75,1.25").warnsOf("s.csv", "bp");
        spreads("month,aBp,bbbBp", "7500,12500").warnsOf("s.csv", "usual range");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Close,Adj Close",
                "date,close,adjusted close",
                "Datum,Schlusskurs,Bereinigter Schlusskurs",
                "Date,Clôture,Clôture ajustée",
                "Price,Close,Adj Close|Ticker,MUST.SW,MUST.SW|Date,,"
            })
    void theAdjustedCloseIsPreferred(String head) {
        share(head, week -> "," + unadjusted(week) + "," + close(week, 0.8))
                .like(share(), BETA)
                .withoutWarning();
    }

    @Test
    void yfinanceWritesThreeHeadersOrATimeWithEachDay() {
        share("Price,Close,Volume|Ticker,MUST.SW,MUST.SW|Date,,", week -> "," + close(week, 0.8) + ",1200")
                .like(share(), BETA)
                .withoutWarning();
        share(
                        "Date,Open,High,Low,Close,Volume,Dividends,Stock Splits",
                        week -> " 00:00:00-05:00,1,2,1," + close(week, 0.8) + ",1200,0.0,0.0")
                .like(share(), BETA)
                .withoutWarning();
        share("Date,Volume", week -> "," + close(week, 0.8)).isRefusedFor("Volume");
    }

    @Test
    void aSplitIsNamedByItsDayAndABadWeekIsNot() {
        share("date,close", week -> "," + unadjusted(week)).warnsOf("a.csv", "2022-11-25");
        assertThat(share("date,close", week -> "," + close(week, 0.8) * (week < SPLIT_WEEK ? 1 : 0.85))
                        .said())
                .isEmpty();
    }
}
