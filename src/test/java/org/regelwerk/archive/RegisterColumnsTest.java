package org.regelwerk.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.archive.Registers.investments;
import static org.regelwerk.archive.Registers.lines;
import static org.regelwerk.testing.Workbooks.formatted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Calculators;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Unit;
import org.regelwerk.input.Case;
import org.regelwerk.input.InputType;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Workbooks;

class RegisterColumnsTest {
    private Registers registers;

    @BeforeEach
    void in(@TempDir Path folder) {
        registers = new Registers(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;Nennleistung (kWp)\\A1;8\\A2;30",
                "id;Capacity\\A1;8\\A2;30",
                "id;NENNLEISTUNG in MW\\A1;0,008\\A2;0,03",
                "id;Anlage: Nennleistung [Wp]\\A1;8000\\A2;30000",
                "id;capacity_mwp\\A1;0.008\\A2;0.03",
                "id;plant.capacityKwp (MW)\\A1;0,008\\A2;0,03",
                "id;plant.capacityKwp\\A1;8 kWp\\A2;0,03 MWp",
                "id;Nennleistung (MW)\\A1;8kW\\A2;0,03",
                "id;plant.capacityKwp\\;MW\\A1;0,008\\A2;0,03",
                "id;Nennleistung\\Nr.;[kWp]\\A1;8\\;MW\\A2;0,03",
                "id;Nennleistung;Einheit\\A1;8;kWp\\A2;0,03;MWp",
                "id;Nennleistung;Einheit\\A1;8;Dach Nord\\A2;30;Dach Süd",
                "id;Nennleistung;Währung\\A1;8;EUR\\A2;30;EUR",
                "Leistungen in MW\\\\id;Nennleistung\\A1;0,008\\A2;0,03",
                "Anlagen bis 1 MW\\\\id;Nennleistung\\A1;8\\A2;30",
                "Nutzung;\\id;Nennleistung\\A1;8\\id;Nennleistung\\A2;30",
                "Kennung;Nennleistung\\id;plant.capacityKwp\\A1;8\\A2;30",
                "id;Systemkosten (EUR/Wp)\\A1;0,8\\A2;3",
                "id;Systemkosten\\A1;800 €/kWp\\A2;3 EUR/W"
            })
    void aLabelAndAUnitAreReadWhereverTheyStand(String rows) {
        Ran batch = registers.determine(registers.csv(rows));
        assertThat(investments(batch)).as(batch.toString()).containsExactly(8000, 30000);
        assertThat(batch.status()).isZero();
    }

    @Test
    void everyLabelAsAReportWritesItLeadsToItsInput() {
        Calculators.all().forEach(calculator -> {
            InputType input = InputType.of(calculator.inputType());
            assertFound(new BatchLabels(input, Case.parse("kind: pv").input()), input, input, "");
        });
    }

    private static void assertFound(BatchLabels labels, InputType root, InputType type, String prefix) {
        if (type instanceof InputType.Many many) {
            assertFound(labels, root, many.item(), prefix + "0.");
        } else if (type instanceof InputType.Group group) {
            for (InputType.Part part : group.parts()) {
                String path = prefix + part.name();
                for (Language language : Language.values()) {
                    Unit unit = root.resolve(path).flatMap(labels::unit).orElse(Unit.NONE);
                    String header = unit.heading(part.label()).in(Style.of(language));
                    if (root.resolve(path).isPresent() && !part.name().equals("name")) {
                        assertThat(labels.labelled(header))
                                .as(header)
                                .anyMatch(found -> found.path().equals(path));
                        if (unit != Unit.NONE) {
                            assertThat(BatchUnit.of(path, unit)
                                            .underHeader(header)
                                            .converted())
                                    .as(header)
                                    .isEmpty();
                        }
                    }
                }
                assertFound(labels, root, part.type(), path + ".");
            }
        }
    }

    @Test
    void aMappedColumnIsConvertedAndSaysSo() {
        Ran batch = registers.determine(
                registers.csv("id;Leistung (MW)\\A1;0,8\\A2;0,5"), "--map", "Leistung (MW)=plant.capacityKwp");
        assertThat(investments(batch)).containsExactly(800_000, 500_000);
        assertThat(batch.err()).contains("Leistung (MW) -> plant.capacityKwp (converted from MW)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ertrag (MWh)\\8             | plant.capacityKwp       | this is in MWh
            Anteil (%)\\8               | plant.capacityKwp       | this is in %
            Leistung (kVA)\\8           | plant.capacityKwp       | this is in kVA
            Kosten (CHF/kWp)\\900       | investment.systemEurKwp | this is in CHF/kWp
            Kosten (EUR)\\9000          | investment.systemEurKwp | this is in EUR,
            Kosten pro kWp (EUR)\\500   | investment.storageEur   | this is in EUR/kWp
            Tarif pro MWh\\310          | consumption.gridCtKwh   | an amount per MWh
            Miete (EUR/Monat)\\50       | operation.rentEur       | this is in EUR/month
            Start (kW)\\2025            | plant.startYear         | is a plain number
            Leistung\\kWh\\8            | plant.capacityKwp       | line 2, Leistung: this is in kWh
            Leistung (kW)\\MW\\8        | plant.capacityKwp       | two units for this, kW and MW
            Leistung\\8 kWh             | plant.capacityKwp       | line 2, Leistung: this is in kWh
            Kosten\\CHF 500             | investment.storageEur   | this is in CHF
            Kosten;a;Währung\\500;;CHF  | investment.storageEur   | this is in CHF
            Leistung;a;Einheit\\8;;MW   | plant.capacityKwp       | the unit MW in another column
            """)
    void aUnitOfSomethingElseIsRefused(String rows, String path, String message) {
        Ran batch = registers.determine(registers.csv(rows), "--map", rows.split("[;\\\\]", -1)[0] + "=" + path);
        assertThat(batch.status()).isEqualTo(2);
        assertThat(batch.out() + batch.err()).contains(message).doesNotContain("\"results\"");
    }

    @Test
    void aTitleThatContradictsAPathAndAnUnknownUnitBesideANumberAreRefused() {
        assertThat(registers
                        .determine(registers.csv("Alles in MW;\\id;plant.capacityKwp\\A1;8"))
                        .err())
                .contains("line 1: the file gives two units for this, MW and kWp");
        Ran batch = registers.determine(registers.csv("Nennleistung;Einheit\\8;kW\\8;PS"));
        assertThat(investments(batch)).containsExactly(8000, -1);
        assertThat(batch.out()).contains("the unit beside it");
    }

    @Test
    void aNumberFormatStatesAUnitToo() {
        Ran batch = registers.determine(registers.xlsx(Workbooks.sheet(
                "A",
                List.of(
                        List.of("plant.capacityKwp", "investment.systemEurKwp", "Direktverbrauchsquote (%)"),
                        List.of(8, 1000, 30),
                        List.of(
                                formatted(0.008, "0.000 \"MWp\""),
                                formatted(1000, "#,##0 \"€\""),
                                formatted(0.3, "0%")),
                        List.of(formatted(8, "0 \"kWh\""), 1000, 30),
                        List.of(formatted(8, "0%"), 1000, 30),
                        List.of(8, formatted(1000, "[$CHF-807] #,##0"), 30),
                        List.of(8, 1000, formatted(30, "0 \"‰\""))))));
        assertThat(investments(batch)).containsExactly(8000, 8000, -1, -1, -1, -1);
        assertThat(lines(batch).get(1).get("results"))
                .isEqualTo(lines(batch).get(0).get("results"));
        assertThat(batch.out())
                .contains("this is in kWh", "this is in %", "this is in CHF", "two units for this, % and ‰");
    }

    @Test
    void aLabelOfSeveralInputsIsRefusedUnlessTheBaseCaseOrItsGroupDecides() {
        Path rows = registers.csv("id;Growth of the rent\\A1;2");
        assertThat(registers
                        .determine(rows, "--set", "operation.rentEur=100", "--set", "lease.rentEur=900")
                        .err())
                .contains("several inputs have this label: operation.rentGrowthPct, lease.rentGrowthPct");
        assertThat(registers.determine(rows, "--set", "operation.rentEur=100").err())
                .contains("gives operation.rentGrowthPct", "also the label of lease.rentGrowthPct");
        assertThat(registers.determine(rows).err()).contains("no column gives an input", "has the label of");
        assertThat(registers
                        .determine(registers.csv("id;The operator's costs: Growth of the rent\\A1;2"))
                        .err())
                .contains("-> operation.rentGrowthPct");
    }

    @Test
    void aColumnThatIsNotTakenIsNamed() {
        Ran batch = registers.determine(
                registers.csv(
                        "plant.capacityKwp;Nennleistung;Systemkosten (alt);Jahresverbrauh;Nutzung\\8;9;1;2;Scheune"),
                "--map",
                "Nutzung=");
        assertThat(investments(batch)).containsExactly(8000);
        assertThat(batch.err())
                .contains(
                        "\"Nennleistung\" only passes through",
                        "Did you mean investment.systemEurKwp?",
                        "Did you mean consumption.demandKwh?")
                .doesNotContain("Nutzung");
    }

    @Test
    void aUnitThatIsUnknownIsNamed() {
        assertThat(registers
                        .determine(registers.csv("P (Zorg)\\8"), "--map", "P (Zorg)=plant.capacityKwp")
                        .err())
                .contains("\"Zorg\" in the header \"P (Zorg)\" is not read as a unit", "taken as kWp");
    }

    @Test
    void aCellMayNameAFileWhereANumberCouldStand() throws IOException {
        Files.writeString(registers.folder().resolve("2023 MW.csv"), "siteQualityPct\n" + "70\n80\n90\n".repeat(10));
        Ran batch = registers.runOn(
                "kind: wind-auction\ninput: {period: 2022-2025, auctionYear: 2026, debtInterestPct: 4.5, draws: 1000}",
                registers.csv("id;siteQuality\\A;2023 MW.csv"));
        assertThat(batch.status()).as(batch.toString()).isZero();
    }
}
