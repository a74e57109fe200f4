package org.regelwerk.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Case;
import org.regelwerk.input.Cell;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.Typed;

/** Which columns of a batch's rows override which inputs, in which units, and which rows are wanted. */
final class BatchColumns {
    private static final Pattern OF_UNITS =
            Pattern.compile("(?:einheit|units?|unite|waehrung|currency|devise|monnaie).*|.*(?:einheit|unit)");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*\\p{L}[^)\\]]*)[)\\]]");

    private final Tabular table;
    private final Row header;
    private final List<Row> titles;
    private final List<BatchInput> headed = new ArrayList<>();
    private final List<BatchInput> inputs;
    private final List<Integer> unitColumns;
    private final Map<Integer, Set<String>> filters = new HashMap<>();
    private final List<Text> doubts = new ArrayList<>();

    /** Reads the header, and passes over it. */
    BatchColumns(Tabular table, Row header, BatchPlan plan, InputType input, BatchLabels labels) {
        this.table = table;
        this.header = header;
        this.titles = table.preview().stream()
                .filter(row -> row.number() < header.number())
                .toList();
        table.header(row -> row.number() == header.number());
        Problems problems = new Problems();
        BatchHeader names = new BatchHeader(header, labels, problems, doubts);
        for (BatchInput each : names.inputs(plan, input)) {
            problems.attempt(() -> underHeader(each, input)).ifPresent(headed::add);
        }
        plan.filters()
                .forEach((name, values) -> problems.attempt(() -> names.column(name))
                        .ifPresent(column -> filters.put(
                                column,
                                values.stream().map(BatchColumns::comparable).collect(Collectors.toSet()))));
        problems.refuseIfAny();
        if (headed.isEmpty()) {
            throw Refusal.of(header.place(), Text.key("archive.noColumnGivesInput", Text.join(" ", doubts)));
        }
        this.inputs = headed.stream().map(this::underTitles).toList();
        this.unitColumns = IntStream.range(0, header.size())
                .filter(this::holdsUnits)
                .boxed()
                .toList();
    }

    /** The inputs in the units that their headers and the titles state. */
    List<BatchInput> inputs() {
        return inputs;
    }

    /** Which columns are taken as inputs, and which look as if they were meant to be. */
    List<Text> notes(List<BatchInput> used) {
        List<Text> notes = new ArrayList<>();
        notes.add(Text.key(
                "archive.inputsFromColumns", used.stream().map(this::described).toList()));
        for (BatchInput each : used) {
            String name = Typed.quote(header.text(each.column()));
            if (table.isHidden(each.column())) {
                notes.add(Text.key("archive.columnIsHidden", name, each.path()));
            }
            Matcher brackets = BRACKETS.matcher(name);
            if (each.unit() != null && each.unit().assumed().isPresent() && brackets.find()) {
                notes.add(Text.key(
                        "archive.inHeaderIsNotRead",
                        brackets.group(1),
                        name,
                        each.unit().assumed().get().symbol()));
            }
        }
        notes.addAll(doubts);
        return notes;
    }

    /** A row that a filter cannot judge is wanted, so that it gets its error. */
    boolean wants(Row row) {
        return filters.entrySet().stream()
                .allMatch(filter -> filter.getValue().contains(comparable(row.text(filter.getKey())))
                        || row.cell(filter.getKey()).kind() == Cell.Kind.UNCALCULATED);
    }

    /**
     * Whether the row has units in place of numbers. Further down than under the header it must have nothing else,
     * since it could be a plant with a slip of the pen.
     */
    boolean isRowOfUnits(Row row, boolean underHeader) {
        boolean any = false;
        for (BatchInput each : inputs) {
            Cell cell = row.cell(each.column());
            if (each.unit() != null && !cell.isBlank()) {
                boolean unit = isUnit(cell);
                if (!unit && (Character.isDigit(cell.text().charAt(0)) || BatchSheet.isAmount(cell))) {
                    return false;
                }
                any |= unit;
            }
        }
        return any
                && (underHeader
                        || IntStream.range(0, row.size())
                                .allMatch(column -> isUnit(row.cell(column))
                                        || Choices.fold(row.text(column)).matches("|einheit(en)?|units?")));
    }

    /** The inputs in the units that this row gives them. */
    List<BatchInput> withUnitsOf(Row row) {
        return headed.stream()
                .map(each -> {
                    BatchUnit unit = each.unit();
                    Optional<Measure> stated = Measure.parse(row.text(each.column()));
                    return unit == null || stated.isEmpty()
                            ? underTitles(each)
                            : each.in(BatchInput.at(row.place(each.column()), () -> unit.stating(stated.get())));
                })
                .toList();
    }

    /**
     * The base case with this row's values. A blank keeps the base's value and is noted, except in a mapped column: a
     * register's blank means "unknown".
     */
    Case apply(Case base, Row row, List<BatchInput> given, BatchDays days, List<Warning> warnings) {
        filters.keySet().stream()
                .filter(column -> row.cell(column).kind() == Cell.Kind.UNCALCULATED)
                .forEach(column -> row.read(column, Cell::value));
        if (given.stream().allMatch(each -> row.isBlank(each.column()))) {
            throw Refusal.of(row.place(), Text.key("archive.rowGivesNoInput"));
        }
        Problems problems = new Problems();
        Case changed = base;
        for (BatchInput each : given) {
            if (!row.isBlank(each.column())) {
                Case before = changed;
                changed = problems.attempt(() ->
                                before.set(each.path(), days.settled(each.column(), each.value(row, unitColumns))))
                        .orElse(before);
            } else if (each.mapped()) {
                problems.error(row.place(each.column()), Text.key("archive.valueIsMissing"));
            } else {
                warnings.add(new Warning("BLANK_CELL", Text.key("archive.isBlank", each.path())));
            }
        }
        problems.refuseIfAny();
        return changed;
    }

    /** "Unit" may also be a plant's block, so the first rows must bear the header out. */
    private boolean holdsUnits(int column) {
        List<Row> start = table.preview();
        return OF_UNITS.matcher(Choices.fold(header.text(column))).matches()
                && (start.stream().allMatch(row -> row.isBlank(column))
                        || start.stream().anyMatch(row -> isUnit(row.cell(column))));
    }

    private static boolean isUnit(Cell cell) {
        String text = cell.text();
        return !text.isEmpty()
                && (!Character.isDigit(text.charAt(0)) || text.matches("1['’.,]?000 ?\\D+"))
                && Measure.parse(text).isPresent();
    }

    /** The unit that a path ends in is the input's own, and gives way to any that the file states. */
    private BatchInput underHeader(BatchInput each, InputType input) {
        BatchUnit unit = each.unit();
        String text = header.text(each.column());
        String name = text.split("[\\s\\h(]|\\[(?!\\d+])", 2)[0];
        String stated =
                input.resolve(name).filter(each.path()::equals).isPresent() ? text.substring(name.length()) : text;
        return unit == null || input.resolve(text).filter(each.path()::equals).isPresent()
                ? each
                : each.in(BatchInput.at(header.place(each.column()), () -> unit.underHeader(stated)));
    }

    /** A title alone in its row speaks of all columns, and one of several speaks of the column under it. */
    private BatchInput underTitles(BatchInput input) {
        BatchInput each = input;
        for (Row title : titles) {
            BatchUnit unit = each.unit();
            List<String> texts =
                    title.texts().stream().filter(text -> !text.isEmpty()).toList();
            boolean forAll = (texts.size() == 1 && !title.isBlank(0))
                    || (OF_UNITS.matcher(Choices.fold(title.text(0))).matches() && texts.size() == 2);
            String text = forAll ? texts.get(texts.size() - 1) : title.text(each.column());
            if (unit != null) {
                boolean byPath =
                        forAll && Choices.fold(header.text(each.column())).endsWith(Choices.fold(each.path()));
                each = each.in(BatchInput.at(title.place(), () -> unit.underTitle(text, byPath)));
            }
        }
        return each;
    }

    private Text described(BatchInput each) {
        String text = header.text(each.column());
        String name = Choices.fold(text).endsWith(Choices.fold(each.path())) && !each.mapped()
                ? each.path()
                : text + " -> " + each.path();
        return Optional.ofNullable(each.unit())
                .flatMap(BatchUnit::converted)
                .map(unit -> Text.key("archive.convertedFrom", name, unit.symbol()))
                .orElse(Text.plain(name));
    }

    private static String comparable(String text) {
        return Typed.strip(text).toLowerCase(Locale.ROOT);
    }
}
