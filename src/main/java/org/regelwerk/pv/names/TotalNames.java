package org.regelwerk.pv.names;

import static org.regelwerk.core.Unit.CT_KWH;
import static org.regelwerk.core.Unit.EUR;
import static org.regelwerk.core.Unit.KG;
import static org.regelwerk.core.Unit.KWH;
import static org.regelwerk.core.Unit.NONE;
import static org.regelwerk.core.Unit.PERCENT;
import static org.regelwerk.core.Unit.YEARS;

import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** The names of the figures that describe the whole life of a plant, or its first year. */
public final class TotalNames {
    public static final FigureName VALUE = new FigureName(Text.key("pv.tariffApplicableValue"), CT_KWH);
    public static final FigureName SUPPORTED_PRICE = new FigureName(Text.key("pv.feedPriceSupport"), CT_KWH);
    public static final FigureName INVESTMENT = new FigureName(Text.key("pv.investment"), EUR);
    public static final FigureName EQUITY = new FigureName(Text.key("pv.equity"), EUR);
    public static final FigureName DEBT = new FigureName(Text.key("pv.loanLabel"), EUR);
    public static final FigureName FIRST_AUTARKY = new FigureName(Text.key("pv.autarkyFirstYear"), PERCENT);
    public static final FigureName STEADY_COST = new FigureName(Text.key("pv.insuranceReserveOther"), EUR);
    public static final FigureName PROJECT_IRR_PRE_TAX = new FigureName(Text.key("pv.projectIrrBefore"), PERCENT);
    public static final FigureName PROJECT_IRR = new FigureName(Text.key("pv.projectIrrAfter"), PERCENT);
    public static final FigureName EQUITY_IRR_PRE_TAX = new FigureName(Text.key("pv.equityIrrBefore"), PERCENT);
    public static final FigureName EQUITY_IRR = new FigureName(Text.key("pv.equityIrrAfter"), PERCENT);
    public static final FigureName PROJECT_NPV = new FigureName(Text.key("pv.netPresentValueProject"), EUR);
    public static final FigureName EQUITY_NPV = new FigureName(Text.key("pv.netPresentValueEquity"), EUR);
    public static final FigureName NPV_RELATIVE = new FigureName(Text.key("pv.netPresentValuePer"), PERCENT);
    public static final FigureName NPV_SPREADSHEET = new FigureName(Text.key("pv.spreadsheetNpvOutlay"), EUR);
    public static final FigureName NPV_SPREADSHEET_RELATIVE = new FigureName(Text.key("pv.spreadsheetNpvPer"), PERCENT);
    public static final FigureName PAYBACK = new FigureName(Text.key("pv.payback"), YEARS);
    public static final FigureName TOTAL_RETURN = new FigureName(Text.key("pv.totalReturnOutlay"), PERCENT);
    public static final FigureName MINIMUM_DSCR = new FigureName(Text.key("pv.minimumDscr"), NONE);
    public static final FigureName MEAN_DSCR = new FigureName(Text.key("pv.meanDscr"), NONE);
    public static final FigureName LCOE = new FigureName(Text.key("pv.levelisedCostElectricity"), CT_KWH);
    public static final FigureName RUNNING_COST = new FigureName(Text.key("pv.runningCostFinancing"), CT_KWH);
    public static final FigureName TOTAL_REVENUE = new FigureName(Text.key("pv.totalRevenue"), EUR);
    public static final FigureName TOTAL_COST = new FigureName(Text.key("pv.totalOperatingCosts"), EUR);
    public static final FigureName TOTAL_INTEREST = new FigureName(Text.key("pv.totalInterest"), EUR);
    public static final FigureName TOTAL_TAX = new FigureName(Text.key("pv.totalTax"), EUR);
    public static final FigureName TOTAL_LEVY = new FigureName(Text.key("pv.totalEegLevy"), EUR);
    public static final FigureName PROFIT = new FigureName(Text.key("pv.investorProfit"), EUR);
    public static final FigureName EBIDA = new FigureName(Text.key("pv.ebida"), EUR);
    public static final FigureName EBIT = new FigureName(Text.key("pv.ebit"), EUR);
    public static final FigureName EBIT_MARGIN = new FigureName(Text.key("pv.ebitMargin"), PERCENT);
    public static final FigureName LESSEE_PROFIT = new FigureName(Text.key("pv.lesseeProfit"), EUR);
    public static final FigureName LESSEE_NPV = new FigureName(Text.key("pv.netPresentValueLessee"), EUR);
    public static final FigureName COMBINED_NPV = new FigureName(Text.key("pv.npvInvestorLessee"), EUR);
    public static final FigureName MEAN_PRODUCTION = new FigureName(Text.key("pv.meanYearlyProduction"), KWH);
    public static final FigureName MEAN_DIRECT_USE = new FigureName(Text.key("pv.meanYearlyDirect"), KWH);
    public static final FigureName MEAN_FEED_IN = new FigureName(Text.key("pv.meanYearlyFeed"), KWH);
    public static final FigureName DIRECT_USE_SHARE = new FigureName(Text.key("pv.meanDirectUse"), PERCENT);
    public static final FigureName AUTARKY = new FigureName(Text.key("pv.meanAutarky"), PERCENT);
    public static final FigureName AVOIDED_CO2 = new FigureName(Text.key("pv.meanCoAvoided"), KG);
    public static final FigureName CONSUMER_TOTAL = new FigureName(Text.key("pv.consumerTotalCost"), EUR);
    public static final FigureName CONSUMER_MEAN = new FigureName(Text.key("pv.consumerMeanCost"), CT_KWH);
    public static final FigureName REFERENCE_TOTAL = new FigureName(Text.key("pv.totalCostReference"), EUR);
    public static final FigureName REFERENCE_MEAN = new FigureName(Text.key("pv.meanCostReference"), CT_KWH);
    public static final FigureName TOTAL_SAVING = new FigureName(Text.key("pv.consumerSaving"), EUR);
    public static final FigureName SAVING_PER_KWH = new FigureName(Text.key("pv.savingPerKWh"), CT_KWH);
    public static final FigureName SAVING_SHARE = new FigureName(Text.key("pv.savingAgainstReference"), PERCENT);

    public static final FigureName SUPPORT_MONTHS = new FigureName(Text.key("pv.monthsSupport"), Unit.COUNT);
    public static final FigureName FIRST_MONTHS = new FigureName(Text.key("pv.monthsCommissioningEnd"), Unit.COUNT);
    public static final FigureName LAST_PART = new FigureName(Text.key("pv.supportedPartLast"), Unit.NONE);
    public static final FigureName EXTENSION = new FigureName(Text.key("pv.monthsExtensionNegative"), Unit.COUNT);
    public static final FigureName SURCHARGE = new FigureName(Text.key("pv.tenantSurcharge"), CT_KWH);
    public static final FigureName UNSUPPORTED_PRICE = new FigureName(Text.key("pv.priceBeyondSupported"), CT_KWH);

    private TotalNames() {}
}
