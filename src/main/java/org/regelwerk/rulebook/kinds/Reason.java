package org.regelwerk.rulebook.kinds;

import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.facts.Unmet;

/** A result of the type {@code reason}: why a case gets nothing. */
public record Reason(String code, Text message, String source) {

    /** From a condition that is not met, or from a code and the rule that gave it. */
    static Reason of(Object value, TraceEntry rule) {
        return value instanceof Unmet unmet
                ? new Reason(
                        unmet.code(), unmet.message(), unmet.condition().entry().source())
                : new Reason(value.toString(), rule.says(), rule.source());
    }

    Text text() {
        return Text.key("rulebook.bracketed", message, Text.cited(source));
    }
}
