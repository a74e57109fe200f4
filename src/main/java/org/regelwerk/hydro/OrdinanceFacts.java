package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Code;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;

/**
 * The sliding premium under annex 6.1. A session settles one plant: insert its {@link PremiumFacts.PremiumClaim} and
 * {@link Stored}, and read {@link Settled}. With its {@link PlantYear} or {@link PlantMonths}, and an asked rate or its
 * {@link AnnualCosts}, read the {@link SettlementFacts.Settlement}.
 */
public final class OrdinanceFacts {
    private OrdinanceFacts() {}

    /** How often a plant is settled. */
    public enum Interval {
        YEARLY,
        MONTHLY
    }

    /** The figures on the way to the payment. */
    public enum Item {
        SHARE(Unit.NONE),
        ADDITIONAL(Unit.GWH),
        REFERENCE_PRICE(Unit.RP_KWH),
        WACC(Unit.PERCENT),
        CAPITAL_COST(Unit.CHF),
        RUNNING_COST(Unit.CHF),
        MANAGEMENT_COST(Unit.CHF),
        ANNUAL_COST(Unit.CHF),
        ASKED_RATE(Unit.RP_KWH),
        ENTITLEMENT(Unit.CHF);

        private final Unit unit;

        Item(Unit unit) {
            this.unit = unit;
        }
    }

    /** One of those figures. */
    public record Amount(Item item, Figure figure) {
        public Amount {
            figure = Cells.decided(figure, Choices.label(item), item.unit);
        }

        static @Nullable Figure of(Item item, Decisions decisions) {
            return decisions.facts(Amount.class, each -> each.item == item).isEmpty()
                    ? null
                    : decisions.fact(Amount.class, each -> each.item == item).figure;
        }
    }

    /** For how long the reservoir feeds the turbines at full load. */
    public record Stored(BigDecimal hours) {}

    /** How this plant is settled. */
    public record Settled(Interval interval) {}

    /**
     * How the revenue of a {@code hydro-revenue} case came about.
     *
     * @param compared whether it has the plant before the project
     */
    public record Calculated(boolean compared, DispatchMethod method, int hedgeYears, boolean everyMarket) {}

    /** Such a case is settled under the ordinance, and not as the study does. */
    public record ByOrdinance() {}

    /** The water year of a plant that is settled by the year. */
    public record PlantYear(
            Figure netProductionGwh,
            Figure revenueChf,
            Figure revenueBeforeChf,
            Figure addedStorageGwh,
            Figure winterSharePct) {}

    /** The calendar year of a plant that is settled by the month, with the sum of its production. */
    public record PlantMonths(List<SoldMonth> months, Figure productionGwh, Figure productionBeforeGwh) {}

    /** A month, from 1 for January, with its reference price. */
    public record SoldMonth(int month, Figure productionGwh, Figure priceRpKwh) {}

    /** What the plant fed in. */
    public record FedIn(Figure gwh) {}

    /** What a project costs each year. Where the WACC is given, it is an {@link Amount}. */
    public record AnnualCosts(
            List<BuiltPart> parts,
            boolean waccGiven,
            Figure operatingChf,
            Figure leviesChf,
            Figure managementRpKwh,
            Figure taxChf,
            Figure pumpingChf) {

        public Figure investmentChf() {
            return Figures.sum(parts.stream().map(BuiltPart::investmentChf).toList());
        }
    }

    /** A part of the investment, by its position in the case. */
    public record BuiltPart(int index, Code part, Figure investmentChf) {

        public Figure annuity(Figure waccPct, Figure lifeYears) {
            Figure rate = waccPct.percent();
            Figure yearly = rate.signum() == 0
                    ? investmentChf.dividedBy(lifeYears)
                    : investmentChf
                            .times(rate)
                            .dividedBy(Figure.ONE.minus(Figure.ONE
                                    .plus(rate)
                                    .power(-lifeYears.value().intValueExact())));
            return Cells.decided(yearly, Text.key("hydro.annuityOfPart", part, lifeYears), Unit.CHF);
        }

        public String path() {
            return "costs.parts." + index + ".part";
        }
    }

    /**
     * A period of settlement, with what the project adds in it.
     *
     * @param month from 1 for January, or 0 for the whole year
     */
    public record Stretch(int month, Figure additionalGwh, Figure revenueChf) {

        public static Figure revenue(List<Stretch> all) {
            return Figures.sum(all.stream()
                    .sorted(Comparator.comparing(Stretch::month))
                    .map(Stretch::revenueChf)
                    .toList());
        }
    }

    /** What a period's revenue falls short of the rate. A surplus is negative. */
    public record Gap(Stretch stretch, Figure amountChf) {
        public Gap {
            amountChf = Cells.decided(
                    amountChf,
                    stretch.month() == 0 ? Text.key("hydro.gapOfYear") : Text.key("hydro.gapOfMonth", stretch.month()),
                    Unit.CHF);
        }
    }
}
