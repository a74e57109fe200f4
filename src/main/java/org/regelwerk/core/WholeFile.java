package org.regelwerk.core;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;

/** Writes a file so that it appears whole or not at all, and never damages the one that it replaces. */
public final class WholeFile {
    /** Writes content to a stream, which it need not close. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /** Writes to a hidden draft beside the file, and renames that. Missing folders are made. */
    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(device);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw Refusal.unwritable(file.toString(), e);
        } catch (UncheckedIOException e) {
            throw Refusal.unwritable(file.toString(), requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".draft-" + Long.toHexString(new SplittableRandom().nextLong()) + "-"
                + ProcessHandle.current().pid());
        Thread onInterrupt = new Thread(draft.toFile()::delete);
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(onInterrupt));
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(onInterrupt));
        }
    }

    static void unlessShuttingDown(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException shuttingDown) {
            // A caller may write its last file from a hook of its own, when no other can be added.
        }
    }
}
