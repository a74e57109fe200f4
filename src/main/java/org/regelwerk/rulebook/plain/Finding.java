package org.regelwerk.rulebook.plain;

import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;

/** A word at which DRL is not plain. */
public record Finding(Kind kind, int line, String word) {

    /** What is wrong with the word. */
    public enum Kind {
        /** Drools may well run it. */
        NOT_PLAIN,
        UNKNOWN_NAME,
        BAD_SYNTAX
    }

    /** An error if Drools would refuse it too, and otherwise a warning. */
    public Problem in(String file) {
        Place place = Place.line(file, line);
        return switch (kind) {
            case NOT_PLAIN -> Problem.warning(place, Text.key("rulebook.notPlainPlainRulesOnly", word));
            case UNKNOWN_NAME -> Problem.error(place, Text.key("rulebook.noHere", word));
            case BAD_SYNTAX -> Problem.error(place, Text.key("rulebook.cannotStandHere", word));
        };
    }
}
