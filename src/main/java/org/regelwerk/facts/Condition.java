package org.regelwerk.facts;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Memo;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.core.table.TableRow;

/**
 * A row of a table of conditions that applies to a case. The engine lists it as {@link NotTested} unless the case
 * answers it.
 *
 * @param byRule whether it concerns only the cases for which a rule inserts {@link Raised}
 * @param answeredBy the fields of which any one answers it
 * @param failsOn {@code yes} or {@code no} if that answer makes it {@link Unmet}, or else empty
 */
public record Condition(
        Record question, String code, boolean byRule, List<String> answeredBy, String failsOn, NotTested entry) {

    public static final String CODE = "code";
    public static final String BY_RULE = "byRule";
    public static final String ANSWERED_BY = "answeredBy";
    public static final String FAILS_ON = "failsOn";
    private static final Memo<String, Condition> DECODED = new Memo<>(Condition::decoded);
    private static final List<String> MESSAGES = List.of("en", "de", "fr");

    /** Completes the description of a table of conditions, which has its question and its dating. */
    public static <Q extends Record> Table<Q, Condition> table(TableBuilder<Q, Condition> dated) {
        List<Column> columns = new ArrayList<>(List.of(
                column(CODE, Column.Role.KEY, String.class, Text.key("facts.code")),
                column(BY_RULE, Column.Role.VALUE, boolean.class, Text.key("facts.onlyIfRuleRaisesIt")),
                column(ANSWERED_BY, Column.Role.VALUE, Text.class, Text.key("facts.answeredBy")),
                column(FAILS_ON, Column.Role.VALUE, Text.class, Text.key("facts.failsOn"))));
        MESSAGES.forEach(language ->
                columns.add(column(language, Column.Role.VALUE, Text.class, Text.key("facts.messageIn", language))));
        return dated.check(Condition::check)
                .says((condition, row) -> Text.key("facts.conditionApplies", condition.code()))
                .build(columns);
    }

    private static Column column(String key, Column.Role role, Class<?> type, Text label) {
        return new Column(key, role, key, ValueType.of(type), label, Unit.NONE, Bounds.ANY, null, type == Text.class);
    }

    private static void check(List<TableRow> rows, Consumer<Problem> report) {
        for (TableRow row : rows) {
            String failsOn = row.find(FAILS_ON).orElse("").toString();
            if (MESSAGES.stream().allMatch(language -> row.find(language).isEmpty())) {
                report.accept(Problem.error(row.place(MESSAGES.get(0)), Text.key("facts.conditionNeedsMessage")));
            }
            if (!failsOn.isEmpty() && (answer(failsOn).isEmpty() || fields(row).isEmpty())) {
                report.accept(Problem.error(row.place(FAILS_ON), Text.key("facts.failsOnYesOrNo")));
            }
        }
    }

    /** The paths that a row names under "Answered by". */
    public static List<String> fields(TableRow row) {
        return paths(row.find(ANSWERED_BY).orElse("").toString());
    }

    private static List<String> paths(String cell) {
        return Stream.of(cell.replace("[]", "").split("[,;\\s]+", -1))
                .filter(path -> !path.isEmpty())
                .toList();
    }

    private static String answer(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "yes", "ja", "oui", "true" -> "yes";
            case "no", "nein", "non", "false" -> "no";
            default -> "";
        };
    }

    /** A row's cells for {@link #of}, in letters, digits and signs that cannot end a text or start code. */
    public static String encoded(TableRow row) {
        return Stream.concat(Stream.of(CODE, BY_RULE, ANSWERED_BY, FAILS_ON, Column.SOURCE), MESSAGES.stream())
                .map(key -> row.find(key).map(TableRow::spelling).orElse("").getBytes(StandardCharsets.UTF_8))
                .map(Base64.getUrlEncoder().withoutPadding()::encodeToString)
                .collect(Collectors.joining("|"));
    }

    /** The first message that is given stands for each that is not. */
    public static Condition of(Record question, String encoded) {
        Condition row = DECODED.get(encoded);
        return new Condition(question, row.code, row.byRule, row.answeredBy, row.failsOn, row.entry);
    }

    private static Condition decoded(String encoded) {
        List<String> cells = Stream.of(encoded.split("\\|", -1))
                .map(cell -> new String(Base64.getUrlDecoder().decode(cell), StandardCharsets.UTF_8))
                .toList();
        List<String> given = cells.subList(cells.size() - MESSAGES.size(), cells.size());
        String first =
                given.stream().filter(text -> !text.isEmpty()).findFirst().orElse("");
        List<String> messages =
                given.stream().map(text -> text.isEmpty() ? first : text).toList();
        return new Condition(
                new Given(""),
                cells.get(0),
                cells.get(1).equals("yes"),
                paths(cells.get(2)),
                answer(cells.get(3)),
                new NotTested(cells.get(0), cells.get(4), Text.inEach(messages)));
    }
}
