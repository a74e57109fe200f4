package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.drools.core.impl.EnvironmentFactory;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.Environment;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.kie.api.runtime.rule.AgendaFilter;
import org.regelwerk.facts.Cells;

/** Runs the sessions of one rule base, on any number of threads. */
final class Sessions {
    /** A session that has held more facts keeps tables that take longer to clear than to make. */
    private static final int MOST_FACTS_OF_KEPT = 1000;

    private final KieBase base;
    private final boolean reused;
    private final KieSessionConfiguration oneThread = RuleBaseFactory.newKnowledgeSessionConfiguration();
    private final Environment environment = EnvironmentFactory.newEnvironment();
    private final Deque<StatefulKnowledgeSessionImpl> idle = new ConcurrentLinkedDeque<>();

    /** @param reused whether a session is reset and used again, which is only for rules that a test holds against new ones */
    Sessions(KieBase base, boolean reused) {
        this.base = base;
        this.reused = reused;
        oneThread.setOption(ThreadSafeOption.NO);
    }

    /** Fires the rules over the facts, at most so often, and tells how often. A session that did not end well is never kept. */
    int fire(List<Object> facts, Provenance provenance, @Nullable AgendaFilter filter, int most) {
        StatefulKnowledgeSessionImpl session = requireNonNullElseGet(
                idle.poll(), () -> (StatefulKnowledgeSessionImpl) base.newKieSession(oneThread, environment));
        boolean kept = false;
        try {
            provenance.listenTo(session);
            facts.forEach(session::insert);
            int count = Cells.during(provenance, () -> session.fireAllRules(filter, most));
            kept = reused && count < most && !provenance.isOverrun() && session.getFactCount() <= MOST_FACTS_OF_KEPT;
            return count;
        } finally {
            if (kept) {
                session.reset();
                idle.push(session);
            } else {
                session.dispose();
            }
        }
    }
}
