package org.regelwerk.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.regelwerk.core.report.Report;

/**
 * The outcome of one case: its results, and what they rest on. It is immutable.
 *
 * @param <R> the calculator's results
 */
public final class Determination<R extends Record> {
    private final Calculator<?, R> calculator;
    private final Caption caption;
    private final Record input;
    private final R results;
    private final Basis basis;
    private final Supplier<Report> report;
    private final Supplier<List<String>> headline;

    /** What a case says about itself. Either part may be empty. */
    public record Caption(String title, String source) {}

    /** What results rest on. Its parts are put together only when they are asked for. */
    public interface Basis {
        String fingerprint();

        Trace trace();

        List<Warning> warnings();

        Map<String, DataFile> files();

        default List<FileRead> filesRead() {
            return List.of();
        }

        default Map<String, Object> added() {
            return Map.of();
        }

        default List<CaseField> addedFields() {
            return List.of();
        }
    }

    public <I extends Record> Determination(
            Calculator<I, R> calculator, Caption caption, I input, R results, Basis basis) {
        this.calculator = calculator;
        this.caption = caption;
        this.input = input;
        this.results = results;
        this.basis = basis;
        this.report = () -> calculator.report(input, results);
        this.headline = () -> calculator.headline(input, results);
    }

    public Calculator<?, R> calculator() {
        return calculator;
    }

    public String kind() {
        return calculator.kind();
    }

    public String title() {
        return caption.title();
    }

    public String source() {
        return caption.source();
    }

    public Record input() {
        return input;
    }

    /** The inputs that only the vocabulary knows, by their paths. */
    public Map<String, Object> added() {
        return basis.added();
    }

    /** The fields that the vocabulary adds to this kind, whether the case gives them or not. */
    public List<CaseField> addedFields() {
        return basis.addedFields();
    }

    public R results() {
        return results;
    }

    /** The result at a dotted path: a {@link Figure}, a boolean, a choice, a text, or a branch of more results. */
    public Object result(String path) {
        return Results.at(results, path).orElseThrow(() -> Refusal.of(Place.NOWHERE, Results.whyNot(results, path)));
    }

    /** The unrounded number at a dotted path, such as {@code years.2023.rates.LARGE_HYDRO.waccPct}. */
    public BigDecimal number(String path) {
        if (Results.plain(result(path), Style.ENGLISH) instanceof BigDecimal number) {
            return number.setScale(Math.max(0, number.scale()));
        }
        throw Refusal.of(Place.NOWHERE, Text.key("core.resultIsNotNumber", path));
    }

    /** The paths of the few results that answer the question, the main one first. */
    public List<String> headline() {
        return List.copyOf(headline.get());
    }

    /** The path of the first number among the headline results. */
    public String mainFigure() {
        List<String> paths = headline();
        return paths.stream()
                .filter(path -> Results.at(results, path).orElse(null) instanceof Figure)
                .findFirst()
                .orElse(paths.get(0));
    }

    public Report report() {
        return report.get();
    }

    /** The conditions of the law that the case gives no facts for, whether the results list them at their top or in a part. */
    public List<NotTested> notTested() {
        return Stream.concat(Stream.of(results), Results.children(results).values().stream())
                .flatMap(part -> Results.at(part, NotTested.PATH).stream())
                .flatMap(list -> Results.children(list).values().stream())
                .filter(NotTested.class::isInstance)
                .map(NotTested.class::cast)
                .distinct()
                .toList();
    }

    public List<Warning> warnings() {
        return basis.warnings();
    }

    public Trace trace() {
        return basis.trace();
    }

    /** The SHA-256 of the rulebook's rules and cell values. */
    public String fingerprint() {
        return basis.fingerprint();
    }

    /** The files that were read, by the path under which the case names them. */
    public Map<String, DataFile> files() {
        return basis.files();
    }

    /** What was read from each file: its sheet, column, unit, zone, period and count of values. */
    public List<FileRead> filesRead() {
        return basis.filesRead();
    }

    /** How this determination's numbers are written in a language. */
    public Style style(Language language) {
        return new Style(language, calculator.country());
    }
}
