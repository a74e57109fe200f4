package org.regelwerk.input;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** The fields that may stand wherever a case names a file. */
record FileForm(
        @Field(shorthand = true) String file,

        @Field @Nullable String sheet,

        @Field @Nullable String column,

        @Field @Nullable String unit,

        @Field FileRef.@Nullable Stamps stamps) {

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
