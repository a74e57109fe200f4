package org.regelwerk.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The simple units, under their English, German and French spellings. */
final class MeasureNames {
    static final Map<String, Integer> ENERGY = Map.of("power", 1, "time", 1);
    static final Map<String, Integer> POWER = Map.of("power", 1);
    static final Map<String, Integer> VOLUME = Map.of("length", 3);
    static final Map<String, Integer> YEARS = Map.of("year", 1);

    /** Spellings that are also words or initials, and so count only where nothing but a unit can stand. */
    private static final Set<String> WEAK = Set.of(
            "a", "an", "ans", "cm", "d", "day", "days", "fr", "ft", "h", "heure", "heures", "hour", "hours", "jahr",
            "jahre", "jahren", "jour", "jours", "km", "kr", "l", "m", "min", "mm", "mois", "monat", "monate", "month",
            "months", "p", "pb", "s", "sec", "sek", "std", "stunde", "stunden", "t", "tag", "tage", "try", "w", "wc",
            "wp", "year", "years", "yr");

    private static final Map<String, Measure> BY_SPELLING = new HashMap<>();

    static {
        money("EUR", "EUR", "1", "€ euro euros");
        money("ct", "EUR", "0.01", "cent cents eurocent");
        money("CHF", "CHF", "1", "fr frs sfr franken franc francs");
        money("Rp.", "CHF", "0.01", "rp rappen");
        // These are a franc's hundredth in Geneva, and a euro's in Lyon.
        money("centimes", "centimes", "0.01", "centime cts");
        for (String currency : new String[] {"EUR", "CHF"}) {
            money("k" + currency, currency, "1e3", "t" + currency);
            money("M" + currency, currency, "1e6", "mio" + currency);
        }
        money("USD", "USD", "1", "$ dollar dollars");
        money("GBP", "GBP", "1", "£ pound pounds pfund");
        money("p", "GBP", "0.01", "pence gbx");
        money("PLN", "PLN", "1", "zł zloty złoty");
        money("CZK", "CZK", "1", "kč");
        money("kr", "kr", "1", "kronen");
        money("öre", "kr", "0.01", "øre");
        for (String currency : "SEK NOK DKK HUF RON BGN HRK RSD UAH TRY JPY CNY CAD AUD NZD INR BRL".split(" ", -1)) {
            money(currency, currency, "1", "");
        }
        String[] prefixes = {"", "k", "M", "G", "T"};
        String[] words = {"", "kilo", "mega", "giga", "tera"};
        for (int i = 0; i < prefixes.length; i++) {
            String watt = prefixes[i] + "W";
            add(watt, "1e" + 3 * i, POWER, "%1$sel %1$se %1$sa %2$swatt %2$swatts".formatted(watt, words[i]));
            add(watt + "p", "1e" + 3 * i, POWER, "%1$sc %1$speak".formatted(watt));
            add(
                    watt + "h",
                    "3600e" + 3 * i,
                    ENERGY,
                    "%1$swattstunde %1$swattstunden %1$swattheure %1$swattheures".formatted(words[i]));
        }
        add("MW", "1e6", POWER, "maw");
        add("m³", "1", VOLUME, "m3 cbm kubikmeter");
        add("l", "1e-3", VOLUME, "liter litre litres liters");
        add("hm³", "1e6", VOLUME, "hm3");
        add("m³/s", "1", Map.of("length", 3, "time", -1), "cumecs cms");
        add("ft³", "0.028316846592", VOLUME, "ft3");
        add("ft³/s", "0.028316846592", Map.of("length", 3, "time", -1), "cfs");
        add("m²", "1", Map.of("length", 2), "m2 qm");
        add("km²", "1e6", Map.of("length", 2), "km2");
        add("m", "1", Map.of("length", 1), "meter metre metres meters");
        add("cm", "0.01", Map.of("length", 1), "");
        add("mm", "0.001", Map.of("length", 1), "");
        add("km", "1000", Map.of("length", 1), "");
        add("ft", "0.3048", Map.of("length", 1), "");
        add("m ü. M.", "1", Map.of("altitude", 1), "masl");
        add("s", "1", Map.of("time", 1), "sec sek");
        add("min", "60", Map.of("time", 1), "");
        add("h", "3600", Map.of("time", 1), "hour hours std stunde stunden heure heures");
        add("d", "86400", Map.of("time", 1), "day days tag tage jour jours");
        add("month", "1", Map.of("month", 1), "months monat monate mois");
        add("years", "1", YEARS, "a yr year jahr jahre jahren an ans");
        add("kg", "1", Map.of("mass", 1), "");
        add("t", "1000", Map.of("mass", 1), "tonne tonnes tonnen tco2");
        add("%", "0.01", Map.of("ratio", 1), "pct percent prozent pourcent prozentpunkte");
        add("‰", "0.001", Map.of("ratio", 1), "promille");
        add("bp", "0.0001", Map.of("ratio", 1), "bps pb basispunkte basispunkten");
        add("°C", "1", Map.of("temperature", 1), "celsius");
        add("Hz", "1", Map.of("frequency", 1), "");
        add("kvarh", "1", Map.of("reactive energy", 1), "");
        add("kVA", "1", Map.of("apparent power", 1), "");
        add("MVA", "1000", Map.of("apparent power", 1), "");
        add("kV", "1", Map.of("voltage", 1), "");
    }

    private MeasureNames() {}

    static @Nullable Measure named(String word) {
        // In capitals it is the Swedish crown, and otherwise a German second.
        return word.equals("SEK")
                ? new Measure(word, BigDecimal.ONE, Map.of(Measure.MONEY + word, 1))
                : BY_SPELLING.get(word.toLowerCase(Locale.ROOT));
    }

    /** KW is also a calendar week and a power plant. */
    static boolean isWeak(String word) {
        return word.equals("KW") || (WEAK.contains(word.toLowerCase(Locale.ROOT)) && !word.equals("SEK"));
    }

    private static void money(String symbol, String currency, String size, String spellings) {
        add(symbol, size, Map.of(Measure.MONEY + currency, 1), spellings);
    }

    private static void add(String symbol, String size, Map<String, Integer> dimensions, String spellings) {
        Measure measure = new Measure(symbol, new BigDecimal(size), dimensions);
        BY_SPELLING.put(symbol.toLowerCase(Locale.ROOT), measure);
        for (String spelling : spellings.toLowerCase(Locale.ROOT).split(" ", -1)) {
            BY_SPELLING.put(spelling, measure);
        }
        BY_SPELLING.remove("");
    }
}
