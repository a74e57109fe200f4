package org.regelwerk.core;

import java.util.Locale;

/** The unit of a figure, a field or a column. A field's name ends in its unit. */
@SuppressWarnings("ImmutableEnumChecker") // a text without arguments cannot change
public enum Unit {
    NONE("", 2),
    COUNT("Count", 0),
    PERCENT("Pct", 2),
    BASIS_POINTS("Bp", 1),
    YEARS("Years", 1),
    HOURS("Hours", 0),
    MW("Mw", 2),
    KW("Kw", 0),
    KWP("Kwp", 1),
    GWH("Gwh", 2),
    MWH("Mwh", 0),
    KWH("Kwh", 0),
    MW_PER_GWH("MwPerGwh", 2),
    KWH_KWP("KwhKwp", 0),
    METRES("M", 0),
    W_M2("WM2", 0),
    MIO_M3("MioM3", 2),
    M3_S("M3s", 1),
    KG("Kg", 0),
    T_MWH("TMwh", 3),
    CHF("Chf", 0),
    EUR("Eur", 0),
    CHF_PER_EUR("ChfPerEur", 4),
    CHF_MWH("ChfMwh", 2),
    EUR_MWH("EurMwh", 2),
    RP_KWH("RpKwh", 2),
    CT_KWH("CtKwh", 2),
    EUR_KW("EurKw", 0),
    EUR_KWP("EurKwp", 2),
    EUR_KW_YEAR("EurKwYear", 1),
    CHF_KW("ChfKw", 0),
    CHF_KWH("ChfKwh", 2),
    KWH_KW("KwhKw", 0),
    M3("M3", 0);

    private static final Memo<String, Unit> BY_PATH = new Memo<>(Unit::ofPath);

    private final String suffix;
    private final Text symbol;
    private final int digits;

    Unit(String suffix, int digits) {
        this.suffix = suffix;
        this.symbol = Messages.find(Messages.key(Unit.class, name())).orElse(Text.EMPTY);
        this.digits = digits;
    }

    /** The unit that a name ends in. In a dotted path, the last name that has a unit decides. */
    public static Unit ofName(String path) {
        return BY_PATH.get(path);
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
        return symbol;
    }

    public boolean hasSymbol() {
        return !symbol.key().isEmpty();
    }

    /** The decimals that a report shows unless it asks for others. */
    public int digits() {
        return digits;
    }

    /** A written number followed by this unit. */
    public String after(String number, Style style) {
        return hasSymbol() ? number + " " + symbol.in(style) : number;
    }

    /** A label followed by this unit in brackets. */
    public Text heading(Text label) {
        return hasSymbol() ? Text.key("core.bracketed", label, symbol()) : label;
    }
}
