package org.regelwerk.rulebook.plain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a DRL file is found to be without compiling it.
 *
 * @param code the text that was judged, which has spaces in place of its comments
 * @param findings none, if the file is plain
 * @param tested the types that its patterns look for in the session
 * @param inserted the types that its rules insert
 */
public record PlainCheck(String code, List<Finding> findings, List<Tested> tested, Set<Class<?>> inserted) {

    /** A pattern's type, and its line. */
    public record Tested(Class<?> type, int line) {}

    public static PlainCheck of(String drl) {
        return of(drl, List.of());
    }

    /**
     * Judges a file that may use types which are declared elsewhere.
     *
     * @param declarations DRL whose declared types the file may import, or share a package with. It must be plain
     */
    public static PlainCheck of(String drl, List<String> declarations) {
        Map<String, Map<String, ValueType>> declared = new HashMap<>();
        for (String other : declarations) {
            List<Finding> findings = new FileParser(other, declared).read().findings();
            if (!findings.isEmpty()) {
                throw new IllegalArgumentException("the declarations are not plain: " + findings);
            }
        }
        return new FileParser(drl, declared).read();
    }

    public boolean isPlain() {
        return findings.isEmpty();
    }
}
