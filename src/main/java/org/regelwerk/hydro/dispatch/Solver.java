package org.regelwerk.hydro.dispatch;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.List;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Scratch;
import org.regelwerk.core.Text;
import org.regelwerk.input.series.Steps;

/** The way to OR-Tools, which a caller may have left out, and whose native library may not fit the platform. */
public final class Solver {
    /** What its loader unpacks into the temporary folder. It hides a failure to do so. */
    private static final long UNPACKED_BYTES = 80L << 20;

    private static boolean loaded;

    private Solver() {}

    /** The best dispatch of each stage, top first. */
    public static List<Dispatch> coupled(List<CoupledProgram.Stage> stages, Steps prices, Corridor corridor) {
        load();
        return CoupledProgram.solve(stages, prices, corridor, "CLP");
    }

    static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            Loader.loadNativeLibraries();
            MPSolver.infinity();
            loaded = true;
        } catch (RuntimeException | LinkageError e) {
            Scratch.require(UNPACKED_BYTES);
            throw Refusal.of(
                            "approach",
                            Text.key(
                                    "hydro.coupledNeedsNative",
                                    System.getProperty("os.name"),
                                    System.getProperty("os.arch")))
                    .causedBy(e);
        }
    }
}
