package org.regelwerk.cli;

import java.util.concurrent.TimeUnit;
import org.regelwerk.Effort;
import org.regelwerk.core.Text;

/** Shows on a terminal how far a job is, once it has taken long enough for anyone to wonder. */
final class ProgressLine implements Effort.Progress, AutoCloseable {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Main main;
    private final boolean terminal = Terminal.ERR.isAttached();
    private long due = System.nanoTime() + PAUSE_NANOS;
    private int shown;

    ProgressLine(Main main) {
        this.main = main;
    }

    /** @param total zero where it is not known */
    @Override
    public synchronized void reached(long done, long total) {
        if (terminal && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + PAUSE_NANOS;
            Text text = total > 0 ? Text.key("cli.pctDone", 100 * done / total) : Text.key("cli.rowsDone", done);
            String line = text.in(main.style());
            main.err.print("\r" + line);
            main.err.flush();
            shown = line.length();
        }
    }

    @Override
    public synchronized void close() {
        if (shown > 0) {
            main.err.print("\r" + " ".repeat(shown) + "\r");
            main.err.flush();
        }
    }
}
