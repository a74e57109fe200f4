package org.regelwerk.rulebook.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.rulebook.plain.Finding.Kind.NOT_PLAIN;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Calculators;
import org.regelwerk.Regelwerk;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.testing.Shipped;

class PlainCheckTest {
    private static final String IMPORTS = "package org.regelwerk.rules.support; import java.math.*; import java.time.*;"
            + " import java.util.List; import org.regelwerk.core.*; import org.regelwerk.hydro.PlantType;"
            + " import org.regelwerk.support.ContributionFacts.*;\n";

    /** The head stands on line 2, the conditions on line 3, and the consequence on line 4. */
    private static List<Finding> findings(String head, String when, String then) {
        return PlainCheck.of(IMPORTS + "rule \"r\" " + head + "\nwhen $a : Application() " + when + "\nthen " + then
                        + "\nend")
                .findings();
    }

    @Test
    void everyShippedFileIsPlainAndSoIsEveryFileOfTheFirstRelease() {
        List<RulebookFiles> rulebooks =
                List.of(RulebookFiles.in(Shipped.ROOT), Release.FIRST.shipped().orElseThrow());
        for (RulebookFiles files : rulebooks) {
            assertThat(Regelwerk.open(files).rulebook().ruleFiles())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file.plainness().findings())
                            .as(file.path())
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Application(type in (PlantType.STORAGE, PlantType.PUMPED_STORAGE), year > 2020 && < 2030, this != $a)",
                "Cap($p : capPct > 3, question.type.name() == \"X\", question!.year == $a.year, capPct * 0.9B < $p)",
                "not (Cap(capPct > 3) and Rate()) (Tax() or Debt()) exists (or Cap() Rate())",
                "forall($c : Cap() Cap(this == $c, capPct.compareTo(new BigDecimal(\"10\")) > 0))",
                "accumulate(Cap($p : capPct); $sum : sum($p), $n : count(); $n > 0, $sum.signum() > 0)",
                "$most : BigDecimal() from accumulate(Cap($p : capPct), max($p))",
                "$all : List(size > 0) from collect(Cap()) Cap(this memberOf $all, capPct == $all.get(0).capPct())",
                "$d : LocalDate(year > 2000, isBefore(LocalDate.of(2026, 7, 1).plus(Period.ofMonths(1)))) from YearMonth.of($a.year(), 1).atDay(1)",
                "Cap(capPct > (question.year > 2020 ? 1 : 2)) // System.exit(0) isn't code here"
            })
    void theseConditionsArePlain(String when) {
        assertThat(findings("salience -3", when, "")).isEmpty();
    }

    @Test
    void whateverTheFactsOfATableCarryMayBeRead() {
        Set<Class<?>> reached = new HashSet<>();
        Calculators.topics().stream()
                .flatMap(topic -> topic.tables().stream())
                .flatMap(table -> Stream.<Class<?>>of(table.question(), table.answer()))
                .forEach(type -> reach(type, reached));
        assertThat(reached).hasSizeGreaterThan(50).allMatch(Members::isValue);
        assertThat(findings(
                        "",
                        "Warning($text : message, code == \"X\") TraceEntry(status == Status.LAW)",
                        "insert(new Warning(\"Y\", $text));"))
                .isEmpty();
    }

    private static void reach(Class<?> type, Set<Class<?>> reached) {
        if (reached.add(type) && type.isRecord()) {
            for (RecordComponent part : type.getRecordComponents()) {
                assertThat(Members.allows(type, part.getAccessor()))
                        .as(type + "." + part.getName())
                        .isTrue();
                reach(part.getType(), reached);
            }
        }
    }

    @Test
    void everyListedMemberExists() {
        Members.LISTED.forEach((type, names) -> assertThat(Stream.<Member[]>of(
                                type.getMethods(),
                                type.getFields(),
                                type.getConstructors(),
                                type == Number.class ? Comparable.class.getMethods() : new Member[0])
                        .flatMap(Stream::of)
                        .map(member -> member instanceof Constructor<?> ? "new" : member.getName()))
                .containsAll(names));
    }

    @Test
    void figuresDeclaredTypesAndQueriesArePlain() {
        String drl = IMPORTS + """
                import org.regelwerk.kinds.own.Result;
                rule "r" @source("Act, \\"art.\\" 1") when capped($cap;) Share($f : figure) then
                    insert(new Result(Figures.sum(List.of($f, Figure.ONE)).times(2).round(2).named(Text.of("l'eau", "b"), Unit.NONE)));
                    insert(new Cap($cap.question(), $cap.capPct().setScale(2, RoundingMode.HALF_UP)));
                end
                declare Share figure : Figure @key parts : List<Figure> end
                query capped(Cap $c) $c := Cap() end
                """;
        assertThat(PlainCheck.of(
                                drl,
                                List.of(
                                        "package org.regelwerk.kinds.own; declare Result value : org.regelwerk.core.Figure end"))
                        .findings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            enabled false                  | enabled
            agenda-group "late"            | agenda-group
            date-expires "30-Jun-2026"     | date-expires
            dialect "mvel"                 | dialect
            no-loop                        | no-loop
            timer (int: 1s)                | timer
            salience ($a.year())           | salience
            salience 1 + System.nanoTime() | +
            @source(System.nanoTime())     | @source
            @source("a" + "b")             | @source
            @source("a\\\\")               | @source
            @activationListener("direct")  | @activationListener
            """)
    void theOneAttributeIsASalienceWithANumber(String head, String word) {
        assertThat(findings(head, "", "")).containsExactly(new Finding(NOT_PLAIN, 2, word));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            eval(true)                                        | eval
            Cap(eval(true))                                   | eval
            Cap(getClass() != null)                           | getClass
            Cap(class.name == "x")                            | class
            Cap(question.type.declaringClass != null)         | declaringClass
            Cap(Cap.class != null)                            | class
            Cap(this != Cap)                                  | Cap
            Cap(System.nanoTime() > 0)                        | System
            Cap(new java.io.File("x").exists())               | java.io.File
            Cap(LocalDate.now().year > 2026)                  | now
            Cap(Math.random() > 0)                            | random
            Cap(Boolean.getBoolean("x"))                      | getBoolean
            Cap(capPct.pow(9) > 0)                            | pow
            Cap(capPct.movePointRight(999999999) > 0)         | movePointRight
            Cap(capPct < new BigDecimal("1e999999999"))       | "1e999999999"
            Cap("x".repeat(9) == "")                          | repeat
            Cap(toString() matches "a+")                      | matches
            Cap(toString() == "a\\"b")                        | "a\\"b"
            Cap(toString() == 'a"b')                          | 'a"b'
            Cap(this#Cap.capPct > 0)                          | #
            Cap(capPct = 1)                                   | =
            Cap(Runtime : capPct)                             | Runtime
            drools : Cap()                                    | drools
            Cap() over window:length(1)                       | over
            Cap() from entry-point "x"                        | entry
            Cap() from [1, 2]                                 | [
            $l : List() Cap() from (toString in $l)           | in
            $l : List(clear() == null)                        | clear
            Thread()                                          | Thread
            Number() from accumulate(Cap(), init(int i = 0;)) | init
            """)
    void aConditionOnlyTests(String when, String word) {
        assertThat(findings("", when, "")).contains(new Finding(NOT_PLAIN, 3, word));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            while (true) {}                                      | while
            insert($a); System.gc();                             | System
            delete($a);                                          | delete
            modify($a) {}                                        | modify
            insertLogical($a);                                   | insertLogical
            drools.halt();                                       | drools
            insert(kcontext.getKieRuntime());                    | kcontext
            insert(new java.io.FileWriter("x"));                 | java.io.FileWriter
            insert(new Cap($a, null) {});                        | {
            insert(List.of($a).stream());                        | stream
            insert(List.of($a::year));                           | ::
            insert(org.regelwerk.Regelwerk.open());              | org.regelwerk.Regelwerk
            insert(new Place("a", "", "", 1, "").text());        | text
            insert(DataFile.read(null, "a", null));              | DataFile
            insert(new org.regelwerk.wacc.WaccCalculator());     | org.regelwerk.wacc.WaccCalculator
            insert(org.regelwerk.hydro.Exclusion.reasons(null)); | reasons
            // \\u000a System.gc();                              | \\u000a
            """)
    void aConsequenceOnlyInserts(String then, String word) {
        assertThat(findings("", "", then)).containsExactly(new Finding(NOT_PLAIN, 4, word));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            function void f() {}                      | function
            global List all                           | global
            dialect "mvel"                            | dialect
            import static java.lang.Math.abs;         | static
            import function java.lang.Math.abs;       | function
            import java.io.File;                      | java.io.File
            import java.io.*;                         | java.io
            declare T x : int = Math.abs(1) end       | x = Math
            declare T x : Thread end                  | Thread
            declare T classLoader : String end        | classLoader
            declare ProcessBuilder x : String end     | ProcessBuilder
            declare T @expires(1s) x : int end        | @expires
            declare enum T A(Math.abs(1)); end        | enum
            query again(int $n) again($n + 1;) end    | again
            """)
    void aFileHasNoCodeOfItsOwn(String statement, String word) {
        assertThat(PlainCheck.of(IMPORTS + statement).findings()).containsExactly(new Finding(NOT_PLAIN, 2, word));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Capp()                       | ''                        | UNKNOWN_NAME | Capp
            Cap(capPc > 1)               | ''                        | UNKNOWN_NAME | capPc
            Cap(capPct > $limit)         | ''                        | UNKNOWN_NAME | $limit
            Application(type == PlantType.DAM) | ''                  | UNKNOWN_NAME | DAM
            ''                           | insrt($a);                | UNKNOWN_NAME | insrt
            ''                           | insert($a.yaer());        | UNKNOWN_NAME | yaer
            ''                           | insert(new Cap($a, null); | BAD_SYNTAX   | ;
            """)
    void aSlipIsAnError(String when, String then, Finding.Kind kind, String word) {
        assertThat(findings("", when, then)).containsExactly(new Finding(kind, when.isEmpty() ? 4 : 3, word));
    }

    @Test
    void deepNestingIsNotPlain() {
        assertThat(findings("", "Cap(" + "(".repeat(20_000) + "true" + ")".repeat(20_001), ""))
                .containsExactly(new Finding(NOT_PLAIN, 3, "("));
    }

    @Test
    void theManualListsExactlyTheMembersThatAreAllowed() throws IOException {
        assertThat(Files.readAllLines(Shipped.ROOT.resolve("docs/plain-rules.md")).stream()
                        .filter(line -> line.matches("\\| `[A-Z]\\w+` \\| `.*")))
                .containsExactlyElementsOf(Members.LISTED.entrySet().stream()
                        .map(entry -> "| `" + entry.getKey().getSimpleName() + "` | `"
                                + String.join("` `", entry.getValue()) + "` |")
                        .toList());
    }
}
