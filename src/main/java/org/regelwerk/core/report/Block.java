package org.regelwerk.core.report;

import java.util.List;
import org.regelwerk.core.Text;

/** A piece of a section. */
public sealed interface Block permits Block.Paragraph, Block.Lines, Grid, Chart {

    /** Running text. */
    record Paragraph(Text text) implements Block {}

    /** Labelled values, one under another. */
    record Lines(List<Line> lines) implements Block {
        public Lines {
            lines = List.copyOf(lines);
        }
    }

    static Block paragraph(Text text) {
        return new Paragraph(text);
    }

    static Block lines(Line... lines) {
        return new Lines(List.of(lines));
    }
}
