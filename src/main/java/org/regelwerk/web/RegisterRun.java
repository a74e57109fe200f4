package org.regelwerk.web;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Batch;
import org.regelwerk.archive.BatchFormat;
import org.regelwerk.archive.BatchMatching;
import org.regelwerk.archive.BatchPlan;
import org.regelwerk.archive.BatchRow;
import org.regelwerk.archive.BatchTally;
import org.regelwerk.archive.Reform;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;

/**
 * A register on its way through one rulebook or two. Its rows are written to a new file, whole or not at all.
 *
 * @param results what is known of the results' labels
 */
record RegisterRun(
        BatchPlan plan, Path register, BatchMatching matching, List<Measured> results, Path out, Style style) {

    /** Determines each row, and sums them up. */
    Map<String, Object> under(Regelwerk now, Effort.Progress progress) {
        long lines = matching.count(register);
        Map<String, Object> outcome = about(now);
        WholeFile.write(out, stream -> {
            BatchTally tally = new BatchTally(sink(stream));
            Batch.Summary summary =
                    Batch.run(now, plan, register, tally, (done, total) -> progress.reached(done, lines));
            outcome.putAll(of(tally));
            outcome.putAll(Json.object(
                    "rows", summary.rows(),
                    "refused", summary.refused(),
                    "notes", summary.notes(),
                    "sums",
                            tally.sums().entrySet().stream()
                                    .map(sum -> of(Measured.among(results, sum.getKey()), sum.getValue()))
                                    .toList()));
        });
        return outcome;
    }

    /** Determines each row under both, and says what the change costs. */
    Map<String, Object> between(Regelwerk old, Regelwerk now, Effort.Progress progress) {
        long lines = matching.count(register);
        Map<String, Object> outcome = about(now);
        outcome.put("against", old.rulebook().fingerprint());
        WholeFile.write(out, stream -> {
            BatchTally tally = new BatchTally(sink(stream));
            Reform reform =
                    Reform.of(old, now, plan, register, tally, (done, total) -> progress.reached(done, 2 * lines));
            outcome.putAll(of(tally));
            outcome.putAll(Json.object(
                    "rows", reform.totals().rows(),
                    "refused", reform.totals().apart(),
                    "notes", reform.notes(),
                    "reform", of(reform)));
        });
        return outcome;
    }

    private BatchRow.Sink sink(OutputStream stream) throws IOException {
        return out.toString().endsWith(".csv")
                ? BatchFormat.csv(stream, style, ';', style.country())
                : BatchFormat.XLSX.writingTo(stream, style);
    }

    private Map<String, Object> about(Regelwerk now) {
        return Json.object(
                "register", String.valueOf(register.getFileName()),
                "base", plan.base().name(),
                "kind", now.calculator(plan.base()).kind(),
                "file", String.valueOf(out.getFileName()),
                "fingerprint", now.rulebook().fingerprint());
    }

    private static Map<String, Object> of(BatchTally tally) {
        return Json.object(
                "notTested", tally.notTested(),
                "warnings", tally.warnings(),
                "refusals",
                        tally.refusals().stream()
                                .map(row -> Json.object(
                                        "line", row.line(),
                                        "name", row.name(),
                                        "problems",
                                                row.problems().stream()
                                                        .map(JsonReport::of)
                                                        .toList()))
                                .toList());
    }

    private static Map<String, Object> of(Measured result, BatchTally.Sum sum) {
        return Json.object(
                "label", result.label(),
                "rows", sum.rows(),
                "total", result.addsUp() ? result.shown(sum.total()) : null,
                "mean", result.mean(sum.total(), sum.rows()),
                "least", result.shown(sum.least()),
                "most", result.shown(sum.most()));
    }

    private Map<String, Object> of(Reform reform) {
        Measured result = Measured.among(results, reform.path());
        Reform.Totals totals = reform.totals();
        Function<BigDecimal, Text> overall =
                sum -> result.addsUp() ? result.shown(sum) : result.mean(sum, (long) totals.rows() - totals.apart());
        return Json.object(
                "label", result.label(),
                "addsUp", result.addsUp(),
                "before", overall.apply(totals.before()),
                "after", overall.apply(totals.after()),
                "change", overall.apply(totals.after().subtract(totals.before())),
                "gain", totals.gain(),
                "lose", totals.lose(),
                "unchanged", totals.unchanged(),
                "bars", reform.spread().bars(),
                "largest",
                        reform.largest().stream()
                                .map(moved -> Json.object(
                                        "line", moved.line(),
                                        "name", moved.name(),
                                        "before", result.shown(moved.before()),
                                        "after", result.shown(moved.after()),
                                        "change", result.shown(moved.change())))
                                .toList());
    }
}
