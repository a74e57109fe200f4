package org.regelwerk.core;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What people call a constant of an enum. It is for an enum that has no words in the {@link Messages}. Reports print it, and input accepts it beside the constant itself. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Name {
    String en();

    String de();

    /** Further spellings that input accepts. */
    String[] also() default {};
}
