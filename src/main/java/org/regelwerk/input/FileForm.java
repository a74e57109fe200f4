package org.regelwerk.input;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** The fields that may stand wherever a case names a file. */
record FileForm(
        @Field(en = "File", de = "Datei", shorthand = true) String file,

        @Field(en = "Sheet", de = "Blatt", helpEn = "Only for a workbook.", helpDe = "Nur bei einer Arbeitsmappe.")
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
                helpEn = "That of the values in the file, such as Rp./kWh or kW.",
                helpDe = "Die der Werte in der Datei, etwa Rp./kWh oder kW.")
        @Nullable
        String unit,

        @Field(
                en = "Time stamps",
                de = "Zeitstempel",
                helpEn = "Whether a row's time is the start or the end of its interval.",
                helpDe = "Ob die Zeit einer Zeile der Beginn oder das Ende ihres Intervalls ist.")
        FileRef.@Nullable Stamps stamps) {

    static final String FILE = "file";

    static FileForm of(FileRef given) {
        return new FileForm(given.path(), given.sheet(), given.column(), given.unit(), given.stamps());
    }

    /** Whether the name is that of one of the four fields beside the file's name. */
    static boolean isDetail(String name) {
        return InputType.fileForm().part(name).filter(part -> !part.required()).isPresent();
    }

    FileRef toRef() {
        return new FileRef(file, sheet, column, unit, stamps);
    }
}
