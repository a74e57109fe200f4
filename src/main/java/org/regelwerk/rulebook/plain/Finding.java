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
            case NOT_PLAIN ->
                Problem.warning(
                        place,
                        Text.of(
                                "\"{0}\" is not plain: plain rules only test facts and insert facts. Such a file is code, and can do whatever you can.",
                                "\"{0}\" ist nicht schlicht: Schlichte Regeln prüfen nur Fakten und fügen Fakten ein. Eine solche Datei ist Code und kann alles, was Sie können.",
                                word));
            case UNKNOWN_NAME ->
                Problem.error(
                        place,
                        Text.of(
                                "there is no \"{0}\" here. Check its spelling, and that it is bound or imported.",
                                "\"{0}\" gibt es hier nicht. Prüfen Sie die Schreibweise, und ob es gebunden oder importiert ist.",
                                word));
            case BAD_SYNTAX ->
                Problem.error(
                        place,
                        Text.of(
                                "\"{0}\" cannot stand here. Check the brackets, quotes and commas before it.",
                                "\"{0}\" kann hier nicht stehen. Prüfen Sie die Klammern, Anführungszeichen und Kommas davor.",
                                word));
        };
    }
}
