package org.regelwerk.input;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Swissgrid's results of the tenders for control power: what each auction awarded in Switzerland, and at what cost. */
public record TenderResults(String file, Map<Auction, Award> awards) {
    private static final Pattern NAME =
            Pattern.compile("(?i)(PRL|SRL|TRL)([+-]?)_(\\d\\d)_(?:KW(\\d\\d?)|(\\d\\d)_(\\d\\d))(?:_.*)?");
    private static final Pattern BLOCK = Pattern.compile("(\\d\\d):00 ?(?:bis|to|-) ?(\\d\\d):00");
    private static final Pattern UP = Pattern.compile("(?i)RL\\+|\\bUP\\b");
    private static final Pattern DOWN = Pattern.compile("(?i)RL-|\\bDOWN\\b");
    private static final int CENTURY = 2000;
    private static final int MOST_GAPS_NAMED = 6;

    /** An auction for a week, a day or a block of hours. Its product is PRL, or such as SRL_UP and TRL_DOWN. */
    public record Auction(String name, String product, Instant from, Instant until) {}

    /** Accepted bids: their power, and their cost in each of the two currencies. */
    public record Award(double mw, double costEur, double costChf) {
        static final Award NONE = new Award(0, 0, 0);

        Award plus(Award other) {
            return new Award(mw + other.mw, costEur + other.costEur, costChf + other.costChf);
        }
    }

    public static TenderResults read(DataFile file) {
        return file.parsed(TenderResults.class, "", TenderResults::parse);
    }

    private static TenderResults parse(DataFile file) {
        Map<Auction, Award> awards = new LinkedHashMap<>();
        try (Tabular table = Tabular.open(file)) {
            int country = table.preview().stream()
                    .mapToInt(row -> row.indexOf(List.of("Land")))
                    .max()
                    .orElse(-1);
            int[] at = table.columns(
                    List.of("Ausschreibung"),
                    List.of("Beschreibung"),
                    List.of("Zugesprochenes Volumen"),
                    List.of("Kosten"));
            table.forEach(row -> {
                Auction auction = row.read(at[0], cell -> auction(cell.value(), row.text(at[1])));
                boolean swiss =
                        country < 0 || row.isBlank(country) || row.text(country).equalsIgnoreCase("CH");
                double mw = row.decimal(at[2]).doubleValue();
                awards.merge(auction, swiss && mw > 0 ? award(row, mw, at[3]) : Award.NONE, Award::plus);
            });
        }
        return new TenderResults(file.name(), Collections.unmodifiableMap(awards));
    }

    private static Award award(Row row, double mw, int costColumn) {
        double cost = row.decimal(costColumn).doubleValue();
        return row.read(costColumn + 1, unit -> switch (unit.text().toUpperCase(Locale.ROOT)) {
            case "EUR" -> new Award(mw, cost, 0);
            case "CHF" -> new Award(mw, 0, cost);
            default ->
                throw new Unreadable(Text.of(
                        "\"{0}\" is neither CHF nor EUR.",
                        "\"{0}\" ist weder CHF noch EUR.", Typed.quote(unit.text())));
        });
    }

    private static Auction auction(String name, String description) {
        Matcher found = NAME.matcher(name);
        if (!found.matches()) {
            throw unknown(name);
        }
        String product = found.group(1).toUpperCase(Locale.ROOT);
        if (!product.equals("PRL")) {
            boolean up = UP.matcher(name + " " + description).find();
            if (up == DOWN.matcher(name + " " + description).find()) {
                throw unknown(name);
            }
            product += up ? "_UP" : "_DOWN";
        }
        int year = CENTURY + Integer.parseInt(found.group(3));
        try {
            if (found.group(4) != null) {
                LocalDateTime monday = LocalDate.of(year, 1, 4)
                        .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, Integer.parseInt(found.group(4)))
                        .with(DayOfWeek.MONDAY)
                        .atStartOfDay();
                return new Auction(name, product, swiss(monday), swiss(monday.plusWeeks(1)));
            }
            LocalDateTime day =
                    LocalDateTime.of(year, Integer.parseInt(found.group(5)), Integer.parseInt(found.group(6)), 0, 0);
            Matcher block = BLOCK.matcher(description);
            int from = block.find() ? Integer.parseInt(block.group(1)) : 0;
            int until = block.find(0) ? Integer.parseInt(block.group(2)) : 0;
            return new Auction(
                    name,
                    product,
                    swiss(day.withHour(from)),
                    swiss(until > from ? day.plusHours(until) : day.plusDays(1)));
        } catch (DateTimeException e) {
            throw unknown(name);
        }
    }

    private static Instant swiss(LocalDateTime local) {
        return local.atZone(SwissYear.ZONE).toInstant();
    }

    private static Unreadable unknown(String name) {
        return new Unreadable(Text.of(
                "\"{0}\" does not tell a product, a direction and a week or day, as TRL+_24_KW06 or PRL_24_05_31 do.",
                "\"{0}\" nennt nicht Produkt, Richtung und Woche oder Tag wie TRL+_24_KW06 oder PRL_24_05_31.",
                Typed.quote(name)));
    }

    /**
     * A product's time-weighted mean power and its cost over a year that the files must cover. An auction that reaches
     * beyond the year counts in proportion, and one that two files have counts once.
     */
    public static Award over(List<TenderResults> files, String product, SwissYear year, String field) {
        BitSet covered = new BitSet();
        Award total = Award.NONE;
        for (Map.Entry<Auction, Award> entry : merged(files, product, field).entrySet()) {
            int from = year.hourOf(entry.getKey().from());
            int until = year.hourOf(entry.getKey().until());
            double inside = Math.min(until, year.hours()) - Math.max(from, 0);
            if (inside > 0) {
                covered.set(Math.max(from, 0), Math.min(until, year.hours()));
                Award award = entry.getValue();
                double part = inside / (until - from);
                total = total.plus(
                        new Award(award.mw * inside / year.hours(), award.costEur * part, award.costChf * part));
            }
        }
        if (covered.cardinality() < year.hours()) {
            throw Refusal.of(
                    field,
                    Text.of(
                            "the files have no tender of {0} for {1}. Add the results for the rest of the year from {2}.",
                            "die Dateien enthalten keine Ausschreibung von {0} für {1}. Ergänzen Sie die Ergebnisse für den Rest des Jahres von {2}.",
                            product,
                            Text.join("; ", gaps(covered, year)),
                            year.text()));
        }
        return total;
    }

    private static Map<Auction, Award> merged(List<TenderResults> files, String product, String field) {
        Map<Auction, Award> merged = new LinkedHashMap<>();
        for (TenderResults results : files) {
            results.awards.forEach((auction, award) -> {
                Award earlier = auction.product.equals(product) ? merged.putIfAbsent(auction, award) : null;
                if (earlier != null && !earlier.equals(award)) {
                    throw Refusal.of(
                            field,
                            Text.of(
                                    "{0} has other results for {1} than an earlier file. Keep the file that holds.",
                                    "{0} enthält für {1} andere Ergebnisse als eine frühere Datei. Behalten Sie die gültige Datei.",
                                    results.file,
                                    auction.name));
                }
            });
        }
        return merged;
    }

    private static List<Text> gaps(BitSet covered, SwissYear year) {
        List<Text> gaps = new ArrayList<>();
        int from = covered.nextClearBit(0);
        while (from < year.hours() && gaps.size() < MOST_GAPS_NAMED) {
            int until = covered.nextSetBit(from) < 0 ? year.hours() : covered.nextSetBit(from);
            gaps.add(Text.of(
                    "{0} to {1}",
                    "{0} bis {1}",
                    SwissYear.stamp(year.start().plus(Duration.ofHours(from))),
                    SwissYear.stamp(year.start().plus(Duration.ofHours(until)))));
            from = covered.nextClearBit(until);
        }
        if (from < year.hours()) {
            gaps.add(Text.plain("…"));
        }
        return gaps;
    }
}
