package org.regelwerk.pv;

import static org.regelwerk.core.Unit.CT_KWH;
import static org.regelwerk.core.Unit.EUR;
import static org.regelwerk.core.Unit.KWH;
import static org.regelwerk.core.Unit.NONE;
import static org.regelwerk.core.Unit.PERCENT;

/** The names of the figures that each year has. */
final class Items {
    static final Item PRODUCTION = new Item("Production", "Erzeugung", KWH);
    static final Item DIRECT_USE = new Item("Direct use", "Direktverbrauch", KWH);
    static final Item FEED_IN = new Item("Feed-in", "Einspeisung", KWH);
    static final Item DEMAND = new Item("Demand", "Strombedarf", KWH);
    static final Item FROM_GRID = new Item("Power from the grid", "Netzbezug", KWH);
    static final Item FEED_IN_PRICE = new Item("Feed-in price", "Einspeisetarif", CT_KWH);
    static final Item GRID_TARIFF = new Item("Grid tariff", "Netzbezugstarif", CT_KWH);
    static final Item DIRECT_TARIFF = new Item("Price of direct use", "Tarif für Direktverbrauch", CT_KWH);
    static final Item REFERENCE_TARIFF = new Item("Reference tariff", "Referenztarif", CT_KWH);
    static final Item LEVY_RATE = new Item("Full EEG levy", "Volle EEG-Umlage", CT_KWH);
    static final Item LEVY_SHARE = new Item("Share of the levy", "Anteil der Umlage", PERCENT);
    static final Item LEVY_FREE = new Item("Energy free of the levy", "Umlagefreie Menge", KWH);
    static final Item FEED_IN_REVENUE = new Item("Revenue from feed-in", "Erlös aus Einspeisung", EUR);
    static final Item DIRECT_REVENUE = new Item("Revenue from direct use", "Erlös aus Direktverbrauch", EUR);
    static final Item RESALE = new Item("Margin on resold grid power", "Marge aus Netzstrom", EUR);
    static final Item LEVY = new Item("EEG levy", "EEG-Umlage", EUR);
    static final Item NET_REVENUE = new Item("The operator's net revenue", "Nettoerlös des Betreibers", EUR);
    static final Item OPERATING_COST = new Item("The operator's costs", "Betriebskosten des Betreibers", EUR);
    static final Item RENT = new Item("Rent for the plant", "Anlagenpacht", EUR);
    static final Item LESSOR_COST = new Item("Costs less residual value", "Kosten abzüglich Restwert", EUR);
    static final Item REVENUE = new Item("Revenue", "Einnahmen", EUR);
    static final Item COST = new Item("Operating costs", "Betriebskosten", EUR);
    static final Item EBITDA = new Item("EBITDA", "EBITDA", EUR);
    static final Item DEPRECIATION = new Item("Depreciation", "Abschreibung", EUR);
    static final Item INTEREST = new Item("Interest", "Zinsen", EUR);
    static final Item REPAYMENT = new Item("Repayment", "Tilgung", EUR);
    static final Item DEBT_SERVICE = new Item("Debt service", "Kapitaldienst", EUR);
    static final Item BALANCE = new Item("Debt at the year's end", "Restschuld", EUR);
    static final Item TAX = new Item("Tax", "Steuer", EUR);
    static final Item PAYOUT_PRE_TAX = new Item("Payout before tax", "Ausschüttung vor Steuer", EUR);
    static final Item PAYOUT = new Item("Payout after tax", "Ausschüttung nach Steuer", EUR);
    static final Item PROJECT_TAX = new Item("Tax without a loan", "Steuer ohne Kredit", EUR);
    static final Item PROJECT_FLOW = new Item("Project cash flow after tax", "Projekt-Cashflow nach Steuer", EUR);
    static final Item DSCR = new Item("DSCR", "DSCR", NONE);
    static final Item LESSEE_EBITDA = new Item("The lessee's EBITDA", "EBITDA des Pächters", EUR);
    static final Item LESSEE_TAX = new Item("The lessee's tax", "Steuer des Pächters", EUR);
    static final Item LESSEE_PAYOUT = new Item("The lessee's payout", "Ausschüttung des Pächters", EUR);
    static final Item PAID_FOR_PV = new Item("Cost of PV power", "Kosten für Solarstrom", EUR);
    static final Item PAID_FOR_REST = new Item("Cost of other power", "Kosten für Reststrom", EUR);
    static final Item BASE_FEE = new Item("Base fee", "Grundgebühr", EUR);
    static final Item CONSUMER_COST = new Item("The consumer's cost", "Stromkosten des Kunden", EUR);
    static final Item REFERENCE_COST = new Item("Cost at the reference tariff", "Kosten zum Referenztarif", EUR);
    static final Item SAVING = new Item("Saving", "Ersparnis", EUR);

    private Items() {}
}
