package org.regelwerk.rulebook.plain;

import java.util.List;
import org.regelwerk.core.Problem;

/** Decides whether a DRL file that is not plain may be compiled and run. Any number of threads may ask. */
@FunctionalInterface
public interface Trust {
    /** Every file runs, and its results carry a warning. */
    Trust ALL = file -> true;

    /** Only plain rules run. */
    Trust PLAIN_ONLY = file -> false;

    /**
     * A file that is not plain.
     *
     * @param sha256 the hash of its text
     * @param findings the words that are not plain, each with the file and its line
     */
    record Doubtful(String sha256, List<Problem> findings) {}

    /** The cause of a refusal that is for want of trust. */
    final class Withheld extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Withheld() {
            super("rules that are not plain were not allowed to run");
        }

        public static boolean caused(Throwable thrown) {
            return thrown instanceof Withheld || (thrown.getCause() != null && caused(thrown.getCause()));
        }
    }

    boolean allows(Doubtful file);
}
