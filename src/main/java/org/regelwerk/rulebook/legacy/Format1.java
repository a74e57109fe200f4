package org.regelwerk.rulebook.legacy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.Request;
import org.regelwerk.rulebook.Edition;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.proof.Gap;
import org.regelwerk.rulebook.sheet.Shape;
import org.regelwerk.rulebook.sheet.TableSheet;

/**
 * The rulebook of release 1. It has no vocabulary and no sheets of parameters, some of its tables say "no" by having no
 * row, and Java made the last decisions for it. The rules for those lie beside this class, as
 * {@code format1/<path of the file in the present rulebook>.frozen}, and never change.
 */
final class Format1 implements Edition {
    /** The workbook of each table that is a parameter now. */
    private static final Map<String, String> OWN_SHEET = Map.of(
            "Cycling window", "hydro/dispatch",
            "Cycle efficiency", "hydro/dispatch",
            "Intraday", "hydro/markets",
            "Ancillary services", "hydro/markets",
            "Room for the reserve", "hydro/markets",
            "Contribution tax", "support/investment-contribution",
            "Contribution imputed interest", "support/investment-contribution",
            "Significance", "wacc/derivation",
            "Wind rounding", "wind/auction",
            "PV fixed tariff deduction", "pv/tariffs");

    /** The tables in which a missing row means that the law gives nothing. */
    private static final Set<String> SILENT = Set.of(
            "Contribution exclusions",
            "Contribution winter rate",
            "Market premium overhead",
            "Sliding premium what-if",
            "Sliding premium exclusions",
            "PV published tariffs",
            "PV values in the act",
            "Levy allowance",
            "Levy exemptions",
            "Highest values",
            "Fallback regression",
            "Wind survey stand-in");

    private static final Set<String> WITH_GAPS_IN_TIME = Set.of("PV published tariffs", "Wind survey stand-in");

    @Override
    public Shape shape(Table<?, ?> table) {
        String own = OWN_SHEET.get(table.name());
        return new Shape(
                table,
                own == null ? table.place() : Place.sheet("decision-tables/" + own + ".drl.xlsx", table.name()),
                table.columns().stream()
                        .filter(column -> column.role() != Column.Role.CLASS_ABOVE)
                        .toList(),
                false,
                SILENT.contains(table.name()),
                true);
    }

    /** A size class began where the next smaller one ended, so a row is cut where that changes. */
    @Override
    public List<TableRow> inPresentShape(TableSheet sheet) {
        List<Column> columns = sheet.table().columns();
        if (columns.stream().noneMatch(column -> column.role() == Column.Role.CLASS_ABOVE)) {
            return sheet.rows();
        }
        String upTo = sheet.layout()
                .columns(column -> column.role() == Column.Role.KEY)
                .get(0)
                .key();
        Layout layout = new Layout(
                sheet.table(),
                sheet.layout().place(),
                Stream.concat(columns.stream(), sheet.layout().columns(Column::isAdded).stream())
                        .toList(),
                Map.of());
        List<TableRow> sized =
                sheet.rows().stream().filter(row -> row.find(upTo).isPresent()).toList();
        List<TableRow> rows = new ArrayList<>();
        for (TableRow old : sheet.rows()) {
            TableRow row = new TableRow(layout, old.number(), old.values(), old.none());
            Function<LocalDate, Optional<BigDecimal>> lower = day -> sized.stream()
                    .filter(other -> other.validity().contains(day))
                    .map(other -> other.decimal(upTo))
                    .filter(limit -> old.find(upTo).isEmpty() || limit.compareTo(old.decimal(upTo)) < 0)
                    .max(Comparator.naturalOrder());
            List<LocalDate> turns = sized.stream()
                    .flatMap(other -> Stream.of(
                            other.validity().first(), other.validity().last().plusDays(1)))
                    .filter(day -> day.isAfter(old.validity().first())
                            && old.validity().contains(day)
                            && !lower.apply(day).equals(lower.apply(day.minusDays(1))))
                    .distinct()
                    .sorted()
                    .toList();
            for (LocalDate day : turns) {
                rows.add(row.with(Column.UNTIL, YearMonth.from(day).minusMonths(1))
                        .with(Column.LOWER, lower.apply(day.minusDays(1)).orElse(null)));
                row = row.with(Column.FROM, YearMonth.from(day));
            }
            rows.add(row.with(Column.LOWER, lower.apply(row.validity().first()).orElse(null)));
        }
        return rows;
    }

    @Override
    public boolean has(String path) {
        return Release.FIRST.shipped().orElseThrow().content().containsKey(path);
    }

    /** A kind without Java brings its own tables. */
    @Override
    public boolean has(Table<?, ?> table) {
        String path = shape(table).place().file();
        return has(path)
                || table.question() == Request.class
                || Format1.class.getResource("format1/" + path + ".frozen") != null;
    }

    /** Rules go to a folder of their own, so that they never take the place of a user's file. */
    @Override
    public Map<String, DataFile> supplied(Topic topic) {
        Map<String, DataFile> files = new TreeMap<>();
        Stream.concat(
                        topic.ruleFiles().stream(),
                        topic.tables().stream().map(table -> table.place().file()))
                .distinct()
                .forEach(path -> {
                    String name = path.replaceFirst("^(rules/[^/]+)/", "$1/supplied/");
                    try (InputStream frozen = Format1.class.getResourceAsStream("format1/" + path + ".frozen")) {
                        if (frozen != null) {
                            files.put(name, new DataFile(name, frozen.readAllBytes()));
                        }
                    } catch (IOException e) {
                        throw Refusal.unreadable(name, e);
                    }
                });
        return files;
    }

    /** What release 1 refused stays an error. Of all else, only what a shipped row covered is worth a warning. */
    @Override
    public Optional<Problem.Severity> severity(Table<?, ?> table, Gap gap) {
        boolean refused = gap.due()
                && switch (gap.along()) {
                    case TIME -> gap.inner() && !WITH_GAPS_IN_TIME.contains(table.name());
                    case BAND -> gap.inner() || table.place().file().contains("/wacc/");
                    case REQUIRED_MEMBER -> true;
                    case OTHER -> false;
                };
        if (refused) {
            return Optional.of(Problem.Severity.ERROR);
        }
        boolean lost = gap.shipped() != null && (gap.inside() || SILENT.contains(table.name()));
        return lost ? Optional.of(Problem.Severity.WARNING) : Optional.empty();
    }

    @Override
    public boolean asksItself() {
        return false;
    }

    @Override
    public List<Warning> warnings(Topic topic) {
        List<Correction> lacking = Correction.since(Release.FIRST)
                .filter(correction -> correction.seat() == Correction.Seat.RULEBOOK && correction.bearsOn(topic))
                .toList();
        return List.of(new Warning(
                Warning.OLD_RULEBOOK, Text.key("rulebook.rulebookIsOfReleaseItLacks", Text.join("; ", lacking))));
    }
}
