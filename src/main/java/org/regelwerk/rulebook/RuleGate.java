package org.regelwerk.rulebook;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.rulebook.plain.Finding;
import org.regelwerk.rulebook.plain.Trust;

/** The one way from a DRL file to compiled rules. The file is judged each time, before the cache or Drools sees it. */
record RuleGate(RuleCompiler compiler, Trust trust) {
    private static final int FINDINGS_SHOWN = 10;

    /** The faults of a file. One that is not plain is not compiled for it. */
    List<Problem> check(RuleFile file) {
        Problems problems = new Problems();
        if (file.plainness().isPlain()) {
            problems.attempt(() -> compiler.compile(file));
            return problems.all();
        }
        List<Problem> syntax = compiler.syntax(file);
        if (!syntax.isEmpty()) {
            return syntax;
        }
        return trust.equals(Trust.PLAIN_ONLY) ? refused(findings(file)) : findings(file);
    }

    /** Compiles the files if each is plain or trusted. Where all is trusted, Drools alone says what is an error. */
    List<byte[]> compile(List<RuleFile> files) {
        if (!trust.equals(Trust.ALL)) {
            files.stream().filter(file -> !file.plainness().isPlain()).forEach(this::requireTrust);
        }
        Problems problems = new Problems();
        List<byte[]> compiled = files.stream()
                .flatMap(file -> problems.attempt(() -> compiler.compile(file)).stream())
                .toList();
        problems.refuseIfAny();
        return compiled;
    }

    private void requireTrust(RuleFile file) {
        Rulebook.refuseErrors(compiler.syntax(file));
        List<Problem> findings = findings(file);
        if (findings.stream().allMatch(Problem::isError)) {
            throw new Refusal(findings);
        } else if (!trust.allows(new Trust.Doubtful(Sha256.of(file.text()), findings))) {
            throw new Refusal(refused(findings)).causedBy(new Trust.Withheld());
        }
    }

    /** What a result says of a file that ran although it is not plain. */
    static Stream<Warning> warning(RuleFile file) {
        return file.plainness().findings().stream()
                .limit(1)
                .map(first -> new Finding(Finding.Kind.NOT_PLAIN, first.line(), first.word()))
                .map(first ->
                        new Warning(Warning.NOT_PLAIN, first.in(file.path()).text()));
    }

    private static List<Problem> findings(RuleFile file) {
        return file.plainness().findings().stream()
                .collect(Collectors.groupingBy(Finding::kind, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofKind -> ofKind.stream().limit(FINDINGS_SHOWN))
                .map(finding -> finding.in(file.path()))
                .toList();
    }

    private static List<Problem> refused(List<Problem> findings) {
        return findings.stream()
                .map(found -> found.isError()
                        ? found
                        : Problem.error(found.place(), Text.key("rulebook.wasRefusedNotPlain", found.message())))
                .toList();
    }
}
