package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Context;
import org.regelwerk.core.ListItem;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.AskedAgain;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Supposed;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.FishPass;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;
import org.regelwerk.testing.StockDrools;

/** Stock Drools builds the export, and inserts the same facts as the product wherever a shipped case fires rules. */
@Tag("slow")
class ExportTest {
    /** Some facts that a calculator gave its rules, and all that those inserted. */
    private record Fired(String topic, List<?> given, List<String> inserted) {}

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stockDroolsDecidesAsWeDo(boolean model, @TempDir Path folder) throws IOException {
        EditedRulebook copy = FishPass.installIn(EditedRulebook.copyTo(folder.resolve("rulebook")));
        assertThat(Ran.regelwerk("export", folder.resolve("export"), "--rulebook", copy.folder())
                        .status())
                .isZero();
        KieContainer stock = StockDrools.build(folder.resolve("export"), model, ".*");
        Regelwerk ours = copy.open();
        Map<String, TableRow> rows = new HashMap<>();
        for (Topic topic : ours.rulebook().catalogue().topics()) {
            ours.rulebook().sources(topic).grids().forEach(grid -> rows.putAll(grid.rules()));
            assertThat(stock.getKieBase("rulebook." + topic.name()).getKiePackages().stream()
                            .flatMap(each -> each.getRules().stream())
                            .map(Rule::getName))
                    .containsAll(ours.rulebook().sources(topic).grids().stream()
                            .flatMap(grid -> grid.rules().keySet().stream())
                            .toList());
        }
        List<Fired> all = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Shipped.ROOT.resolve("cases"))) {
            Stream.concat(
                            files.filter(file -> Case.isFileName(file.toString()))
                                    .map(Case::read),
                            Stream.of(Case.parse(FishPass.example())))
                    .forEach(given -> ours.determine(listening(ours.calculator(given), all), given));
        }
        assertThat(all).extracting(Fired::topic).contains("wacc", "hydro", "support", "wind", "pv", "fish-pass");
        for (Fired fired : all.stream().distinct().toList()) {
            try (KieSession session = stock.newKieSession(fired.topic)) {
                List<?> given = fired.given.stream()
                        .map(fact -> fact instanceof Supposed what ? what.fact() : fact)
                        .toList();
                given.forEach(session::insert);
                session.fireAllRules(
                        match -> !replaced(fired, rows.get(match.getRule().getName())));
                assertThat(texts(session.getObjects().stream().filter(fact -> !given.contains(fact))))
                        .as("%s", fired.given)
                        .containsAll(fired.inserted)
                        .allMatch(fact -> fired.inserted.contains(fact) || fact.startsWith("Input["));
            }
        }
    }

    /** A sensitivity supposes an answer in place of a table's rows. */
    private static boolean replaced(Fired fired, @Nullable TableRow row) {
        return row != null
                && fired.given.stream()
                        .anyMatch(fact -> fact instanceof Supposed what
                                && row.table().answer().isInstance(what.fact()));
    }

    private static List<String> texts(Stream<?> facts) {
        return facts.map(Object::toString).sorted().toList();
    }

    /** The same calculator, whose context notes each decision, and leaves no row out of it. */
    private static Calculator<?, ?> listening(Calculator<?, ?> calculator, List<Fired> all) {
        return proxy(Calculator.class, (self, method, arguments) -> {
            if (!method.getName().equals("determine")) {
                return method.invoke(calculator, arguments);
            }
            Object context = arguments[1];
            return method.invoke(calculator, arguments[0], proxy(Context.class, (inner, call, values) -> {
                try {
                    if (call.getName().equals("decide")) {
                        values[1] = ((List<?>) values[1])
                                .stream()
                                        .map(fact -> fact instanceof AskedAgain again ? again.question() : fact)
                                        .toList();
                    }
                    Object result = call.invoke(context, values);
                    if (result instanceof TracedDecisions decisions) {
                        List<?> given = decisions
                                .outcome()
                                .situation()
                                .with(((List<?>) values[1])
                                        .stream()
                                                .filter(fact -> !(fact instanceof ListItem)
                                                        && !(fact instanceof Supposed what
                                                                && what.fact() instanceof Input))
                                                .toList());
                        all.add(new Fired(
                                decisions.rules().folder().replace("rules/", ""),
                                given,
                                texts(decisions.facts(Object.class, fact -> !given.contains(fact)).stream())));
                    }
                    return result;
                } catch (java.lang.reflect.InvocationTargetException e) {
                    throw e.getCause();
                }
            }));
        });
    }

    private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
