package org.regelwerk.pv;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.regelwerk.core.Code;
import org.regelwerk.core.Field;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;

/** The facts about what negative prices cost a plant. The rules need {@link PriceRuns} and {@link PriceTerms} for them. */
public final class NegativePriceFacts {

    private NegativePriceFacts() {}

    /** The question for the shape of the production, and for the extension. */
    public record PriceTerms(@Field int year) {}

    /** A month's figure in the act. */
    public record SolarMonth(
            PriceTerms question,
            @Field(min = 1, max = 12) int month,

            @Field(
                    above = 0,
                    max = 3000,
                    usual = {55, 700})
            BigDecimal quarters) {}

    /** An hour's share of a day's production, by its start in UTC+1. */
    public record SolarHour(
            PriceTerms question,
            @Field(min = 0, max = 23) int hour,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {0.5, 25})
            BigDecimal sharePct) {}

    /** Which of the lost quarter-hours an extension makes up for. */
    public record ExtensionTerms(
            PriceTerms question,

            @Field(
                    min = 1,
                    max = 200,
                    usual = {10, 30})
            int years,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {20, 100})
            BigDecimal sharePct) {}

    /** The question for one calendar year of a plant with a rule for negative prices. */
    public record PriceYear(
            @Field int year,
            @Field(list = "NegativePriceRule") Code regime) {}

    /** The runs that cost the support in a year: those of at least so many hours, or with 0 every negative period. */
    public record ZeroRun(
            PriceYear question,

            @Field(
                    min = 0,
                    max = 1000,
                    usual = {0.5, 9})
            int least,

            @Field boolean afterSmartMeter) {}

    /** The year in which a smart meter is fitted. */
    public record SmartMeter(int year) {}

    /** The hours of a year in which the value is zero, and their share of the production. */
    public record NegativeYear(int year, Figure hours, Figure sharePct) {

        private static final int QUARTERS = 4;

        public static Figure quarterHours(List<NegativeYear> years) {
            return Figures.sum(years.stream()
                            .sorted(Comparator.comparing(NegativeYear::year))
                            .map(NegativeYear::hours)
                            .toList())
                    .times(QUARTERS);
        }
    }

    /** What a supported kWh earns in the mean of such a year. */
    public record YearPrice(int year, Figure ctKwh) {}

    /** The same for the tenant surcharge. */
    public record YearSurcharge(int year, Figure ctKwh) {}

    /** By how many months the support is extended. */
    public record ExtensionMonths(Figure months) {}
}
