package org.regelwerk.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.input.series.Samples.CHF_PER_EUR;
import static org.regelwerk.input.series.Samples.CLEAN;
import static org.regelwerk.input.series.Samples.REVENUE;
import static org.regelwerk.input.series.Samples.SCHEDULE;
import static org.regelwerk.input.series.Samples.SCHEDULED;
import static org.regelwerk.input.series.Samples.YEAR;
import static org.regelwerk.input.series.Samples.at;
import static org.regelwerk.input.series.Samples.comma;
import static org.regelwerk.input.series.Samples.entsoe;
import static org.regelwerk.input.series.Samples.local;
import static org.regelwerk.input.series.Samples.plain;
import static org.regelwerk.input.series.Samples.price;
import static org.regelwerk.input.series.Samples.revenue;
import static org.regelwerk.input.series.Samples.sheet;
import static org.regelwerk.input.series.Samples.text;
import static org.regelwerk.input.series.Samples.utc;
import static org.regelwerk.input.series.Samples.withPrices;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.FileRead;
import org.regelwerk.hydro.SyntheticYear;
import org.regelwerk.testing.Tried;
import org.regelwerk.testing.Workbooks;

/** What a file of prices says about itself is read, and held against what the case needs. */
class PriceFilesTest {
    private static final String EUR = "Preis (EUR/MWh)";

    private static DataFile german(String head, double factor) {
        return text("p.csv", head.replace('|', '\n'), hour -> local(hour) + ";" + comma(price(hour) * factor));
    }

    private static DataFile changed(IntToDoubleFunction price) {
        return text("p.csv", "time,price", hour -> utc(hour) + "," + plain(price.applyAsDouble(hour)));
    }

    private static List<List<?>> prices(double factor) {
        return sheet(EUR, hour -> price(hour) * factor);
    }

    private static Tried asClean(DataFile file) {
        return withPrices(file).gives(REVENUE, revenue());
    }

    @Test
    void twoFieldsThatNameDifferentColumnsAreRefused() {
        DataFile two = text("p.csv", "time,draft,final", hour -> utc(hour) + ",50," + plain(price(hour)));
        withPrices("{file: p.csv, column: final}\npriceColumn: Final", two).gives(REVENUE, revenue());
        withPrices("{file: p.csv, column: final}\npriceColumn: draft", two)
                .isRefusedFor("\"final\" here", "\"draft\" in priceColumn");
    }

    @Test
    void cleanFilesGetNoWarningAndAreListed() {
        asClean(CLEAN).withoutWarning();
        Tried workbook = asClean(Workbooks.sheet("Schweiz", prices(1)).file("p.xlsx"));
        workbook.withoutWarning();
        assertThat(workbook.result().filesRead())
                .contains(new FileRead(
                        "prices",
                        "p.xlsx",
                        "Schweiz",
                        EUR,
                        "EUR/MWh",
                        "CH",
                        "2022-10-01T00:00+02:00",
                        "2023-10-01T00:00+02:00",
                        8760));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Spotpreise Schweiz in ct/kWh||Zeit;Preis              § 0.1
            Zeit;Preis|;EUR/kWh                                   § 0.001
            Einheit;Cent pro kWh|Stand;01.11.2023|Zeit;Wert       § 0.1
            Heure;Prix (c€/kWh)                                   § 0.1
            Kraftwerk mit 12 MW|Exportiert 01.11.2023 12:00 UTC|Zeit;Preis § 1
            """)
    void anotherUnitIsConvertedWhereverItIsStated(String head, double factor) {
        asClean(german(head, factor)).withoutWarning();
    }

    @Test
    void francsAreConvertedAtTheCasesRateWhereverTheyAreStated() {
        for (DataFile file : List.of(
                german("Zeit;Preis (Fr./MWh)", CHF_PER_EUR),
                german("Spotpreise Schweiz in CHF/MWh||Zeit;Preis", CHF_PER_EUR),
                german("Prix en francs||Heure;Prix", CHF_PER_EUR),
                german("Zeit;Preis (Rp.)", CHF_PER_EUR / 10),
                text(
                        "p.csv",
                        "time,price,currency",
                        hour -> utc(hour) + "," + plain(price(hour) * CHF_PER_EUR) + ",CHF"),
                entsoe("10YCH-SWISSGRIDZ", "CHF", 1, CHF_PER_EUR),
                Workbooks.sheet("Preise", sheet("Preis je MWh", hour -> price(hour) * CHF_PER_EUR))
                        .numberFormat("\"CHF\" #,##0.00")
                        .file("p.xlsx"))) {
            asClean(file).warnsOf(file.name(), "CHF");
        }
    }

    @Test
    void francsNeedARate() {
        String input = SCHEDULED.replace("chfPerEur: 0.95", "schedule: schedule.csv\nprices: p.csv");
        Tried.of("hydro-revenue", input, german("Zeit;CHF/MWh", 1), SCHEDULE).isRefusedFor("chfPerEur", "p.csv", "CHF");
    }

    @Test
    void aCellMayHaveItsCurrency() {
        asClean(text(
                        "p.csv",
                        "time,price",
                        hour -> utc(hour) + (price(hour) < 0 ? ",-€" : ",€") + Math.abs(price(hour))))
                .withoutWarning();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Time;Actual Total Load [MW] - BZN|CH              § in MW
            Datum von;Wasserkraft [MWh] Originalauflösungen   § in MWh
            Zeit;Day-ahead Price [PLN/MWh]                    § PLN
            Heure;Prix (cts/kWh)                              § centimes
            Zeit;Netzlast                                     § holds load
            Heure;Température                                 § holds the weather
            Zeit;Erlös (EUR)                                  § holds revenues
            Zeit;Leistungspreis (EUR/MW)                      § EUR/MW
            """)
    void anotherQuantityOrCurrencyIsRefused(String head, String cause) {
        withPrices(text("p.csv", head, hour -> local(hour) + ";" + comma(price(hour))))
                .isRefusedFor("p.csv", cause);
    }

    @Test
    void aTitleSpeaksForAColumnThatDoesNot() {
        withPrices(german("Netzlast Schweiz in MW||Zeit;Wert", 1)).isRefusedFor("in MW", "title");
        withPrices(german("Netzlast Schweiz||Zeit;Wert", 1)).warnsOf("Netzlast");
    }

    @Test
    void aFileThatContradictsItselfIsNamed() {
        DataFile twoCurrencies =
                text("p.csv", "time,priceEurMwh,currency", hour -> utc(hour) + "," + price(hour) + ",CHF");
        withPrices(twoCurrencies).isRefusedFor("says CHF", "says EUR/MWh");
        withPrices("{file: p.csv, unit: EUR/MWh}", twoCurrencies)
                .gives(REVENUE, revenue())
                .warnsOf("says CHF");
        asClean(german("Preise in CHF/MWh||Zeit;" + EUR, 1)).warnsOf("the title says CHF/MWh");
        withPrices(text(
                        "p.csv",
                        "time,price,unit",
                        hour -> utc(hour) + "," + price(hour) + (hour < 99 ? ",EUR/MWh" : ",CHF/MWh")))
                .isRefusedFor("line 101", "CHF/MWh");
    }

    @Test
    void anotherZoneOrMarketIsWarnedOf() {
        asClean(german("Datum von;Polen [€/MWh] Originalauflösungen", 1)).warnsOf("p.csv", "Polen");
        asClean(german("Prix spot Allemagne||Heure;Prix", 1)).warnsOf("zone DE");
        asClean(german("time;price_at", 1)).warnsOf("zone AT");
        asClean(entsoe("10Y1001A1001A82H", "EUR", 1, 1)).warnsOf("DE-LU");
        asClean(german("Zeit;Intraday-Preis", 1)).warnsOf("Intraday");
    }

    @Test
    void ofSeveralZonesUnderOneAnotherTheSwissRowsAreRead() {
        asClean(text(
                        "p.csv",
                        "time,zone,price",
                        hour -> "%1$s,DE-LU,1\n%1$s,CH,%2$s".formatted(utc(hour), price(hour))))
                .withoutWarning();
    }

    @Test
    void valuesThatCannotBeRightAreNamed() {
        withPrices(changed(hour -> price(hour) / 1000)).warnsOf("p.csv", "EUR/kWh");
        withPrices(changed(hour -> price(hour) / 10)).warnsOf("ct/kWh");
        withPrices(changed(hour -> hour / 24 == 170 ? -9999 : price(hour))).warnsOf("p.csv", "-9999");
        withPrices(changed(hour -> hour == 5 ? 999 : price(hour))).warnsOf("999", "row 7");
        withPrices(changed(hour -> hour / 24 == 170 ? 0 : price(hour))).warnsOf("exactly 0 for 24 h");
        withPrices(changed(hour -> hour % 500 == 7 ? 0 : price(hour))).warnsOf("exactly 0");
        withPrices(changed(hour -> hour == 99 ? 7635 : price(hour))).warnsOf("7635");
        withPrices(changed(hour -> hour < YEAR.dayStart(92) ? price(hour) / 10 : price(hour)))
                .warnsOf("jump", "2023-01-01");
        withPrices(changed(hour -> hour / 24 == 3 ? price(hour) / 1000 : price(hour)))
                .warnsOf("2022-10-04", "EUR/kWh");
    }

    @Test
    void negativePricesAndASpikeAreClean() {
        withPrices(changed(hour -> hour % 168 == 13 ? -120 : hour == 2000 ? 870 : price(hour)))
                .withoutWarning();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void entsoesXmlRepeatsAPriceThatItLeavesOut(int perHour) {
        asClean(entsoe("10YCH-SWISSGRIDZ", "EUR", perHour, 1)).withoutWarning();
    }

    @Test
    void energyChartsJsonIsRead() {
        String json = "{\"license_info\":\"none\",\"unix_seconds\":%s,\"price\":%s,\"unit\":\"EUR / MWh\"}"
                .formatted(
                        IntStream.range(0, YEAR.hours())
                                .mapToObj(hour -> at(hour).toEpochSecond())
                                .toList(),
                        IntStream.range(0, YEAR.hours())
                                .mapToObj(Samples::price)
                                .toList());
        asClean(SyntheticYear.file("p.json", json)).withoutWarning();
        withPrices(SyntheticYear.file("p.json", json.replace("EUR / MWh", "MW")))
                .isRefusedFor("in MW");
        withPrices(SyntheticYear.file("p.json", json.substring(0, 500))).isRefusedFor("JSON", "cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            {"unix_seconds": [1], "production_types": [{"name": "Load"}]}                                      § production_types
            <?xml version="1.0"?><Acknowledgement_MarketDocument><text>No data</text></Acknowledgement_MarketDocument> § No data
            <?xml version="1.0"?><Workbook><Row/></Workbook>                                                   § <Workbook>
            CubeId;devkum|Date;D0;Value|2024-01;M0;0.94                                                        § Swiss National Bank
            Date,Open,High,Low,Close|2024-01-03,1,1,1,1|2024-01-04,1,1,1,1                                     § share prices
            Name;Ort|Meier;Bern                                                                                § starts with: "Name", "Ort"
            """)
    void aFileThatStaysUnreadIsToldWhatItSeemsToBe(String content, String seems) {
        withPrices(SyntheticYear.file("p.txt", content.replace('|', '\n'))).isRefusedFor("p.txt", seems);
    }

    @Test
    void theVisibleSheetWithPricesIsFound() {
        List<List<?>> cover =
                List.of(List.of("Spotpreise"), List.of("Quelle", "Börse"), List.of("Stand", LocalDate.of(2023, 11, 1)));
        asClean(Workbooks.sheet("Deckblatt", cover)
                        .and("Entwurf", prices(0.8))
                        .hidden()
                        .and("Einsatz", sheet("Turbine (MW)", Samples::power))
                        .and("Preise", prices(1))
                        .file("p.xlsx"))
                .withoutWarning();
    }

    @Test
    void everySheetThatFitsIsNamed() {
        asClean(Workbooks.sheet("Deutschland", prices(0.8))
                        .and("Schweiz", prices(1))
                        .file("p.xlsx"))
                .warnsOf("p.xlsx", "Deutschland", "Schweiz");
        withPrices(Workbooks.sheet("Ist", sheet("PLN/MWh", Samples::price))
                        .and("Plan", prices(0.8))
                        .file("p.xlsx"))
                .isRefusedFor("PLN", "Ist", "Plan");
    }

    @Test
    void strictWorkbooksAndPlaceholdersGiveTheSamePrices() {
        asClean(Workbooks.sheet("Preise", prices(1)).strict().file("p.xlsx")).withoutWarning();
        asClean(Workbooks.sheet("Preise", sheet(EUR, hour -> Workbooks.formula(plain(price(hour) / 10) + "*10", 0)))
                .recalculateOnLoad()
                .file("p.xlsx"));
    }

    @Test
    void aCaseNamesSheetColumnAndUnit() {
        List<List<?>> actual = new ArrayList<>(List.of(List.of("Zeit", "Spot", "Termin")));
        IntStream.range(0, YEAR.hours())
                .forEach(hour -> actual.add(List.of(at(hour).toLocalDateTime(), price(hour) * CHF_PER_EUR / 10, 11)));
        DataFile book = Workbooks.sheet("Plan", prices(0.8)).and("Ist", actual).file("p.xlsx");

        Tried named = withPrices("{file: p.xlsx, sheet: Ist, column: Spot, unit: Rp./kWh}", book);
        named.gives(REVENUE, revenue()).withoutWarning();
        assertThat(named.result().filesRead().get(0))
                .extracting(FileRead::sheet, FileRead::column, FileRead::unit)
                .containsExactly("Ist", "Spot", "Rp./kWh");
        withPrices("{file: p.xlsx, column: Spot, unit: Rp./kWh}", book)
                .gives(REVENUE, revenue())
                .withoutWarning();
        withPrices("{file: p.xlsx, sheet: Plan, unit: kW}", book)
                .isRefusedFor("prices", "\"kW\" is no unit for prices");
        withPrices("{file: p.xlsx, sheet: Ist, column: Future}", book).isRefusedFor("Future", "Spot", "Termin");
    }
}
