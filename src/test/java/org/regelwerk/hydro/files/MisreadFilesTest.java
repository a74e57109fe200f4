package org.regelwerk.hydro.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.input.series.Samples.CHF_PER_EUR;
import static org.regelwerk.input.series.Samples.CLEAN;
import static org.regelwerk.input.series.Samples.REVENUE;
import static org.regelwerk.input.series.Samples.SCHEDULE;
import static org.regelwerk.input.series.Samples.SCHEDULED;
import static org.regelwerk.input.series.Samples.YEAR;
import static org.regelwerk.input.series.Samples.comma;
import static org.regelwerk.input.series.Samples.local;
import static org.regelwerk.input.series.Samples.plain;
import static org.regelwerk.input.series.Samples.power;
import static org.regelwerk.input.series.Samples.price;
import static org.regelwerk.input.series.Samples.revenue;
import static org.regelwerk.input.series.Samples.text;
import static org.regelwerk.input.series.Samples.utc;
import static org.regelwerk.input.series.Samples.withSchedule;

import java.time.temporal.IsoFields;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.testing.Tried;

/** Inflows, schedules, calls, quotes and tenders in other units and layouts than the plain ones. */
class MisreadFilesTest {
    private static final String RIVER = """
            waterYear: 2022
            prices: clean.csv
            chfPerEur: 0.95
            plant: {type: RUN_OF_RIVER, turbineMw: 6, inflowGwh: 20}
            """;
    private static final double[] FLOWS = {3.9, 2.8, 2.1, 1.8, 1.6, 2.5, 4.6, 8.4, 9.9, 8.5, 7.3, 5.1};

    private static Tried river(String more, DataFile file) {
        return Tried.of("hydro-revenue", RIVER + more, CLEAN, file);
    }

    private static Tried monthly(String head, IntToDoubleFunction value) {
        Stream<String> months =
                IntStream.range(0, 12).mapToObj(month -> YEAR.month(month) + ";" + comma(value.applyAsDouble(month)));
        return river("inflow: i.csv", text("i.csv", head.replace('|', '\n'), months));
    }

    private static Tried flow() {
        return monthly("Monat;Abfluss (m³/s)", month -> FLOWS[month]);
    }

    private static Tried gauge(String parameter, String unit, IntToDoubleFunction factor) {
        return river(
                "inflow: i.csv",
                text(
                        "i.csv",
                        "Erfundene Werte\nStationsname;Stationsnummer;Parameter;Zeitreihe;Parametereinheit;Gewässer;Zeitstempel;Zeitpunkt_des_Auftretens;Wert;Freigabestatus",
                        IntStream.range(0, YEAR.days())
                                .mapToObj(day ->
                                        "Steg;1234;%s;Tagesmittel;%s;Bach;%s 00:00:00;;%s;Freigegeben, validiert"
                                                .formatted(
                                                        parameter,
                                                        unit,
                                                        YEAR.date(day),
                                                        plain(factor.applyAsDouble(day)
                                                                * FLOWS[
                                                                        (YEAR.date(day)
                                                                                                .getMonthValue()
                                                                                        + 2)
                                                                                % 12])))));
    }

    private static Tried quotes(String head, String... days) {
        return river(
                "inflowSharePct: [1,1,1,1,1,1,1,1,1,1,1,1]\nhedge: {years: 1, quotes: q.csv}",
                text(
                        "q.csv",
                        head,
                        IntStream.range(0, 12)
                                .boxed()
                                .flatMap(month -> IntStream.range(0, days.length)
                                        .boxed()
                                        .flatMap(day -> Stream.of(2022, 2023)
                                                .map(year ->
                                                        YEAR.month(month - 12).atDay(15 + day) + ",Cal-" + year + ","
                                                                + days[day])))));
    }

    private static Tried tenders(String product, String... bids) {
        Stream<String> rows = IntStream.range(0, 54)
                .mapToObj(week -> YEAR.date(7 * week))
                .map(day -> "%d_KW%02d"
                        .formatted(
                                day.get(IsoFields.WEEK_BASED_YEAR) % 100, day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)))
                .flatMap(week -> Stream.of(bids).map(bid -> bid.replace("#", week)));
        return Tried.of(
                "hydro-revenue",
                RIVER.replace("RUN_OF_RIVER", "STORAGE, storageGwh: 5")
                        + "ancillary: {%s: {tenders: t.csv}}".formatted(product),
                CLEAN,
                text(
                        "t.csv",
                        "Ausschreibung;Beschreibung;Angebotenes Volumen;Einheit;Zugesprochenes Volumen;Einheit;Leistungspreis;Einheit;Kosten;Einheit",
                        rows));
    }

    private static Tried calls(String header, double energy, double factor) {
        return Tried.of(
                "hydro-revenue",
                SCHEDULED
                        + "prices: clean.csv\nschedule: schedule.csv\nancillary: {SRL_UP: {capacityPaymentEur: 0, activations: a.csv}}",
                CLEAN,
                SCHEDULE,
                text(
                        "a.csv",
                        "time," + header,
                        hour -> utc(hour) + "," + energy + "," + plain((price(hour) + 20) * factor)));
    }

    private static Tried claim(String header, double factor) {
        int shift = YEAR.dayStart(92);
        return Tried.of(
                "market-premium",
                """
                year: 2023
                fundsAvailableChf: 100000000
                prices: p.csv
                chfPerEur: 0.97
                applicants: [{name: A, plants: [{name: B, capacityMw: 12, schedule: s.csv, costs: {operatingChf: 9000000}}]}]
                """,
                text("p.csv", "time,price", hour -> utc(hour + shift) + "," + price(hour)),
                text("s.csv", header, hour -> utc(hour + shift) + ";" + plain(power(hour) * 2 * factor)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Monat;Abfluss (m³/s), Monatsmittel   § 1
            Monat;Abfluss (l/s)                  § 1000
            Mois;Débit moyen                     § 1
            month;inflow|;kW                     § 500
            Zuflüsse in m3/h||Monat;Wert         § 3600
            """)
    void meanFlowsAreFlowsInAnyUnit(String head, double factor) {
        monthly(head, month -> FLOWS[month] * factor).like(flow(), REVENUE).withoutWarning();
    }

    @Test
    void amountsAreNoFlows() {
        assertThat(monthly("Monat;Zufluss (Mio. m³)", month -> FLOWS[month]).number(REVENUE))
                .isNotCloseTo(flow().number(REVENUE), within(100.0));
    }

    @Test
    void aFederalGaugeGivesItsFlowsThroughAFlood() {
        gauge("Abfluss", "m³/s", day -> 1).like(flow(), REVENUE).withoutWarning();
        gauge("Abfluss", "m³/s", day -> day == 250 ? 30 : 1).withoutWarning();
        gauge("Abfluss", "m³/s", day -> day < 200 ? 1 : 1000)
                .warnsOf("i.csv", "jump", YEAR.date(200).toString());
    }

    @Test
    void aLevelIsNoInflow() {
        monthly("Monat;Pegel (m ü. M.)", month -> 502 + FLOWS[month]).isRefusedFor("Pegel (m ü. M.)");
        monthly("Monat;Wasserstand", month -> 502 + FLOWS[month]).isRefusedFor("Wasserstand");
        monthly("Monat;Speicherinhalt (GWh)", month -> FLOWS[month]).isRefusedFor("Speicherinhalt");
        gauge("Pegel", "m ü.M.", day -> 100).isRefusedFor("Pegel");
        gauge("Wassertemperatur", "°C", day -> 1).isRefusedFor("°C");
    }

    @Test
    void aScheduleIsPowerOrEnergy() {
        IntFunction<String> row = hour -> local(hour) + ";" + power(hour);
        withSchedule("s.csv", text("s.csv", "Zeit;Turbine (m³/s)", row)).isRefusedFor("m³/s");
        withSchedule("s.csv", text("s.csv", "Zeit;Netzlast (MW)", row)).isRefusedFor("Netzlast");
        withSchedule("s.csv", text("s.csv", "Zeit;Produktion BKW", row))
                .gives(REVENUE, revenue())
                .withoutWarning();
        withSchedule("s.csv", text("s.csv", "Zeit;Turbine (kW)", row)).warnsOf("s.csv", "turbineMw");
        withSchedule(
                        "s.csv",
                        text("s.csv", "Zeit;Turbine", hour -> local(hour) + ";" + (hour / 1000 == 3 ? 0 : power(hour))))
                .withoutWarning();
    }

    @Test
    void aClaimsScheduleIsHeldAgainstThePlantsPower() {
        Tried clean = claim("Zeit;Turbine", 1);
        clean.withoutWarning();
        assertThat(clean.number("totalPremiumChf")).isPositive();
        claim("Zeit;Turbine", 1000).warnsOf("s.csv", "kW");
        claim("Zeit;Turbine (kW)", 1000).like(clean, "totalPremiumChf").withoutWarning();
    }

    @Test
    void callsAreConverted() {
        String margin = "ancillary.SRL_UP.activationEur";
        calls("energyMwh,priceEurMwh", 1, 1).gives(margin, 175_200).withoutWarning();
        calls("energyMwh,priceChfMwh", 1, CHF_PER_EUR).gives(margin, 175_200).warnsOf("a.csv", "CHF");
        calls("Énergie (kWh),Prix (ct/kWh)", 1000, 0.1).gives(margin, 175_200).withoutWarning();
        calls("energy,price", 1000, 1).warnsOf("kWh");
        calls("energy,price", 1, 0.001).warnsOf("EUR/kWh");
    }

    @Test
    void quotesAreConvertedAndAZeroIsNoTrade() {
        Tried clean = quotes("date,product,priceEurMwh", "120");
        clean.withoutWarning();
        quotes("date,product,price,unit", "12,ct/kWh").like(clean, "hedgeEur").withoutWarning();
        quotes("Date,Produit,Prix (CHF/MWh)", "114").like(clean, "hedgeEur").warnsOf("CHF");
        quotes("date,product,price,load", "120,BASE", "150,PEAK")
                .like(clean, "hedgeEur")
                .withoutWarning();
        quotes("date,product,priceEurMwh", "120", "120", "0")
                .like(clean, "hedgeEur")
                .warnsOf("q.csv", "price of 0");
        quotes("date,product,price", "12").warnsOf("ct/kWh");
        quotes("date,product,price", "120", "12000").warnsOf("jump");
    }

    @Test
    void tendersOf2015HaveSymmetricAndJointAuctions() {
        String up = "TRL+_#;Tertiary Power UP;200;MW;200;MW;500;CHF/MW;100000;CHF";
        String symmetric = "SRL_#;Secondary control Auction;400;MW;400;MW;5000;CHF/MW;2000000;CHF";
        String primary = "PRL_#;Primary control Auction;%1$d;MW;%1$d;MW;3000;EUR/MW;138000;EUR";
        String holding = "ancillary.TRL_UP.capacityRevenueEur";
        Tried clean = tenders("TRL_UP", up);
        assertThat(clean.number(holding)).isPositive();
        clean.withoutWarning();

        tenders("TRL_UP", symmetric, up).like(clean, holding).withoutWarning();
        tenders("TRL_UP", "TRL+_#;UP;1;kW;200000;kW;1;CHF/kW;100;TCHF")
                .like(clean, holding)
                .withoutWarning();
        tenders("TRL_UP", up.replace(";CHF", ";USD")).isRefusedFor("USD");
        tenders("SRL_UP", symmetric).isRefusedFor("SRL_22_KW39", "symmetric");
        tenders("PRL", primary.formatted(46)).withoutWarning();
        tenders("PRL", primary.formatted(783)).warnsOf("t.csv", "783 MW");
    }

    @Test
    void whatAReaderHasNoUseForIsRefused() {
        river(
                        "hedge: {years: 0, quotes: {file: q.csv, stamps: END}}",
                        text("q.csv", "date,product,price", Stream.of("2022-01-03,Cal-2023,99")))
                .isRefusedFor("hedge.quotes", "stamps has no meaning");
    }
}
