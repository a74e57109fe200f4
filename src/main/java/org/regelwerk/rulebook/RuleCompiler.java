package org.regelwerk.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.drools.io.ByteArrayResource;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.util.ClassUtils;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderConfiguration;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.builder.conf.PropertySpecificOption;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.rulebook.sheet.RuleGrid;

/** Compiles each table and each DRL file on its own, so that an edit costs the time of one of them.
 *
 * @param declarations the DRL with the fact types of a topic without Java, or empty
 */
record RuleCompiler(Cache cache, String declarations) {
    private static final int RUNS_BEFORE_GENERATING = 300;
    private static final ClassLoader FACTS = RuleCompiler.class.getClassLoader();

    byte[] compile(RuleGrid table, Place sheet) {
        return cache.get(
                "rules", table.cells().toString(), () -> Builder.compile(table.drl(), Map.of(), line -> sheet));
    }

    /** DRL that the engine wrote. */
    byte[] compileOwn(String drl) {
        return cache.get(
                "rules",
                declarations + drl,
                () -> Builder.compile(
                        drl,
                        drl.equals(declarations) ? Map.of() : declared(),
                        line -> Place.file(RulebookFiles.RULES)));
    }

    byte[] compile(RuleFile file) {
        String drl = file.inOwnPackage();
        return cache.get(
                "rules",
                declarations + drl,
                () -> Builder.compile(drl, declared(), line -> Place.line(file.path(), line)));
    }

    /** The classes of the declarations, by the names of their files. */
    private Map<?, ?> declared() {
        try {
            return declarations.isEmpty()
                    ? Map.of()
                    : (Map<?, ?>) new DroolsObjectInputStream(new ByteArrayInputStream(compileOwn(declarations)), FACTS)
                            .readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("compiled rules cannot be loaded", e);
        }
    }

    private static void store(Map<?, ?> classes, ProjectClassLoader loader) {
        classes.forEach(
                (file, code) -> loader.storeClass(ClassUtils.convertResourceToClassName((String) file), (byte[]) code));
    }

    /** What Drools' parser finds, which runs nothing of the file. */
    List<Problem> syntax(RuleFile file) {
        return Builder.syntax(file.inOwnPackage(), line -> Place.line(file.path(), line));
    }

    private static InternalKnowledgeBase empty(ClassLoader facts, boolean generating) {
        KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration(null, facts);
        configuration.setOption(ConstraintJittingThresholdOption.get(generating ? RUNS_BEFORE_GENERATING : -1));
        configuration.setOption(generating ? KieBaseMutabilityOption.DISABLED : KieBaseMutabilityOption.ALLOWED);
        return KnowledgeBaseFactory.newKnowledgeBase(RuleBaseFactory.newRuleBase(configuration));
    }

    /** The same rules on the same types, in a base that may be changed. */
    static KieBase copy(KieBase base) {
        InternalKnowledgeBase copy = empty(((InternalKnowledgeBase) base).getRootClassLoader(), false);
        copy.addPackages(base.getKiePackages());
        return copy;
    }

    /**
     * Each part holds the classes of its declared types, which must be known first, and then its packages.
     *
     * @param generating whether Drools may swap generated code in for a constraint that runs often. That code has coercions
     *     of its own, so it is only for the shipped rules, which a test holds against their interpreted form
     */
    static KieBase link(List<byte[]> compiled, boolean generating) {
        InternalKnowledgeBase base = empty(FACTS, generating);
        try {
            for (byte[] bytes : compiled) {
                ProjectClassLoader loader = (ProjectClassLoader) base.getRootClassLoader();
                DroolsObjectInputStream in = new DroolsObjectInputStream(new ByteArrayInputStream(bytes), loader);
                store((Map<?, ?>) in.readObject(), loader);
                List<?> packages = (List<?>) in.readObject();
                base.addPackages(packages.stream().map(KiePackage.class::cast).toList());
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("compiled rules cannot be loaded", e);
        }
        return base;
    }

    /** A class of its own, so that a run from the cache never loads Drools' compiler. */
    private static final class Builder {
        private static final Pattern CHANGES_FACT = Pattern.compile("\\b(modify|update)\\s*\\(|@watch");

        static synchronized byte[] compile(String drl, Map<?, ?> classes, IntFunction<Place> place) {
            ProjectClassLoader loader = ProjectClassLoader.createProjectClassLoader(FACTS);
            store(classes, loader);
            KnowledgeBuilderConfiguration configuration =
                    KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(null, loader);
            // Where no fact changes, Drools need not work out which properties a pattern reads, nor warn where it
            // cannot.
            if (!CHANGES_FACT.matcher(drl).find()) {
                configuration.setOption(PropertySpecificOption.DISABLED);
            }
            KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(configuration);
            try {
                builder.add(new ByteArrayResource(drl.getBytes(UTF_8), UTF_8.name()), ResourceType.DRL);
            } catch (RuntimeException e) {
                throw new Refusal(List.of(fault(place.apply(0), String.valueOf(e.getMessage())))).causedBy(e);
            }
            List<Problem> faults = new ArrayList<>();
            for (KnowledgeBuilderError error : builder.getErrors()) {
                if (faults.isEmpty() || !error.getMessage().contains("Parser returned a null Package")) {
                    faults.add(fault(
                            place.apply(error.getLines().length == 0 ? 0 : Math.max(0, error.getLines()[0])),
                            error.getMessage()));
                }
            }
            if (!faults.isEmpty()) {
                throw new Refusal(faults);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(bytes)) {
                out.writeObject(new TreeMap<>(requireNonNullElse(loader.getStore(), Map.<String, byte[]>of())));
                out.writeObject(new ArrayList<>(builder.getKnowledgePackages()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        }

        static List<Problem> syntax(String drl, IntFunction<Place> place) {
            DrlParser parser = new DrlParser();
            try {
                parser.parse(false, drl);
            } catch (DroolsParserException | RuntimeException | StackOverflowError e) {
                return List.of(fault(place.apply(0), e.toString()));
            }
            return parser.getErrors().stream()
                    .map(error -> fault(
                            place.apply(error.getLines().length == 0 ? 0 : Math.max(0, error.getLines()[0])),
                            error.getMessage()))
                    .toList();
        }

        private static Problem fault(Place place, String cause) {
            return Problem.error(
                    place,
                    Text.key(
                            "rulebook.droolsCannotCompile",
                            cause.replaceAll("\\s+", " ").strip()));
        }
    }
}
