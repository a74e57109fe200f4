package org.regelwerk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;
import org.regelwerk.report.TablesText;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.TableWorkbook;
import org.regelwerk.rulebook.legacy.Editions;
import org.regelwerk.rulebook.legacy.MovedTariffs;
import org.regelwerk.rulebook.sheet.Shape;
import org.regelwerk.rulebook.vocabulary.ListSheet;
import org.regelwerk.rulebook.vocabulary.Vocabularies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Prints decision tables. */
@Command(name = "tables", description = "Print the decision tables as text.")
final class TablesCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            description = "A sheet, a workbook or a topic; or a workbook file, as git's textconv passes it.")
    String name = "";

    @Override
    public Integer call() {
        Rulebook rulebook = main.open().rulebook();
        if (name.toLowerCase(Locale.ROOT).endsWith(".xlsx") && Files.isRegularFile(Path.of(name))) {
            DataFile file = DataFile.read(Path.of(name), name, Limit.WORKBOOK_BYTES);
            if (name.endsWith(Vocabularies.FILE)) {
                main.out.print(TablesText.ofLists(Vocabularies.sheetsOf(file), main.style()));
                return Main.DONE;
            }
            TableWorkbook workbook = rulebook.read(file);
            main.out.print(TablesText.of(workbook.sheets(), main.style()));
            // git stops at a textconv that fails, so a faulty version shows its faults as part of its text.
            workbook.problems().stream().filter(Problem::isError).forEach(problem -> main.print(problem.text()));
            return Main.DONE;
        }
        List<Shape> all = rulebook.catalogue().shapes();
        List<Shape> named = all.stream()
                .filter(table -> name.isEmpty() || isNamed(names(table)))
                .toList();
        List<ListSheet> lists = rulebook.lists().stream()
                .filter(sheet -> name.isEmpty() || isNamed(names(sheet.place())))
                .toList();
        if (named.isEmpty() && lists.isEmpty()) {
            throw Refusal.of(
                    Place.NOWHERE,
                    Text.key(
                            "cli.noTable",
                            Typed.quote(name),
                            Typed.suggestion(
                                    name,
                                    all.stream()
                                            .map(shape -> shape.table().name())
                                            .toList())));
        }
        main.out.print(TablesText.of(
                rulebook.tables().stream()
                        .filter(sheet -> named.stream().anyMatch(shape -> shape.table() == sheet.table()))
                        .toList(),
                main.style()));
        main.out.print((named.isEmpty() || lists.isEmpty() ? "" : "\n") + TablesText.ofLists(lists, main.style()));
        List<Problem> errors = rulebook.readingProblems().stream()
                .filter(problem -> problem.isError()
                        && (name.isEmpty()
                                || named.stream()
                                        .anyMatch(table -> table.place()
                                                .file()
                                                .equals(problem.place().file()))))
                .toList();
        return errors.isEmpty() ? Main.DONE : main.fail(new Refusal(errors));
    }

    /** The table, its sheet, the topic, and the workbook with and without its folders and its ending, as each release had them. */
    private static Stream<String> names(Shape shape) {
        return Stream.concat(
                Stream.concat(
                        Stream.of(shape.table().name()),
                        MovedTariffs.formerNames(shape.table().name())),
                Stream.concat(Stream.of(shape.place()), Editions.places(shape.table()))
                        .flatMap(TablesCommand::names));
    }

    private static Stream<String> names(Place place) {
        String[] parts = place.file().split("/", 3);
        return Stream.concat(
                Stream.of(place.sheet(), parts[1]),
                Stream.of(place.file(), parts[1] + "/" + parts[2], parts[2])
                        .flatMap(file -> Stream.of(file, file.replace(".drl.xlsx", ""))));
    }

    private boolean isNamed(Stream<String> names) {
        return names.map(Choices::fold).anyMatch(Choices.fold(name)::equals);
    }
}
