package org.regelwerk.pv;

import java.math.BigDecimal;
import java.time.Month;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;
import org.regelwerk.pv.TariffFacts.Tranche;
import org.regelwerk.pv.names.TotalNames;

/**
 * The facts that lead from a plant's size classes to what a kWh earns. With {@link FeedInTerms} and a
 * {@link PlantFacts.Start} beside the {@link PlantFacts.Installation}, the rules decide a {@link SupportPeriod} and a
 * {@link FeedInPrice}.
 */
public final class PriceFacts {
    private PriceFacts() {}

    /** What the case says about the power that it feeds in. A missing price is zero. */
    public record FeedInTerms(
            @Nullable BigDecimal valueCtKwh,
            @Nullable Integer supportYears,
            @Nullable Double marketValueCtKwh,
            @Nullable Double extraRevenueCtKwh,
            @Nullable Double marketingCostCtKwh) {
        public Figure value() {
            return valueCtKwh == null ? Figure.ZERO : Figure.input("feedIn.valueCtKwh", valueCtKwh);
        }

        public Figure marketValue() {
            return Scenarios.given("feedIn.marketValueCtKwh", marketValueCtKwh);
        }

        public Figure extraRevenue() {
            return Scenarios.given("feedIn.extraRevenueCtKwh", extraRevenueCtKwh);
        }

        /** The extra revenue less the marketing cost, which a plant under the fixed tariff does not have. */
        public Figure margin(Remuneration remuneration) {
            return remuneration == Remuneration.FIXED_TARIFF
                    ? Figure.ZERO
                    : extraRevenue().minus(marketingCost());
        }

        public Figure marketingCost() {
            return Scenarios.given("feedIn.marketingCostCtKwh", marketingCostCtKwh);
        }
    }

    /** The value of a size class as a table of release 1 has it. */
    public record ListedValue(Tranche tranche, Figure ctKwh) {}

    /** The same after the cuts. */
    public record DegressedValue(Tranche tranche, Figure ctKwh) {}

    /** The same for the plant's remuneration, with the deduction taken off or added. */
    public record NetValue(Tranche tranche, Figure ctKwh) {}

    /** The capacity that a size class pays its value for. */
    public record ClassPayment(NetValue value, Figure kwp) {
        private static final Text CAPACITY = Text.key("pv.capacityClassUp");
        private static final Text VALUE = Text.key("pv.valueClassUp");

        /** The sum of capacity times value, from the smallest class to the largest. */
        public static Figure total(List<ClassPayment> payments) {
            return Figures.sum(payments.stream()
                    .sorted(Comparator.comparing(ClassPayment::limit))
                    .map(ClassPayment::product)
                    .toList());
        }

        private BigDecimal limit() {
            return value.tranche().upToKwp();
        }

        private Figure product() {
            return kwp.named(CAPACITY.with(limit()), Unit.KWP)
                    .times(value.ctKwh().named(VALUE.with(limit()), Unit.CT_KWH));
        }
    }

    /** The plant's tariff or applicable value. */
    public record FeedInValue(Figure ctKwh) {
        public FeedInValue {
            ctKwh = Cells.decided(ctKwh, TotalNames.VALUE.label(), Unit.CT_KWH);
        }
    }

    /** What a kWh earns that is fed in during the years of support. */
    public record FeedInPrice(Figure ctKwh) {}

    /** For how many years the plant is supported. */
    public record SupportPeriod(int years) {}

    /**
     * For how many months the plant is supported, from the start of its first calendar year.
     *
     * @param fromMonth whether that rests on the month of commissioning
     */
    public record SupportMonths(Figure months, boolean fromMonth) {

        private static final int YEAR = Month.values().length;

        /** For whole years. */
        public static SupportMonths of(Figure years) {
            return new SupportMonths(years.times(YEAR), false);
        }

        /** For the rest of the first year with its month, the further years, and an extension. */
        public static SupportMonths from(YearMonth start, Figure furtherYears, Figure extensionMonths) {
            Figure rest = TotalNames.FIRST_MONTHS.of(Figure.of(YEAR + 1L - start.getMonthValue()));
            return new SupportMonths(furtherYears.times(YEAR).plus(rest).plus(extensionMonths), true);
        }
    }

    /** The part of the {@link FeedInPrice} that is lost where the value is zero. */
    public record AtRisk(Figure ctKwh) {}

    /** What a kWh earns that is fed in beyond the supported share of the production. */
    public record Unsupported(Figure paidSharePct, Figure ctKwh) {}

    /** What a kWh earns in addition that is supplied to tenants. */
    public record Surcharge(Figure ctKwh) {}
}
