package org.regelwerk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.rulebook.plain.Approvals;
import org.regelwerk.rulebook.plain.Trust;

/** Names each DRL file that is not plain before it is compiled, and asks about it if someone is there to answer. */
final class Consent implements Trust {
    private final Consumer<Text> say;
    private final @Nullable BufferedReader answers;
    private final Approvals approvals;
    private final Map<String, Boolean> settled = new HashMap<>();

    /** @param answers null where nobody can be asked, and the file runs */
    Consent(Consumer<Text> say, @Nullable InputStream answers, Approvals approvals) {
        this.say = say;
        this.answers = answers == null ? null : new BufferedReader(new InputStreamReader(answers, UTF_8));
        this.approvals = approvals;
    }

    @Override
    public synchronized boolean allows(Doubtful file) {
        return settled.computeIfAbsent(file.sha256(), hash -> approvals.allows(file) || settle(file));
    }

    private boolean settle(Doubtful file) {
        file.findings().forEach(finding -> say.accept(Text.key("cli.notPlain", finding.text())));
        if (answers == null) {
            return true;
        }
        say.accept(Text.key("cli.runThisFile"));
        try {
            if (!String.valueOf(answers.readLine()).strip().equalsIgnoreCase("y")) {
                return false;
            }
        } catch (IOException e) {
            return false;
        }
        try {
            approvals.remember(file);
        } catch (Refusal unwritable) {
            unwritable.problems().forEach(problem -> say.accept(problem.text()));
        }
        return true;
    }
}
