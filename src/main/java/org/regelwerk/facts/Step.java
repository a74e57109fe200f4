package org.regelwerk.facts;

import java.util.Comparator;
import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;

/**
 * A figure on the way to a result, which the rules of any file can test by its name.
 *
 * @param order where several have one name, the place of this one among them
 */
public record Step(String name, Figure figure, Figure order) {

    public Step(String name, Figure figure) {
        this(name, figure, Figure.ZERO);
    }

    /** The sum of their figures, in their order. */
    public static Figure total(List<Step> steps) {
        return Figures.sum(steps.stream()
                .sorted(Comparator.comparing(step -> step.order.value()))
                .map(Step::figure)
                .toList());
    }
}
