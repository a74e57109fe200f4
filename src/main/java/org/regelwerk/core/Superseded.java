package org.regelwerk.core;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks facts that only a caller's KIE session still gets. A rule of one's own on them moves no result, and is told so. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Superseded {

    /** The folder of the rules that decide in their place. */
    String value();
}
