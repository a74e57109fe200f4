package org.regelwerk.input.series;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;

/**
 * The time of an hour or a quarter-hour, as a file writes it.
 *
 * @param offset null where the stamp does not say
 * @param quarters the length, where the stamp is an interval; else 0
 * @param closesDay whether it was written as 24:00, which only an end can be
 */
record Stamp(LocalDateTime local, @Nullable ZoneOffset offset, int quarters, boolean closesDay) {
    private static final int QUARTER_MINUTES = 15;
    private static final Pattern MOMENT = Pattern.compile(
            "(.{6,20}?)(?:T|,? +)(\\d{1,2}):(\\d\\d)(?::00(?:\\.0+)?)?(?: ?([AP])M)?"
                    + " ?\\(?(Z|UTC|GMT|CES?T|MES?Z|(?:UTC|GMT)?[+-]\\d\\d?(?::?\\d\\d)?)?\\)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern INTERVAL = Pattern.compile("(.*:\\d\\d.*?) [-–] .*?\\d:(\\d\\d).*");
    private static final Pattern SERIAL = Pattern.compile("[3-7]\\d{4}[.,]\\d+");

    private static final Pattern EPOCH = Pattern.compile("(1\\d{9})(000)?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?:T|,? +)\\d{1,2}:\\d\\d.*");

    /** Whether the text is a date or a time stamp, or was meant to be one. */
    static boolean resembles(String text) {
        try {
            read(text);
            return true;
        } catch (Unreadable e) {
            return MOMENT.matcher(text).matches() && Character.isDigit(text.charAt(0));
        }
    }

    /** Whether the text is a day with no time but midnight. */
    static boolean isDay(String text) {
        try {
            Dates.date(text);
            return true;
        } catch (Unreadable e) {
            return false;
        }
    }

    /** The day of a stamp as it is written, unless it is Swiss midnight in another zone's time. */
    static LocalDate day(String text) {
        Matcher found = MOMENT.matcher(text);
        if (found.matches() && found.group(5) != null && found.group(3).equals("00")) {
            Stamp stamp = moment(text);
            ZonedDateTime swiss = stamp.in(SwissYear.ZONE, SwissYear.ZONE);
            return swiss.getHour() == 0 ? swiss.toLocalDate() : stamp.local.toLocalDate();
        }
        return Dates.date(TIME_OF_DAY.matcher(text).replaceFirst(""));
    }

    /** Whether both are stamps, and the first lies an hour or a quarter-hour after the second. */
    static boolean isOneStepAfter(String later, String earlier) {
        try {
            long minutes = Duration.between(
                            read(earlier).in(ZoneOffset.UTC, ZoneOffset.UTC),
                            read(later).in(ZoneOffset.UTC, ZoneOffset.UTC))
                    .toMinutes();
            return minutes == QUARTER_MINUTES || minutes == Steps.QUARTERS * QUARTER_MINUTES;
        } catch (Unreadable e) {
            return false;
        }
    }

    /** The moment on the clock of a zone. */
    ZonedDateTime in(ZoneId clock, ZoneId whereUnsaid) {
        return local.atZone(offset == null ? whereUnsaid : offset).withZoneSameInstant(clock);
    }

    /** The stamp with the offset that stands in a column of its own, unless it has one. */
    Stamp at(@Nullable ZoneOffset beside) {
        return offset != null || beside == null ? this : new Stamp(local, beside, quarters, closesDay);
    }

    static Stamp read(String text) {
        Matcher interval = INTERVAL.matcher(text);
        if (!interval.matches()) {
            return moment(text);
        }
        Stamp start = moment(interval.group(1));
        boolean hourly = start.local.getMinute() == Integer.parseInt(interval.group(2));
        return new Stamp(start.local, start.offset, hourly ? Steps.QUARTERS : 1, false);
    }

    private static Stamp moment(String text) {
        Matcher found = MOMENT.matcher(text);
        try {
            if (found.matches()) {
                int hour = Integer.parseInt(found.group(2));
                if (found.group(4) != null) {
                    hour = hour % 12 + (found.group(4).equalsIgnoreCase("P") ? 12 : 0);
                }
                int minute = Integer.parseInt(found.group(3));
                LocalDate day = Dates.date(found.group(1));
                ZoneOffset offset = found.group(5) == null ? null : offset(found.group(5));
                return hour == 24 && minute == 0
                        ? new Stamp(day.plusDays(1).atStartOfDay(), offset, 0, true)
                        : onQuarter(text, day.atTime(hour, minute), offset);
            } else if (EPOCH.matcher(text).matches()) {
                long seconds = Long.parseLong(text.substring(0, 10));
                return onQuarter(text, LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC), ZoneOffset.UTC);
            } else if (SERIAL.matcher(text).matches()) {
                LocalDateTime near = DateUtil.getLocalDateTime(Double.parseDouble(text.replace(',', '.')));
                return onQuarter(text, near.plusSeconds(30).truncatedTo(ChronoUnit.MINUTES), null);
            }
            return new Stamp(Dates.date(text).atStartOfDay(), null, 0, false);
        } catch (DateTimeException | Unreadable e) {
            throw unreadable(text);
        }
    }

    private static Stamp onQuarter(String text, LocalDateTime local, @Nullable ZoneOffset offset) {
        if (local.getMinute() % QUARTER_MINUTES != 0) {
            throw unreadable(text);
        }
        return new Stamp(local, offset, 0, false);
    }

    private static Unreadable unreadable(String text) {
        return new Unreadable(Text.key("input.notStartOfHour", Typed.quote(text)));
    }

    private static ZoneOffset offset(String zone) {
        return switch (zone.toUpperCase(Locale.ROOT)) {
            case "Z", "UTC", "GMT" -> ZoneOffset.UTC;
            case "CET", "MEZ" -> ZoneOffset.ofHours(1);
            case "CEST", "MESZ" -> ZoneOffset.ofHours(2);
            default -> ZoneOffset.of(zone.replaceFirst("\\p{L}+", "").replaceFirst("([+-])(\\d:)", "$10$2"));
        };
    }
}
