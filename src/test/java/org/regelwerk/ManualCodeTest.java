package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.regelwerk.testing.Shipped;

class ManualCodeTest {
    @Test
    void theLibraryPageShowsOnlyCodeThatTheExampleCompiles() throws IOException {
        String example = bare(Files.readString(
                Shipped.ROOT.resolve("examples/library/src/test/java/org/example/RegelwerkUserTest.java")));
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(Files.readString(Shipped.ROOT.resolve("docs/library.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(block -> assertThat(example).contains(bare(block.group(1))));
    }

    /** Without white space, and without a last brace, before which the example has its assertions. */
    private static String bare(String code) {
        return code.replaceAll("\\s", "").replaceAll("}$", "");
    }
}
