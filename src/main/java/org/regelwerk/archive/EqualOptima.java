package org.regelwerk.archive;

import java.util.regex.Pattern;

/**
 * Version 1.0.0 took whichever best dispatch of a coupled cascade the solver found first. Its records are compared
 * only in what all best dispatches have in common.
 */
final class EqualOptima {
    private static final Pattern OF_DISPATCH = Pattern.compile(
            "(.*\\.)?(months\\.\\d+\\.(?!month|meanPrice|inflow).*|stages\\.\\d+\\.(?!plant).*|(weeks|byPrice)\\.(turbine|pump)Mw.*"
                    + "|intradayEstimateEur|(production|netProduction|pumping|spill)Gwh)");

    private EqualOptima() {}

    static boolean leaveOpen(SealedRecord record, String path) {
        return record.says("productVersion", "1.0.0")
                && record.says("case.input.approach", "COUPLED")
                && OF_DISPATCH.matcher(path).matches();
    }
}
