package org.regelwerk.core;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The unit of a figure, a field or a column. A field's name ends in its unit. */
public enum Unit {
    NONE("", "", "", 2),
    COUNT("Count", "", "", 0),
    PERCENT("Pct", "%", "%", 2),
    BASIS_POINTS("Bp", "bp", "Bp.", 1),
    YEARS("Years", "years", "Jahre", 1),
    HOURS("Hours", "h", "h", 0),
    MW("Mw", "MW", "MW", 2),
    KW("Kw", "kW", "kW", 0),
    KWP("Kwp", "kWp", "kWp", 1),
    GWH("Gwh", "GWh", "GWh", 2),
    MWH("Mwh", "MWh", "MWh", 0),
    KWH("Kwh", "kWh", "kWh", 0),
    MW_PER_GWH("MwPerGwh", "MW/GWh", "MW/GWh", 2),
    KWH_KWP("KwhKwp", "kWh/kWp", "kWh/kWp", 0),
    METRES("M", "m", "m", 0),
    W_M2("WM2", "W/m²", "W/m²", 0),
    MIO_M3("MioM3", "million m³", "Mio. m³", 2),
    M3_S("M3s", "m³/s", "m³/s", 1),
    KG("Kg", "kg", "kg", 0),
    T_MWH("TMwh", "t/MWh", "t/MWh", 3),
    CHF("Chf", "CHF", "CHF", 0),
    EUR("Eur", "EUR", "EUR", 0),
    CHF_PER_EUR("ChfPerEur", "CHF/EUR", "CHF/EUR", 4),
    CHF_MWH("ChfMwh", "CHF/MWh", "CHF/MWh", 2),
    EUR_MWH("EurMwh", "EUR/MWh", "EUR/MWh", 2),
    RP_KWH("RpKwh", "Rp./kWh", "Rp./kWh", 2),
    CT_KWH("CtKwh", "ct/kWh", "ct/kWh", 2),
    EUR_KW("EurKw", "EUR/kW", "EUR/kW", 0),
    EUR_KWP("EurKwp", "EUR/kWp", "EUR/kWp", 2),
    EUR_KW_YEAR("EurKwYear", "EUR/kW a year", "EUR/kW im Jahr", 1);

    private static final int REMEMBERED = 10_000;
    private static final Map<String, Unit> BY_PATH = new ConcurrentHashMap<>();

    private final String suffix;
    private final String en;
    private final String de;
    private final int digits;

    Unit(String suffix, String en, String de, int digits) {
        this.suffix = suffix;
        this.en = en;
        this.de = de;
        this.digits = digits;
    }

    /** The unit that a name ends in. In a dotted path, the last name that has a unit decides. */
    public static Unit ofName(String path) {
        Unit known = BY_PATH.get(path);
        if (known != null) {
            return known;
        } else if (BY_PATH.size() > REMEMBERED) {
            BY_PATH.clear();
        }
        return BY_PATH.computeIfAbsent(path, Unit::ofPath);
    }

    private static Unit ofPath(String path) {
        for (int end = path.length(); end > 0; ) {
            int start = path.lastIndexOf('.', end - 1) + 1;
            if (start < end && Character.isLetter(path.charAt(start))) {
                Unit unit = bySuffix(path.substring(start, end));
                if (unit != NONE) {
                    return unit;
                }
            }
            end = start - 1;
        }
        return NONE;
    }

    private static Unit bySuffix(String name) {
        Unit best = NONE;
        for (Unit unit : values()) {
            boolean fits = (name.endsWith(unit.suffix) && !name.equals(name.toUpperCase(Locale.ROOT)))
                    || name.equalsIgnoreCase(unit.suffix);
            if (fits && unit.suffix.length() > best.suffix.length()) {
                best = unit;
            }
        }
        return best;
    }

    public Text symbol() {
        return Text.of(en, de);
    }

    public boolean hasSymbol() {
        return !en.isEmpty();
    }

    /** The decimals that a report shows unless it asks for others. */
    public int digits() {
        return digits;
    }

    /** A written number followed by this unit. */
    public String after(String number, Style style) {
        return hasSymbol() ? number + " " + style.pick(en, de) : number;
    }

    /** A label followed by this unit in brackets. */
    public Text heading(Text label) {
        return hasSymbol() ? Text.of("{0} ({1})", "{0} ({1})", label, symbol()) : label;
    }
}
