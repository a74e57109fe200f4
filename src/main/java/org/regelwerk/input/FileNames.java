package org.regelwerk.input;

import java.text.Normalizer;
import java.util.stream.Stream;

/** A name with an umlaut has two forms in Unicode, and systems differ in which they keep. */
final class FileNames {
    private FileNames() {}

    /** The name as it is, then composed, then decomposed. */
    static Stream<String> forms(String name) {
        return Stream.of(
                        name,
                        Normalizer.normalize(name, Normalizer.Form.NFC),
                        Normalizer.normalize(name, Normalizer.Form.NFD))
                .distinct();
    }
}
