package org.regelwerk.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.regelwerk.Calculators;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Replayable;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Language;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.report.Format;
import org.regelwerk.report.Json;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.Zips;
import org.regelwerk.testing.Shipped;

/** Whatever is done to a file, the outcome is a result or a refusal that names a place. Anything else is thrown. */
@Tag("slow")
class DamagedFilesTest {
    private static final Effort LITTLE = Effort.FULL.only(List.of("none"));
    private static final List<String> SPLINTERS = List.of(
            "\"",
            "'",
            ",",
            ";",
            ":",
            "\n",
            "\t",
            "{",
            "}",
            "[",
            "]",
            "*a",
            "&a ",
            "- ",
            "#",
            "\0",
            "\\",
            "%",
            "-",
            "0",
            "9999999999",
            "1e400",
            ".",
            "é",
            "<",
            "null",
            "!!x ");

    @Property(seed = "1", tries = 600)
    void cases(@ForAll("caseFiles") String name, @ForAll long seed) throws IOException {
        DataFile damaged = new DataFile(name, damage(Files.readAllBytes(Shipped.ROOT.resolve("cases/" + name)), seed));
        assertResultOrRefusal(() -> Format.TEXT.write(
                Shipped.regelwerk()
                        .determine(Case.read(damaged, Shipped.load(name).files())),
                Language.DE));
    }

    @Property(seed = "2", tries = 300)
    void jsonCases(@ForAll("caseFiles") String name, @ForAll long seed) {
        Case given = Shipped.load(name);
        String json = Json.line(
                Json.object(
                        "kind",
                        given.kind(),
                        "input",
                        Inputs.plain(
                                given.bind(Calculators.of(given).inputType()).input())),
                Style.ENGLISH);
        assertResultOrRefusal(() -> Shipped.regelwerk()
                .determine(
                        Case.read(new DataFile("case.json", damage(json.getBytes(UTF_8), seed)), given.files()),
                        LITTLE));
    }

    @Property(seed = "3", tries = 200)
    void series(@ForAll("casesWithFiles") String name, @ForAll long seed) {
        Case given = Shipped.load(name);
        assertResultOrRefusal(() -> Shipped.regelwerk()
                .determine(
                        given.with((path, limit) -> {
                            DataFile file = given.files().open(path, limit);
                            return (seed + path.length()) % 2 == 0
                                    ? file
                                    : new DataFile(path, damage(file.bytes(), seed));
                        }),
                        LITTLE));
    }

    @Property(seed = "4", tries = 300)
    void workbooksOfSeries(@ForAll long seed) throws IOException {
        byte[] damaged = damageWorkbook(
                TabularTest.workbook(
                        List.of(List.of("date", "name", "price"), List.of(LocalDate.of(2024, 1, 31), "A", 1.5))),
                seed);
        assertResultOrRefusal(() -> TabularTest.rows(damaged));
    }

    @Property(seed = "5", tries = 150)
    void rulebooks(@ForAll long seed) throws IOException {
        Map<String, DataFile> files =
                new HashMap<>(Shipped.regelwerk().rulebook().files().content());
        String path = seed % 6 == 0 ? "rules/wacc/peers.drl" : "decision-tables/wacc/offsets.drl.xlsx";
        byte[] sound = files.get(path).bytes();
        files.put(path, new DataFile(path, path.endsWith(".drl") ? damage(sound, seed) : damageWorkbook(sound, seed)));
        assertResultOrRefusal(() -> Regelwerk.open(RulebookFiles.of(files))
                .determine(Shipped.load("published/wacc-support-2024.yaml"))
                .fingerprint());
    }

    @Property(seed = "6", tries = 200)
    void records(@ForAll long seed) throws IOException {
        Path record = Files.createTempFile("damaged", ".record.json");
        try {
            Files.write(
                    record,
                    damage(
                            Files.readAllBytes(Replayable.under(
                                            List.of(Shipped.ROOT.resolve("src/test/resources/records/format-1")))
                                    .get(0)),
                            seed));
            assertResultOrRefusal(() -> SealedRecord.read(record).results());
        } finally {
            Files.delete(record);
        }
    }

    @Provide
    Arbitrary<String> caseFiles() {
        return Arbitraries.of(
                "published/wacc-support-2024.yaml",
                "published/wacc-support-2017.yaml",
                "published/wind-lcoe-2022-2025.yaml",
                "published/pv-supermarket-lease.yaml",
                "examples/contribution-large-2020.yaml",
                "examples/market-premium-2023.yaml",
                "examples/hydro-run-of-river-synthetic.yaml");
    }

    @Provide
    Arbitrary<String> casesWithFiles() {
        return Arbitraries.of(
                "examples/wacc-derived-synthetic.yaml",
                "examples/hydro-run-of-river-synthetic.yaml",
                "examples/hydro-schedule-synthetic.yaml");
    }

    private static void assertResultOrRefusal(Supplier<Object> reading) {
        try {
            assertThat(reading.get()).isNotNull();
        } catch (Refusal refusal) {
            assertThat(refusal.problems())
                    .isNotEmpty()
                    .noneMatch(problem -> problem.place().file().isEmpty());
            assertThat(refusal.message(Style.of(Language.DE))).doesNotContain("\tat ");
        }
    }

    /** Cuts, overwrites or inserts at a few places, half of them near the start, where headers are. */
    private static byte[] damage(byte[] sound, long seed) {
        Random random = new Random(seed);
        StringBuilder bytes = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
        for (int left = 1 + random.nextInt(2); left > 0 && bytes.length() > 0; left--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length() : Math.min(400, bytes.length()));
            switch (random.nextInt(6)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.delete(at, at + 1 + random.nextInt(30));
                case 2 -> bytes.setCharAt(at, (char) random.nextInt(256));
                default -> bytes.insert(at, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Damages the archive itself, or one of its parts inside a sound archive. */
    private static byte[] damageWorkbook(byte[] sound, long seed) throws IOException {
        if (seed % 4 == 0) {
            return damage(sound, seed);
        }
        Map<String, DataFile> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(sound))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new DataFile(entry.getName(), zip.readAllBytes()));
            }
        }
        String name = seed % 2 == 0
                ? "xl/worksheets/sheet1.xml"
                : List.copyOf(parts.keySet()).get(new Random(seed).nextInt(parts.size()));
        parts.put(name, new DataFile(name, damage(parts.get(name).bytes(), seed)));
        return Zips.pack(parts);
    }
}
