package org.regelwerk.rulebook;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A place in DRL that tests a fact by the path of a field, as {@code Input(path == "a")} or {@code Given(path in ("a", "b"))}.
 *
 * @param start its position in the code
 */
record TestedPath(int start, String path) {

    private static final Pattern TEST =
            Pattern.compile("\\b(Input|Given)\\s*\\(\\s*path\\s*(==\\s*\"[^\"]*\"|in\\s*\\([^()]*\\))\\s*[,)]");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

    static List<TestedPath> in(String code, Class<?> fact) {
        return TEST.matcher(code)
                .results()
                .filter(test -> test.group(1).equals(fact.getSimpleName()))
                .flatMap(test -> QUOTED.matcher(test.group(2))
                        .results()
                        .map(path -> new TestedPath(test.start(), path.group(1))))
                .toList();
    }
}
