package org.regelwerk.core.report;

import java.util.List;
import org.regelwerk.core.Text;

/** A part of a report under its own heading. */
public record Section(Text title, List<Block> blocks) {
    public Section {
        blocks = List.copyOf(blocks);
    }

    public static Section of(Text title, Block... blocks) {
        return new Section(title, List.of(blocks));
    }
}
