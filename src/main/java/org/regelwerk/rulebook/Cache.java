package org.regelwerk.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Product;
import org.regelwerk.core.Sha256;

/**
 * Keeps what is slow to make, by content and build. Compiled rules are code, so the folder is used only if it belongs
 * to this user alone. Whatever goes wrong with it costs time and nothing else.
 */
final class Cache {
    private static final Duration KEPT = Duration.ofDays(30);
    private static final Lazy<Cache> OF_USER = new Lazy<>(() -> new Cache(userFolder()));

    private final @Nullable Path folder;
    private final AtomicBoolean pruned = new AtomicBoolean();

    Cache(Path folder) {
        this.folder = isPrivate(folder) ? folder : null;
    }

    static Cache ofUser() {
        return OF_USER.get();
    }

    private static Path userFolder() {
        String chosen = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        String windows = System.getenv("LOCALAPPDATA");
        String home = requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        if (!chosen.isEmpty()) {
            return Path.of(chosen, "regelwerk");
        } else if (windows != null) {
            return Path.of(windows, "regelwerk");
        }
        return Path.of(
                home, System.getProperty("os.name", "").startsWith("Mac") ? "Library/Caches" : ".cache", "regelwerk");
    }

    private static boolean isPrivate(Path folder) {
        try {
            Files.createDirectories(folder);
            PosixFileAttributeView view = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
            if (view == null) {
                return true;
            }
            PosixFileAttributes state = view.readAttributes();
            if (!state.owner().getName().equals(System.getProperty("user.name"))) {
                return false;
            }
            String permissions = PosixFilePermissions.toString(state.permissions());
            if (!permissions.endsWith("------")) {
                view.setPermissions(PosixFilePermissions.fromString("rwx------"));
            }
            if (permissions.substring(3).contains("w")) {
                deleteOlderThan(folder, Instant.MAX);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** The bytes kept for this content, or newly made ones if there are none or they are damaged. */
    byte[] get(String kind, String content, Supplier<byte[]> maker) {
        if (folder == null) {
            return maker.get();
        }
        Path file = folder.resolve(Sha256.of(Product.stamp() + "\n" + content) + "." + kind);
        return read(file).orElseGet(() -> {
            byte[] made = maker.get();
            write(file, made);
            return made;
        });
    }

    private static Optional<byte[]> read(Path file) {
        try {
            byte[] stored = Files.readAllBytes(file);
            byte[] payload = Arrays.copyOfRange(stored, Math.min(Long.BYTES, stored.length), stored.length);
            boolean whole = payload.length > 0 && ByteBuffer.wrap(stored).getLong() == checksum(file, payload);
            return whole ? Optional.of(payload) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private boolean write(Path file, byte[] payload) {
        Path in = requireNonNull(folder);
        try {
            if (!pruned.getAndSet(true)) {
                deleteOlderThan(in, Instant.now().minus(KEPT));
            }
            Path draft = Files.createTempFile(in, "draft", ".tmp");
            Files.write(
                    draft,
                    ByteBuffer.allocate(Long.BYTES + payload.length)
                            .putLong(checksum(file, payload))
                            .put(payload)
                            .array());
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void deleteOlderThan(Path folder, Instant limit) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                FileTime written = Files.getLastModifiedTime(file);
                if (written.toInstant().isBefore(limit)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private static long checksum(Path file, byte[] payload) {
        CRC32 checksum = new CRC32();
        checksum.update(String.valueOf(file.getFileName()).getBytes(UTF_8));
        checksum.update(payload);
        return checksum.getValue();
    }
}
