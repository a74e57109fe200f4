package org.regelwerk.core.report;

import java.util.List;
import org.regelwerk.core.Text;

/**
 * What a reader sees of a determination.
 *
 * @param answer one or two sentences that answer the question
 * @param keyFigures the few figures that stand beside the answer
 */
public record Report(Text answer, List<Line> keyFigures, List<Section> sections) {
    public Report {
        keyFigures = List.copyOf(keyFigures);
        sections = List.copyOf(sections);
    }
}
