package org.regelwerk.rulebook.kinds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.Usual;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.facts.Condition;
import org.regelwerk.facts.Request;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.rulebook.sheet.Header;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.vocabulary.DeclaredKind;
import org.regelwerk.rulebook.vocabulary.Types;

/** Makes a table of each sheet of a kind without Java, from the headers that declare its answer. */
public record DeclaredTables(Types types, Consumer<Problem> report) {
    private static final Pattern USUAL =
            Pattern.compile("(?iu)(?:^|[,;] ?)(?:usually|üblich|habituellement) (\\S+) (?:to|bis|à) (\\S+)$");

    private static final Pattern OPTIONAL = Pattern.compile("(?iu)(?:^|[,;] ?)(?:optional|facultatif)\\b");

    /** The table of a sheet. Its other headers are read as those of any table. */
    public Optional<Table<?, ?>> of(String path, SheetCells sheet) {
        RawRow header = sheet.headerRow().orElse(new RawRow(0, List.of(), false));
        if (header.cells().stream()
                .anyMatch(
                        cell -> Header.of(cell.text()).is("Answered by", "Beantwortet durch", "Réponse donnée par"))) {
            return Optional.of(Condition.table(dated(path, sheet, Condition.class)));
        }
        Problems faults = new Problems();
        List<Column> answers = new ArrayList<>();
        for (int position = 0; position < header.cells().size(); position++) {
            Place place = Place.cell(path, sheet.name(), position, header.number());
            Header written = Header.of(header.cell(position).text());
            try {
                written.declaration().ifPresent(declared -> answers.add(column(written, declared, place, answers)));
            } catch (Unreadable e) {
                faults.error(place, e.reason());
            }
        }
        Place place = Place.sheet(path, sheet.name());
        if (!sheet.name().matches("\\p{L}[\\p{L}\\p{N} _-]*") || !FactTypes.isName(FactTypes.typeName(sheet.name()))) {
            faults.error(place, Text.key("rulebook.nameOfThisSheetBecomes"));
        } else if (!faults.hasErrors() && !isWhole(answers)) {
            faults.error(place, Text.key("rulebook.tableNeedsColumnSuchAsAnswer"));
        }
        faults.all().forEach(report);
        answers.sort(Comparator.comparing(Column::role).thenComparing(Column::key));
        return faults.hasErrors()
                ? Optional.empty()
                : Optional.of(dated(path, sheet, TableAnswer.class).build(answers));
    }

    private static <A extends Record> TableBuilder<Request, A> dated(String path, SheetCells sheet, Class<A> answer) {
        return Table.of(path.replaceAll("^[^/]*/|\\.drl\\.xlsx$", ""), sheet.name(), Request.class, answer)
                .dated(DeclaredKind.DATE)
                .toTheDay(new DayFields(DeclaredKind.DATE, ""));
    }

    private static boolean isWhole(List<Column> answers) {
        List<String> keys = answers.stream()
                .filter(column -> column.role() != Column.Role.VALUE)
                .map(Column::key)
                .sorted()
                .toList();
        return keys.size() < answers.size()
                && (keys.equals(List.of(Header.CLASS_ABOVE, Header.CLASS_UP_TO))
                        || (keys.size() < 2
                                && Collections.disjoint(keys, List.of(Header.CLASS_ABOVE, Header.CLASS_UP_TO))));
    }

    private Column column(Header header, Header.Declaration declared, Place place, List<Column> others) {
        String key = declared.key();
        if (!FactTypes.isName(key)
                || others.stream().anyMatch(other -> other.key().equals(key))
                || List.of(Column.FROM, Column.UNTIL, Column.SOURCE, Column.STATUS, Column.NOTE)
                        .contains(key)) {
            throw new Unreadable(Text.key("rulebook.cannotNameAnswer", Typed.quote(declared.name())));
        }
        Matcher usual = USUAL.matcher(OPTIONAL.matcher(header.unit()).replaceFirst(""));
        List<Double> range = usual.find()
                ? Stream.of(usual.group(1), usual.group(2))
                        .map(limit ->
                                Numbers.read(limit, Numbers.Mark.UNKNOWN, true).doubleValue())
                        .toList()
                : List.of();
        String stated = usual.replaceFirst("").strip();
        ValueType holds = types.find(stated).orElse(ValueType.of(BigDecimal.class));
        String symbol = types.find(stated).isPresent() ? "" : stated;
        Unit unit = holds.isNumber() ? Types.unit(symbol, key) : Unit.NONE;
        if (holds.isNumber() && range.isEmpty() && declared.role() == Column.Role.VALUE) {
            report.accept(new Problem(Problem.Severity.NOTE, place, Text.key("rulebook.columnHasNoUsualRange")));
        }
        boolean size = key.equals(Header.CLASS_ABOVE) || key.equals(Header.CLASS_UP_TO);
        return new Column(
                key,
                declared.role(),
                key,
                holds,
                unit.hasSymbol() || symbol.isEmpty()
                        ? Text.shipped(declared.name())
                        : Text.key("rulebook.bracketed", Text.shipped(declared.name()), symbol),
                unit,
                new Bounds(
                        size ? 0 : Double.NEGATIVE_INFINITY,
                        !size,
                        Double.POSITIVE_INFINITY,
                        true,
                        new Usual(range, List.of(), true)),
                null,
                declared.role() == Column.Role.VALUE
                        && OPTIONAL.matcher(header.unit()).find());
    }
}
