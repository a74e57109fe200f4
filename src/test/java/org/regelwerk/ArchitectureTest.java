package org.regelwerk;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.regelwerk");
    private static final List<String> CALCULATORS = List.of("support", "wacc", "hydro", "wind", "pv");

    /** From the top down. The empty name is the facade's package. */
    private static final List<String> LAYERS = List.of(
            "cli",
            "web",
            "archive",
            "report",
            "",
            "support",
            "wacc",
            "hydro",
            "wind",
            "pv",
            "rates",
            "rulebook",
            "input",
            "facts",
            "finance",
            "core");

    @Test
    void importsRunDownTheLayersOnly() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            forbid(LAYERS.subList(layer, layer + 1), LAYERS.subList(0, layer));
        }
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("org.(**)")
                .should()
                .beFreeOfCycles()
                // Released types of core name a report and a topic, which are made of core's figures and texts.
                .ignoreDependency(resideInAPackage("org.regelwerk.core"), resideInAPackage("org.regelwerk.core.*"))
                .check(PRODUCT);
    }

    @Test
    void noCalculatorKnowsAnotherButThatSupportUsesHydro() {
        for (String calculator : CALCULATORS) {
            forbid(
                    List.of(calculator),
                    CALCULATORS.stream()
                            .filter(other -> !other.equals(calculator)
                                    && !(calculator.equals("support") && other.equals("hydro")))
                            .toList());
        }
    }

    @Test
    void theFrontsTheReportsAndTheArchiveKnowNoCalculator() {
        forbid(List.of("cli", "web", "archive", "report"), CALCULATORS);
    }

    @Test
    void onlyTheRulebookKnowsDroolsAndNoCalculatorKnowsTheRulebook() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.regelwerk.rulebook..")
                .and()
                .doNotBelongToAnyOf(Regelwerk.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(PRODUCT);
        forbid(CALCULATORS, List.of("rulebook"));
    }

    @Test
    void calculatorsOpenFilesOnlyThroughTheirContext() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CALCULATORS))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(PRODUCT);
    }

    /** Plain rules may call the members of facts, so nothing in their packages may reach outside by itself. */
    @Test
    void calculatorsStartNoProcessAndOpenNoStream() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CALCULATORS))
                .or()
                .resideInAnyPackage(packages(List.of("rates", "facts")))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(net\\..*|nio\\.file\\..*|io\\.(File|RandomAccess|Print).*|lang\\.(Process.*|ClassLoader))")
                .check(PRODUCT);
    }

    private static void forbid(List<String> users, List<String> used) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(used))
                .check(PRODUCT);
    }

    private static String[] packages(List<String> names) {
        return names.stream()
                .map(name -> name.isEmpty() ? "org.regelwerk" : "org.regelwerk." + name + "..")
                .toArray(String[]::new);
    }
}
