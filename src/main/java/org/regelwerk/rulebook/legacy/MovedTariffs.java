package org.regelwerk.rulebook.legacy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Determination;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.sheet.Header;
import org.regelwerk.rulebook.sheet.TableSheet;

/**
 * What a user of release 1 changed in the PV tariffs, as rows of the tables of {@code pv-tariff} that took their place.
 * Values are found by asking both rulebooks, so that an edited rule counts as an edited row does.
 */
public record MovedTariffs(Side base, Side user, Rulebook release) {

    /** The number of a row for a month in which release 1 had no tariff. Both sides have added that one. */
    public static final int ADDED = 1;

    private static final String TARIFFS = "Tariffs";
    private static final List<String> OF_VALUES = List.of("PV published tariffs", "PV values in the act");
    private static final int DIGITS = 8;

    /** A row without an end is followed for so many years. */
    private static final int OPEN_YEARS = 20;

    private static final List<Move> MOVES = List.of(
            new Move("PV fixed tariff limit", "upToKwp", "Fixed tariff size", "most"),
            new Move("PV fallback tariff", "sharePct", "Fallback share", "share"),
            new Move("PV fallback tariff", "temporary", "Fallback access", "temporary"),
            new Move("PV term", "supportYears", "Support term", "furtherYears"));

    /** A rulebook, and how it determines a case. */
    public record Side(Rulebook rulebook, Function<Case, Determination<?>> determine) {}

    private record Move(String table, String column, String into, String as) {}

    private record SizeClass(String feedIn, BigDecimal above, BigDecimal upTo, BigDecimal value, BigDecimal fixed) {}

    /** The names that release 1 had for what stands in this table now. */
    public static Stream<String> formerNames(String table) {
        return table.equals(TARIFFS)
                ? Stream.concat(OF_VALUES.stream(), Stream.of("PV fixed tariff deduction"))
                : MOVES.stream()
                        .filter(move -> move.into.equals(table) && !move.table.equals("PV term"))
                        .map(Move::table);
    }

    /** The user's rows for a table of the release, which are none for most. */
    public List<TableRow> rowsFor(TableSheet target) {
        if (!Release.of(user.rulebook.files()).equals(Release.FIRST)) {
            return List.of();
        }
        return target.table().name().equals(TARIFFS)
                ? tariffs(target)
                : MOVES.stream()
                        .filter(move -> move.into.equals(target.table().name()))
                        .flatMap(move -> moved(move, target))
                        .toList();
    }

    private static List<TableRow> rows(Side side, String table) {
        return side.rulebook.tables().stream()
                .filter(sheet -> sheet.table().name().equals(table))
                .flatMap(sheet -> sheet.rows().stream())
                .filter(row -> !row.none())
                .toList();
    }

    /** Each stretch in which the user's value is not the shipped one, with the release's other answers. */
    private Stream<TableRow> moved(Move move, TableSheet target) {
        return rows(user, move.table).stream()
                .flatMap(own -> rows(base, move.table).stream()
                        .filter(was -> was.validity().overlaps(own.validity())
                                && !was.value(move.column).equals(own.value(move.column)))
                        .map(was -> {
                            Map<String, Object> cells = described(own);
                            TableRow last = target.rows().get(target.rows().size() - 1);
                            target.layout()
                                    .columns(Column::isAnswer)
                                    .forEach(column -> cells.put(column.key(), last.value(column.key())));
                            cells.put(move.as, own.value(move.column));
                            cells.put(
                                    Column.FROM,
                                    Math.max(
                                            own.validity().first().getYear(),
                                            was.validity().first().getYear()));
                            Stream.of(own, was)
                                    .map(TableRow::validity)
                                    .filter(days -> !days.isOpen())
                                    .map(days -> days.last().getYear())
                                    .min(Comparator.naturalOrder())
                                    .ifPresent(year -> cells.put(Column.UNTIL, year));
                            return new TableRow(target.layout(), 0, cells, false);
                        }));
    }

    private static Map<String, Object> described(TableRow own) {
        return new HashMap<>(Map.of(Column.SOURCE, own.source(), Column.STATUS, own.status()));
    }

    private List<TableRow> tariffs(TableSheet target) {
        Function<Side, List<String>> files = side -> side.rulebook.files().content().entrySet().stream()
                .filter(file -> file.getKey().matches("rules/pv/.*|decision-tables/pv/tariffs.*"))
                .map(file -> file.getValue().sha256())
                .toList();
        if (files.apply(base).equals(files.apply(user))) {
            return List.of();
        }
        List<TableRow> made = new ArrayList<>();
        Map<SizeClass, Integer> running = new HashMap<>();
        for (YearMonth month : months()) {
            List<SizeClass> before = classes(base, month);
            for (SizeClass own : classes(user, month)) {
                if (before.contains(own) || (before.isEmpty() && isShipped(own, month, target))) {
                    continue;
                }
                Integer last = running.get(own);
                if (last != null && made.get(last).value(Column.UNTIL).equals(month.minusMonths(1))) {
                    made.set(last, made.get(last).with(Column.UNTIL, month));
                } else {
                    running.put(own, made.size());
                    made.add(new TableRow(
                            target.layout(), before.isEmpty() ? ADDED : 0, cells(own, month, target), false));
                }
            }
        }
        return made;
    }

    private SortedSet<YearMonth> months() {
        return OF_VALUES.stream()
                .flatMap(table -> rows(user, table).stream())
                .map(TableRow::validity)
                .flatMap(days -> days.first()
                        .datesUntil(
                                days.isOpen() ? days.first().plusYears(OPEN_YEARS) : days.last(), Period.ofMonths(1)))
                .map(YearMonth::from)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<TableRow> rowsOf(Side side, YearMonth month) {
        return OF_VALUES.stream()
                .flatMap(table -> rows(side, table).stream())
                .filter(row -> row.validity().contains(month.atDay(1)))
                .toList();
    }

    /** The value of a class is what a plant at its upper limit earns more than one at its lower. */
    private static List<SizeClass> classes(Side side, YearMonth month) {
        List<SizeClass> classes = new ArrayList<>();
        for (String feedIn : List.of("SURPLUS", "FULL")) {
            BigDecimal above = BigDecimal.ZERO;
            for (BigDecimal upTo : rowsOf(side, month).stream()
                    .map(row -> row.decimal("upToKwp"))
                    .sorted()
                    .toList()) {
                BigDecimal from = above;
                Function<String, BigDecimal> value = remuneration -> earned(side, month, feedIn, remuneration, upTo)
                        .subtract(earned(side, month, feedIn, remuneration, from))
                        .divide(upTo.subtract(from), DIGITS, RoundingMode.HALF_UP)
                        .stripTrailingZeros();
                classes.add(
                        new SizeClass(feedIn, above, upTo, value.apply("MARKET_PREMIUM"), value.apply("FIXED_TARIFF")));
                above = upTo;
            }
        }
        return classes;
    }

    private static BigDecimal earned(Side side, YearMonth month, String feedIn, String remuneration, BigDecimal kwp) {
        return kwp.signum() == 0
                ? kwp
                : side.determine
                        .apply(Case.parse("""
                                kind: pv
                                input: {use: %s, remuneration: %s, financing: PURCHASE, investment: {systemEurKwp: 1000},
                                  plant: {startYear: %s, startMonth: %s, years: 1, capacityKwp: %s, yieldKwhKwp: 1000}}
                                """.formatted(
                                        feedIn.equals("FULL") ? "FULL_FEED_IN" : "DIRECT_SUPPLY",
                                        remuneration,
                                        month.getYear(),
                                        month.getMonthValue(),
                                        kwp.toPlainString())))
                        .number("feedInValueCtKwh")
                        .multiply(kwp);
    }

    /** Whether the user only entered a tariff that the release has now. */
    private static boolean isShipped(SizeClass own, YearMonth month, TableSheet target) {
        return target.rows().stream()
                .anyMatch(row -> !row.none()
                        && row.validity().contains(month.atDay(1))
                        && row.find(Header.CLASS_ABOVE)
                                        .map(BigDecimal.class::cast)
                                        .orElse(BigDecimal.ZERO)
                                        .compareTo(own.above)
                                == 0
                        && row.decimal("fixedTariff").compareTo(own.fixed) == 0);
    }

    private Map<String, Object> cells(SizeClass own, YearMonth month, TableSheet target) {
        Map<String, Object> cells = described(rowsOf(user, month).stream()
                .filter(row -> row.decimal("upToKwp").compareTo(own.upTo) == 0)
                .findFirst()
                .orElseThrow());
        cells.putAll(Map.of(
                Column.FROM,
                month,
                Column.UNTIL,
                month,
                Header.CLASS_UP_TO,
                own.upTo,
                "value",
                own.value,
                "fixedTariff",
                own.fixed));
        if (own.above.signum() > 0) {
            cells.put(Header.CLASS_ABOVE, own.above);
        }
        for (Column column : target.layout().columns(each -> each.role() == Column.Role.MATCH)) {
            Optional.ofNullable(column.field())
                    .map(field ->
                            Map.of("site", "BUILDING", "feedIn", own.feedIn).get(field.path()))
                    .ifPresent(
                            code -> cells.put(column.key(), release.vocabulary().choice(column.holds(), code)));
        }
        return cells;
    }
}
