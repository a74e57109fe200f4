package org.regelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,03        | 1.03
            1'250       | 1250
            1’250’000.5 | 1250000.5
            1.250,5     | 1250.5
            1,250.5     | 1250.5
            1 250,5     | 1250.5
            1.250.000   | 1250000
            0,125       | 0.125
            5 %         | 5
            −0.2        | -0.2
            +.5         | 0.5
            1,5E+3      | 1500
            """)
    void numbersAreReadAsPeopleTypeThem(String typed, BigDecimal number) {
        assertThat(Numbers.read(typed, Numbers.Mark.UNKNOWN, true)).isEqualByComparingTo(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,250   | can mean 1.25 or 1250
            1.250   | can mean 1.25 or 1250
            5 %     | is a percentage, but this value is not in per cent
            1,2,3   | is not a number
            12.50,5 | is not a number
            NaN     | is not a number
            0x10    | is not a number
            1e99    | too large or too small
            """)
    void whatIsAmbiguousOrNoNumberIsRefusedWithItsCause(String typed, String cause) {
        assertThatThrownBy(() -> Numbers.read(typed, Numbers.Mark.UNKNOWN, false))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-05-31",
                "31.05.2024",
                "31.5.24",
                "31/05/2024",
                "31. Mai 2024",
                "May 31, 2024",
                "45443",
                "2024-05-31 00:00:00"
            })
    void datesAreReadIsoDayFirstOrAsExcelCountsThem(String typed) {
        assertThat(Dates.single(typed)).isEqualTo(LocalDate.of(2024, 5, 31));
    }

    @Test
    void aLoneDateWithSlashesThatFitsBothOrdersIsRefused() {
        assertThatThrownBy(() -> Dates.single("01/06/2024")).hasMessageContaining("can mean 2024-06-01 or 2024-01-06");
    }
}
