package org.regelwerk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.report.Filing;
import org.regelwerk.report.Format;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;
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
            description = "text, json, jsonl, html, pdf or xlsx. By default the ending of --out, or else text.")
    @Nullable
    Format format;

    @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
    @Nullable
    Path out;

    @Option(names = "--record", paramLabel = "DIR", description = "Seal each determination into this folder.")
    @Nullable
    Path records;

    @Option(
            names = "--sections",
            paramLabel = "NAME",
            split = ",",
            description = "Only these sections of the report. A wrong name lists them.")
    @Nullable
    List<String> sections;

    @Mixin
    Overrides overrides;

    private int failed;

    @Override
    public Integer call() {
        Format chosen = Output.format(format, out, Format.TEXT);
        if (cases.size() > 1 && chosen != Format.TEXT && chosen != Format.JSONL) {
            throw Refusal.of(
                    Place.file("--format " + chosen.name().toLowerCase(Locale.ROOT)),
                    Text.key("cli.formatHoldsOneCase", cases.size()));
        }
        Output.requireNotAmong(out, cases);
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
            Output.deliver(out, main.out, all::writeTo);
        }
        return failed > 0 ? Main.BAD_INPUT : Main.DONE;
    }

    private byte[] run(Regelwerk regelwerk, Path file, Format chosen) {
        Case given = null;
        try {
            given = Case.read(file);
            Determination<?> determination = main.determine(regelwerk, overrides.applyTo(given));
            Output.requireNotAmong(
                    out,
                    determination.files().values().stream()
                            .map(read -> Path.of(read.name()))
                            .toList());
            Filing filing = Filing.today();
            if (records != null) {
                chosen.requireWritable(determination, sections);
                Path sealed = SealedRecord.write(records, determination, regelwerk);
                main.say(Text.key("cli.recorded", sealed));
                if (chosen == Format.PDF || chosen == Format.HTML) {
                    filing = filing.sealed(SealedRecord.read(sealed).seal());
                }
            }
            return chosen.write(determination, main.language, sections, filing);
        } catch (RuntimeException | OutOfMemoryError e) {
            Refusal refusal = Refusal.from(e);
            failed++;
            main.fail(refusal);
            return chosen == Format.JSONL
                    ? (Json.line(JsonReport.failed(file.toString(), given, refusal, main.style()), main.style()) + "\n")
                            .getBytes(UTF_8)
                    : new byte[0];
        }
    }
}
