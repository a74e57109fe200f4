package org.regelwerk.archive.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.WholeFile;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

@Tag("slow")
class UpgradeTest {
    private static final Path FIXTURE = Shipped.ROOT.resolve("src/test/resources/rulebooks/format-1-edited");
    private static final String CAPS = "Contribution caps";
    private static final String RULES = "rules/support/investment-contribution.drl";

    @TempDir
    Path work;

    @Test
    void aRulebookWithoutEditsGetsTheFingerprintOfThisRelease() {
        EditedRulebook old = firstRelease();
        assertThat(upgrade(old, 0)).contains("Conflicts: 0");
        assertThat(old.open().rulebook().fingerprint())
                .isEqualTo(Shipped.regelwerk().rulebook().fingerprint());
    }

    @Test
    void soDoesOneThatWasOnlySavedAgainAndItKeepsItsNotes() throws IOException {
        EditedRulebook old = firstRelease();
        for (TableSheet table : old.open().rulebook().tables()) {
            old.edit(
                    old.folder().resolve(table.layout().place().file()),
                    table.table().name(),
                    sheet -> sheet.setZoom(110));
        }
        old.edit(
                CAPS,
                sheet -> sheet.getWorkbook()
                        .createSheet("Our notes")
                        .createRow(0)
                        .createCell(0)
                        .setCellValue("Ask the legal service"));
        Files.writeString(old.folder().resolve("rules/readme.txt"), "ours");
        upgrade(old, 0);
        assertThat(old.open().rulebook().fingerprint())
                .isEqualTo(Shipped.regelwerk().rulebook().fingerprint());
        assertThat(old.open().rulebook().check())
                .noneMatch(problem -> problem.message().toString().contains("technical rows"));
        old.edit(
                CAPS,
                sheet -> assertThat(sheet.getWorkbook()
                                .getSheet("Our notes")
                                .getRow(0)
                                .getCell(0))
                        .hasToString("Ask the legal service"));
        assertThat(old.folder().resolve("rules/readme.txt")).hasContent("ours");
    }

    @Test
    void theEditedRulebookOfTheFirstReleaseKeepsItsFiguresAndASecondUpgradeChangesNothing() throws IOException {
        EditedRulebook own = copy(RulebookFiles.in(FIXTURE), "own");
        Regelwerk before = own.open();
        upgrade(own, 0);
        Regelwerk after = own.open();
        assertThat(after.rulebook().errors()).isEmpty();
        for (String line : Files.readAllLines(FIXTURE.resolve("figures.tsv"))) {
            String[] cells = line.split("\t", -1);
            String[] words = cells[0].split(" ", -1);
            Case given = Outcomes.with(Shipped.load(words[0]), Arrays.copyOfRange(words, 1, words.length));
            // The PV rules of release 1 that the user edited now stand in rows, and the term is corrected.
            cells[1] = given.kind().equals("pv") ? "feedInValueCtKwh" : cells[1];
            // The premium of a plant with storage is now that of the ordinance.
            cells[1] = cells[1].equals("premium.paymentChf") ? "premium.rateRpKwh" : cells[1];
            Effort little = Effort.FULL.only(List.of(cells[1]));
            assertThat(after.determine(given, little).result(cells[1]))
                    .as(line)
                    .hasToString(
                            before.determine(given, little).result(cells[1]).toString());
        }
        assertThat(hashes(work.resolve("own-before-upgrade"))).isEqualTo(hashes(FIXTURE));
        Map<String, String> once = hashes(own.folder());
        assertThat(upgrade(own, 0)).contains("up to date");
        assertThat(hashes(own.folder())).isEqualTo(once);
        assertThat(work.resolve("own-before-upgrade-2")).doesNotExist();
    }

    @Test
    void whatTheFirstReleaseSaidBySilenceBecomesRows() {
        EditedRulebook old = firstRelease()
                .append("Contribution exclusions", 2027, null, "STORAGE", "yes", "An amendment", "LAW")
                .set("Contribution winter rate", "B12", 2025)
                .delete("PV values in the act", 12);
        old.edit(
                old.folder().resolve("decision-tables/support/investment-contribution.drl.xlsx"),
                "Contribution tax",
                sheet -> EditedRulebook.put(EditedRulebook.cell(sheet, "C11"), 21));
        upgrade(old, 1);
        assertThat(old.open().rulebook().errors()).isEmpty();
        assertThat(regelwerk("tables", "support", "--rulebook", old.folder())
                        .out()
                        .replaceAll(" +", " "))
                .contains(
                        "2023 2026 STORAGE none",
                        "2023 RUN_OF_RIVER, PUMPED_STORAGE none",
                        "2026 EXPANSION none none none",
                        "2018 21 IFBC");
        assertThat(regelwerk("tables", "PV values in the act", "--rulebook", old.folder())
                        .out()
                        .replaceAll(" +", " "))
                .contains("2023-01 2024-01 SURPLUS BUILDING 10 100 5.8 6.2");
    }

    @Test
    void rowsColumnsAndRulesMergeThreeWaysAndTheUsersHoldInAConflict() throws IOException {
        EditedRulebook next = EditedRulebook.copyTo(work.resolve("next"))
                .set(CAPS, "F17", 55)
                .set(CAPS, "F19", 42)
                .append("Wind ceilings", 2027, 2028, 7.1, "The release", "PUBLISHED")
                .declare("wacc", "Choices", "Technology", "TIDAL", "Tidal")
                .replace(RULES, "@source(\"EnFV, art. 48\")", "@source(\"EnFV, art. 48 (2)\")");
        EditedRulebook own = EditedRulebook.copyTo(work.resolve("own"))
                .set(CAPS, "F19", 38)
                .addColumn(CAPS, "storageExpansion", "any")
                .addColumn(CAPS, "Note of the office", "seen")
                .append("Wind ceilings", 2027, 2027, 7, "Our own", "ASSUMED")
                .declare("wacc", "Choices", "Technology", "FLOATING_PV", "Floating PV")
                .replace(RULES, "rule \"An excluded type", "// ours\nrule \"An excluded type")
                .replace(RULES, "excluded == true", "excluded != false");
        Map<String, String> before = hashes(own.folder());
        assertThat(upgrade(own, 1, "--rulebook", next.folder(), "--dry-run")).contains("Conflicts: 2");
        assertThat(hashes(own.folder())).isEqualTo(before);

        assertThat(upgrade(own, 1, "--rulebook", next.folder()).lines().filter(line -> line.startsWith("conflict")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains(CAPS, "row 19", "Cap (%): 38", "Cap (%): 42"),
                        line -> assertThat(line)
                                .contains("Wind ceilings", "Ceiling (ct/kWh): 7;", "Ceiling (ct/kWh): 7.1"));
        assertThat(own.findings()).isEmpty();
        assertThat(regelwerk("tables", "--rulebook", own.folder()).out().replaceAll(" +", " "))
                .contains(
                        "2023 NEW any 55",
                        "2023 RENEWAL any 38",
                        "2027 2027 7 Our own",
                        "2028 2028 7.1 The release",
                        "TIDAL",
                        "FLOATING_PV");
        assertThat(own.folder().resolve(RULES)).content().contains("// ours", "excluded != false", "art. 48 (2)");
        own.edit(CAPS, sheet -> assertThat(EditedRulebook.cell(sheet, "K17")).hasToString("seen"));
        assertThat(upgrade(own, 0, "--rulebook", next.folder())).contains("up to date");
    }

    @Test
    void aKilledUpgradeCannotBeRunOnAndIsFinishedByTheNext() throws IOException {
        EditedRulebook old = firstRelease();
        UpgradeFiles files = new UpgradeFiles(old.folder());
        Upgrade upgrade = Upgrade.of(
                RulebookFiles.in(old.folder()), Shipped.regelwerk().rulebook().files());
        files.backUp();
        files.prepare(upgrade, "as planned\n");
        Files.write(
                old.folder().resolve(Release.FILE),
                upgrade.files().get(Release.FILE).bytes());
        assertThat(regelwerk("check", "--rulebook", old.folder()).err()).contains("has not been finished");
        assertThat(upgrade(old, 0)).isEqualTo("as planned\n");
        assertThat(old.open().rulebook().fingerprint())
                .isEqualTo(Shipped.regelwerk().rulebook().fingerprint());
    }

    @Test
    void aRulebookWithErrorsIsLeftAsItIs() {
        EditedRulebook old = firstRelease().set(CAPS, "F19", "high");
        assertThat(regelwerk("upgrade", old.folder()).err()).contains("Correct this before the upgrade", "cell F19");
        assertThat(old.folder().resolve(Release.FILE)).doesNotExist();
    }

    private EditedRulebook firstRelease() {
        return copy(Release.FIRST.shipped().orElseThrow(), "old");
    }

    private EditedRulebook copy(RulebookFiles files, String name) {
        files.content()
                .forEach((path, file) -> WholeFile.write(work.resolve(name).resolve(path), file.bytes()));
        return new EditedRulebook(work.resolve(name));
    }

    private static String upgrade(EditedRulebook rulebook, int status, Object... options) {
        Ran ran = regelwerk(Stream.concat(Stream.of("upgrade", rulebook.folder()), Stream.of(options))
                .toArray());
        assertThat(ran.status())
                .as(ran.err()
                        + ran.out()
                                .lines()
                                .filter(line -> line.startsWith("conflict"))
                                .toList())
                .isEqualTo(status);
        return ran.out();
    }

    private static Map<String, String> hashes(Path folder) {
        return RulebookFiles.in(folder).content().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().sha256()));
    }
}
