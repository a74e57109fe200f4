package org.regelwerk.input.series;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;

/**
 * A market area, as headers, titles and columns name it.
 *
 * @param code such as CH or DE-LU
 * @param written the words in the file
 */
public record BiddingZone(String code, String written) {
    public static final String SWITZERLAND = "CH";
    public static final String GERMANY = "DE";

    private static final Pattern MARKED = Pattern.compile("(?:BZN\\||Auction \\()([A-Z][\\w-]*)");
    private static final Pattern EIC = Pattern.compile("\\b10Y([A-Z]{2}|1001A1001A\\d\\d)[\\w-]+");
    private static final Pattern CODE = Pattern.compile(
            "(?<![A-Z])(CH|DE(?:[-/_](?:AT[-/_])?LU)?|AT|FR(?![./])|IT|PL|BE|NL|CZ|ES|PT|HU|SI|SK|GB|UK|FI|(?:DK|NO|SE)[ _-]?\\d)(?![A-Za-z])"
                    + "|(?<=_)(ch|de|at|fr|it|pl|be|nl|cz)(?![a-z])|(?<![A-Za-z])(ch)(?![A-Za-z.])");
    private static final Map<String, String> GERMAN_EICS =
            Map.of("1001A1001A82", "DE-LU", "1001A1001A63", "DE-AT-LU", "1001A1001A83", "DE");
    private static final Predicate<String> COLUMN = Wording.is(
            "area( ?(code|name))?|map ?code|bzn|(bidding |price |market )?(zone|area)|(gebots|preis)zone|(markt)?gebiet|land|country|pays|zone de (prix|marche)|market|markt|marche");

    private static final Map<String, Predicate<String>> NAMES = new LinkedHashMap<>();

    static {
        """
        CH schweiz\\w*|switzerland|swiss(ix)?|suisses?|svizzera
        DE deutschland|deutsche[nrs]?|germany?|allemagne|allemande?s?|phelix|luxemb\\w+
        AT (o|oe)sterreich\\w*|austrian?|autrich\\w+
        FR frankreich|franz(o|oe)sisch\\w*|france|french|francais(es?)?
        IT italien\\w*|italy|italian?|italie
        PL polen|polnisch\\w*|poland|polish|pologne
        BE belgi\\w+
        NL niederland\\w*|netherlands|dutch|pays bas|holland
        CZ tschech\\w+|czech\\w*|tchequi?e
        DK d(a|ae)nemark|denmark|danish
        NO norwegen|norway|norvege
        SE schweden|sweden|suede
        FI finn?lande?
        ES spanien|spain|spanish|espagne
        PT portugal
        HU ungarn|hungary|hongrie
        SI slo[vw]eni\\w+
        SK slowakei|slovakia|slovaquie
        HR kroatien|croati[ae]
        RO rum(a|ae)nien|romania|roumanie
        GR griechenland|greece|grece
        GB grossbritannien|great britain|united kingdom|royaume uni""".lines().forEach(line -> NAMES.put(line.substring(0, 2), Wording.has("\\b(" + line.substring(3) + ")\\b")));
    }

    /** Every zone that a text names. Swiss francs are no zone. */
    static List<BiddingZone> in(String text) {
        Matcher marked = MARKED.matcher(text);
        Matcher eic = EIC.matcher(text);
        Stream<String> codes;
        if (marked.find()) {
            codes = Stream.of(marked.group(1));
        } else if (eic.find()) {
            codes = Stream.of(
                    eic.group(1).length() == 2 ? eic.group(1) : GERMAN_EICS.getOrDefault(eic.group(1), eic.group()));
        } else {
            String words = text.replaceAll("(?i)(schweizer|swiss) ?fran\\w+|francs suisses", "");
            codes = Stream.concat(
                    CODE.matcher(words).results().map(found -> found.group().toUpperCase(Locale.ROOT)),
                    NAMES.entrySet().stream()
                            .filter(name -> name.getValue().test(words))
                            .map(Map.Entry::getKey));
        }
        return codes.distinct().map(code -> new BiddingZone(code, text)).toList();
    }

    /** Whether a text names the zone of this country. */
    public static Predicate<String> names(String country) {
        return text -> in(text).stream().anyMatch(zone -> zone.isOf(country));
    }

    /**
     * Finds the zone of a column of prices, and warns if it is another country's; none may stand in for Germany's. Of a file that lists several zones
     * one under another, only that country's rows are read.
     */
    public static void hold(Page page, ValueColumn prices, String country) {
        Heading heading = page.heading();
        OptionalInt column = page.column(COLUMN);
        List<String> listed = column.isPresent() ? heading.texts(column.getAsInt()) : List.of();
        List<String> marks = Stream.concat(
                        heading.rows().stream(), heading.sample().stream().limit(1))
                .flatMap(row -> row.texts().stream())
                .filter(MARKED.asPredicate())
                .toList();
        List<BiddingZone> named = Stream.of(List.of(prices.header()), listed, marks, heading.titles(), page.titles())
                .map(texts -> texts.stream().flatMap(text -> in(text).stream()).toList())
                .filter(zones -> !zones.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (named.isEmpty()) {
            return;
        }
        BiddingZone zone =
                named.stream().filter(each -> each.isOf(country)).findFirst().orElse(named.get(0));
        page.isOfZone(zone.code, !zone.isOf(country));
        if (!zone.isOf(country) && country.equals(GERMANY)) {
            throw Refusal.of(page.place(), Text.key("input.thesePricesZone", zone.code, Typed.quote(zone.written)));
        } else if (!zone.isOf(country)) {
            page.warn(
                    "FOREIGN_PRICES",
                    Text.key("input.pricesAreThoseOfZone", zone.code, Typed.quote(zone.written), country));
        } else if (column.isPresent() && listed.contains(zone.written)) {
            Map<String, Boolean> wanted = new HashMap<>();
            page.only(row -> wanted.computeIfAbsent(
                    row.text(column.getAsInt()),
                    text -> in(text).isEmpty() || names(country).test(text)));
        }
    }

    private boolean isOf(String country) {
        return code.startsWith(country);
    }
}
