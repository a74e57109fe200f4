package org.regelwerk.pv.names;

import static org.regelwerk.core.Unit.CT_KWH;
import static org.regelwerk.core.Unit.EUR;
import static org.regelwerk.core.Unit.KWH;
import static org.regelwerk.core.Unit.NONE;
import static org.regelwerk.core.Unit.PERCENT;

import org.regelwerk.core.Text;

/** The names of the figures that each year has. */
public final class YearlyNames {
    public static final FigureName PRODUCTION = new FigureName(Text.of("Production", "Erzeugung"), KWH);
    public static final FigureName DIRECT_USE = new FigureName(Text.of("Direct use", "Direktverbrauch"), KWH);
    public static final FigureName FEED_IN = new FigureName(Text.of("Feed-in", "Einspeisung"), KWH);
    public static final FigureName DEMAND = new FigureName(Text.of("Demand", "Strombedarf"), KWH);
    public static final FigureName FROM_GRID = new FigureName(Text.of("Power from the grid", "Netzbezug"), KWH);
    public static final FigureName FEED_IN_PRICE = new FigureName(Text.of("Feed-in price", "Einspeisetarif"), CT_KWH);
    public static final FigureName GRID_TARIFF = new FigureName(Text.of("Grid tariff", "Netzbezugstarif"), CT_KWH);
    public static final FigureName DIRECT_TARIFF =
            new FigureName(Text.of("Price of direct use", "Tarif für Direktverbrauch"), CT_KWH);
    public static final FigureName REFERENCE_TARIFF =
            new FigureName(Text.of("Reference tariff", "Referenztarif"), CT_KWH);
    public static final FigureName LEVY_RATE = new FigureName(Text.of("Full EEG levy", "Volle EEG-Umlage"), CT_KWH);
    public static final FigureName LEVY_SHARE =
            new FigureName(Text.of("Share of the levy", "Anteil der Umlage"), PERCENT);
    public static final FigureName LEVY_FREE =
            new FigureName(Text.of("Energy free of the levy", "Umlagefreie Menge"), KWH);
    public static final FigureName FEED_IN_REVENUE =
            new FigureName(Text.of("Revenue from feed-in", "Erlös aus Einspeisung"), EUR);
    public static final FigureName DIRECT_REVENUE =
            new FigureName(Text.of("Revenue from direct use", "Erlös aus Direktverbrauch"), EUR);
    public static final FigureName RESALE =
            new FigureName(Text.of("Margin on resold grid power", "Marge aus Netzstrom"), EUR);
    public static final FigureName LEVY = new FigureName(Text.of("EEG levy", "EEG-Umlage"), EUR);
    public static final FigureName NET_REVENUE =
            new FigureName(Text.of("The operator's net revenue", "Nettoerlös des Betreibers"), EUR);
    public static final FigureName OPERATING_COST =
            new FigureName(Text.of("The operator's costs", "Betriebskosten des Betreibers"), EUR);
    public static final FigureName RENT = new FigureName(Text.of("Rent for the plant", "Anlagenpacht"), EUR);
    public static final FigureName LESSOR_COST =
            new FigureName(Text.of("Costs less residual value", "Kosten abzüglich Restwert"), EUR);
    public static final FigureName REVENUE = new FigureName(Text.of("Revenue", "Einnahmen"), EUR);
    public static final FigureName COST = new FigureName(Text.of("Operating costs", "Betriebskosten"), EUR);
    public static final FigureName EBITDA = new FigureName(Text.of("EBITDA", "EBITDA"), EUR);
    public static final FigureName DEPRECIATION = new FigureName(Text.of("Depreciation", "Abschreibung"), EUR);
    public static final FigureName INTEREST = new FigureName(Text.of("Interest", "Zinsen"), EUR);
    public static final FigureName REPAYMENT = new FigureName(Text.of("Repayment", "Tilgung"), EUR);
    public static final FigureName DEBT_SERVICE = new FigureName(Text.of("Debt service", "Kapitaldienst"), EUR);
    public static final FigureName BALANCE = new FigureName(Text.of("Debt at the year's end", "Restschuld"), EUR);
    public static final FigureName TAX = new FigureName(Text.of("Tax", "Steuer"), EUR);
    public static final FigureName PAYOUT_PRE_TAX =
            new FigureName(Text.of("Payout before tax", "Ausschüttung vor Steuer"), EUR);
    public static final FigureName PAYOUT =
            new FigureName(Text.of("Payout after tax", "Ausschüttung nach Steuer"), EUR);
    public static final FigureName PROJECT_TAX =
            new FigureName(Text.of("Tax without a loan", "Steuer ohne Kredit"), EUR);
    public static final FigureName PROJECT_FLOW =
            new FigureName(Text.of("Project cash flow after tax", "Projekt-Cashflow nach Steuer"), EUR);
    public static final FigureName DSCR = new FigureName(Text.of("DSCR", "DSCR"), NONE);
    public static final FigureName LESSEE_EBITDA =
            new FigureName(Text.of("The lessee's EBITDA", "EBITDA des Pächters"), EUR);
    public static final FigureName LESSEE_TAX = new FigureName(Text.of("The lessee's tax", "Steuer des Pächters"), EUR);
    public static final FigureName LESSEE_PAYOUT =
            new FigureName(Text.of("The lessee's payout", "Ausschüttung des Pächters"), EUR);
    public static final FigureName PAID_FOR_PV =
            new FigureName(Text.of("Cost of PV power", "Kosten für Solarstrom"), EUR);
    public static final FigureName PAID_FOR_REST =
            new FigureName(Text.of("Cost of other power", "Kosten für Reststrom"), EUR);
    public static final FigureName BASE_FEE = new FigureName(Text.of("Base fee", "Grundgebühr"), EUR);
    public static final FigureName CONSUMER_COST =
            new FigureName(Text.of("The consumer's cost", "Stromkosten des Kunden"), EUR);
    public static final FigureName REFERENCE_COST =
            new FigureName(Text.of("Cost at the reference tariff", "Kosten zum Referenztarif"), EUR);
    public static final FigureName SAVING = new FigureName(Text.of("Saving", "Ersparnis"), EUR);

    private YearlyNames() {}
}
