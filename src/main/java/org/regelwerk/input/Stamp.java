package org.regelwerk.input;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;

/**
 * The start of an hour or a quarter-hour, as a file writes it.
 *
 * @param offset null where the stamp does not say
 * @param quarters the length, where the stamp is an interval; else 0
 */
record Stamp(LocalDateTime local, @Nullable ZoneOffset offset, int quarters) {
    private static final int QUARTER_MINUTES = 15;
    private static final Pattern MOMENT = Pattern.compile(
            "(.{6,20}?)(?:T|,? +)(\\d{1,2}):(\\d\\d)(?::00(?:\\.0+)?)?(?: ?([AP])M)?"
                    + " ?\\(?(Z|UTC|GMT|CES?T|MES?Z|[+-]\\d\\d(?::?\\d\\d)?)?\\)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern INTERVAL = Pattern.compile("(.*:\\d\\d.*?) [-–] .*?\\d:(\\d\\d).*");
    private static final Pattern SERIAL = Pattern.compile("[3-7]\\d{4}[.,]\\d+");

    /** Whether the text is a date or a time stamp, or was meant to be one. */
    static boolean resembles(String text) {
        try {
            read(text);
            return true;
        } catch (Unreadable e) {
            return MOMENT.matcher(text).matches() && Character.isDigit(text.charAt(0));
        }
    }

    static Stamp read(String text) {
        Matcher interval = INTERVAL.matcher(text);
        if (!interval.matches()) {
            return moment(text);
        }
        Stamp start = moment(interval.group(1));
        boolean hourly = start.local.getMinute() == Integer.parseInt(interval.group(2));
        return new Stamp(start.local, start.offset, hourly ? Steps.QUARTERS : 1);
    }

    private static Stamp moment(String text) {
        Matcher found = MOMENT.matcher(text);
        try {
            if (found.matches()) {
                int hour = Integer.parseInt(found.group(2));
                if (found.group(4) != null) {
                    hour = hour % 12 + (found.group(4).equalsIgnoreCase("P") ? 12 : 0);
                }
                LocalDateTime local = Dates.date(found.group(1)).atTime(hour, Integer.parseInt(found.group(3)));
                return onQuarter(text, local, found.group(5) == null ? null : offset(found.group(5)));
            } else if (SERIAL.matcher(text).matches()) {
                LocalDateTime near = DateUtil.getLocalDateTime(Double.parseDouble(text.replace(',', '.')));
                return onQuarter(text, near.plusSeconds(30).truncatedTo(ChronoUnit.MINUTES), null);
            }
            return new Stamp(Dates.date(text).atStartOfDay(), null, 0);
        } catch (DateTimeException | Unreadable e) {
            throw unreadable(text);
        }
    }

    private static Stamp onQuarter(String text, LocalDateTime local, @Nullable ZoneOffset offset) {
        if (local.getMinute() % QUARTER_MINUTES != 0) {
            throw unreadable(text);
        }
        return new Stamp(local, offset, 0);
    }

    private static Unreadable unreadable(String text) {
        return new Unreadable(Text.of(
                "\"{0}\" is not the start of an hour or a quarter-hour. Write it as 2024-05-31 13:00 or 31.05.2024 13:00.",
                "\"{0}\" ist nicht der Beginn einer Stunde oder Viertelstunde. Schreiben Sie 2024-05-31 13:00 oder 31.05.2024 13:00.",
                Typed.quote(text)));
    }

    private static ZoneOffset offset(String zone) {
        return switch (zone.toUpperCase(Locale.ROOT)) {
            case "Z", "UTC", "GMT" -> ZoneOffset.UTC;
            case "CET", "MEZ" -> ZoneOffset.ofHours(1);
            case "CEST", "MESZ" -> ZoneOffset.ofHours(2);
            default -> ZoneOffset.of(zone);
        };
    }
}
