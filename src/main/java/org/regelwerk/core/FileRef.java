package org.regelwerk.core;

import org.jspecify.annotations.Nullable;

/**
 * A file that a case names, relative to the case, and what the case says about it. {@link Context#file} opens it. What
 * the case leaves out is found in the file.
 */
public record FileRef(
        @Field(en = "File", de = "Datei", shorthand = true) String path,

        @Field(en = "Sheet", de = "Blatt", helpEn = "The sheet of a workbook.", helpDe = "Das Blatt einer Arbeitsmappe.")
        @Nullable
        String sheet,

        @Field(
                en = "Column",
                de = "Spalte",
                helpEn = "The header of the column with the values.",
                helpDe = "Die Überschrift der Spalte mit den Werten.")
        @Nullable
        String column,

        @Field(
                en = "Unit",
                de = "Einheit",
                helpEn = "The unit of the values, such as Rp./kWh or kW.",
                helpDe = "Die Einheit der Werte, etwa Rp./kWh oder kW.")
        @Nullable
        String unit,

        @Field(
                en = "Time stamps",
                de = "Zeitstempel",
                helpEn = "Whether a row's time is the start or the end of its interval.",
                helpDe = "Ob die Zeit einer Zeile der Beginn oder das Ende ihres Intervalls ist.")
        @Nullable
        Stamps stamps) {

    /** Which end of its interval a row's time names. */
    public enum Stamps {
        @Name(en = "Start", de = "Beginn")
        START,
        @Name(en = "End", de = "Ende")
        END
    }

    /** A file of which the case gives only the name. */
    public FileRef(String path) {
        this(path, null, null, null, null);
    }

    /** Whether the case gives only the name. */
    public boolean isPlain() {
        return sheet == null && column == null && unit == null && stamps == null;
    }
}
