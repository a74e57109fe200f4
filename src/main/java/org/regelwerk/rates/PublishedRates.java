package org.regelwerk.rates;

import java.math.BigDecimal;
import java.util.List;
import org.regelwerk.core.Field;
import org.regelwerk.core.Open;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.Topic;

/** The tables of published rates, by the year in which they were set. */
public final class PublishedRates {
    /** Answers a {@link RateQuestion}. */
    public static final Table<RateQuestion, PublishedRate> RATES = Table.of(
                    "wacc/published-rates", "Published rates", RateQuestion.class, PublishedRate.class)
            .dated("year")
            .match("technology")
            .says((rate, row) -> Text.key(
                    "rates.rateSet",
                    rate.question().technology(),
                    rate.question().year(),
                    rate.waccPct()))
            .build();

    /** Answers a {@link DebtQuestion}. */
    public static final Table<DebtQuestion, CostOfDebt> COST_OF_DEBT = Table.of(
                    "wacc/published-rates", "Published cost of debt", DebtQuestion.class, CostOfDebt.class)
            .dated("year")
            .says((debt, row) -> Text.key("rates.ratesSetHold", debt.question().year(), debt.costOfDebtPct()))
            .build();

    public static final Topic TOPIC = new Topic("rates", List.of(RATES, COST_OF_DEBT));

    private PublishedRates() {}

    /** A technology for which a rate is published. */
    @Open
    public enum RatedTechnology {
        HYDRO,
        BIOMASS,
        GEOTHERMAL,
        WIND,
        ALPINE_PV,
        PV
    }

    /** Asks for the rate that was set in a year. */
    public record RateQuestion(@Field int year, @Field RatedTechnology technology) {}

    /** A published rate. */
    public record PublishedRate(
            RateQuestion question,

            @Field(
                    above = 0,
                    below = 100,
                    usual = {1, 15})
            BigDecimal waccPct) {}

    /** Asks for the cost of debt inside the rates that were set in a year. */
    public record DebtQuestion(@Field int year) {}

    /** The cost of debt inside the published rates. */
    public record CostOfDebt(
            DebtQuestion question,

            @Field(
                    above = -100,
                    below = 100,
                    usual = {0.4, 12})
            BigDecimal costOfDebtPct) {}
}
