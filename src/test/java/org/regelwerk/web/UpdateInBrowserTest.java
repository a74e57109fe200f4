package org.regelwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.archive.Replayable;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.cli.Application;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.tables.TableFile;
import org.regelwerk.testing.Caller;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Started;

/** The whole yearly update, in German, by someone who starts the application and types no command. */
class UpdateInBrowserTest extends InBrowser {

    private static final String WORKBOOK = "decision-tables/support/investment-contribution.drl.xlsx";
    private static final String SHEET = "Contribution caps";
    private static final String RENEWAL = "cases/examples/contribution-renewal-2024.yaml";

    @TempDir
    Path home;

    @Test
    void aDraftIsEditedRepairedCostedAndAdoptedAndADeterminationIsSealed() throws Exception {
        Path opened = Started.opener(home.resolve("bin"));
        try (Started application = Started.by(
                home.resolve("log"),
                Map.of(
                        "PATH",
                        home.resolve("bin").toString(),
                        "XDG_CONFIG_HOME",
                        home.resolve("settings").toString()),
                Programs.java(
                        List.of(
                                "-Duser.language=de",
                                "-Duser.home=" + home,
                                "-Djava.awt.headless=true",
                                "-XX:TieredStopAtLevel=1"),
                        Application.class))) {
            assertThat(lastOpened(opened)).isEqualTo(application.entrance().toString());
            visit(application.entrance());
            makeDraft();
            editAndRepair(opened);
            compareOnRegister();
            adopt();
            seal();
            goBack();
            page.close();
        }
    }

    private void makeDraft() {
        see("#due").containsText("Was ansteht");
        inspect("de-start");
        page.click("#begin-update");
        page.getByLabel("Name eines neuen Entwurfs").fill("Tiefere Sätze");
        page.keyboard().press("Enter");
        see("#draft-findings").hasText("Der Entwurf hat keine Fehler und keine Warnungen.");
    }

    private void editAndRepair(Path opened) throws Exception {
        page.fill("#find-table", "Höchstanteile");
        Files.writeString(opened, "");
        page.click("[id='open-" + WORKBOOK + "']");
        Path workbook = Path.of(lastOpened(opened));
        assertThat(workbook)
                .isEqualTo(home.resolve("Regelwerk/drafts/Tiefere Sätze").resolve(WORKBOOK));

        Programs.typeInLibreOffice(workbook, SHEET, "F19", "200", home.resolve("office"));
        see("#draft-findings .problems").containsText("Zelle F19");
        see("#adopt").isDisabled();
        inspect("de-finding");

        Programs.typeInLibreOffice(workbook, SHEET, "F19", "20", home.resolve("office"));
        see("#draft-findings .sound").isVisible();
        see("#edits li").hasText(Pattern.compile(".*Zelle F19.*40 -> 20"));
        see("#impacts").containsText("9’000’000 CHF -> 6’000’000 CHF");
    }

    /** Renewals are capped at 20 %, below their rate of 30, and a new plant is not concerned. */
    private void compareOnRegister() throws IOException {
        page.selectOption("#reform-case", RENEWAL);
        page.setInputFiles("#reform-upload", Files.writeString(home.resolve("Gesuche.csv"), """
                Anlage;Projekt;Investitionssumme (CHF)
                Oberau;Erneuerung;30'000'000
                Unterau;NEW;30'000'000
                Seeau;Erneuerung;offen
                Bergau;Erneuerung;40'000'000
                """));
        page.click("#reform-accept-2");
        page.selectOption("#reform-column-1", "project");
        page.click("#reform-run");
        see("#reform-outcome .key-figures dd")
                .hasText(new String[] {"36’000’000 CHF", "29’000’000 CHF", "-7’000’000 CHF", "4", "0", "2", "1", "1"});
        see("#reform-outcome .chart").hasAttribute("aria-label", Pattern.compile("Verlieren über 20 bis 50 %: 2;"));
        see("#reform-outcome .chart svg").isVisible();
        see("#reform-outcome tbody tr >> nth=0").containsText("Bergau12’000’000 CHF8’000’000 CHF-4’000’000 CHF");
        see("#reform-outcome .problems").containsText("Zeile 4 (Seeau)");
        Path rows = page.waitForDownload(() -> page.click("#reform-outcome a[download]"))
                .path();
        try (Tabular table = TableFile.at(rows).open("")) {
            assertThat(table.preview().get(1).texts()).containsSubsequence("Oberau", "9000000", "6000000", "-3000000");
        }
        inspect("de-draft");
    }

    private void adopt() {
        page.fill("#reason", "Verordnungsänderung: Erneuerungen erhalten höchstens 20 %");
        page.fill("#by", "Sektion Wasserkraft");
        page.click("#adopt");
        see("#news").hasText("Der Entwurf \"Tiefere Sätze\" ist in Kraft.");
        see("#history tbody tr >> nth=0").containsText("Sektion WasserkraftVerordnungsänderung");
        inspect("de-update");
    }

    private void seal() throws IOException {
        page.click("#to-case");
        page.selectOption("#example", RENEWAL);
        see(".answer").containsText("6’000’000");
        see("#title").hasValue("Erneuerung zu den pauschalen Ansätzen");
        see(".not-tested").not().containsText(Pattern.compile("otherSupport|substantial"));
        page.click("#seal");
        Path report = download("sealed");
        inspect("de-case");
        List<Path> records = Replayable.under(List.of(home.resolve("Regelwerk/records")));
        assertThat(records).hasSize(1);
        assertThat(Caller.words(Files.readAllBytes(report)))
                .contains(
                        "6’000’000 CHF",
                        "Seite 1 von",
                        SealedRecord.read(records.get(0)).seal());
        page.click("#to-records");
        page.click(".replay");
        see("#records-page .done").containsText("Er gilt unter seinem eigenen Regelwerk");
        inspect("de-records");
    }

    /** The way back shows that it would alter the record, and leaves that as it is. */
    private void goBack() {
        page.click("#to-update");
        page.click("#back-1");
        see("#edits").containsText("20 -> 40");
        see("#impacts summary:has(.status) >> nth=0").containsText("6’000’000 CHF -> 9’000’000 CHF");
        page.fill("#reason", "Die Änderung ist aufgeschoben");
        page.click("#adopt");
        see("#history tbody tr").hasCount(3);
        page.click("#to-records");
        page.click(".replay-in-force");
        see("#records-page .caution").containsText("Er weicht ab");
    }

    private static String lastOpened(Path opened) {
        Started.await(() -> Started.text(opened).endsWith("\n"));
        return Started.text(opened).strip();
    }
}
