package org.regelwerk.core;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a component of an input record or of a fact. Readers check values against it, and the JSON Schema, the
 * workbench's form and a workbook's headers are made from it. A component is required unless it is {@code @Nullable}.
 * Bounds on a list hold for each of its numbers.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Field {
    /** The English label, without the unit, for a record that has none in the {@link Messages}. */
    String en() default "";

    /** The German label, without the unit. */
    String de() default "";

    /** One sentence of help, with the default if there is one. */
    String helpEn() default "";

    String helpDe() default "";

    /** The lowest value that makes sense. A lower one is refused. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The value must be greater than this. */
    double above() default Double.NEGATIVE_INFINITY;

    double max() default Double.POSITIVE_INFINITY;

    /** The value must be less than this. */
    double below() default Double.POSITIVE_INFINITY;

    /** The lowest and highest plausible value. One outside them, other than zero, gets a warning. */
    double[] usual() default {};

    /**
     * Two limits around or beside zero, between which a value gets a warning although it is in the usual range: there
     * lie the fractions that were typed for a percentage. Zero itself gets none.
     */
    double[] doubtful() default {};

    /** Whether zero gets a warning, since it cannot be right here. */
    boolean doubtZero() default false;

    /**
     * The usual size against another field. The first whose field the case gives decides. On a record, it holds for
     * each of its numbers whose name has no unit of its own.
     */
    Per[] per() default {};

    /** Whether the file that the field names is another case, which has no sheet, column, unit or stamps. */
    boolean namesCase() default false;

    /** The number of entries that a list must have, where that is fixed. */
    int size() default -1;

    /** The most entries that a list may have. Those of a list of records count over the whole case. */
    int most() default 500;

    /**
     * When a form shows the field, as {@code plant.type=STORAGE|PUMPED_STORAGE}, or {@code .type=STORAGE} for a field
     * of the same record. All conditions must hold.
     */
    String[] when() default {};

    /** Whether this component's value may stand for the whole record: {@code 5} for {@code {first: 5}}. */
    boolean shorthand() default false;

    /** Whether the fields of this record are written among those of its owner, so that two inputs can share them. */
    boolean inline() default false;

    /** The value of a case that leaves the field out, as it would be typed, where that is fixed. Tables and rules see it. */
    String byDefault() default "";

    /** For a {@link Code}, the name of the vocabulary's list that it is from. */
    String list() default "";

    /** The field beside this whole number that may stand in its place. The record's constructor then gets 0. */
    String unless() default "";

    /** The single value beside this list under whose name a case may write the list. */
    String listFor() default "";
}
