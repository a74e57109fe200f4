package org.regelwerk.input.series;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time zone that a file states for stamps that have no offset of their own.
 *
 * @param zone Swiss local time where it states none
 * @param fixed an offset that holds all year, unless the stamps show that the Swiss clock changes: portals head local
 *     time "GMT+1"
 * @param preferFixed whether that offset holds where the stamps show neither. "CET" more often means local time
 */
record StatedZone(ZoneId zone, @Nullable ZoneOffset fixed, boolean preferFixed) {
    private static final StatedZone LOCAL = new StatedZone(SwissYear.ZONE, null, false);
    private static final ZoneOffset WINTER = ZoneOffset.ofHours(1);

    /** The zone of a time that a title mentions, such as that of the export, says nothing of the table. */
    private static final Pattern MOMENT =
            Pattern.compile("\\d:\\d\\d(:\\d\\d)? ?(Uhr )?\\(?[A-Z]{3,4}\\b([+-][\\d:]+)?");

    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:UTC|GMT) ?([+-]) ?(0?\\d|1[0-4])(?::?([03]0))?(?!\\d)");
    private static final Pattern REGION = Pattern.compile("(?:Europe|America|Asia|Atlantic|Africa)/\\w+");
    private static final Predicate<String> SUMMER_TOO = Wording.has(
            "\\b(cest|mesz|haec|local|lokal(zeit)?|ortszeit|locale)\\b|(?<!ohne |keine )\\bsommerzeit|(with|incl) dst");
    private static final Predicate<String> ALWAYS_WINTER = Wording.has(
            "winterzeit|normalzeit|(winter|standard) time|heure d hiver|heure normale|(ohne|keine) (sommerzeit|zeitumstellung)|(no|without) (dst|daylight|summer)");
    private static final Predicate<String> CENTRAL = Wording.has("\\b(cet|mez|hec)\\b");
    private static final Predicate<String> UNIVERSAL =
            Wording.has("\\b(utc|gmt|zulu|weltzeit)\\b|temps universel|universal time");
    private static final Predicate<String> EASTERN = Wording.has("\\b(ees?t|oes?z)\\b");
    private static final Predicate<String> WESTERN = Wording.has("\\b(wet|wes?z|bst|uk time)\\b");

    /** The zone of the first text that states one. */
    static StatedZone in(List<String> texts) {
        return texts.stream().flatMap(text -> in(text).stream()).findFirst().orElse(LOCAL);
    }

    static Optional<StatedZone> in(String stated) {
        String text = MOMENT.matcher(
                        OFFSET.matcher(stated).replaceAll(found -> found.group().replace(":", "")))
                .replaceAll("");
        Matcher region = REGION.matcher(text);
        Matcher offset = OFFSET.matcher(text);
        if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) {
            return of(region.group());
        } else if (EASTERN.test(text)) {
            return of("Europe/Athens");
        } else if (WESTERN.test(text)) {
            return of("Europe/London");
        } else if (ALWAYS_WINTER.test(text) && !SUMMER_TOO.test(text)) {
            return Optional.of(new StatedZone(SwissYear.ZONE, WINTER, true));
        } else if (offset.find()) {
            ZoneOffset fixed = ZoneOffset.of("%s%02d:%s"
                    .formatted(
                            offset.group(1),
                            Integer.parseInt(offset.group(2)),
                            requireNonNullElse(offset.group(3), "00")));
            boolean swiss = fixed.equals(WINTER) || fixed.equals(ZoneOffset.ofHours(2));
            return Optional.of(
                    swiss
                            ? new StatedZone(SwissYear.ZONE, fixed, !SUMMER_TOO.test(text))
                            : new StatedZone(fixed, null, false));
        } else if (UNIVERSAL.test(text)) {
            return of("UTC");
        } else if (SUMMER_TOO.test(text)) {
            return Optional.of(LOCAL);
        }
        return CENTRAL.test(text) ? Optional.of(new StatedZone(SwissYear.ZONE, WINTER, false)) : Optional.empty();
    }

    private static Optional<StatedZone> of(String id) {
        return Optional.of(new StatedZone(ZoneId.of(id), null, false));
    }

    /** The zone of these stamps, which are those that have a value. */
    ZoneId of(List<LocalDateTime> stamps) {
        if (fixed == null) {
            return zone;
        }
        Set<LocalDateTime> nearChange = new HashSet<>();
        boolean repeats = false;
        for (LocalDateTime stamp : stamps) {
            if ((stamp.getMonth() == Month.MARCH || stamp.getMonth() == Month.OCTOBER) && stamp.getMinute() == 0) {
                repeats |= !nearChange.add(stamp) && (changes(stamp) || changes(stamp.minusHours(1)));
            }
        }
        boolean skips = false;
        boolean runsThrough = false;
        for (LocalDateTime stamp : nearChange) {
            boolean followed = nearChange.contains(stamp.plusHours(1));
            if (stamp.getMonth() == Month.MARCH && changes(stamp.plusHours(1))) {
                boolean both = followed && nearChange.contains(stamp.plusHours(2));
                runsThrough |= both;
                skips |= !both && nearChange.contains(stamp.plusHours(3));
            }
        }
        return repeats || skips ? zone : runsThrough || preferFixed ? fixed : zone;
    }

    /** Whether the clock skips or repeats this time. */
    private boolean changes(LocalDateTime stamp) {
        return zone.getRules().getTransition(stamp) != null;
    }
}
