package org.regelwerk.core;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The usual size of a {@link Field} for each unit of another, such as francs for each MW. The sign does not count. */
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Per {
    /**
     * The dotted path of the other field, from the nearest enclosing record that has a value there. A path through a
     * list gives the sum over its entries.
     */
    String field();

    /** The lowest plausible ratio. */
    double from();

    /** The highest. */
    double to();

    /** A choice of that record without which the two are not compared, as {@code method=SCHEDULE}. */
    String when() default "";
}
