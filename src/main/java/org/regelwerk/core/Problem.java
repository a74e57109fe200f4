package org.regelwerk.core;

/** Something wrong with input or with a rulebook: where it is, what was found, and what would do. */
public record Problem(Severity severity, Place place, Text message) {

    /** How much a problem matters. Only an error stops a determination. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public static Problem error(Place place, Text message) {
        return new Problem(Severity.ERROR, place, message);
    }

    public static Problem warning(Place place, Text message) {
        return new Problem(Severity.WARNING, place, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The place and the message as one sentence. */
    public Text text() {
        return place.equals(Place.NOWHERE) ? message : Text.key("core.labelled", place.text(), message);
    }
}
