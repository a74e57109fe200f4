package org.regelwerk.archive.workspace;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.regelwerk.core.Refusal;

/** Lets the threads and processes that write to a workspace take turns. */
record Turns(History history) {

    /** Does some work while no other thread or process does, after what an earlier one left unfinished. */
    <T> T alone(Supplier<T> work) {
        synchronized (Turns.class) {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(history.folder()).resolve(".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                history.finish();
                return work.get();
            } catch (IOException e) {
                throw Refusal.unwritable(history.folder().toString(), e);
            }
        }
    }
}
