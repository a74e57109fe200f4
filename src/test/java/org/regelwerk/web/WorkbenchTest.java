package org.regelwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.hydro.HydroInput;
import org.regelwerk.input.Case;
import org.regelwerk.input.xlsx.Xlsx;
import org.regelwerk.report.Explanation;
import org.regelwerk.report.HtmlReport;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** The case page and the rulebook page of a server without a workspace. */
class WorkbenchTest extends InBrowser {

    private static final String WACC = "published/wacc-support-2024.yaml";

    private EditedRulebook rulebook;
    private Server server;

    @BeforeEach
    void open(@TempDir Path folder) {
        rulebook = EditedRulebook.copyTo(folder);
        server = Server.start(folder, 0, Language.EN);
        visit(server.address().resolve("/#case"));
        see("#example optgroup").not().hasCount(0);
    }

    @AfterEach
    void stop() {
        page.close();
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "published/wacc-support-2024.yaml, observations.0.creditSpreadBp, 175",
        "examples/hydro-pumped-storage-synthetic.yaml, plant.turbineMw, 333",
        "examples/hydro-trading-synthetic.yaml, plant.turbineMw, 133",
        "examples/contribution-from-dispatch-synthetic.yaml, investmentChf, 150000000",
        "examples/market-premium-2023.yaml, fundsAvailableChf, 1000000",
        "published/wind-lcoe-2022-2025.yaml, mainInvestmentEurKw, 1500",
        "published/wind-auction-2023.yaml, siteQuality.meanPct, 80",
        "published/pv-supermarket-lease.yaml, plant.capacityKwp, 70"
    })
    void eachKindOpensChangesCalculatesExplainsAndDownloads(String example, String field, String value)
            throws IOException {
        choose(example);
        if (!input(field).isVisible()) {
            input("-further").click();
        }
        input(field).fill(value);
        page.click("#calculate");
        Determination<?> expected =
                Shipped.regelwerk().determine(Shipped.load(example).set(field, value));
        see(".answer").hasText(expected.report().answer().toString());
        see("#report").hasAttribute("aria-busy", "false");
        see(".chart svg").hasCount(Outcomes.charts(expected).size());

        page.locator(".key-figures button").first().click();
        see("#steps > .step > summary")
                .containsText(
                        Explanation.of(HtmlReport.figures(expected.report()).get(0), "", Style.ENGLISH)
                                .steps()
                                .get(0)
                                .shown());
        page.keyboard().press("Escape");

        Case saved = Case.read(download("case"));
        assertThat(saved.bind(expected.input().getClass()).input()).isEqualTo(expected.input());
        assertThat(Xlsx.open(new DataFile("report", Files.readAllBytes(download("xlsx"))))
                        .sheets()
                        .get(0)
                        .name())
                .isEqualTo("Summary");
        page.setViewportSize(400, 800);
        page.waitForFunction("() => document.documentElement.scrollWidth <= 400");
        page.navigate(Files.copy(download("html"), rulebook.folder().resolve("report.html"))
                .toUri()
                .toString());
        see(".chart svg").hasCount(Outcomes.charts(expected).size());
    }

    @Test
    void aSectionThatIsNotTickedLeavesThePageAndTheDownload() throws IOException {
        choose("published/pv-supermarket-lease.yaml");
        see("#report").containsText("Profitability");

        page.click("#choice summary");
        page.uncheck("#section-profitability");

        see("#report").not().containsText("Profitability");
        see("#section-profitability").not().isChecked();
        assertThat(download("html")).content().contains("Key data").doesNotContain("Profitability");
    }

    @Test
    void theKeyboardAloneLeadsFromAnExampleToATableRow() {
        see("#example optgroup").hasCount(Shipped.regelwerk().calculators().size());
        tabTo("#example");
        page.keyboard().type("Support instruments 2024");
        see(".report h1:visible").hasText("Support instruments 2024");
        tabTo("[id='input.observations.0.unleveredBeta']");
        page.keyboard().type("0,6");
        page.keyboard().press("Enter");
        see("#report").containsText("would move no parameter");
        tabTo(".key-figures button");
        page.keyboard().press("Enter");
        see("#explanation").isVisible();
        tabTo("summary:has-text('Equity share')");
        page.keyboard().press("Enter");
        see("#steps [data-sheet]").isVisible();
        tabTo("#steps [data-sheet]");
        page.keyboard().press("Enter");
        see("[data-table='Capital structure'] [data-number='11']").isFocused();
    }

    @Test
    void aCaseIsOpenedItsPricesAreUploadedAndMarkupStaysText() throws IOException {
        Path file = Files.writeString(rulebook.folder().resolve("mine.yaml"), """
                kind: hydro-revenue
                title: <script>alert(1)</script><img src=x>
                input: {waterYear: 2025/26, prices: prices.csv, plant: {type: Laufwasserkraftwerk, turbineMw: 9, inflowGwh: 20}}
                """);
        page.setInputFiles("#open", file);
        see("#problems").containsText("no file of this name came with the case");
        page.setInputFiles(
                "[id='input.prices-upload']", Shipped.ROOT.resolve("cases/examples/data/synthetic-prices-2025-26.csv"));
        see("#report h1").hasText("<script>alert(1)</script><img src=x>");
        see("[id='input.plant.pumpMw']").hasCount(0);
        input("plant.type").selectOption("PUMPED_STORAGE");
        see("[id='input.plant.pumpMw']").hasCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de | 1.250 | Bedeutet "1.250" 1250 oder 1,25?  | en
            en | 1,250 | Does "1,250" mean 1250 or 1.25?   | de
            """)
    void aNumberWithTwoReadingsGetsAQuestionThatOutlastsAChangeOfLanguage(
            String language, String typed, String question, String other) {
        choose("examples/pv-household-2026.yaml");
        speak(language);
        input("plant.capacityKwp").fill(typed);
        see("#problems").containsText(question);
        see("#report").isEmpty();
        see("[aria-invalid=true]").hasId("input.plant.capacityKwp");
        speak(other);
        see("#problems").containsText(other.equals("de") ? "1250 oder 1,25" : "1250 or 1.25");
        input("plant.capacityKwp").fill("12,5");
        see(".answer").isVisible();
    }

    @Test
    void aLoadedNumberKeepsItsMeaningInGermanAndInTheDownload() throws IOException {
        Path file = Files.writeString(rulebook.folder().resolve("mine.yaml"), """
                kind: wind-lcoe
                input: {period: 2023, mainInvestmentEurKw: 1.144, siteQualityPct: [62.125, 70]}
                """);
        page.setInputFiles("#open", file);
        see("#report").containsText("1.144 EUR/kW is outside");
        speak("de");
        see("#report").containsText("1,144 EUR/kW liegt ausserhalb");
        see("[id='input.mainInvestmentEurKw']").hasValue("1.1440");
        input("siteQualityPct").fill(input("siteQualityPct").inputValue() + "; 80");
        assertThat(download("case")).content().contains("mainInvestmentEurKw: 1.144\n", "- 62.125", "- 80");
    }

    @Test
    void theDetailsOfFilesAreLoadedEditedAndKeptThroughAnUpload() throws IOException {
        Path file = Files.writeString(rulebook.folder().resolve("mine.yaml"), """
                kind: hydro-revenue
                input:
                  waterYear: 2025/26
                  prices: {file: elsewhere.csv, unit: EUR/MWh}
                  inflow: synthetic-inflow-2025-26.csv
                  plant: {type: RUN_OF_RIVER, turbineMw: 4.5}
                """);
        Path data = Shipped.ROOT.resolve("cases/examples/data");
        page.setInputFiles("#open", new Path[] {file, data.resolve("synthetic-inflow-2025-26.csv")});
        see("[id='input.prices.0.unit']").hasValue("EUR/MWh");
        page.setInputFiles("[id='input.prices-upload']", data.resolve("synthetic-prices-2025-26.csv"));
        see("#report section:has(h2:text('Files read'))").containsText("synthetic-prices-2025-26.csv");
        input("prices.0.stamps").selectOption("START");
        Path saved = download("case");
        assertThat(saved).content().contains("inflow: synthetic-inflow-2025-26.csv");
        assertThat(Case.read(saved).bind(HydroInput.class).input().prices())
                .containsExactly(
                        new FileRef("synthetic-prices-2025-26.csv", null, null, "EUR/MWh", FileRef.Stamps.START));
        input("inflow-details").click();
        input("inflow.column").fill("Abfluss");
        assertThat(download("case")).content().contains("column: Abfluss");
    }

    @Test
    void aFaultIsShownAtItsFieldInPlaceOfTheReport() {
        choose(WACC);
        input("observations.0.unleveredBeta").fill("high");
        page.click("#problems button");
        see("[aria-invalid=true]").isFocused();
        see("#report").isEmpty();
    }

    @Test
    void twoScenariosStandSideBySideInGermanToo() {
        choose(WACC);
        page.click("#keep");
        input("observations.0.creditSpreadBp").fill("200");
        see("#comparison").containsText("WACC, Large hydro5.11 %5.36 %+0.25");
        page.selectOption("#language", "de");
        see("#comparison").containsText("WACC, Grosswasserkraft5.11 %5.36 %");
        see("#calculate").hasText("Berechnen");
    }

    @Test
    void aSavedWorkbookShowsWithoutARestartAndABrokenOneLeavesNoFigure() {
        choose(WACC);
        rulebook.set("Beta offsets", "E18", 0.2);
        see(".key-figures").containsText("6.02 %");
        page.click("#to-rulebook");
        see("#moves").containsText("cell E18: Beta offset [SUPPORT, GEOTHERMAL]: 0.1 -> 0.2");
        see("#moves").containsText("alters a published determination");
        page.fill("#year", "2016");
        see("[data-table='Beta offsets'] tbody tr").hasCount(2);
        rulebook.set("Beta offsets", "E18", "much");
        see("#check").containsText("cell E18: \"much\" is not a number");
        page.click("#to-case");
        see("#problems").containsText("E18");
        see("#report").isEmpty();
    }

    @Test
    void withoutAWorkspaceThePagesThatKeepWorkAreNotOffered() {
        page.click("#to-start");
        see("#start-page").containsText("Nothing is stored");
        see("nav a:visible").hasText(new String[] {"Start", "Case", "Rulebook", "API"});
        page.click("#due a:visible >> nth=-1");
        see("details.table[open] summary").isFocused();
        inspect("en-rulebook");
    }

    @Test
    void theApiHasItsSwaggerPage() {
        page.navigate(server.address() + "/api/docs");
        see(".opblock-summary-path[data-path='/api/determinations']").isVisible();
    }

    private void choose(String example) {
        page.selectOption("#example", "cases/" + example);
        see(".answer").isVisible();
    }

    /** Changes the language, and waits for the form in it. */
    private void speak(String language) {
        page.selectOption("#language", language);
        see("label[for=title]").hasText(language.equals("de") ? "Titel" : "Title");
    }

    @ParameterizedTest
    @CsvSource({
        "examples/pv-tariff-roof-2025.yaml, capacityKwp, 10, 7.86",
        "examples/pv-one-off-2026.yaml, steepIntegratedKw, 5, '17,850'"
    })
    void aKindWithoutJavaHasItsForm(String example, String field, String value, String shown) {
        choose(example);
        input(field).fill(value);
        page.keyboard().press("Enter");
        see("#report .key-figures").containsText(shown);
    }
}
