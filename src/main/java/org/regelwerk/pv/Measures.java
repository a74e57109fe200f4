package org.regelwerk.pv;

import static org.regelwerk.core.Unit.CT_KWH;
import static org.regelwerk.core.Unit.EUR;
import static org.regelwerk.core.Unit.KG;
import static org.regelwerk.core.Unit.KWH;
import static org.regelwerk.core.Unit.NONE;
import static org.regelwerk.core.Unit.PERCENT;
import static org.regelwerk.core.Unit.YEARS;

/** The names of the figures that describe the whole life of a plant, or its first year. */
final class Measures {
    static final Item VALUE = new Item("Tariff or applicable value", "Vergütungssatz oder anzulegender Wert", CT_KWH);
    static final Item SUPPORTED_PRICE =
            new Item("Feed-in price in the support years", "Einspeisetarif während der Förderdauer", CT_KWH);
    static final Item INVESTMENT = new Item("Investment", "Investition", EUR);
    static final Item EQUITY = new Item("Equity", "Eigenkapital", EUR);
    static final Item DEBT = new Item("Loan", "Kreditvolumen", EUR);
    static final Item FIRST_AUTARKY = new Item("Autarky in the first year", "Autarkiequote im ersten Jahr", PERCENT);
    static final Item STEADY_COST =
            new Item("Insurance, reserve and other costs", "Versicherung, Rücklage und sonstige Kosten", EUR);
    static final Item PROJECT_IRR_PRE_TAX = new Item("Project IRR before tax", "Projektrendite vor Steuer", PERCENT);
    static final Item PROJECT_IRR = new Item("Project IRR after tax", "Projektrendite nach Steuer", PERCENT);
    static final Item EQUITY_IRR_PRE_TAX = new Item("Equity IRR before tax", "Eigenkapitalrendite vor Steuer", PERCENT);
    static final Item EQUITY_IRR = new Item("Equity IRR after tax", "Eigenkapitalrendite nach Steuer", PERCENT);
    static final Item PROJECT_NPV = new Item("Net present value of the project", "Kapitalwert des Projekts", EUR);
    static final Item EQUITY_NPV = new Item("Net present value of the equity", "Kapitalwert des Eigenkapitals", EUR);
    static final Item NPV_RELATIVE =
            new Item("Net present value per outlay", "Kapitalwert relativ zum Einsatz", PERCENT);
    static final Item NPV_SPREADSHEET =
            new Item("Spreadsheet NPV (outlay discounted too)", "Kapitalwert nach NBW (Einsatz mit abgezinst)", EUR);
    static final Item NPV_SPREADSHEET_RELATIVE =
            new Item("Spreadsheet NPV per outlay", "Kapitalwert nach NBW relativ zum Einsatz", PERCENT);
    static final Item PAYBACK = new Item("Payback", "Rückzahlungsdauer", YEARS);
    static final Item TOTAL_RETURN =
            new Item("Total return on the outlay", "Gesamtrückfluss relativ zum Einsatz", PERCENT);
    static final Item MINIMUM_DSCR = new Item("Minimum DSCR", "Minimaler DSCR", NONE);
    static final Item MEAN_DSCR = new Item("Mean DSCR", "Durchschnittlicher DSCR", NONE);
    static final Item LCOE = new Item("Levelised cost of electricity", "Stromgestehungskosten", CT_KWH);
    static final Item RUNNING_COST =
            new Item("Running cost with financing", "Betriebskosten einschließlich Finanzierung", CT_KWH);
    static final Item TOTAL_REVENUE = new Item("Total revenue", "Einnahmen insgesamt", EUR);
    static final Item TOTAL_COST = new Item("Total operating costs", "Betriebskosten insgesamt", EUR);
    static final Item TOTAL_INTEREST = new Item("Total interest", "Zinsen insgesamt", EUR);
    static final Item TOTAL_TAX = new Item("Total tax", "Steuer insgesamt", EUR);
    static final Item TOTAL_LEVY = new Item("Total EEG levy", "EEG-Umlage insgesamt", EUR);
    static final Item PROFIT = new Item("The investor's profit", "Gewinn des Investors", EUR);
    static final Item EBIDA = new Item("EBIDA", "EBIDA", EUR);
    static final Item EBIT = new Item("EBIT", "EBIT", EUR);
    static final Item EBIT_MARGIN = new Item("EBIT margin", "EBIT-Marge", PERCENT);
    static final Item LESSEE_PROFIT = new Item("The lessee's profit", "Gewinn des Pächters", EUR);
    static final Item LESSEE_NPV = new Item("Net present value for the lessee", "Kapitalwert des Pächters", EUR);
    static final Item COMBINED_NPV =
            new Item("NPV for investor and lessee", "Kapitalwert für Investor und Pächter", EUR);
    static final Item MEAN_PRODUCTION = new Item("Mean yearly production", "Mittlere Jahreserzeugung", KWH);
    static final Item MEAN_DIRECT_USE = new Item("Mean yearly direct use", "Mittlerer Direktverbrauch pro Jahr", KWH);
    static final Item MEAN_FEED_IN = new Item("Mean yearly feed-in", "Mittlere Einspeisung pro Jahr", KWH);
    static final Item DIRECT_USE_SHARE = new Item("Mean direct-use share", "Mittlere Direktverbrauchsquote", PERCENT);
    static final Item AUTARKY = new Item("Mean autarky", "Mittlere Autarkiequote", PERCENT);
    static final Item AVOIDED_CO2 = new Item("Mean CO₂ avoided a year", "Vermiedenes CO₂ pro Jahr", KG);
    static final Item CONSUMER_TOTAL = new Item("The consumer's total cost", "Gesamte Stromkosten des Kunden", EUR);
    static final Item CONSUMER_MEAN = new Item("The consumer's mean cost", "Mittlere Stromkosten des Kunden", CT_KWH);
    static final Item REFERENCE_TOTAL =
            new Item("Total cost at the reference tariff", "Gesamtkosten zum Referenztarif", EUR);
    static final Item REFERENCE_MEAN =
            new Item("Mean cost at the reference tariff", "Mittlere Kosten zum Referenztarif", CT_KWH);
    static final Item TOTAL_SAVING = new Item("The consumer's saving", "Ersparnis des Kunden", EUR);
    static final Item SAVING_PER_KWH = new Item("Saving per kWh", "Ersparnis je kWh", CT_KWH);
    static final Item SAVING_SHARE =
            new Item("Saving against the reference", "Ersparnis gegenüber dem Referenztarif", PERCENT);

    private Measures() {}
}
