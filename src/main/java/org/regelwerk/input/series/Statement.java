package org.regelwerk.input.series;

import org.regelwerk.core.Name;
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
        @Name(en = "the cell", de = "die Zelle")
        CELL,
        @Name(en = "the column of units", de = "die Spalte der Einheiten")
        COLUMN,
        @Name(en = "the header", de = "die Kopfzeile")
        HEADER,
        @Name(en = "the number format", de = "das Zahlenformat")
        FORMAT,
        @Name(en = "the title", de = "der Titel")
        TITLE
    }

    Text says() {
        return Text.of("{0} says {1}", "{0} nennt {1}", source, unit.symbol());
    }
}
