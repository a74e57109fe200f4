package org.regelwerk.rulebook;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.rulebook.proof.Gap;
import org.regelwerk.rulebook.sheet.Shape;
import org.regelwerk.rulebook.sheet.TableSheet;

/** How the rulebooks of one release are to be read. */
public interface Edition {
    /** The edition that this release ships. */
    Edition PRESENT = new Edition() {};

    /** Where a table stands, and what its sheet must have. */
    default Shape shape(Table<?, ?> table) {
        return Shape.of(table);
    }

    /** The rows of a table with the columns of the present release, and the same meaning. */
    default List<TableRow> inPresentShape(TableSheet sheet) {
        return sheet.rows();
    }

    /** Whether such a rulebook must have this file of the present one. */
    default boolean has(String path) {
        return true;
    }

    /** Whether it has this table. */
    default boolean has(Table<?, ?> table) {
        return !table.is(Table.Trait.RETIRED);
    }

    /** The files that such a rulebook is given for a topic, by their paths, because it was shipped without them. */
    default Map<String, DataFile> supplied(Topic topic) {
        return Map.of();
    }

    /** How much it matters that some cases have no row, if at all. */
    default Optional<Problem.Severity> severity(Table<?, ?> table, Gap gap) {
        if (gap.due()) {
            return Optional.of(Problem.Severity.ERROR);
        }
        return gap.inside() ? Optional.of(Problem.Severity.WARNING) : Optional.empty();
    }

    /** Whether the engine inserts the questions of an {@link org.regelwerk.facts.Asking} fact, or else the rulebook's own rules do. */
    default boolean asksItself() {
        return true;
    }

    /** What each result of a topic says about the rulebook. */
    default List<Warning> warnings(Topic topic) {
        return List.of();
    }
}
