package org.regelwerk.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where something stands: a line of a file, a cell of a sheet, a field of a case. Unknown parts are empty or zero.
 *
 * @param field a dotted path in the case's input, or the header of a column
 */
public record Place(String file, String sheet, String cell, int line, String field) {
    public static final Place NOWHERE = file("");

    /** By file, sheet and line. */
    public static final Comparator<Place> IN_ORDER = Comparator.<Place, String>comparing(place -> place.file)
            .thenComparing(place -> place.sheet)
            .thenComparingInt(Place::line);

    public static Place file(String file) {
        return new Place(file, "", "", 0, "");
    }

    public static Place line(String file, int line) {
        return new Place(file, "", "", line, "");
    }

    public static Place sheet(String file, String sheet) {
        return new Place(file, sheet, "", 0, "");
    }

    /** A field of the case that is being determined. Its file and line are filled in afterwards. */
    public static Place field(String path) {
        return NOWHERE.withField(path);
    }

    /** A cell, by its column from 0 and the row number that Excel shows. */
    public static Place cell(String file, String sheet, int column, int row) {
        return new Place(file, sheet, address(column, row), row, "");
    }

    /** The name of a cell, such as C18. */
    public static String address(int column, int row) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.append(row).toString();
    }

    public Place withField(String path) {
        return new Place(file, sheet, cell, line, path);
    }

    public Text text() {
        List<Object> parts = new ArrayList<>();
        if (!file.isEmpty()) {
            parts.add(file);
        }
        if (!sheet.isEmpty()) {
            parts.add(Text.key("core.sheet", sheet));
        }
        if (!cell.isEmpty()) {
            parts.add(Text.key("core.cell", cell));
        } else if (line > 0) {
            parts.add(sheet.isEmpty() ? Text.key("core.line", line) : Text.key("core.row", line));
        }
        if (!field.isEmpty()) {
            parts.add(field);
        }
        return Text.join(", ", parts);
    }
}
