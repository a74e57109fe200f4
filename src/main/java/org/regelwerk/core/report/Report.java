package org.regelwerk.core.report;

import java.util.List;
import org.regelwerk.core.Text;

/**
 * What a reader sees of a determination.
 *
 * @param answer one or two sentences that answer the question
 * @param keyFigures the few figures that stand beside the answer
 * @param location where the plant stands, for the head; or empty
 * @param absent names of sections that a user may choose although this case may lack them
 */
public record Report(Text answer, List<Line> keyFigures, List<Section> sections, String location, List<String> absent) {

    public Report {
        keyFigures = List.copyOf(keyFigures);
        sections = List.copyOf(sections);
        absent = List.copyOf(absent);
    }

    public Report(Text answer, List<Line> keyFigures, List<Section> sections) {
        this(answer, keyFigures, sections, "", List.of());
    }
}
