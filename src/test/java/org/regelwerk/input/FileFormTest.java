package org.regelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Outcomes.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Calculators;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Results;
import org.regelwerk.hydro.HydroInput;
import org.regelwerk.testing.Shipped;

/** A file's sheet, column, unit and stamps, wherever a case names a file. */
class FileFormTest {
    private static final String HYDRO = "examples/hydro-run-of-river-synthetic.yaml";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hydro-run-of-river-synthetic | inflow={file: a, Sheet: S}                            | inflow
            hydro-run-of-river-synthetic | inflow=a; inflow.sheet=S                              | inflow
            hydro-run-of-river-synthetic | inflow.sheet=S; inflow.file=a; inflow.unit=           | inflow
            hydro-run-of-river-synthetic | prices={file: a, sheet: S}                            | prices.0
            hydro-run-of-river-synthetic | prices=[b, {file: a, sheet: S}]                       | prices.1
            hydro-run-of-river-synthetic | prices=a; prices.sheet=S                              | prices.0
            hydro-run-of-river-synthetic | prices=a; prices.0.sheet=S                            | prices.0
            hydro-run-of-river-synthetic | prices=[b, a]; prices.sheet=S                         | prices.1
            hydro-run-of-river-synthetic | prices={file: b}; prices.1=a; prices.1.sheet=S        | prices.1
            hydro-run-of-river-synthetic | ancillary.PRL.tenders=a; ancillary.PRL.tenders.sheet=S | ancillary.PRL.tenders.0
            hydro-run-of-river-synthetic | fill={file: a, sheet: S, region: VALAIS}              | fill.file
            hydro-run-of-river-synthetic | fill={file: {file: a, sheet: S}}                      | fill.file
            market-premium-2023          | chfPerEur={file: a, sheet: S}                         | chfPerEur.file
            market-premium-2023          | chfPerEur=a; chfPerEur.sheet=S                        | chfPerEur.file
            market-premium-2023          | chfPerEur.file=a; chfPerEur.file.sheet=S              | chfPerEur.file
            wind-auction-target          | siteQuality={file: a, sheet: S}                       | siteQuality.file
            wind-auction-target          | siteQuality=a; siteQuality.sheet=S                    | siteQuality.file
            wacc-derived-synthetic       | yields=a; yields.sheet=S                              | yields
            """)
    void theDetailsMayStandWhereverAFileIsNamed(String example, String settings, String path) {
        Case given = with(Shipped.load("examples/" + example + ".yaml"), settings.split("; "));
        assertThat(Results.at(input(given), path)).contains(new FileRef("a", "S", null, null, null));
        InputType type = InputType.of(Calculators.of(given).inputType());
        assertThat(List.of(settings.split("; ")))
                .map(setting -> setting.split("=", 2)[0])
                .allMatch(column -> type.resolve(column).filter(column::equals).isPresent());
    }

    @Test
    void aValueThatStoodForItsGroupSurvivesAFileBesideIt() {
        Record input = input(with(Shipped.load(HYDRO), "fill=VALAIS", "fill.file=levels.csv"));
        assertThat(Results.leaves(Inputs.plain(input)))
                .containsEntry("fill.region", "VALAIS")
                .containsEntry("fill.file", "levels.csv");
    }

    @Test
    void aTypedInputKeepsAllDetailsAndAPlainNameStaysAText() {
        HydroInput input = (HydroInput) input(Shipped.load(HYDRO)
                .set("prices", "{file: a.xlsx, sheet: 2023, column: Spot, unit: Rp./kWh, stamps: Ende}"));
        assertThat(input.prices())
                .isEqualTo(List.of(new FileRef("a.xlsx", "2023", "Spot", "Rp./kWh", FileRef.Stamps.END)));
        assertThat(input(Case.of(Calculators.HYDRO, input))).isEqualTo(input);
        assertThat(Results.leaves(Inputs.plain(input)))
                .containsEntry("prices.0.file", "a.xlsx")
                .containsEntry("inflow", "data/synthetic-inflow-2025-26.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inflow={file: a, colum: C}                  | inflow.colum: there is no such field. Did you mean column?
            fill={file: a, shet: S}                     | fill.shet: there is no such field. Did you mean sheet?
            inflow={sheet: S}                           | inflow.file: this field is missing
            inflow={file: a, stamps: MIDDLE}            | inflow.stamps: "MIDDLE" is not one of the choices
            inflow={file: [a, b]}                       | inflow.file: found a list
            fill={file: {file: a, sheet: S}, sheet: T}  | fill.sheet: sheet is given twice
            prices=[a, b]; prices.file=c                | the list has no entry "file"
            chfPerEur.unit=CHF                          | chfPerEur: found a group of fields
            plant=5; plant.unit=MW                      | plant: found the value "5"
            """)
    void aFaultInThemIsNamed(String settings, String message) {
        assertThatThrownBy(() -> input(with(Shipped.load(HYDRO), settings.split("; "))))
                .hasMessageContaining(message);
    }

    @Test
    void aNamedCaseTakesNoDetails() {
        Case given = Shipped.load("examples/contribution-from-dispatch-synthetic.yaml")
                .set("annual.revenueChf.hydroCase.sheet", "Ist");
        assertThatThrownBy(() -> Shipped.regelwerk().determine(given))
                .hasMessageContainingAll("annual.revenueChf.hydroCase", "is a case, which has no sheet");
    }

    @Test
    void theSchemaHasEachForm() {
        assertThat(Results.leaves(CaseSchema.ofInput(new InputType.Group(Calculators.HYDRO.inputType()))))
                .containsEntry("properties.inflow.anyOf.0.format", "file-path")
                .containsEntry("properties.inflow.anyOf.1.required.0", "file")
                .containsEntry("properties.inflow.anyOf.1.properties.stamps.enum.1", FileRef.Stamps.END)
                .containsKeys(
                        "properties.prices.anyOf.0.items.anyOf.1.properties.unit.type",
                        "properties.fill.anyOf.2.properties.sheet.type");
    }

    private static Record input(Case given) {
        return given.bind(Calculators.of(given).inputType()).input();
    }
}
