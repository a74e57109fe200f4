package org.regelwerk.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;

/** Where a command's results go, and in which format. */
final class Output {
    private Output() {}

    /** The format that was asked for, or else the one that the file's name ends in, or else the usual one. */
    static <F extends Enum<F>> F format(@Nullable F asked, @Nullable Path file, F usual) {
        String name = String.valueOf(file).toUpperCase(Locale.ROOT);
        F chosen = asked != null
                ? asked
                : Stream.of(usual.getDeclaringClass().getEnumConstants())
                        .filter(format -> name.endsWith("." + format.name()))
                        .findFirst()
                        .orElse(usual);
        if (List.of("XLSX", "PDF").contains(chosen.name()) && file == null && Terminal.OUT.isAttached()) {
            throw Refusal.of(
                    Place.file("--format " + chosen.name().toLowerCase(Locale.ROOT)),
                    Text.key("cli.nameWorkbookFileWithOut"));
        }
        return chosen;
    }

    /** Writes to the file, whole or not at all, or else to the stream. */
    static void deliver(@Nullable Path file, PrintStream otherwise, WholeFile.Content content) {
        if (file != null) {
            WholeFile.write(file, content);
            return;
        }
        try {
            content.writeTo(otherwise);
        } catch (IOException e) {
            throw Refusal.unwritable("stdout", e);
        }
    }

    /** Refuses an output file that is also an input, a table or part of a record, which it would replace. */
    static void requireNotAmong(@Nullable Path output, List<Path> inputs) {
        if (output != null && SealedRecord.isSealed(output)) {
            throw Refusal.of(Place.file(output.toString()), Text.key("cli.fileIsSealedRecord"));
        }
        for (Path input : inputs) {
            try {
                if (output != null
                        && Files.isRegularFile(output)
                        && (output.toString().endsWith(".drl.xlsx")
                                || (Files.exists(input) && Files.isSameFile(output, input)))) {
                    throw Refusal.of(Place.file(output.toString()), Text.key("cli.fileIsInput"));
                }
            } catch (IOException e) {
                throw Refusal.unreadable(input.toString(), e);
            }
        }
    }
}
