package org.regelwerk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;
import org.regelwerk.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Determines cases. */
@Command(name = "run", description = "Determine cases.")
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(paramLabel = "CASE", arity = "1..*", description = "A YAML or JSON case file.")
    List<Path> cases;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, jsonl, html or xlsx. By default the ending of --out, or else text.")
    @Nullable
    Format format;

    @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
    @Nullable
    Path out;

    @Mixin
    Overrides overrides;

    private int failed;

    enum Format {
        TEXT,
        JSON,
        JSONL;

        static Format ofFile(@Nullable Path file) {
            String name = String.valueOf(file).toUpperCase(Locale.ROOT);
            return Stream.of(values())
                    .filter(format -> name.endsWith("." + format.name()))
                    .findFirst()
                    .orElse(TEXT);
        }
    }

    @Override
    public Integer call() {
        Format chosen = format == null ? Format.ofFile(out) : format;
        if (cases.size() > 1 && chosen != Format.TEXT && chosen != Format.JSONL) {
            throw Refusal.of(
                    Place.file("--format " + chosen.name().toLowerCase(Locale.ROOT)),
                    Text.of(
                            "this format holds one case, but {0} are named. Use jsonl or text, or run them one by one.",
                            "dieses Format fasst einen Fall, genannt sind aber {0}. Verwenden Sie jsonl oder text, oder rechnen Sie sie einzeln.",
                            cases.size()));
        }
        Main.requireNotAmong(out, cases);
        Regelwerk regelwerk = main.open();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (Path file : cases) {
            byte[] one = run(regelwerk, file, chosen);
            if (chosen == Format.TEXT && all.size() > 0 && one.length > 0) {
                all.write('\n');
            }
            all.writeBytes(one);
        }
        if (all.size() > 0) {
            main.deliver(out, all::writeTo);
        }
        return failed > 0 ? Main.BAD_INPUT : Main.DONE;
    }

    private byte[] run(Regelwerk regelwerk, Path file, Format chosen) {
        Case given = null;
        try (ProgressLine progress = new ProgressLine(main)) {
            given = Case.read(file);
            given = overrides.applyTo(given);
            Determination<?> determination = regelwerk.determine(given, Effort.FULL.reporting(progress));
            Main.requireNotAmong(
                    out,
                    determination.files().values().stream()
                            .map(read -> Path.of(read.name()))
                            .toList());
            return render(determination, chosen);
        } catch (Refusal refusal) {
            failed++;
            main.fail(refusal);
            return chosen == Format.JSONL
                    ? (Json.line(JsonReport.failed(file.toString(), given, refusal, main.style()), main.style()) + "\n")
                            .getBytes(UTF_8)
                    : new byte[0];
        }
    }

    private byte[] render(Determination<?> determination, Format chosen) {
        Style style = determination.style(main.language);
        return switch (chosen) {
            case TEXT -> TextReport.of(determination, main.language).getBytes(UTF_8);
            case JSON -> Json.indented(JsonReport.of(determination), style).getBytes(UTF_8);
            case JSONL -> (Json.line(JsonReport.of(determination), style) + "\n").getBytes(UTF_8);
        };
    }
}
