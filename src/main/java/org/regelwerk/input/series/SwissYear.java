package org.regelwerk.input.series;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import org.regelwerk.core.Text;

/** Twelve months of Swiss local time, counted in hours from their start. Two of its days have 23 and 25 hours. */
public final class SwissYear {
    public static final ZoneId ZONE = ZoneId.of("Europe/Zurich");
    public static final int MONTHS = 12;

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mmxxx", Locale.ROOT);

    private final YearMonth first;
    private final Instant start;
    private final int[] dayStarts;
    private final int[] firstDays = new int[MONTHS + 1];

    private SwissYear(YearMonth first) {
        this.first = first;
        this.start = first.atDay(1).atStartOfDay(ZONE).toInstant();
        Arrays.setAll(firstDays, month -> dayOf(first.plusMonths(month).atDay(1)));
        dayStarts = new int[firstDays[MONTHS] + 1];
        Arrays.setAll(dayStarts, day -> hourOf(date(day).atStartOfDay(ZONE).toInstant()));
    }

    public static SwissYear from(YearMonth first) {
        return new SwissYear(first);
    }

    /** A moment as messages give it: Swiss local time with its offset. */
    public static String stamp(Instant moment) {
        return STAMP.format(moment.atZone(ZONE));
    }

    public Instant start() {
        return start;
    }

    public int hours() {
        return dayStarts[days()];
    }

    public int days() {
        return firstDays[MONTHS];
    }

    /** The month with this index from 0. */
    public YearMonth month(int month) {
        return first.plusMonths(month);
    }

    public LocalDate date(int day) {
        return first.atDay(1).plusDays(day);
    }

    /** The index of a date, which lies outside 0 to {@link #days} if the date is outside the year. */
    public int dayOf(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(first.atDay(1), date);
    }

    public int hourOf(Instant moment) {
        return (int) Duration.between(start, moment).toHours();
    }

    /** The index of a moment's month, counted round the year. */
    int monthOf(Instant moment) {
        return Math.floorMod(moment.atZone(ZONE).getMonthValue() - first.getMonthValue(), MONTHS);
    }

    /** The index of a month's first day. Month 12 gives the day after the year. */
    public int firstDay(int month) {
        return firstDays[month];
    }

    /** The hour in which a day starts. The day after the year gives the number of hours. */
    public int dayStart(int day) {
        return dayStarts[day];
    }

    public Text text() {
        return Text.key("input.to", date(0), date(days() - 1));
    }
}
