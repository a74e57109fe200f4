package org.regelwerk.hydro.files;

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
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.series.BiddingZone;
import org.regelwerk.input.series.Page;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/** Swissgrid's results of the tenders for control power: what each auction awarded in Switzerland, and at what cost. */
public record TenderResults(String file, Map<Auction, Award> awards, boolean byCountry) {
    private static final Quantity AWARDED = Quantity.of(
                    Text.key("hydro.awardedVolumes"), Wording.has("zugesproch|awarded|accepted|attribue|adjuge"), "MW")
            .withOutliers();
    private static final Quantity COSTS = Quantity.of(
                    Text.key("hydro.costs"), Wording.has("^(kosten|costs?|couts?)\\b"), "CHF", "EUR")
            .unsaidIn(null)
            .withOutliers();

    /** Switzerland holds far less primary control than this. More is the volume of a tender with its neighbours. */
    private static final double MOST_SWISS_PRIMARY_MW = 200;

    private static final Pattern NAME =
            Pattern.compile("(?i)(PRL|SRL|TRL)([+-]?)_(\\d\\d)_(?:KW(\\d\\d?)|(\\d\\d)_(\\d\\d))(?:_.*)?");
    private static final Pattern BLOCK = Pattern.compile("(\\d\\d):00 ?(?:bis|to|-) ?(\\d\\d):00");
    private static final Pattern UP = Pattern.compile("(?i)RL\\+|\\bUP\\b");
    private static final Pattern DOWN = Pattern.compile("(?i)RL-|\\bDOWN\\b");
    private static final int CENTURY = 2000;
    private static final int MOST_GAPS_NAMED = 6;

    /** An auction for a week, a day or a block of hours. Its product is PRL, such as SRL_UP, or SRL for both directions. */
    public record Auction(String name, String product, Instant from, Instant until) {}

    /** Accepted bids: their power, and their cost in each of the two currencies. */
    public record Award(double mw, double costEur, double costChf) {
        static final Award NONE = new Award(0, 0, 0);

        Award plus(Award other) {
            return new Award(mw + other.mw, costEur + other.costEur, costChf + other.costChf);
        }
    }

    public static SeriesFile<TenderResults> read(Context context, String field, FileRef file) {
        return SeriesFile.read(context, field, file, TenderResults.class, "", TenderResults::locate);
    }

    private static Supplier<TenderResults> locate(Page page) {
        OptionalInt name = page.headerWith(Wording.is("ausschreibung|tender|auction|appel d offres?"));
        OptionalInt description = page.column(Wording.is("beschreibung|description"));
        if (name.isEmpty() || description.isEmpty()) {
            throw page.misfit(Text.key("hydro.noHeaderColumnsAusschreibung"));
        }
        OptionalInt country = page.column(Wording.is("land|country|pays"));
        ValueColumn volume = page.find(AWARDED).byName().one();
        ValueColumn cost = page.find(COSTS).byName().one();
        Predicate<String> inSwitzerland = BiddingZone.names(BiddingZone.SWITZERLAND);
        Map<String, Boolean> swiss = new HashMap<>(Map.of("", true));
        return () -> {
            Map<Auction, Award> awards = new LinkedHashMap<>();
            AtomicInteger bids = new AtomicInteger();
            page.forEachCounted(row -> {
                Auction auction =
                        row.read(name.getAsInt(), cell -> auction(cell.value(), row.text(description.getAsInt())));
                double mw = volume.decimal(row).doubleValue();
                boolean counts = mw > 0 && swiss.computeIfAbsent(row.text(country.orElse(-1)), inSwitzerland::test);
                awards.merge(auction, counts ? award(row, mw, cost) : Award.NONE, Award::plus);
                bids.incrementAndGet();
            });
            page.covers(
                    iso(awards.keySet().stream().map(Auction::from).min(Comparator.naturalOrder())),
                    iso(awards.keySet().stream().map(Auction::until).max(Comparator.naturalOrder())),
                    bids.get());
            return new TenderResults(page.place().file(), Collections.unmodifiableMap(awards), country.isPresent());
        };
    }

    private static String iso(Optional<Instant> moment) {
        return SwissYear.stamp(moment.orElseThrow()).replace(' ', 'T');
    }

    private static Award award(Row row, double mw, ValueColumn costs) {
        ValueColumn.Value cost = costs.value(row);
        Measure currency = cost.unit();
        if (currency == null) {
            throw Refusal.of(row.place(costs.index()), Text.key("hydro.nothingSaysWhether"));
        }
        double amount = cost.number().doubleValue();
        return currency.symbol().equals("EUR") ? new Award(mw, amount, 0) : new Award(mw, 0, amount);
    }

    /** Why the awards of a product in a year may not all be Swiss. */
    public Optional<Text> doubt(String product, SwissYear year) {
        return awards.entrySet().stream()
                .filter(entry -> !byCountry
                        && product.equals("PRL")
                        && entry.getKey().product.equals(product))
                .filter(entry ->
                        year.hourOf(entry.getKey().until) > 0 && year.hourOf(entry.getKey().from) < year.hours())
                .filter(entry -> entry.getValue().mw > MOST_SWISS_PRIMARY_MW)
                .findFirst()
                .map(entry -> Text.key("hydro.awardsMwPrimary", entry.getKey().name, entry.getValue().mw));
    }

    private static Auction auction(String name, String description) {
        Matcher found = NAME.matcher(name);
        if (!found.matches()) {
            throw unknown(name);
        }
        String product = found.group(1).toUpperCase(Locale.ROOT);
        if (!product.equals("PRL")) {
            boolean up = UP.matcher(name + " " + description).find();
            boolean down = DOWN.matcher(name + " " + description).find();
            product += up == down ? "" : up ? "_UP" : "_DOWN";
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
        return new Unreadable(Text.key("hydro.doesNotTell", Typed.quote(name)));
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
        requireDirections(files, product, year);
        if (covered.cardinality() < year.hours()) {
            throw Refusal.of(
                    field, Text.key("hydro.filesNoTender", product, Text.join("; ", gaps(covered, year)), year.text()));
        }
        return total;
    }

    /** What is paid for both directions at once cannot be split, and leaving it out would be too little. */
    private static void requireDirections(List<TenderResults> files, String product, SwissYear year) {
        for (TenderResults results : files) {
            results.awards.forEach((auction, award) -> {
                boolean inYear = year.hourOf(auction.until) > 0 && year.hourOf(auction.from) < year.hours();
                if (inYear && product.startsWith(auction.product + "_")) {
                    throw Refusal.of(
                            Place.file(results.file), Text.key("hydro.noDirectionSymmetric", auction.name, product));
                }
            });
        }
    }

    private static Map<Auction, Award> merged(List<TenderResults> files, String product, String field) {
        Map<Auction, Award> merged = new LinkedHashMap<>();
        for (TenderResults results : files) {
            results.awards.forEach((auction, award) -> {
                Award earlier = auction.product.equals(product) ? merged.putIfAbsent(auction, award) : null;
                if (earlier != null && !earlier.equals(award)) {
                    throw Refusal.of(field, Text.key("hydro.otherResultsEarlier", results.file, auction.name));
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
            gaps.add(Text.key(
                    "hydro.toOf",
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
