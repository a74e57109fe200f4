package org.regelwerk.support;

import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;
import org.regelwerk.hydro.Energy;

/**
 * From a plant's accounts to the market premium that is paid, in three steps with a session each.
 *
 * <ol>
 *   <li>For a plant, insert a {@link MarketPremiumFacts.BusinessYear}, an {@link MarketPremiumFacts.OverheadQuestion},
 *       its {@link MarketPremiumFacts.ClaimedPlant} and its {@link Accounts}, and read its {@link PlantPremium}.
 *   <li>For an applicant, insert the year, the {@link Applicant}, any {@link MarketPremiumFacts.Submission} and the
 *       premiums of its plants, and read its {@link Claim}.
 *   <li>Insert the {@link Fund} and all claims, and read each {@link Payment}.
 * </ol>
 */
public final class PayoutFacts {
    private PayoutFacts() {}

    /**
     * A whole plant's business year.
     *
     * @param sharePct the applicant's share in it
     * @param costChf its production cost without overhead
     * @param overheadRpKwh the flat overhead that it claims, or zero
     */
    public record Accounts(
            String plant,
            Figure sharePct,
            Figure productionGwh,
            Figure revenueChf,
            Figure costChf,
            Figure overheadRpKwh) {
        /** What this much for each kWh of the production comes to. */
        public Figure inChf(Figure rpKwh) {
            return Energy.worthChf(rpKwh, productionGwh);
        }

        /** This amount for each kWh of the production. */
        public Figure inRpKwh(Figure chf) {
            return Energy.priceRpKwh(chf, productionGwh);
        }
    }

    /** The cost that counts. */
    public record ProductionCost(Accounts accounts, Figure amountChf) {
        public ProductionCost {
            amountChf = Cells.decided(amountChf, Text.key("support.productionCostOf", accounts.plant()), Unit.CHF);
        }
    }

    /** What the whole plant took in beside its market revenue. Either may be zero. */
    public record FurtherRevenue(Figure contributionShareChf, Figure otherMarketsChf) {}

    /** The revenue that counts. */
    public record PlantRevenue(Accounts accounts, Figure amountChf) {
        public PlantRevenue {
            amountChf = Cells.decided(amountChf, Text.key("support.revenueOf", accounts.plant()), Unit.CHF);
        }
    }

    /** By how much the cost exceeds the revenue. */
    public record Shortfall(Accounts accounts, Figure rpKwh) {
        public Shortfall {
            rpKwh = Cells.decided(rpKwh, Text.key("support.uncoveredCost", accounts.plant()), Unit.RP_KWH);
        }
    }

    /** What a plant gets for each kWh. */
    public record PlantPremium(Accounts accounts, Figure rpKwh) {
        public PlantPremium {
            rpKwh = Cells.decided(rpKwh, Text.key("support.premiumOf", accounts.plant()), Unit.RP_KWH);
        }

        /** The applicant's share in the production. */
        public Figure ownGwh() {
            return accounts.sharePct().percent().times(accounts.productionGwh());
        }

        /** The premium on that share. */
        public Figure ownChf() {
            return Energy.worthChf(rpKwh, ownGwh());
        }
    }

    /** A company that claims the premium, and the deduction for its basic supply, which may be zero. */
    public record Applicant(String name, Figure basicSupplyGwh) {}

    /** An applicant's production from plants with a premium, and the premiums on all of it. */
    public record Portfolio(Applicant applicant, Figure volumeGwh, Figure premiumsChf) {
        public Portfolio {
            volumeGwh = Cells.decided(volumeGwh, Text.key("support.volumeOf", applicant.name()), Unit.GWH);
        }
    }

    /** The part of a portfolio that counts as sold on the market. */
    public record MarketShare(Portfolio portfolio, Figure sharePct) {
        public MarketShare {
            sharePct = Cells.decided(
                    sharePct,
                    Text.key("support.shareSoldMarket", portfolio.applicant().name()),
                    Unit.PERCENT);
        }
    }

    /** What an applicant would get from a fund that was large enough. */
    public record Claim(Applicant applicant, Figure amountChf) {
        public Claim {
            amountChf = Cells.decided(amountChf, Text.key("support.claimOf", applicant.name()), Unit.CHF);
        }
    }

    /** The money for all claims of a business year. */
    public record Fund(Figure availableChf) {}

    /** The sum of the claims. */
    public record AllClaims(Figure amountChf) {
        public AllClaims {
            amountChf = Cells.decided(amountChf, Text.key("support.allClaims"), Unit.CHF);
        }
    }

    /** The share that every claim loses. */
    public record Cut(Figure sharePct) {
        public Cut {
            sharePct = Cells.decided(sharePct, Text.key("support.cut"), Unit.PERCENT);
        }
    }

    /** What is paid on a claim. */
    public record Payment(Claim claim, Figure amountChf) {
        /** Quotients are carried to 34 digits. Rounding to this many decimals first keeps 0.99… of a centime from being lost. */
        private static final int FINEST_DECIMALS = 12;

        public Payment {
            amountChf = Cells.decided(
                    amountChf,
                    Text.key("support.marketPremium", claim.applicant().name()),
                    Unit.CHF);
        }

        /** An amount without its fraction of a centime. */
        public static Figure downToCentime(Figure chf) {
            return chf.times(Figure.HUNDRED).round(FINEST_DECIMALS).floor().dividedBy(Figure.HUNDRED);
        }
    }
}
