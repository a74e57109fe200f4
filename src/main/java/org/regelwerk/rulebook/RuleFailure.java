package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Says which rules are to blame when a session throws or does not end. */
record RuleFailure(KieBase base, Provenance provenance) {

    /** Names every rule that still fired after the first tenth of the limit. Rules that end have done so long before. */
    Refusal endless(int most) {
        return new Refusal(provenance.noted().stream()
                .map(rule -> Problem.error(rule.place(), Text.key("rulebook.rulesDoNotComeToEnd", most, rule.rule())))
                .toList());
    }

    Refusal thrown(Throwable thrown, List<?> given) {
        Throwable cause = thrown;
        while (!(cause instanceof Refusal) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof Refusal refusal) {
            return refusal;
        }
        String reason = requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())
                .replaceAll("\\s+", " ");
        Optional<String> culprit = thrown instanceof ConsequenceException failed
                ? Optional.of(failed.getRule().getName())
                : withFailingCondition(given);
        return culprit.flatMap(provenance::named)
                .map(rule -> Refusal.of(rule.place(), Text.key("rulebook.ruleFailedOf", rule.rule(), reason)))
                .orElseGet(() -> Refusal.of(Place.file(RulebookFiles.RULES), Text.key("rulebook.ruleFailed", reason)))
                .causedBy(thrown);
    }

    /**
     * Drools tests conditions for all rules together, and seldom says whose it was. So a copy of the rules is matched
     * against the same facts, without firing any, and rules are taken out until the fault is gone.
     */
    private Optional<String> withFailingCondition(List<?> given) {
        List<Object> facts = new ArrayList<>(given);
        provenance.fired().forEach(firing -> facts.add(firing.fact()));
        KieBase copy = RuleCompiler.copy(base);
        if (!fails(copy, facts)) {
            return Optional.empty();
        }
        List<Rule> rules = copy.getKiePackages().stream()
                .map(KiePackage::getRules)
                .flatMap(Collection::stream)
                .filter(rule -> provenance.named(rule.getName()).isPresent())
                .sorted(Comparator.comparing((Rule rule) -> provenance.isRow(rule.getName()))
                        .thenComparing(Rule::getName))
                .toList();
        for (Rule rule : rules) {
            copy.removeRule(rule.getPackageName(), rule.getName());
            if (!fails(copy, facts)) {
                return Optional.of(rule.getName());
            }
        }
        return Optional.empty();
    }

    private static boolean fails(KieBase rules, List<?> facts) {
        KieSession session = rules.newKieSession();
        try {
            facts.forEach(session::insert);
            session.fireAllRules(match -> false);
            return false;
        } catch (RuntimeException e) {
            return true;
        } finally {
            session.dispose();
        }
    }
}
