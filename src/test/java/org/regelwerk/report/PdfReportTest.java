package org.regelwerk.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.cli.Main;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.report.Line;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** The report to file, as PDF and as HTML. */
class PdfReportTest {
    private static final Path RENEWAL = Shipped.ROOT.resolve("cases/examples/contribution-renewal-2024.yaml");
    private static final Filing FILING = new Filing(LocalDate.of(2026, 3, 9), "5ea1".repeat(16));

    @TempDir
    Path folder;

    @Test
    void bothFormsHaveTheirPartsInOrder() throws IOException {
        Determination<?> result = Shipped.regelwerk().determine(RENEWAL);
        for (String report : List.of(
                text(Format.PDF.write(result, Language.EN, null, FILING)),
                new String(Format.HTML.write(result, Language.EN, null, FILING), UTF_8))) {
            assertThat(report)
                    .containsSubsequence(
                            "Renewal under the flat rates",
                            "Printed on 2026-03-09",
                            "The investment contribution is 9,000,000 CHF",
                            "Warnings",
                            "Conditions that were not tested",
                            "Inputs",
                            "Year of the decision",
                            "2024",
                            "30,000,000 CHF",
                            "run-of-river plant",
                            "5.5 MW",
                            "Limits of the contribution",
                            "Rows, rules and sources used",
                            "EnFV, art. 48",
                            result.fingerprint(),
                            FILING.seal());
        }
    }

    @ParameterizedTest
    @CsvSource({"EN,page %d of %d,2026-03-09", "DE,Seite %d von %d,2026-03-09", "FR,page %d sur %d,09.03.2026"})
    void eachPageHasItsNumber(Language language, String foot, String day) throws IOException {
        List<String> pages = pages(Format.PDF.write(Shipped.regelwerk().determine(RENEWAL), language, null, FILING));
        assertThat(pages).hasSizeGreaterThan(3).first().asString().contains(day);
        for (int page = 0; page < pages.size(); page++) {
            assertThat(pages.get(page)).contains(foot.formatted(page + 1, pages.size()));
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("org.regelwerk.report.ReportsTest#cases")
    void everyCaseHasItsKeyFiguresAndNoSignThatTheFontLacks(Path file) throws IOException {
        Determination<?> result = Shipped.regelwerk().determine(file);
        for (Language language : Language.values()) {
            Style style = result.style(language);
            String text = text(Format.PDF.write(result, language));
            assertThat(text).contains(result.fingerprint()).doesNotContain("[U+");
            for (Line line : result.report().keyFigures()) {
                assertThat(text).contains(spaced(line.value().in(style)));
            }
        }
    }

    @Test
    void anInputKeepsEveryDigitAndASignThatTheFontLacksIsNamed() throws IOException {
        Determination<?> result = Shipped.determine(Files.readString(RENEWAL)
                .replace("30000000", "30000000.123456789")
                .replace("flat rates", "水"));
        assertThat(text(Format.PDF.write(result, Language.EN))).contains("30,000,000.123456789 CHF", "[U+6C34]");
    }

    @Test
    void theCommandPrintsTheSealOfTheRecordThatItWrote() throws IOException {
        Path records = folder.resolve("records");
        Path out = folder.resolve("report.pdf");
        assertThat(Ran.regelwerk("run", RENEWAL, "--out", out, "--record", records, "--sections", "nonesuch")
                        .status())
                .isEqualTo(2);
        assertThat(records).doesNotExist();
        assertThat(Ran.regelwerk("run", RENEWAL, "--out", out, "--record", records)
                        .status())
                .isZero();
        try (Stream<Path> files = Files.list(records)) {
            Path sealed = files.filter(Files::isRegularFile).findFirst().orElseThrow();
            String seal = SealedRecord.read(sealed).seal();
            assertThat(sealed).content().contains(seal);
            assertThat(text(Files.readAllBytes(out))).contains("Seal of the record: " + seal);
        }
    }

    @Tag("slow")
    @Test
    void withoutItsLibraryOnlyPdfIsRefused() throws IOException, InterruptedException {
        for (String name : List.of("report.pdf", "report.html")) {
            Ran ran = Programs.run(
                    Shipped.ROOT,
                    Map.of(),
                    Stream.of(Programs.java(List.of(), Main.class, "run", RENEWAL, "--out", folder.resolve(name)))
                            .map(word -> Stream.of(word.toString().split(File.pathSeparator, -1))
                                    .filter(entry -> !entry.contains("openpdf"))
                                    .collect(Collectors.joining(File.pathSeparator)))
                            .toArray());
            assertThat(ran.err().contains("PDF needs the optional libraries")).isEqualTo(name.endsWith("pdf"));
            assertThat(Files.exists(folder.resolve(name))).isEqualTo(name.endsWith("html"));
        }
    }

    @Tag("slow")
    @Test
    void longListsFitHalfAGigabyte() throws IOException, InterruptedException {
        String replacements = IntStream.range(0, 1000)
                .mapToObj(each -> "{year: %d, amountChf: %d, lifeYears: 20}".formatted(1 + each % 60, 1000 + each))
                .collect(Collectors.joining(", ", "[", "]"));
        String applicants = IntStream.rangeClosed(1, 500)
                .mapToObj(each -> """
                          - name: Utility %1$d
                            plants:
                            - {name: Dam %1$d, capacityMw: 35, productionGwh: 150, marketRevenueChf: 5500000,
                               costs: {operatingChf: 1650000, procurementChf: 300000, leviesChf: 2100000,
                               directTaxesChf: 225000, depreciationChf: 1350000, residualAssetValueChf: 45000000,
                               netWorkingCapitalChf: 750000, otherRevenueChf: 120000}}
                        """.formatted(each))
                .collect(Collectors.joining());
        assertThat(printed(Files.readString(RENEWAL).replace("replacements: []", "replacements: " + replacements)))
                .contains("Replacements › 1000", "1,999 CHF");
        assertThat(printed("kind: market-premium\ninput:\n  year: 2023\n  fundsAvailableChf: 2000000\n  applicants:\n"
                        + applicants))
                .contains("Applicants › 500", "Dam 500");
    }

    private String printed(String yaml) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("long.yaml"), yaml);
        Ran ran = Programs.run(
                Shipped.ROOT,
                Map.of(),
                Programs.java(
                        List.of("-Xmx512m"),
                        Main.class,
                        "run",
                        folder.resolve("long.yaml"),
                        "--out",
                        folder.resolve("long.pdf")));
        assertThat(ran.status()).as(ran.err()).isZero();
        return text(Files.readAllBytes(folder.resolve("long.pdf")));
    }

    private static String text(byte[] pdf) throws IOException {
        return String.join(" ", pages(pdf));
    }

    private static List<String> pages(byte[] pdf) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PdfReader reader = new PdfReader(pdf)) {
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(spaced(new PdfTextExtractor(reader).getTextFromPage(page)));
            }
        }
        return pages;
    }

    private static String spaced(String text) {
        return text.replaceAll("[\\s\\h]+", " ");
    }
}
