package org.regelwerk.core;

/** Something that the reader of a result should know. The code is stable; the wording is not. */
public record Warning(String code, Text message) {
    /** The code of the warning that a result rests on a row or a rule that is our own reading. */
    public static final String ASSUMED = "ASSUMED";

    /** The code of the warning that a result was made with DRL that may do more than test and insert facts. */
    public static final String NOT_PLAIN = "NOT_PLAIN";

    /** The code of the warning that the rulebook is of an earlier release. */
    public static final String OLD_RULEBOOK = "OLD_RULEBOOK";
}
