package org.regelwerk;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Trace;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.KieSessions;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.plain.Trust;

/**
 * Determines cases under one rulebook. An instance is immutable and safe for any number of threads: open it once and
 * keep it. It holds the rulebook as it was when opened, so open it again to take up an edit.
 *
 * <pre>{@code
 * Regelwerk regelwerk = Regelwerk.open();
 * Determination<?> result = regelwerk.determine(Path.of("cases/published/wacc-support-2024.yaml"));
 * BigDecimal rate = result.number("years.2023.rates.LARGE_HYDRO.waccPct");
 * }</pre>
 *
 * Bad input, and errors in the tables that a case needs, are thrown as a {@link Refusal}.
 */
public final class Regelwerk {
    private final Rulebook rulebook;
    private final KieSessions sessions;

    private Regelwerk(Rulebook rulebook) {
        this.rulebook = rulebook;
        this.sessions = new KieSessions(rulebook);
    }

    /** Opens the rulebook of the folder that the product was installed in, or else the copy in its jar. */
    public static Regelwerk open() {
        return Installation.folder().map(Regelwerk::open).orElseGet(() -> open(RulebookFiles.packed()));
    }

    /** Opens the rulebook in a folder that has {@code decision-tables} and {@code rules}. */
    public static Regelwerk open(Path folder) {
        return open(RulebookFiles.in(folder));
    }

    public static Regelwerk open(RulebookFiles files) {
        return new Regelwerk(new Rulebook(files, () -> Calculators.catalogue(files)));
    }

    /** The same rulebook, under which a case is refused if it needs DRL that does more than test and insert facts. */
    public Regelwerk plainOnly() {
        return trusting(Trust.PLAIN_ONLY);
    }

    /** The same rulebook, whose DRL runs only if it is plain or this trust allows it. */
    public Regelwerk trusting(Trust trust) {
        return new Regelwerk(rulebook.trusting(trust));
    }

    public Rulebook rulebook() {
        return rulebook;
    }

    /** The rules of a topic under this rulebook, with the queries of the sessions on the class path. An unknown topic is refused. */
    public KieBase kieBase(String topic) {
        return sessions.base(topic);
    }

    /** A session on {@link #kieBase}, which the caller closes. */
    public KieSession newKieSession(String topic) {
        return kieBase(topic).newKieSession();
    }

    /** The trace of the rows and rules that fire from now on, in a session of this instance or of the class path. */
    public Supplier<Trace> listenTo(KieSession session) {
        return sessions.listenTo(session, () -> open(RulebookFiles.packed()).rulebook);
    }

    /** Every kind that can be determined under this rulebook, those without Java included. */
    public List<Calculator<?, ?>> calculators() {
        return rulebook.catalogue().calculators();
    }

    /** The calculator for a case's kind. An unknown kind is refused. */
    public Calculator<?, ?> calculator(Case given) {
        return Calculators.of(given, calculators());
    }

    /** Determines a YAML or JSON case file. */
    public Determination<?> determine(Path caseFile) {
        return determine(Case.read(caseFile));
    }

    public Determination<?> determine(Case given) {
        return determine(given, Effort.FULL);
    }

    public Determination<?> determine(Case given, Effort effort) {
        return new Proceeding(rulebook, given.files(), effort).determine(calculator(given), given);
    }

    /** Determines a typed input, which is checked as a case file is. Its paths are relative to the working folder. */
    public <I extends Record, R extends Record> Determination<R> determine(Calculator<I, R> calculator, I input) {
        return determine(calculator, Case.of(calculator, input));
    }

    /** Determines a case of a known kind, for typed results. */
    public <R extends Record> Determination<R> determine(Calculator<?, R> calculator, Case given) {
        if (!calculator(given).kind().equals(calculator.kind())) {
            throw Refusal.of(given.kindPlace(), Text.key("regelwerk.caseIsOfKind", given.kind(), calculator.kind()));
        }
        return new Proceeding(rulebook, given.files(), Effort.FULL).determine(calculator, given);
    }
}
