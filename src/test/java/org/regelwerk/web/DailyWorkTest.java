package org.regelwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Language;
import org.regelwerk.rulebook.plain.Trust;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** The daily work in a workspace, in the browser. */
class DailyWorkTest extends InBrowser {

    private static final String RENEWAL = "cases/examples/contribution-renewal-2024.yaml";

    private Path folder;
    private Workspace workspace;
    private Server server;

    @BeforeEach
    void start(@TempDir Path office) {
        folder = office.resolve("office");
        assertThat(Ran.regelwerk("init", folder).status()).isZero();
        workspace =
                Workspace.open(folder, Clock.fixed(Instant.parse("2026-01-10T12:00:00Z"), ZoneId.of("Europe/Zurich")));
        server = Server.on(workspace, 0, Language.EN, Trust.PLAIN_ONLY);
        visit(server.entrance());
        see("#due").isVisible();
    }

    @AfterEach
    void stop() {
        page.close();
        server.close();
    }

    @Test
    void everyEmptyFormOpensWithoutAFaultAndWithoutAPath() {
        for (Calculator<?, ?> calculator : Shipped.regelwerk().calculators()) {
            page.click("#to-start");
            page.click("a[href='#case/new/" + calculator.kind() + "']");
            see("#example").hasValue(calculator.kind());
            see("#report").hasAttribute("aria-busy", "false");
            see("#problems .problems, [aria-invalid=true]").hasCount(0);
            assertThat(page.locator("#problems").innerText())
                    .as(calculator.kind())
                    .doesNotContainPattern("\\b[a-z]+[A-Z]\\w+|[a-z]\\.[a-z]");
        }
    }

    @Test
    void aCaseIsTypedAndSavedByKeyboardAndSurvivesAReload() {
        tabTo("a[href='#case/new/pv-one-off']");
        page.keyboard().press("Enter");
        see(".needed li").hasCount(3);
        inspect("en-empty");
        tabTo("[id='input.date']");
        page.keyboard().type("2026-05-20");
        tabTo("[id='input.capacityKw']");
        page.keyboard().type("many");
        see("[aria-invalid=true]").hasId("input.capacityKw");
        see("#problems .problems button").hasText(Pattern.compile("[A-Z].* \\(kW\\)"));
        page.keyboard().press("ControlOrMeta+A");
        page.keyboard().type("12");
        tabTo("[id='input.selfConsumption']");
        page.keyboard().type("y");
        see(".answer").isVisible();
        String answer = page.locator(".answer").innerText();
        tabTo("#case-name");
        page.keyboard().type("Roof 17");
        page.keyboard().press("Enter");
        see("#done").hasText("Saved as cases/Roof 17.yaml.");

        page.reload();
        see("[id='input.capacityKw']").hasValue("12");
        see(".answer").hasText(answer);
        assertThat(Ran.regelwerk("run", folder.resolve("cases/Roof 17.yaml"), "--workspace", folder)
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(answer);
    }

    @Test
    void aCaseStandsBesideTheLawAsItWasKnown() {
        new EditedRulebook(workspace.draft("lower", null, "office")).set("Contribution caps", "F19", 20);
        Ran.regelwerk("adopt", "lower", "--workspace", folder, "--reason", "Lower rates");
        page.click("#to-case");
        page.selectOption("#example", RENEWAL);
        page.selectOption("#law", "day");
        page.fill("#as-known", "2026-01-10");
        see("#other-law tbody >> nth=0").containsText("9,000,000 CHF6,000,000 CHF-3,000,000");
        inspect("en-as-known");
        page.fill("#as-known", "2026-01-09");
        see("#other-law").containsText("the history begins at");
        see("#other-law table").hasCount(0);
    }

    @Test
    void aRegisterIsMatchedRunSummedUpAndStillThereAfterAReload() throws IOException {
        page.click("#to-register");
        page.selectOption("#register-case", RENEWAL);
        page.setInputFiles(
                "#register-upload",
                Files.writeString(
                        folder.resolveSibling("plants.csv"),
                        "Plant,project,Sum\nA,RENEWAL,30000000\nB,RENEWAL,much\nC,RENEWAL,40000000\n"));
        see("#register-column-1").hasValue("project");
        see(".suggestion").hasCount(0);
        see(".kept").containsText("30000000");
        page.selectOption("#register-column-2", "investmentChf");
        see(".kept").not().containsText("30000000");
        page.selectOption("#register-format", "csv");
        tabTo("#register-run");
        page.keyboard().press("Enter");
        see("#register-outcome .key-figures dd").hasText(new String[] {"3", "2", "1"});
        see("#register-outcome table").containsText("221,000,000 CHF10,500,000 CHF9,000,000 CHF12,000,000 CHF");
        see("#register-outcome .problems").containsText("Line 3 (B)");
        inspect("en-register");

        page.reload();
        assertThat(page.waitForDownload(() -> page.click("#register-outcome a[download]"))
                        .path())
                .content()
                .contains("C;RENEWAL;40000000;", ";12000000;");
        see("#earlier-results a").hasCount(1);
    }

    @Test
    void editsByHandAreNamedAndCanBeAdopted() {
        workspace.draft("first", null, "office");
        new EditedRulebook(folder).set("Contribution caps", "F19", 20);
        see("#start-page .caution").containsText("not adopted");
        inspect("en-start");
        page.click("#to-update");
        page.click("#adopt-edits");
        see("#edits").containsText("40 -> 20");
        page.fill("#reason", "As it was edited");
        page.click("#adopt");
        see("#history tbody tr").hasCount(2);
        see("#offers").isEmpty();

        page.click("#drafts a");
        see("#obstacles").containsText("As it was edited");
        see("#adopt").isDisabled();
        page.click("#discard");
        see("#drafts").hasText("There is no draft.");
    }

    @Test
    void anEarlierReleaseIsOfferedItsUpgradeWithTheConflicts() throws IOException {
        stop();
        Path old = EditedRulebook.releaseOne(folder.resolveSibling("old"))
                .replace(
                        "rules/support/investment-contribution.drl",
                        "limitMw > $application",
                        "limitMw >= $application")
                .folder();
        server = Server.on(Workspace.open(old, Clock.systemUTC()), 0, Language.EN, Trust.PLAIN_ONLY);
        visit(server.entrance());

        page.click("#start-page .caution a");
        page.click("#upgrade");

        see("#conflicts").containsText("A project that must reach a power");
        see("#adopt").isEnabled();
    }

    @Test
    void everyPageSpeaksFrenchAndOneWithoutTheSecretSaysThatItCannotSave() {
        workspace.draft("2027", null, "office");
        page.selectOption("#language", "fr");
        see("#due h2").hasText("Ce qui est à faire");
        inspect("fr-start");
        page.click("#start-page a[href='#draft/2027']");
        see("#impacts p").not().containsText("…");
        page.click("#workbooks-due summary");
        inspect("fr-draft");
        page.click("#to-case");
        page.selectOption("#example", "cases/published/wacc-support-2024.yaml");
        page.click(".key-figures button >> nth=0");
        see("#steps > .step").isVisible();
        inspect("fr-explanation");
        page.keyboard().press("Escape");
        page.click("#to-rulebook");
        see("#findings .sound").isVisible();
        inspect("fr-rulebook");

        page.close();
        visit(server.address());
        see("#notice").containsText("This page cannot save");
    }
}
