package org.regelwerk.pv.names;

import static org.regelwerk.core.Unit.CT_KWH;
import static org.regelwerk.core.Unit.EUR;
import static org.regelwerk.core.Unit.KWH;
import static org.regelwerk.core.Unit.NONE;
import static org.regelwerk.core.Unit.PERCENT;

import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** The names of the figures that each year has. */
public final class YearlyNames {
    public static final FigureName PRODUCTION = new FigureName(Text.key("pv.productionLabel"), KWH);
    public static final FigureName DIRECT_USE = new FigureName(Text.key("pv.directUse"), KWH);
    public static final FigureName FEED_IN = new FigureName(Text.key("pv.feed"), KWH);
    public static final FigureName DEMAND = new FigureName(Text.key("pv.demand"), KWH);
    public static final FigureName FROM_GRID = new FigureName(Text.key("pv.powerGrid"), KWH);
    public static final FigureName FEED_IN_PRICE = new FigureName(Text.key("pv.feedPrice"), CT_KWH);
    public static final FigureName GRID_TARIFF = new FigureName(Text.key("pv.gridTariff"), CT_KWH);
    public static final FigureName DIRECT_TARIFF = new FigureName(Text.key("pv.priceDirectUse"), CT_KWH);
    public static final FigureName REFERENCE_TARIFF = new FigureName(Text.key("pv.referenceTariff"), CT_KWH);
    public static final FigureName LEVY_RATE = new FigureName(Text.key("pv.fullEegLevy"), CT_KWH);
    public static final FigureName LEVY_SHARE = new FigureName(Text.key("pv.shareLevy"), PERCENT);
    public static final FigureName LEVY_FREE = new FigureName(Text.key("pv.energyFreeLevy"), KWH);
    public static final FigureName FEED_IN_REVENUE = new FigureName(Text.key("pv.revenueFeed"), EUR);
    public static final FigureName DIRECT_REVENUE = new FigureName(Text.key("pv.revenueDirectUse"), EUR);
    public static final FigureName RESALE = new FigureName(Text.key("pv.marginResoldGrid"), EUR);
    public static final FigureName LEVY = new FigureName(Text.key("pv.eegLevy"), EUR);
    public static final FigureName NET_REVENUE = new FigureName(Text.key("pv.operatorNetRevenue"), EUR);
    public static final FigureName OPERATING_COST = new FigureName(Text.key("pv.operatorCosts"), EUR);
    public static final FigureName RENT = new FigureName(Text.key("pv.rentPlant"), EUR);
    public static final FigureName LESSOR_COST = new FigureName(Text.key("pv.costsLessResidual"), EUR);
    public static final FigureName REVENUE = new FigureName(Text.key("pv.revenue"), EUR);
    public static final FigureName COST = new FigureName(Text.key("pv.operatingCosts"), EUR);
    public static final FigureName EBITDA = new FigureName(Text.key("pv.ebitda"), EUR);
    public static final FigureName DEPRECIATION = new FigureName(Text.key("pv.depreciationLabel"), EUR);
    public static final FigureName INTEREST = new FigureName(Text.key("pv.interest"), EUR);
    public static final FigureName REPAYMENT = new FigureName(Text.key("pv.repaymentLabel"), EUR);
    public static final FigureName DEBT_SERVICE = new FigureName(Text.key("pv.debtService"), EUR);
    public static final FigureName BALANCE = new FigureName(Text.key("pv.debtYearEnd"), EUR);
    public static final FigureName TAX = new FigureName(Text.key("pv.tax"), EUR);
    public static final FigureName PAYOUT_PRE_TAX = new FigureName(Text.key("pv.payoutBeforeTax"), EUR);
    public static final FigureName PAYOUT = new FigureName(Text.key("pv.payoutAfterTax"), EUR);
    public static final FigureName PROJECT_TAX = new FigureName(Text.key("pv.taxWithoutLoan"), EUR);
    public static final FigureName PROJECT_FLOW = new FigureName(Text.key("pv.projectCashFlow"), EUR);
    public static final FigureName DSCR = new FigureName(Text.key("pv.dscr"), NONE);
    public static final FigureName LESSEE_EBITDA = new FigureName(Text.key("pv.lesseeEbitda"), EUR);
    public static final FigureName LESSEE_TAX = new FigureName(Text.key("pv.lesseeTax"), EUR);
    public static final FigureName LESSEE_PAYOUT = new FigureName(Text.key("pv.lesseePayout"), EUR);
    public static final FigureName PAID_FOR_PV = new FigureName(Text.key("pv.costPvPower"), EUR);
    public static final FigureName PAID_FOR_REST = new FigureName(Text.key("pv.costOtherPower"), EUR);
    public static final FigureName BASE_FEE = new FigureName(Text.key("pv.baseFee"), EUR);
    public static final FigureName CONSUMER_COST = new FigureName(Text.key("pv.consumerCost"), EUR);
    public static final FigureName REFERENCE_COST = new FigureName(Text.key("pv.costReferenceTariff"), EUR);
    public static final FigureName SAVING = new FigureName(Text.key("pv.saving"), EUR);

    public static final FigureName NEGATIVE_HOURS = new FigureName(Text.key("pv.hoursWithoutSupport"), Unit.HOURS);
    public static final FigureName NEGATIVE_SHARE = new FigureName(Text.key("pv.shareProductionNegative"), PERCENT);

    private YearlyNames() {}
}
