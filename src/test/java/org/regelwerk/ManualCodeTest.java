package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.regelwerk.testing.Shipped;

class ManualCodeTest {
    @Test
    void theLibraryPageShowsOnlyCodeThatTheExampleCompiles() throws IOException {
        List<String> example = lines(Files.readString(
                Shipped.ROOT.resolve("examples/library/src/test/java/org/example/RegelwerkUserTest.java")));
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(Files.readString(Shipped.ROOT.resolve("docs/library.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(block -> assertThat(String.join("", example))
                        .contains(String.join("", lines(block.group(1))).replaceAll("}$", "")));
    }

    private static List<String> lines(String code) {
        return code.lines().map(String::strip).toList();
    }
}
