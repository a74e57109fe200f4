package org.regelwerk;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Refusal;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.Zips;

/** The folder that the product was installed in, and the cases that came with it. */
public final class Installation {
    static final String CASES = "cases";
    static final String PACKED_CASES = "cases.zip";

    private Installation() {}

    /** The folder that the launcher names, or the one above the jar's, if it holds a rulebook. */
    public static Optional<Path> folder() {
        String named = System.getProperty("regelwerk.home");
        return (named == null ? aboveJar() : Optional.of(Path.of(named))).filter(RulebookFiles::isRulebook);
    }

    /** The cases and their files by their paths from {@code cases/}: a rulebook's own if it has any, or else the shipped ones. */
    public static SortedMap<String, DataFile> cases(@Nullable Path rulebook) {
        return Stream.concat(Stream.ofNullable(rulebook), folder().stream())
                .filter(folder -> Files.isDirectory(folder.resolve(CASES)))
                .findFirst()
                .map(Installation::casesIn)
                .orElseGet(() -> Zips.unpack(Installation.class, PACKED_CASES));
    }

    private static SortedMap<String, DataFile> casesIn(Path folder) {
        SortedMap<String, DataFile> files = new TreeMap<>();
        try (Stream<Path> found = Files.walk(folder.resolve(CASES))) {
            for (Path file : found.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                files.put(name, DataFile.read(file, name, Limit.SERIES_BYTES));
            }
        } catch (IOException e) {
            throw Refusal.unreadable(folder.resolve(CASES).toString(), e);
        }
        return files;
    }

    private static Optional<Path> aboveJar() {
        return Optional.ofNullable(Installation.class.getProtectionDomain().getCodeSource())
                .map(java.security.CodeSource::getLocation)
                .filter(location -> location.getProtocol().equals("file"))
                .map(location -> Path.of(URI.create(location.toString().replace(" ", "%20")))
                        .getParent())
                .map(Path::getParent);
    }
}
