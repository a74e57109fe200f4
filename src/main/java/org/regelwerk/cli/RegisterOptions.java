package org.regelwerk.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.archive.BatchDays;
import org.regelwerk.archive.BatchPlan;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.input.Typed;
import picocli.CommandLine.Option;

/** The options that say how a register is read, for {@code batch} and {@code diff}. */
final class RegisterOptions {
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet. By default the first visible one with inputs.")
    String sheet = "";

    @Option(
            names = "--map",
            paramLabel = "COLUMN=PATH",
            description = "Let a column of another name give an input. Without a path, it only passes through.")
    List<String> mapping = new ArrayList<>();

    @Option(
            names = {"--where", "--filter"},
            paramLabel = "COLUMN=VALUE",
            description = "Take only rows with this value. Repeat a column for alternatives.")
    List<String> filters = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "PATH",
            split = ",",
            description = "The results to write. By default the headline figures.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--days",
            paramLabel = "ORDER",
            description = "day-first or month-first, for days such as 3/4/2016 in a column that does not show which.")
    @Nullable
    String days;

    @Option(names = "--threads", paramLabel = "N", description = "By default one for each core.")
    int threads = Effort.FULL.threads();

    BatchPlan plan(Case base) {
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        filters.stream()
                .map(filter -> Overrides.split("--where", filter))
                .forEach(filter -> wanted.computeIfAbsent(filter.getKey(), key -> new ArrayList<>())
                        .add(filter.getValue()));
        return new BatchPlan(
                base,
                mapping.stream().map(each -> Overrides.split("--map", each)).toList(),
                wanted,
                columns.stream().map(String::strip).distinct().toList(),
                Math.max(1, threads),
                sheet.strip(),
                days == null ? null : order(days));
    }

    private static BatchDays.Order order(String typed) {
        return Choices.find(BatchDays.Order.class, typed)
                .map(BatchDays.Order.class::cast)
                .orElseThrow(() -> Refusal.of(Place.file("--days"), Text.key("cli.writeDayFirst", Typed.quote(typed))));
    }
}
