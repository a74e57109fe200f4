package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;
import org.regelwerk.Calculators;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.ReplayTests;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Language;
import org.regelwerk.core.Trace;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.hydro.Project;
import org.regelwerk.input.Case;
import org.regelwerk.report.Format;
import org.regelwerk.support.AwardFacts.Appraisal;
import org.regelwerk.support.AwardFacts.Contribution;
import org.regelwerk.support.AwardFacts.Outlay;
import org.regelwerk.support.ContributionFacts.Application;
import org.regelwerk.wacc.Observation;
import org.regelwerk.wacc.Parameter;
import org.regelwerk.wacc.Scheme;
import org.regelwerk.wacc.Technology;
import org.regelwerk.wacc.WaccFacts;
import org.regelwerk.wacc.WaccInput;
import org.regelwerk.wacc.WaccResults;

class RegelwerkUserTest {
    private static final Path CHECKOUT = Path.of("../..");
    private static final Path DETERMINATIONS = CHECKOUT.resolve("cases/published");

    @Test
    void theFacadeGivesTypedResults() {
        Regelwerk regelwerk = Regelwerk.open(); // the rulebook in the jar; or open(folder)

        Observation observed = Observation.builder()
                .dataYear(2023)
                .riskFreeEquityPct(dec("1.03"))
                .marketRiskPremiumPct(dec("5.1"))
                .unleveredBeta(dec("0.6"))
                .riskFreeDebtPct(dec("0.99"))
                .creditSpreadBp(dec("150"))
                .build();
        WaccInput input = WaccInput.builder()
                .scheme(Scheme.SUPPORT)
                .observations(List.of(observed))
                .build();
        Determination<WaccResults> result = regelwerk.determine(Calculators.WACC, input);

        Figure typed =
                result.results().last().rates().get(Technology.LARGE_HYDRO).waccPct();
        BigDecimal byPath = result.number("years.2023.rates.LARGE_HYDRO.waccPct"); // 5.105

        assertEquals(dec("5.105"), byPath);
        assertEquals("5.105", typed.toString());
    }

    @Test
    void aKindWithoutJavaTakesItsInputsByName() {
        Map<String, ?> plant = Map.of("date", "2023-01-02", "capacityKwp", 10, "feedIn", "FULL");
        Determination<?> tariff = Regelwerk.open().determine(Case.of("pv-tariff", plant));

        assertEquals(dec("13"), tariff.number("fixedTariffCtKwh"));
    }

    @Test
    void aSessionDecidesUnderAnEditedRulebook(@TempDir Path draft) throws IOException {
        for (String folder : List.of("decision-tables", "rules")) {
            FileUtils.copyDirectory(
                    CHECKOUT.resolve(folder).toFile(), draft.resolve(folder).toFile());
        }
        Path bands = draft.resolve("decision-tables/wacc/bands.drl.xlsx");
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(bands)));
                OutputStream out = Files.newOutputStream(bands)) {
            for (Cell cell : book.getSheet("Unlevered beta").getRow(15)) {
                if (cell.getCellType() == CellType.NUMERIC && cell.getNumericCellValue() == 0.7) {
                    cell.setCellValue(0.72);
                }
            }
            book.write(out);
        }

        Regelwerk regelwerk = Regelwerk.open(draft);
        try (KieSession session = regelwerk.newKieSession("wacc")) {
            Supplier<Trace> trace = regelwerk.listenTo(session);
            session.insert(new WaccFacts.Scope(Scheme.SUPPORT, 2023));
            session.insert(new WaccFacts.Observed(Parameter.UNLEVERED_BETA, 0, dec("0.68"))); // 0 years ago
            session.fireAllRules();
            List<WaccFacts.Applied> applied = session.getQueryResults("Applied").toList("$fact");
            List<TraceEntry> rows = trace.get().entries();

            assertEquals(dec("0.72"), applied.get(0).value());
            assertTrue(rows.stream().anyMatch(row -> row.sheet().equals("Unlevered beta") && row.row() == 16));
        }
    }

    @Test
    void aSessionFromTheClassPathDecidesWhatIsPaid() {
        try (KieSession session = KieServices.get().getKieClasspathContainer().newKieSession("support")) {
            var application = new Application(2024, Project.RENEWAL, PlantType.RUN_OF_RIVER, dec("5.5"));
            Figure cost = Figure.of(30_000_000);
            Figure statutoryPresentValue = Figure.of(-7_539_659);
            session.insert(application);
            session.insert(new Outlay(application, cost, true));
            session.insert(new Appraisal(application, cost, statutoryPresentValue));
            session.fireAllRules();
            List<Contribution> paid = session.getQueryResults("Contribution").toList("$fact"); // 9,000,000

            assertEquals("9000000", paid.get(0).amountChf().toString());
        }
    }

    @Test
    void reportsAndCoupledCascadesNeedNoFront() {
        Case cascade = Case.read(CHECKOUT.resolve("cases/examples/hydro-cascade-synthetic.yaml"));
        Determination<?> result = Regelwerk.open().determine(cascade.set("approach", "COUPLED"));
        for (Format format : List.of(Format.TEXT, Format.JSON, Format.JSONL, Format.HTML, Format.XLSX)) {
            assertTrue(format.write(result, Language.DE).length > 1000, format.name());
        }
    }

    @TestFactory
    Stream<DynamicTest> pastDeterminationsStand() {
        return ReplayTests.of(DETERMINATIONS);
    }

    private static BigDecimal dec(String number) {
        return new BigDecimal(number);
    }
}
