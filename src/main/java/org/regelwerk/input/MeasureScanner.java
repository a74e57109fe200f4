package org.regelwerk.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the units in a text: {@code Preis [Rp./kWh]}, {@code price_eur_mwh}, {@code en millions de m³}. */
final class MeasureScanner {
    private static final int LONGEST = 500;

    /** What turns units of several words, and words of several units, into one token each. */
    private static final List<Map.Entry<Pattern, String>> REWRITES = List.of(
            rewrite(
                    "(?iu)\\bm ?\\.? ?(ü|ue|u)\\.? ?(M|NN|NHN)\\b\\.?|\\bm ?a\\.?s\\.?l\\b\\.?|\\bm ?s\\. ?m\\b\\.?",
                    "masl"),
            rewrite("(?<=\\p{Ll})(?<!(?<!\\p{L})k)(?=\\p{Lu})|_", " "),
            rewrite("(?i)(eur|chf)(?=[kmg]wh\\b)", " $1 "),
            rewrite("(?i)(?<=\\p{L}{3})([kmg]wh?)\\b", " $1"),
            rewrite("(?i)\\b(per|pour)[ -]cent\\b", "%"),
            rewrite("(?i)\\b(basis points?|points? de base)\\b", "bp"),
            rewrite("(?i)\\bp\\. ?a\\b\\.?|\\b(a year|im Jahr)\\b", "/a"),
            rewrite(
                    "(?i)(€|\\beuro?)[ -]?(ct|cents?|c)\\b|\\b(c|cts?|cents?|centimes?) ?(€|(d['’])?euros?\\b|eur\\b)",
                    " ct"),
            rewrite("(?i)\\b(cts?|centimes?)\\.? ?(de )?(chf|francs?)\\b", " Rp."),
            rewrite("(?i)\\b(schweizer |swiss )(?=fran)|(?<=francs) suisses\\b", ""),
            rewrite("(?<![\\p{L}\\d])([kTM]) ?€", "$1EUR"),
            rewrite("\\^(?=[23])|(?<=\\bs)\\^?[-−]1", ""),
            rewrite("° ?C\\b", " celsius"));

    private static final Pattern TOKEN = Pattern.compile("\\p{L}+(?:[23](?!\\d))?|\\d+(?:['’.,]\\d+)*|\\S");
    private static final Pattern THOUSAND = Pattern.compile("1['’.,]?000|tsd|tausend|thousands?|mille|milliers");
    private static final Pattern MILLION = Pattern.compile("mio|mill?|million(s|en)?");
    private static final Pattern BILLION = Pattern.compile("mrd|mia|bn|billions?|milliard(s|en)?");
    private static final Set<String> PER = Set.of("/", "per", "pro", "je", "par");
    private static final Set<String> OPENING = Set.of("(", "[", "in", "en", ":", "=");
    private static final Set<String> CLOSING = Set.of(")", "]", ",", ";", "");

    private final List<String> tokens;

    /** A unit from one token to before another. A weak one may be a word. */
    private record Found(Measure unit, int from, int to, boolean weak) {}

    MeasureScanner(String text) {
        String plain = Normalizer.normalize(text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFKC);
        for (Map.Entry<Pattern, String> rewrite : REWRITES) {
            plain = rewrite.getKey().matcher(plain).replaceAll(rewrite.getValue());
        }
        tokens = TOKEN.matcher(plain).results().map(MatchResult::group).toList();
    }

    private static Map.Entry<Pattern, String> rewrite(String pattern, String replacement) {
        return Map.entry(Pattern.compile(pattern), replacement);
    }

    Optional<Measure> whole() {
        int from = 0;
        while (OPENING.contains(word(from))) {
            from++;
        }
        Found found = unit(from);
        return found != null && tokens.stream().skip(found.to).allMatch(CLOSING::contains)
                ? Optional.of(found.unit)
                : Optional.empty();
    }

    /** The units in brackets or after "in"; without any, the others; and last, if wanted, those after a number. */
    List<Measure> clearest(boolean afterNumbers) {
        List<List<Measure>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int at = 0; at < tokens.size(); ) {
            Found found = unit(at);
            if (found == null) {
                at++;
                continue;
            }
            boolean opened = OPENING.contains(word(at - 1));
            boolean afterNumber = at > 0 && Character.isDigit(word(at - 1).charAt(0));
            if (opened && (!found.weak || CLOSING.contains(word(found.to)))) {
                ranks.get(0).add(found.unit);
            } else if ((word(at - 1).equals(",") || PER.contains(word(at)))
                    && !ranks.get(0).isEmpty()
                    && !found.weak) {
                ranks.get(0).add(found.unit);
            } else if (!found.weak || (word(at).equals("kw") && found.to == tokens.size() && afterNumbers)) {
                ranks.get(afterNumber ? 2 : 1).add(found.unit);
            }
            at = found.to;
        }
        return ranks.stream()
                .limit(afterNumbers ? 3 : 2)
                .filter(rank -> !rank.isEmpty())
                .findFirst()
                .map(List::copyOf)
                .orElse(List.of());
    }

    private @Nullable Found unit(int from) {
        boolean bare = PER.contains(word(from));
        Found top = bare ? new Found(Measure.ONE, from, from, true) : scaled(from);
        if (top == null) {
            return null;
        }
        Measure unit = top.unit;
        int at = top.to;
        while (true) {
            boolean divided = PER.contains(word(at));
            Found next = simple(divided ? at + (word(at + 1).equals("(") ? 2 : 1) : word(at).equals("-") ? at + 1 : at);
            if (next == null || !(divided || followsAsDivisor(unit, next))) {
                break;
            } else if (bare && at == from && !isEnergyOrPower(next.unit)) {
                return null;
            }
            unit = next.unit.dimensions().equals(MeasureNames.YEARS) ? unit : unit.per(next.unit);
            at = next.to;
        }
        return at == from ? null : new Found(unit, from, at, top.weak && at == top.to);
    }

    /** Names leave the slash out: {@code priceEurMwh}, {@code flow_m3s}, {@code yieldKwhKwp}. */
    private static boolean followsAsDivisor(Measure unit, Found next) {
        return (unit.isMoney() && isEnergyOrPower(next.unit))
                || (unit.dimensions().equals(MeasureNames.VOLUME)
                        && next.unit.symbol().equals("s"))
                || (unit.dimensions().equals(MeasureNames.ENERGY)
                        && next.unit.symbol().endsWith("Wp"));
    }

    private static boolean isEnergyOrPower(Measure unit) {
        return unit.dimensions().equals(MeasureNames.ENERGY)
                || unit.dimensions().equals(MeasureNames.POWER);
    }

    /** A simple unit, with thousands or millions before it, or after a currency. */
    private @Nullable Found scaled(int from) {
        int power = powerOfTen(from);
        int at = from;
        if (power > 0) {
            do {
                at++;
            } while (Set.of(".", "de", "d", "'", "’", "of").contains(word(at)));
        }
        Found found = simple(at);
        if (found == null) {
            return null;
        }
        Measure unit = found.unit;
        int to = found.to;
        if (power == 0 && unit.isMoney() && powerOfTen(to) > 0) {
            power = powerOfTen(to);
            to += word(to + 1).equals(".") ? 2 : 1;
        } else if (power == 0) {
            return found;
        } else if (Character.isDigit(word(from).charAt(0)) && from > 0 && !OPENING.contains(word(from - 1))) {
            return null;
        }
        String prefix = power == 3 ? "1000 " : power == 6 ? "million " : "billion ";
        Measure scaled = new Measure(prefix + unit.symbol(), unit.size().movePointRight(power), unit.dimensions());
        return new Found(scaled, from, to, false);
    }

    private int powerOfTen(int at) {
        String word = word(at);
        return THOUSAND.matcher(word).matches()
                ? 3
                : MILLION.matcher(word).matches() ? 6 : BILLION.matcher(word).matches() ? 9 : 0;
    }

    private @Nullable Found simple(int at) {
        Measure unit = at < tokens.size() ? MeasureNames.named(tokens.get(at)) : null;
        if (unit == null) {
            return null;
        }
        boolean dotted = word(at + 1).equals(".");
        boolean weak = MeasureNames.isWeak(tokens.get(at)) && !(dotted && unit.isMoney());
        // FR in capitals is France, unless a price follows.
        return tokens.get(at).equals("FR") && !dotted && !PER.contains(word(at + 1))
                ? null
                : new Found(unit, at, at + (dotted || word(at + 1).equals("*") ? 2 : 1), weak);
    }

    private String word(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).toLowerCase(Locale.ROOT) : "";
    }
}
