package org.regelwerk.rulebook.vocabulary;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Code;
import org.regelwerk.core.Country;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Extension;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.sheet.Header;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.vocabulary.ListSheet.Entry;

/** All that the vocabularies of a rulebook say. Lists hold across topics. */
public final class Vocabularies {
    public static final String FILE = "vocabulary.drl.xlsx";

    private static final String NAME = "[a-z][A-Za-z0-9]{0,59}";
    private static final String PATH = "(" + NAME + "\\.){0,9}" + NAME;
    private static final String KIND = "Kind";
    private static final String TYPE = "Type";
    private static final String UNIT = "Unit";

    private final Types types;
    private final Map<String, Class<?>> inputTypes = new LinkedHashMap<>();
    private final Map<String, List<Code>> choices = new TreeMap<>();
    private final Map<String, List<CaseField>> inputs = new TreeMap<>();
    private final Vocabulary vocabulary = new Vocabulary(choices, inputs);
    private final Map<String, DeclaredKind> kinds = new LinkedHashMap<>();
    private final List<ListSheet> sheets = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    /** @param workbooks the sheets of each, by its path. One whose folder is no calculator's declares kinds */
    public Vocabularies(Map<String, Supplier<List<SheetCells>>> workbooks, List<Calculator<?, ?>> calculators) {
        types = new Types(calculators);
        calculators.forEach(calculator -> inputTypes.put(calculator.kind(), calculator.inputType()));
        workbooks.forEach((path, cells) -> attempt(() -> open(
                path,
                cells.get(),
                calculators.stream()
                        .noneMatch(calculator -> calculator.topic().name().equals(topic(path))))));
        forEach("Choices", this::choice);
        forEach("Kinds", this::kind);
        forEach("Inputs", this::input);
        forEach("Results", this::result);
        kinds.values().forEach(this::complete);
    }

    /** The filled sheets of a vocabulary from outside any rulebook, whatever is wrong with it. */
    public static List<ListSheet> sheetsOf(DataFile workbook) {
        return new Vocabularies(Map.of("decision-tables/…/" + FILE, () -> SheetCells.lists(workbook)), List.of())
                .sheets.stream().filter(sheet -> !sheet.entries().isEmpty()).toList();
    }

    /** The folder of a workbook. */
    public static String topic(String path) {
        return path.split("/", -1)[1];
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The codes of all lists. */
    public Set<String> codes() {
        return types.lists().stream()
                .flatMap(list -> vocabulary.all(list).stream())
                .map(Object::toString)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Types types() {
        return types;
    }

    public List<DeclaredKind> kinds() {
        return List.copyOf(kinds.values());
    }

    public List<ListSheet> sheets() {
        return sheets;
    }

    public List<Problem> problems() {
        return problems;
    }

    private void open(String path, List<SheetCells> cells, boolean declaresKinds) {
        BiConsumer<String, List<String>> open =
                (name, columns) -> sheets.add(ListSheet.of(path, cells, name, columns, problems::add));
        open.accept("Choices", List.of("List", "Code", ListSheet.ALSO_WRITTEN));
        open.accept("Inputs", List.of(KIND, "Field", TYPE, UNIT, "Least", "Most", "Default"));
        if (declaresKinds) {
            open.accept("Kinds", List.of(KIND, "Country"));
            open.accept("Results", List.of(KIND, "Path", TYPE, UNIT, "Headline"));
        }
        for (SheetCells sheet : cells) {
            if (!declaresKinds && Header.of(sheet.name()).is("Kinds", "Results")) {
                problems.add(Problem.error(
                        Place.sheet(path, sheet.name()), Text.key("rulebook.kindWithoutJavaNeedsFolder")));
            }
        }
    }

    private void forEach(String sheet, Consumer<Entry> reader) {
        sheets.stream()
                .filter(each -> each.place().sheet().equals(sheet))
                .flatMap(each -> each.entries().stream())
                .forEach(entry -> attempt(() -> reader.accept(entry)));
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            problems.addAll(refusal.problems());
        }
    }

    private void choice(Entry entry) {
        String name = entry.name("List", "[A-Za-z][A-Za-z0-9 ]{0,59}", "Technology");
        ValueType list = entry.read("List", cell -> types.list(name));
        String typed = entry.name("Code", "(?!(?i)any$)[A-Za-z][A-Za-z0-9_]{0,59}", "FLOATING_PV");
        Optional<String> released = Vocabulary.EMPTY.all(list).stream()
                .map(Object::toString)
                .filter(code -> Header.of(code).is(typed))
                .findFirst();
        List<Code> codes = choices.computeIfAbsent(list.list(), key -> new ArrayList<>());
        if (released.isEmpty() && !list.isOpen()) {
            throw entry.fault("Code", Text.key("rulebook.listIsClosed", list.list()));
        }
        requireNew(
                entry,
                "Code",
                codes.stream().anyMatch(code -> Header.of(code.name()).is(typed)));
        List<String> also = Stream.of(
                        entry.read(ListSheet.ALSO_WRITTEN, Cell::value).split("[;\\n]", -1))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
        Code code = new Code(released.orElse(typed), entry.label(), also);
        for (Code other : codes) {
            Set<String> taken = other.spellings().map(Choices::fold).collect(Collectors.toSet());
            code.spellings()
                    .filter(word -> taken.contains(Choices.fold(word)))
                    .findFirst()
                    .ifPresent(word -> {
                        throw entry.fault(
                                also.contains(word) ? ListSheet.ALSO_WRITTEN : "Code",
                                Text.key("rulebook.alreadyMeansList", Typed.quote(word), other.name()));
                    });
        }
        codes.add(code);
    }

    private void kind(Entry entry) {
        String kind = entry.name(KIND, "[a-z][a-z0-9-]{0,59}", "fish-pass");
        requireNew(entry, KIND, inputTypes.keySet().stream().anyMatch(Header.of(kind)::is));
        Country country = entry.read("Country", cell -> (Country) Typed.choice(Country.class, cell.value()));
        kinds.put(kind, new DeclaredKind(topic(entry.sheet().file()), kind, entry.label(), country, new ArrayList<>()));
        inputTypes.put(kind, Extension.Added.class);
    }

    private void input(Entry entry) {
        String kind = known(entry, inputTypes.keySet());
        String path = entry.name("Field", PATH, "plant.fishPass");
        List<CaseField> fields = inputs.computeIfAbsent(kind, key -> new ArrayList<>());
        requireNew(entry, "Field", fields.stream().anyMatch(field -> clash(field.path(), path)));
        List<String> lists =
                entry.read("Field", cell -> Extension.listsAround(requireNonNull(inputTypes.get(kind)), path));
        ValueType type = entry.read(TYPE, cell -> types.named(cell.value()));
        if (kinds.containsKey(kind)
                && clash(path, DeclaredKind.DATE)
                && !(path.equals(DeclaredKind.DATE) && type.type() == LocalDate.class)) {
            throw entry.fault("Field", Text.key("rulebook.dateIsDayOfCase"));
        }
        Unit unit = entry.read(UNIT, cell -> type.isNumber() ? Types.unit(cell.value(), path) : Unit.NONE);
        Bounds bounds = Bounds.between(
                InputCells.bound(entry, "Least", type, unit, Double.NEGATIVE_INFINITY),
                InputCells.bound(entry, "Most", type, unit, Double.POSITIVE_INFINITY));
        if (bounds.lower() > bounds.upper()) {
            throw entry.fault("Most", Text.key("rulebook.lessThanLeastValue"));
        }
        boolean required = Header.of(entry.text("Default")).is("required", "erforderlich", "obligatoire");
        Object byDefault = required || entry.cell("Default").isBlank()
                ? null
                : entry.read("Default", cell -> InputCells.value(cell, type, unit, bounds, vocabulary));
        fields.add(
                new CaseField(path, lists, entry.labels(), type, unit, entry.text(UNIT), bounds, byDefault, required));
    }

    private void result(Entry entry) {
        List<DeclaredKind.Outcome> results =
                requireNonNull(kinds.get(known(entry, kinds.keySet()))).results();
        String written = entry.name("Path", PATH + "(\\.\\*(\\." + NAME + ")?)?", "paymentChf");
        String path = written.replaceFirst("\\.\\*$", "");
        requireNew(
                entry,
                "Path",
                clash(NotTested.PATH, path) || results.stream().anyMatch(result -> clash(result.path(), path)));
        ValueType type = Header.of(entry.text(TYPE)).is("reason", "Grund", "motif")
                        && types.find(entry.text(TYPE)).isEmpty()
                ? DeclaredKind.REASON
                : entry.read(TYPE, cell -> types.named(cell.value()));
        Unit unit = entry.read(UNIT, cell -> type.isNumber() ? Types.unit(cell.value(), path) : Unit.NONE);
        boolean headline = entry.read("Headline", cell -> !cell.isBlank() && Typed.yesOrNo(cell.value()));
        Text label = unit.hasSymbol() || entry.text(UNIT).isEmpty()
                ? entry.label()
                : Text.key("rulebook.bracketed", entry.label(), entry.text(UNIT));
        results.add(new DeclaredKind.Outcome(
                entry.place(),
                path,
                type,
                written.contains("*"),
                type.type() == int.class && !unit.hasSymbol() ? Unit.COUNT : unit,
                headline,
                label));
    }

    /** Every kind has a day, and a result that answers its question. */
    private void complete(DeclaredKind kind) {
        List<CaseField> fields = inputs.computeIfAbsent(kind.kind(), key -> new ArrayList<>());
        if (fields.stream().noneMatch(field -> field.path().equals(DeclaredKind.DATE))) {
            fields.add(
                    0,
                    new CaseField(
                            DeclaredKind.DATE,
                            List.of(),
                            List.of("Date", "Datum", "Date"),
                            ValueType.of(LocalDate.class),
                            Unit.NONE,
                            "",
                            Bounds.ANY,
                            null,
                            false));
        }
        if (kind.results().stream().noneMatch(result -> result.headline() && !result.several())) {
            problems.add(Problem.error(
                    Place.sheet("decision-tables/" + kind.topic() + "/" + FILE, "Results"),
                    Text.key("rulebook.hasNoSingleResultWithYes", kind.kind())));
        }
    }

    /** Whether two paths are the same but for their spelling, or one leads through the other. */
    private static boolean clash(String one, String other) {
        return Header.of(one).is(other) || one.startsWith(other + ".") || other.startsWith(one + ".");
    }

    private static String known(Entry entry, Set<String> known) {
        String typed = entry.text(KIND);
        return known.stream()
                .filter(Header.of(typed)::is)
                .findFirst()
                .orElseThrow(() -> entry.fault(
                        KIND, Text.key("rulebook.noKind", Typed.quote(typed), Typed.suggestion(typed, known))));
    }

    private static void requireNew(Entry entry, String column, boolean taken) {
        if (taken) {
            throw entry.fault(column, Text.key("rulebook.nameIsTaken", entry.text(column)));
        }
    }
}
