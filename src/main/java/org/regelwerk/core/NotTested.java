package org.regelwerk.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A condition of the law that a case gives no facts for. Results list these under {@code notTested}.
 *
 * @param message what was assumed, and which field, if any, would settle it
 */
public record NotTested(String code, String source, Text message) {

    /** The name of the list among the results. */
    public static final String PATH = "notTested";

    /** The message with its source in brackets. */
    public Text text() {
        return Text.key("core.bracketed", message, Text.cited(source));
    }

    /** The entries that rules made in any of these decisions, each code once. */
    public static List<NotTested> of(List<Decisions> decisions) {
        Map<String, NotTested> byCode = new LinkedHashMap<>();
        decisions.forEach(each -> each.notTested().forEach(entry -> byCode.putIfAbsent(entry.code, entry)));
        return List.copyOf(byCode.values());
    }
}
