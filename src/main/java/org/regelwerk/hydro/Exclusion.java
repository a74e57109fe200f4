package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Unmet;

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
        PLANT_TYPE,
        BELOW_MINIMUM_POWER,
        NOT_ABOVE_POWER_LIMIT,
        RESERVE_POWER,
        RESERVE_ROOM,
        LATE,
        CONDITION,
        OTHER_SUPPORT,
        EARLY_START,
        SUBSTANTIAL,
        REQUIREMENTS,
        RISK_BEARER,
        PUMP_CYCLING,
        SUPPORT_PERIOD,
        SUPPORT_ENDED,
        PROJECT,
        BELOW_MINIMUM_PRODUCTION,
        BELOW_WINTER_YIELD
    }

    /** A reason as results give it, with the act and article or the study behind it. */
    public record Reason(Ground code, Text message, String source) {

        /** The message with its source in brackets. */
        public Text text() {
            return Text.key("hydro.labelWithPart", message, Text.cited(source));
        }
    }

    public static Exclusion ofType(Record row, PlantType type) {
        return new Exclusion(Ground.PLANT_TYPE, row, type, type);
    }

    /** A condition that is not met has the ground of its code, or else {@code CONDITION}. */
    public static Exclusion of(Unmet unmet) {
        Ground named = Stream.of(Ground.values())
                .filter(each -> each.name().equals(unmet.code()))
                .findFirst()
                .orElse(Ground.CONDITION);
        return new Exclusion(named, unmet.condition(), unmet, unmet.answer());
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

    /** The zero that an excluded plant gets, explained by the first rule that excludes it. */
    public static Figure nothing(Decisions decisions, Text label, Unit unit, Figure... inputs) {
        return decisions.decided(
                decisions.facts(Exclusion.class, any -> true).get(0), BigDecimal.ZERO, label, unit, inputs);
    }

    /** The reasons as one phrase. */
    public static Text inWords(List<Reason> reasons) {
        return Text.join("; ", reasons.stream().map(Reason::text).toList());
    }

    private Text message() {
        if (found instanceof Unmet unmet) {
            return unmet.message();
        }
        Text words = switch (ground) {
            case PLANT_TYPE -> Text.key("hydro.excluded");
            case BELOW_MINIMUM_POWER -> Text.key("hydro.mwLessMw");
            case NOT_ABOVE_POWER_LIMIT -> Text.key("hydro.mwNotMore");
            case RESERVE_POWER -> Text.key("hydro.mwEachGWh");
            case RESERVE_ROOM -> Text.key("hydro.reserveWouldTake");
            case LATE -> Text.key("hydro.claimSubmittedAfter");
            case SUBSTANTIAL -> Text.key("hydro.notSubstantial");
            case SUPPORT_ENDED -> Text.key("hydro.supportEnded");
            case PROJECT -> Text.key("hydro.projectNotSupported");
            case BELOW_MINIMUM_PRODUCTION -> Text.key("hydro.productionBelow");
            case BELOW_WINTER_YIELD -> Text.key("hydro.winterYieldBelow");
            default -> Choices.label(ground);
        };
        return words.with(found, limit);
    }
}
