package org.regelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Unit;

class MeasureTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            priceEurMwh                              | EUR/MWh
            price_chf_per_kwh                        | CHF/kWh
            PRICEEURMWH                              | EUR/MWh
            Preis (Fr./MWh)                          | CHF/MWh
            Preis in Rappen pro Kilowattstunde       | Rp./kWh
            Prix [c€/kWh]                            | ct/kWh
            Prix en francs suisses par MWh           | CHF/MWh
            Price FR (EUR / MWh)                     | EUR/MWh
            Polen [€/MWh] Originalauflösungen        | EUR/MWh
            Price (EUR/MWh, EUR/tCO2)                | EUR/MWh
            Price (SEK/MWh)                          | SEK/MWh
            Preis je MWh                             | 1/MWh
            Produktion BKW (MW)                      | MW
            KW Muster, Leistung in kW                | kW
            Turbine_KW                               | kW
            Turbine 2 kW                             | kW
            Abfluss (m³/s), Monatsmittel             | m³/s
            flowM3s                                  | m³/s
            Q [m^3 s-1]                              | m³/s
            Abfluss (l/sek)                          | l/s
            Apports en millions de m³                | million m³
            inflowMioM3                              | million m³
            Zufluss (1000 m3)                        | 1000 m³
            Pegel (m ü. M.)                          | m ü. M.
            Nabenhöhe (m)                            | m
            Verbrauch (kWh/a)                        | kWh
            yieldKwhKwp                              | kWh/kWp
            Investition (Mio. Fr.)                   | million CHF
            Kosten (T€)                              | kEUR
            Rendite (% p.a.)                         | %
            aBp                                      | bp
            Spread in basis points                   | bp
            Temperatur °C                            | °C
            """)
    void aHeaderStatesItsUnitInAnyOfOurLanguages(String header, String symbol) {
        assertThat(Measure.find(header)).map(Measure::symbol).contains(symbol);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Preis", "Produktion BKW", "KW Muster", "Day Ahead Auction (FR)", "A", "Wert pro Stunde", "Tag"})
    void wordsAndInitialsAreNoUnits(String header) {
        assertThat(Measure.find(header)).isEmpty();
    }

    @Test
    void anAmountInATitleIsNotTheUnitOfTheTable() {
        assertThat(Measure.inTitle("Kraftwerk mit 12 MW")).isEmpty();
        assertThat(Measure.inTitle("Kraftwerk mit 12 MW, Fahrplan in kW")).containsExactly(Measure.of("kW"));
    }

    @ParameterizedTest
    @CsvSource({
        "ct/kWh, EUR/MWh, 10",
        "Rp./kWh, CHF/MWh, 10",
        "MWp, kW, 1000",
        "l/s, m³/s, 0.001",
        "%, bp, 100",
        "MWh/h, MW, 1",
        "TCHF, CHF, 1000"
    })
    void factorsAreExact(String from, String to, String factor) {
        assertThat(Measure.of(from).factorTo(Measure.of(to)).orElseThrow()).hasToString(factor);
    }

    @ParameterizedTest
    @CsvSource({"CHF/MWh, EUR/MWh", "MWh, MW", "m³/s, MW", "cts/kWh, ct/kWh", "EUR/month, EUR"})
    void noFactorLeadsToAnotherQuantityOrCurrency(String from, String to) {
        assertThat(Measure.of(from).factorTo(Measure.of(to))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "CHF" #,##0.00                 | CHF
            [$€-407] #,##0.00;[Red]-0.00   | EUR
            [$CHF-807] 0.00 "/MWh"         | CHF/MWh
            0.0\\ \\k\\W                   | kW
            0.00%                          | %
            0.0, "MW"                      | 0.001 MW
            """)
    void aNumberFormatShowsAUnit(String format, String symbol) {
        assertThat(Measure.ofFormat(format)).map(Measure::symbol).contains(symbol);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            8 kWp           | 8      | kWp
            0,03MWp         | 0,03   | MWp
            -€76.35         | -76.35 | EUR
            Fr. 1'250.-     | 1'250  | CHF
            CHF -5 /MWh     | -5     | CHF/MWh
            4.1 m3/s        | 4.1    | m³/s
            """)
    void aCellMayHaveItsUnitBeforeOrAfterTheNumber(String text, String number, String symbol) {
        Measure.Amount amount = Measure.split(text).orElseThrow();
        assertThat(amount.number()).isEqualTo(number);
        assertThat(amount.unit().symbol()).isEqualTo(symbol);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12", "A1", "H3", "2024-05-31", "12 apples", ""})
    void otherCellsAreNotSplit(String text) {
        assertThat(Measure.split(text)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Unit.class)
    void everyUnitOfAFieldIsAMeasure(Unit unit) {
        assertThat(Measure.of(unit).isPresent()).isEqualTo(unit.hasSymbol());
    }
}
