package org.regelwerk.input.series;

import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;

/**
 * A unit, and where a file states it.
 *
 * @param text the words that state it
 */
record Statement(Measure unit, Source source, String text) {

    /** From the closest to a value to the farthest. */
    enum Source {
        CELL,
        COLUMN,
        HEADER,
        FORMAT,
        TITLE
    }

    Text says() {
        return Text.key("input.says", source, unit.symbol());
    }
}
