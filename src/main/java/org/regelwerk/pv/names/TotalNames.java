package org.regelwerk.pv.names;

import static org.regelwerk.core.Unit.CT_KWH;
import static org.regelwerk.core.Unit.EUR;
import static org.regelwerk.core.Unit.KG;
import static org.regelwerk.core.Unit.KWH;
import static org.regelwerk.core.Unit.NONE;
import static org.regelwerk.core.Unit.PERCENT;
import static org.regelwerk.core.Unit.YEARS;

import org.regelwerk.core.Text;

/** The names of the figures that describe the whole life of a plant, or its first year. */
public final class TotalNames {
    public static final FigureName VALUE =
            new FigureName(Text.of("Tariff or applicable value", "Vergütungssatz oder anzulegender Wert"), CT_KWH);
    public static final FigureName SUPPORTED_PRICE = new FigureName(
            Text.of("Feed-in price in the support years", "Einspeisetarif während der Förderdauer"), CT_KWH);
    public static final FigureName INVESTMENT = new FigureName(Text.of("Investment", "Investition"), EUR);
    public static final FigureName EQUITY = new FigureName(Text.of("Equity", "Eigenkapital"), EUR);
    public static final FigureName DEBT = new FigureName(Text.of("Loan", "Kreditvolumen"), EUR);
    public static final FigureName FIRST_AUTARKY =
            new FigureName(Text.of("Autarky in the first year", "Autarkiequote im ersten Jahr"), PERCENT);
    public static final FigureName STEADY_COST = new FigureName(
            Text.of("Insurance, reserve and other costs", "Versicherung, Rücklage und sonstige Kosten"), EUR);
    public static final FigureName PROJECT_IRR_PRE_TAX =
            new FigureName(Text.of("Project IRR before tax", "Projektrendite vor Steuer"), PERCENT);
    public static final FigureName PROJECT_IRR =
            new FigureName(Text.of("Project IRR after tax", "Projektrendite nach Steuer"), PERCENT);
    public static final FigureName EQUITY_IRR_PRE_TAX =
            new FigureName(Text.of("Equity IRR before tax", "Eigenkapitalrendite vor Steuer"), PERCENT);
    public static final FigureName EQUITY_IRR =
            new FigureName(Text.of("Equity IRR after tax", "Eigenkapitalrendite nach Steuer"), PERCENT);
    public static final FigureName PROJECT_NPV =
            new FigureName(Text.of("Net present value of the project", "Kapitalwert des Projekts"), EUR);
    public static final FigureName EQUITY_NPV =
            new FigureName(Text.of("Net present value of the equity", "Kapitalwert des Eigenkapitals"), EUR);
    public static final FigureName NPV_RELATIVE =
            new FigureName(Text.of("Net present value per outlay", "Kapitalwert relativ zum Einsatz"), PERCENT);
    public static final FigureName NPV_SPREADSHEET = new FigureName(
            Text.of("Spreadsheet NPV (outlay discounted too)", "Kapitalwert nach NBW (Einsatz mit abgezinst)"), EUR);
    public static final FigureName NPV_SPREADSHEET_RELATIVE =
            new FigureName(Text.of("Spreadsheet NPV per outlay", "Kapitalwert nach NBW relativ zum Einsatz"), PERCENT);
    public static final FigureName PAYBACK = new FigureName(Text.of("Payback", "Rückzahlungsdauer"), YEARS);
    public static final FigureName TOTAL_RETURN =
            new FigureName(Text.of("Total return on the outlay", "Gesamtrückfluss relativ zum Einsatz"), PERCENT);
    public static final FigureName MINIMUM_DSCR = new FigureName(Text.of("Minimum DSCR", "Minimaler DSCR"), NONE);
    public static final FigureName MEAN_DSCR = new FigureName(Text.of("Mean DSCR", "Durchschnittlicher DSCR"), NONE);
    public static final FigureName LCOE =
            new FigureName(Text.of("Levelised cost of electricity", "Stromgestehungskosten"), CT_KWH);
    public static final FigureName RUNNING_COST = new FigureName(
            Text.of("Running cost with financing", "Betriebskosten einschließlich Finanzierung"), CT_KWH);
    public static final FigureName TOTAL_REVENUE = new FigureName(Text.of("Total revenue", "Einnahmen insgesamt"), EUR);
    public static final FigureName TOTAL_COST =
            new FigureName(Text.of("Total operating costs", "Betriebskosten insgesamt"), EUR);
    public static final FigureName TOTAL_INTEREST = new FigureName(Text.of("Total interest", "Zinsen insgesamt"), EUR);
    public static final FigureName TOTAL_TAX = new FigureName(Text.of("Total tax", "Steuer insgesamt"), EUR);
    public static final FigureName TOTAL_LEVY = new FigureName(Text.of("Total EEG levy", "EEG-Umlage insgesamt"), EUR);
    public static final FigureName PROFIT =
            new FigureName(Text.of("The investor's profit", "Gewinn des Investors"), EUR);
    public static final FigureName EBIDA = new FigureName(Text.of("EBIDA", "EBIDA"), EUR);
    public static final FigureName EBIT = new FigureName(Text.of("EBIT", "EBIT"), EUR);
    public static final FigureName EBIT_MARGIN = new FigureName(Text.of("EBIT margin", "EBIT-Marge"), PERCENT);
    public static final FigureName LESSEE_PROFIT =
            new FigureName(Text.of("The lessee's profit", "Gewinn des Pächters"), EUR);
    public static final FigureName LESSEE_NPV =
            new FigureName(Text.of("Net present value for the lessee", "Kapitalwert des Pächters"), EUR);
    public static final FigureName COMBINED_NPV =
            new FigureName(Text.of("NPV for investor and lessee", "Kapitalwert für Investor und Pächter"), EUR);
    public static final FigureName MEAN_PRODUCTION =
            new FigureName(Text.of("Mean yearly production", "Mittlere Jahreserzeugung"), KWH);
    public static final FigureName MEAN_DIRECT_USE =
            new FigureName(Text.of("Mean yearly direct use", "Mittlerer Direktverbrauch pro Jahr"), KWH);
    public static final FigureName MEAN_FEED_IN =
            new FigureName(Text.of("Mean yearly feed-in", "Mittlere Einspeisung pro Jahr"), KWH);
    public static final FigureName DIRECT_USE_SHARE =
            new FigureName(Text.of("Mean direct-use share", "Mittlere Direktverbrauchsquote"), PERCENT);
    public static final FigureName AUTARKY = new FigureName(Text.of("Mean autarky", "Mittlere Autarkiequote"), PERCENT);
    public static final FigureName AVOIDED_CO2 =
            new FigureName(Text.of("Mean CO₂ avoided a year", "Vermiedenes CO₂ pro Jahr"), KG);
    public static final FigureName CONSUMER_TOTAL =
            new FigureName(Text.of("The consumer's total cost", "Gesamte Stromkosten des Kunden"), EUR);
    public static final FigureName CONSUMER_MEAN =
            new FigureName(Text.of("The consumer's mean cost", "Mittlere Stromkosten des Kunden"), CT_KWH);
    public static final FigureName REFERENCE_TOTAL =
            new FigureName(Text.of("Total cost at the reference tariff", "Gesamtkosten zum Referenztarif"), EUR);
    public static final FigureName REFERENCE_MEAN =
            new FigureName(Text.of("Mean cost at the reference tariff", "Mittlere Kosten zum Referenztarif"), CT_KWH);
    public static final FigureName TOTAL_SAVING =
            new FigureName(Text.of("The consumer's saving", "Ersparnis des Kunden"), EUR);
    public static final FigureName SAVING_PER_KWH =
            new FigureName(Text.of("Saving per kWh", "Ersparnis je kWh"), CT_KWH);
    public static final FigureName SAVING_SHARE =
            new FigureName(Text.of("Saving against the reference", "Ersparnis gegenüber dem Referenztarif"), PERCENT);

    private TotalNames() {}
}
