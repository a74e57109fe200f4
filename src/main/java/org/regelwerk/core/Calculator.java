package org.regelwerk.core;

import java.util.List;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;

/**
 * One kind of determination. The fronts, the reports and the archive know calculators only through this interface.
 * An implementation has no state.
 *
 * @param <I> the input: a record whose components are described by {@link Field}
 * @param <R> the results: a record of figures, records, lists, maps, booleans, whole numbers, choices and texts, whose
 *     component names are the result paths. A null component is left out, unless it is marked {@link ShownAsNull}
 */
public interface Calculator<I extends Record, R extends Record> {

    /** The {@code kind} of its cases. */
    String kind();

    Text title();

    Country country();

    Class<I> inputType();

    /** The tables and rules that it fires. */
    Topic topic();

    /** Works the results out, or throws a {@link Refusal}. The input has passed the checks of its {@link Field}s. */
    R determine(I input, Context context);

    /** The results as a reader wants them. Warnings and the trace are added by whoever renders it. */
    Report report(I input, R results);

    /** The paths of the few results that answer the question, the main one first. They are a batch's columns. */
    List<String> headline(I input, R results);
}
