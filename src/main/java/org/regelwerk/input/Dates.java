package org.regelwerk.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Text;

/** Reads dates and months as people type them: ISO, day first, with a month's name, or as Excel's serial number. */
public final class Dates {
    private static final String MIDNIGHT = "(?:[T ]0?0:00(?::00(?:\\.0+)?)?Z?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + MIDNIGHT);
    private static final Pattern DAY_FIRST =
            Pattern.compile("(\\d{1,2})([-/.] ?| )(\\d{1,2}|\\p{L}{3,9})[-/. ] ?(\\d{4}|\\d{2})" + MIDNIGHT);
    private static final Pattern NAME_FIRST = Pattern.compile("(\\p{L}{3,9})\\.? (\\d{1,2}),? (\\d{4})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})");
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}(\\.0+)?");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/.M](\\d{1,2})");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2}|\\p{L}{3,9})[-/. ] ?(\\d{4})");
    private static final List<String> MONTHS = List.of(
            "january januar jaenner janvier",
            "february februar fevrier",
            "march maerz mrz mars",
            "april avril",
            "may mai",
            "june juni juin",
            "july juli juillet",
            "august aout",
            "september septembre",
            "october oktober octobre",
            "november novembre",
            "december dezember decembre");
    private static final int CENTURY_PIVOT = 70;

    private Dates() {}

    /** A date of a series, in which 01/02/2024 is 1 February: a series written month first fails on its 13th. */
    public static LocalDate date(String typed) {
        return parse(Typed.strip(typed))
                .orElseThrow(() -> new Unreadable(Text.key("input.notDateWrite", Typed.quote(typed))));
    }

    /** A date that stands alone, so that nothing tells whether 01/02/2024 is in January or February. */
    public static LocalDate single(String typed) {
        LocalDate date = date(typed);
        Matcher dayFirst = DAY_FIRST.matcher(Typed.strip(typed));
        if (dayFirst.matches()
                && dayFirst.group(2).startsWith("/")
                && Character.isDigit(dayFirst.group(3).charAt(0))
                && date.getDayOfMonth() <= MONTHS.size()
                && date.getDayOfMonth() != date.getMonthValue()) {
            throw new Unreadable(Text.key(
                    "input.canMeanOrWriteOne",
                    typed,
                    date,
                    LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue())));
        }
        return date;
    }

    /** A month, given as such or by any of its days. */
    public static YearMonth month(String typed) {
        return monthAlone(typed)
                .or(() -> parse(Typed.strip(typed)).map(YearMonth::from))
                .orElseThrow(() -> new Unreadable(Text.key("input.notMonthWrite", Typed.quote(typed))));
    }

    /** The month, if the text gives one without a day. */
    public static Optional<YearMonth> monthAlone(String typed) {
        Matcher yearFirst = YEAR_MONTH.matcher(Typed.strip(typed));
        if (yearFirst.matches()) {
            return of(yearFirst.group(1), yearFirst.group(2), "1").map(YearMonth::from);
        }
        Matcher monthFirst = MONTH_YEAR.matcher(Typed.strip(typed));
        return monthFirst.matches()
                ? of(monthFirst.group(2), monthFirst.group(1), "1").map(YearMonth::from)
                : Optional.empty();
    }

    private static Optional<LocalDate> parse(String text) {
        for (Pattern pattern : List.of(YEAR_FIRST, COMPACT)) {
            Matcher found = pattern.matcher(text);
            if (found.matches()) {
                return of(found.group(1), found.group(2), found.group(3));
            }
        }
        Matcher dayFirst = DAY_FIRST.matcher(text);
        if (dayFirst.matches()) {
            return of(dayFirst.group(4), dayFirst.group(3), dayFirst.group(1));
        }
        Matcher nameFirst = NAME_FIRST.matcher(text);
        if (nameFirst.matches()) {
            return of(nameFirst.group(3), nameFirst.group(1), nameFirst.group(2));
        }
        return SERIAL.matcher(text).matches()
                ? Optional.of(
                        DateUtil.getLocalDateTime(Double.parseDouble(text)).toLocalDate())
                : Optional.empty();
    }

    private static Optional<LocalDate> of(String year, String month, String day) {
        int number = Integer.parseInt(year);
        if (year.length() == 2) {
            number += number < CENTURY_PIVOT ? 2000 : 1900;
        }
        try {
            return Optional.of(LocalDate.of(number, monthNumber(month), Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int monthNumber(String month) {
        if (Character.isDigit(month.charAt(0))) {
            return Integer.parseInt(month);
        }
        String start = Choices.fold(month);
        for (int i = 0; i < MONTHS.size(); i++) {
            if (start.length() >= 3 && (" " + MONTHS.get(i)).contains(" " + start)) {
                return i + 1;
            }
        }
        return 0;
    }
}
