package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.SharedData;

/** The Marktstammdatenregister, as it is downloaded. */
class RegisterTest {

    private static final String HEADER =
            "Energieträger;Inbetriebnahmedatum der EEG-Anlage;Installierte Leistung der EEG-Anlage;Art der Solaranlage;Volleinspeisung oder Teileinspeisung\n";

    @TempDir
    Path folder;

    private static Ran batch(Path register, String... more) {
        return Ran.regelwerk(Stream.concat(
                        Stream.of(
                                "batch",
                                "cases/examples/pv-tariff-roof-2025.yaml",
                                register,
                                "--columns",
                                "fixedTariffCtKwh,reason",
                                "--where",
                                "Energieträger=Solare Strahlungsenergie",
                                "--map",
                                "Inbetriebnahmedatum der EEG-Anlage=date",
                                "--map",
                                "Installierte Leistung der EEG-Anlage=capacityKwp",
                                "--map",
                                "Art der Solaranlage=site",
                                "--map",
                                "Volleinspeisung oder Teileinspeisung=feedIn"),
                        Stream.of(more))
                .toArray());
    }

    private Path register(String... days) throws IOException {
        return Files.writeString(
                folder.resolve("Stromerzeuger.csv"),
                Stream.of(days)
                        .map(
                                day -> "Solare Strahlungsenergie;" + day
                                        + ";0,8;Steckerfertige Solaranlage (sog. Balkonkraftwerk);Teileinspeisung (einschließlich Eigenverbrauch)\n")
                        .collect(Collectors.joining("", HEADER, "")));
    }

    /** 2 January 2024 has 8.2 ct/kWh, and 1 February 8.11. */
    @ParameterizedTest
    @CsvSource({"1/2/2024, 3/14/2016, 8.2", "1/2/2024, 14/3/2016, 8.11", "1.2.2024, 14.3.2016, 8.11"})
    void aLateRowDecidesTheOrderInAllDays(String open, String telling, String tariff) throws IOException {
        Ran ran = batch(register(Stream.concat(Collections.nCopies(2500, open).stream(), Stream.of(telling))
                .toArray(String[]::new)));

        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(ran.out().lines().skip(1).limit(2500)).allMatch(line -> line.contains("," + tariff + ","));
        assertThat(ran.out().lines().skip(2501)).singleElement().asString().contains(",12.31,");
    }

    @Test
    void aColumnThatLeavesTheOrderOpenOrShowsBothIsRefused() throws IOException {
        Path open = register("1/2/2024", "5/5/2020");
        assertThat(batch(open).err()).contains("line 2", "1/2/2024", "--days month-first");
        assertThat(batch(open).out()).isEmpty();
        assertThat(batch(open, "--days", "month-first").out()).contains(",8.2,");
        assertThat(batch(open, "--days", "day-first").out()).contains(",8.11,");
        assertThat(batch(register("3/14/2016", "14/3/2016")).err()).contains("3/14/2016", "14/3/2016", "one order");
    }

    @Test
    void theRealExtractGivesItsRowsAndThreeAreTooOld() {
        Ran ran = batch(SharedData.path("data/german-register.csv"));

        assertThat(ran.out().lines().skip(1)).hasSize(53);
        assertThat(ran.out().lines().filter(line -> line.contains("2012-04-01 to 2026-12-31")))
                .hasSize(3);
        assertThat(ran.err()).contains("Rows: 53. With an error: 3.");
        assertThat(ran.out()).contains("AUCTION_ONLY");
    }
}
