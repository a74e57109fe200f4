package org.regelwerk.hydro;

import java.util.List;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Name;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;

/**
 * What a rule inserts when it shuts a hydro plant out of a market or a support scheme.
 *
 * @param row the answer of the table row that sets the limit, whose source is cited
 * @param found what the plant or the application has
 * @param limit what it would need
 */
public record Exclusion(Ground ground, Record row, Object found, Object limit) {

    /** Why a plant is shut out. */
    public enum Ground {
        @Name(en = "plant type", de = "Kraftwerkstyp")
        PLANT_TYPE,
        @Name(en = "power below the limit", de = "Leistung unter der Grenze")
        BELOW_MINIMUM_POWER,
        @Name(en = "power not above the limit", de = "Leistung nicht über der Grenze")
        NOT_ABOVE_POWER_LIMIT,
        @Name(en = "too little power for the reserve", de = "zu wenig Leistung für die Reserve")
        RESERVE_POWER,
        @Name(en = "too little room for the reserve", de = "zu wenig Speicher für die Reserve")
        RESERVE_ROOM,
        @Name(en = "submitted late", de = "verspätet eingereicht")
        LATE
    }

    /** A reason as results give it, with the act and article or the study behind it. */
    public record Reason(Ground code, Text message, String source) {

        /** The message with its source in brackets. */
        public Text text() {
            return Text.of("{0} ({1})", "{0} ({1})", message, source);
        }
    }

    public static Exclusion ofType(Record row, PlantType type) {
        return new Exclusion(Ground.PLANT_TYPE, row, type, type);
    }

    /** Whether this can be about the question: its row does not answer another question of that type. */
    public boolean concerns(Record question) {
        Object asked = Results.first(row);
        return asked.getClass() != question.getClass() || asked.equals(question);
    }

    /** Every reason that the rules found. */
    public static List<Reason> reasons(Decisions decisions) {
        return decisions.facts(Exclusion.class, any -> true).stream()
                .map(found -> new Reason(
                        found.ground, found.message(), decisions.row(found.row).source()))
                .toList();
    }

    /** The reasons as one phrase. */
    public static Text inWords(List<Reason> reasons) {
        return Text.join("; ", reasons.stream().map(Reason::text).toList());
    }

    private Text message() {
        Text words = switch (ground) {
            case PLANT_TYPE -> Text.of("a {0} is excluded", "ein {0} ist ausgeschlossen");
            case BELOW_MINIMUM_POWER ->
                Text.of("{0} MW is less than the {1} MW required", "{0} MW sind weniger als die verlangten {1} MW");
            case NOT_ABOVE_POWER_LIMIT ->
                Text.of("{0} MW is not more than {1} MW", "{0} MW sind nicht mehr als {1} MW");
            case RESERVE_POWER ->
                Text.of(
                        "{0:2} MW for each GWh held is less than the {1} MW required",
                        "{0:2} MW je vorgehaltene GWh sind weniger als die verlangten {1} MW");
            case RESERVE_ROOM ->
                Text.of(
                        "the reserve would take {0:1} % of the reservoir, where at most {1} % can be held",
                        "die Reserve bräuchte {0:1} % des Speichers, vorhalten lassen sich höchstens {1} %");
            case LATE ->
                Text.of(
                        "the claim was submitted on {0}, after the deadline of {1}",
                        "das Gesuch wurde am {0} eingereicht, nach Ablauf der Frist am {1}");
        };
        return words.with(found, limit);
    }
}
