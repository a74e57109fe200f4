package org.regelwerk;

import java.util.List;

/**
 * How much a determination calculates, and with what.
 *
 * @param paths the results that will be read; none stands for all. A costly part outside them may be left out
 * @param threads how many threads a long calculation may use. Results do not depend on it
 */
public record Effort(List<String> paths, int threads, Progress progress) {
    /** All results, on all cores. */
    public static final Effort FULL =
            new Effort(List.of(), Runtime.getRuntime().availableProcessors(), (done, total) -> {});

    /** Hears how far a long calculation is, from any thread. */
    @FunctionalInterface
    public interface Progress {
        void reached(long done, long total);
    }

    public Effort {
        paths = List.copyOf(paths);
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
    }

    public Effort only(List<String> resultPaths) {
        return new Effort(resultPaths, threads, progress);
    }

    public Effort on(int threadCount) {
        return new Effort(paths, threadCount, progress);
    }

    public Effort reporting(Progress listener) {
        return new Effort(paths, threads, listener);
    }

    boolean wants(String path) {
        for (String wanted : paths) {
            if (isWithin(wanted, path) || isWithin(path, wanted)) {
                return true;
            }
        }
        return paths.isEmpty();
    }

    private static boolean isWithin(String path, String branch) {
        return path.startsWith(branch) && (path.length() == branch.length() || path.charAt(branch.length()) == '.');
    }
}
