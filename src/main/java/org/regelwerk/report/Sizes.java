package org.regelwerk.report;

import org.regelwerk.core.Figure;

/** Tells when unnamed arithmetic has grown too long to be written inside another formula. */
final class Sizes {
    private static final int LONGEST = 24;

    private Sizes() {}

    static boolean isTooLongToInline(Figure figure) {
        return left(figure, LONGEST) < 0;
    }

    private static int left(Figure figure, int budget) {
        int left = budget - 1;
        if (!Formula.standsAlone(figure)) {
            for (int i = 0; i < figure.operands().size() && left >= 0; i++) {
                left = left(figure.operands().get(i), left);
            }
        }
        return left;
    }
}
