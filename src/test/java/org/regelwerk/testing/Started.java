package org.regelwerk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A server in a process of its own, which is killed when it is closed. */
public record Started(Process process, URI entrance) implements AutoCloseable {

    private static final Pattern ADDRESS = Pattern.compile("(http://\\S+)\\s");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** Starts it, and waits until it names its address. A variable with an empty value is taken out of its environment. */
    public static Started by(Path log, Map<String, String> environment, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        builder.environment().values().removeIf(String::isEmpty);
        Process process = builder.start();
        try {
            await(() -> !process.isAlive() || ADDRESS.matcher(text(log)).find());
            Matcher address = ADDRESS.matcher(text(log));
            assertThat(address.find()).as(text(log)).isTrue();
            return new Started(process, URI.create(address.group(1)));
        } catch (AssertionError e) {
            process.destroyForcibly();
            throw e;
        }
    }

    /** Puts a stand-in for the system's opener of files and addresses into a folder, and gives the file where it lists them. */
    public static Path opener(Path folder) throws IOException {
        Path opened = Files.createDirectories(folder).resolve("opened.txt");
        for (String name : List.of("xdg-open", "open")) {
            Files.writeString(folder.resolve(name), "#!/bin/sh\necho \"$1\" >> '" + opened + "'\n");
            assertThat(folder.resolve(name).toFile().setExecutable(true)).isTrue();
        }
        return Files.writeString(opened, "");
    }

    public static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("the wait")
                    .isLessThan(PATIENCE);
            LockSupport.parkNanos(1_000_000);
        }
    }

    public static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
