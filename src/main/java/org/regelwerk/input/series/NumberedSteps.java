package org.regelwerk.input.series;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Map;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/**
 * Gives the rows of a file their times, where each has a day and the number of its hour or quarter-hour. On the days
 * of a clock change the numbers either run on, to 23 or 25, or follow the clock.
 */
final class NumberedSteps {
    private static final int MOST_HOURS = 25;
    private static final int FEWEST_QUARTERS = 91;

    private final int first;
    private final Duration step;
    private final ZoneId zone;
    private final Map<LocalDateTime, Integer> lastOfDay;

    /** @param lastOfDay the highest number of each day */
    NumberedSteps(Place file, int lowest, Map<LocalDateTime, Integer> lastOfDay, ZoneId zone) {
        int highest = Collections.max(lastOfDay.values());
        if (highest > MOST_HOURS && (highest < FEWEST_QUARTERS || highest > Steps.QUARTERS * MOST_HOURS)) {
            throw Refusal.of(file, Text.key("input.rowsOfDayAreNumberedUp", highest));
        }
        this.first = Math.min(lowest, 1);
        this.step = Duration.ofHours(1).dividedBy(highest > MOST_HOURS ? Steps.QUARTERS : 1);
        this.zone = zone;
        this.lastOfDay = lastOfDay;
    }

    Stamp stamp(LocalDateTime day, int number) {
        int quarters = step.toHours() == 1 ? Steps.QUARTERS : 1;
        Duration elapsed = step.multipliedBy((long) number - first);
        ZonedDateTime start = day.atZone(zone);
        long steps = Duration.between(start, start.plusDays(1)).dividedBy(step);
        if (lastOfDay.getOrDefault(day, 0) - first + 1 == steps) {
            ZonedDateTime moment = start.plus(elapsed);
            return new Stamp(moment.toLocalDateTime(), moment.getOffset(), quarters, false);
        }
        return new Stamp(day.plus(elapsed), null, quarters, false);
    }
}
