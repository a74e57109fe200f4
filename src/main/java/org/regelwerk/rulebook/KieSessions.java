package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.drools.compiler.kie.builder.impl.ClasspathKieProject;
import org.drools.compiler.kie.builder.impl.KieContainerImpl;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Trace;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.Typed;

/** The rules of a rulebook for callers who fire them themselves. */
public final class KieSessions {
    private final Rulebook rulebook;
    private final Map<Topic, KieBase> bases = new ConcurrentHashMap<>();

    public KieSessions(Rulebook rulebook) {
        this.rulebook = rulebook;
    }

    /**
     * The rules of a topic with their queries.
     *
     * @param name that of the topic's folders, such as {@code support}
     */
    public KieBase base(String name) {
        List<Topic> topics = rulebook.catalogue().topics();
        List<String> names = topics.stream().map(Topic::name).toList();
        if (!names.contains(name)) {
            throw Refusal.of(
                    Place.NOWHERE, Text.key("rulebook.noTopic", Typed.quote(name), Typed.suggestion(name, names)));
        }
        return bases.computeIfAbsent(
                topics.get(names.indexOf(name)),
                topic -> rulebook.linkWith(
                        topic,
                        sources ->
                                requireNonNull(KieSources.besideTables(sources).get(KieSources.queriesPath(topic)))));
    }

    /**
     * The trace of what fires in a session from now on. One on other tables is refused, since its rows would be
     * taken for ours.
     *
     * @param packed the rulebook of the sessions on the class path
     */
    public Supplier<Trace> listenTo(KieSession session, Supplier<Rulebook> packed) {
        KieBase base = session.getKieBase();
        boolean onClassPath = base instanceof InternalKnowledgeBase own && own.getKieContainer() != null;
        Rulebook source = onClassPath ? packed.get() : rulebook;
        Topic topic = source.catalogue().topics().stream()
                .filter(each -> onClassPath ? isOnClassPath(base, each) : base.equals(bases.get(each)))
                .findFirst()
                .orElseThrow(() -> Refusal.of(Place.NOWHERE, Text.key("rulebook.sessionOfOtherRules")));
        Provenance provenance = new Provenance(Author.all(source.sources(topic)), 0);
        provenance.listenTo(session);
        return provenance::trace;
    }

    private static boolean isOnClassPath(KieBase base, Topic topic) {
        return base.getKiePackage(KieSources.queriesPackage(topic)) != null
                && ((InternalKnowledgeBase) base).getKieContainer() instanceof KieContainerImpl container
                && container.getKieProject() instanceof ClasspathKieProject;
    }
}
