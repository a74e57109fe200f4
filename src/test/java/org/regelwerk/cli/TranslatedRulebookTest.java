package org.regelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Problem;
import org.regelwerk.core.table.Column;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** The workbooks that {@code init} writes in German and French. */
class TranslatedRulebookTest {
    private static final String CAPS = "Contribution caps";

    @TempDir
    Path work;

    @ParameterizedTest
    @CsvSource({
        "de,Höchstanteile im Gesetz,Jahr ab,Erneuerung,'EnG, Art. 26',Antwort: Ansatz = rate",
        "fr,Plafonds de la loi,Année dès,rénovation,'LEne, art. 26',Réponse: taux = rate"
    })
    void theyAreInThatLanguageAndAreTheShippedRulebook(
            String language, String title, String header, String choice, String source, String answer) {
        EditedRulebook own = init(language);
        assertIsShipped(own);
        own.edit(CAPS, sheet -> {
            assertThat(texts(sheet)).contains(title, header, choice, source).doesNotContain("RENEWAL", "LAW");
            assertThat(dropDowns(sheet)).contains(choice).doesNotContain("RENEWAL", "any");
        });
        own.edit("Tilt bonus", sheet -> assertThat(texts(sheet)).anyMatch(text -> text.startsWith(answer)));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"de", "fr"})
    void soTheyAreAfterLibreOfficeAndAnUpgradeChangesNothing(String language) throws IOException, InterruptedException {
        EditedRulebook own = init(language);
        assertThat(regelwerk("upgrade", own.folder()).out()).contains("up to date");
        Path tables = own.folder().resolve("decision-tables");
        List<Path> flat = new ArrayList<>();
        try (Stream<Path> files = Files.walk(tables)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".xlsx")).toList()) {
                String name = tables.relativize(file.getParent()) + "+" + file.getFileName();
                flat.add(Files.move(file, work.resolve(name)));
            }
        }
        Programs.saveInLibreOffice(flat, work.resolve("saved"));
        for (Path file : flat) {
            String name = file.getFileName().toString();
            Files.move(work.resolve("saved").resolve(name), tables.resolve(name.replace('+', '/')));
        }
        assertIsShipped(own);
        assertThat(regelwerk("upgrade", own.folder()).out()).contains("up to date");
    }

    @Tag("slow")
    @Test
    void anEditIsOneChangeAndAnUpgradeKeepsItAndBringsItsRowsInThatLanguage() {
        EditedRulebook own = init("fr")
                .set(CAPS, row -> row.number() == 19, "capPct", 35)
                .set(CAPS, row -> row.number() == 19, Column.SOURCE, "LEne, art. 26 al. 9");
        assertThat(regelwerk("diff", Shipped.ROOT, own.folder()).out())
                .contains("40 -> 35", "EnG, art. 26 -> EnG, art. 26 para. 9")
                .doesNotContain("added", "removed");

        EditedRulebook later = EditedRulebook.copyTo(work.resolve("later"))
                .set(CAPS, row -> row.number() == 17, Column.SOURCE, "EnFV, annex 9");
        Ran upgraded = regelwerk("upgrade", own.folder(), "--rulebook", later.folder());
        assertThat(upgraded.status()).as(upgraded.toString()).isZero();
        own.edit(CAPS, sheet -> assertThat(texts(sheet)).contains("OEneR, annexe 9", "LEne, art. 26 al. 9", "35.0"));
    }

    @Test
    void aSheetThatPeopleHeadedInGermanKeepsItsSourcesAsTyped() {
        EditedRulebook own = EditedRulebook.copyTo(work.resolve("own"))
                .set(CAPS, row -> row.number() == 19, Column.SOURCE, "EnG, Art. 26")
                .edit(
                        CAPS,
                        sheet -> sheet.forEach(row -> row.forEach(cell -> {
                            if (cell.toString().equals("Source")) {
                                EditedRulebook.put(cell, "Quelle");
                            }
                        })));
        assertThat(own.open().rulebook().tables().stream().flatMap(table -> table.rows().stream()))
                .anyMatch(row -> row.source().equals("EnG, Art. 26"));
    }

    private EditedRulebook init(String language) {
        Ran ran = regelwerk("init", work.resolve("own"), "--lang", language);
        assertThat(ran.status()).as(ran.err()).isZero();
        return new EditedRulebook(work.resolve("own"));
    }

    private static void assertIsShipped(EditedRulebook own) {
        Rulebook read = own.open().rulebook();
        Rulebook shipped = Shipped.regelwerk().rulebook();
        assertThat(read.fingerprint()).isEqualTo(shipped.fingerprint());
        assertThat(findings(read)).isEqualTo(findings(shipped));
    }

    private static List<String> findings(Rulebook rulebook) {
        return rulebook.readingProblems().stream()
                .map(Problem::text)
                .map(Object::toString)
                .toList();
    }

    private static List<String> texts(Sheet sheet) {
        List<String> texts = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString())));
        return texts;
    }

    private static List<String> dropDowns(Sheet sheet) {
        return sheet.getDataValidations().stream()
                .flatMap(list -> Stream.of(list.getValidationConstraint().getExplicitListValues()))
                .toList();
    }
}
