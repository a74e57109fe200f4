package org.regelwerk.support;

import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.NotTested;
import org.regelwerk.hydro.Exclusion;

/** The results of the kind {@code market-premium}. Applicants and plants stand in the order of the case. */
public record MarketPremiumResult(
        Figure waccPct,
        Figure fundsAvailableChf,
        Figure totalClaimChf,
        Figure cutPct,
        Figure totalPremiumChf,
        List<ApplicantResult> applicants,
        List<NotTested> notTested) {

    /** The results of release 1. */
    public MarketPremiumResult(
            Figure waccPct,
            Figure fundsAvailableChf,
            Figure totalClaimChf,
            Figure cutPct,
            Figure totalPremiumChf,
            List<ApplicantResult> applicants) {
        this(waccPct, fundsAvailableChf, totalClaimChf, cutPct, totalPremiumChf, applicants, List.of());
    }

    /**
     * An applicant's claim and what is paid on it.
     *
     * @param eligible whether the claim is admitted at all
     * @param volumeGwh the applicant's share in the production of its plants that have a premium
     * @param marketSharePct the part of that volume which is left after the basic-supply deduction
     */
    public record ApplicantResult(
            String name,
            boolean eligible,
            List<Exclusion.Reason> reasons,
            Figure volumeGwh,
            Figure marketSharePct,
            Figure claimChf,
            Figure premiumChf,
            List<PlantResult> plants) {}

    /** A whole plant's cost, revenue and premium, and the applicant's share in it. */
    public record PlantResult(
            String name,
            boolean eligible,
            List<Exclusion.Reason> reasons,
            Figure sharePct,
            Figure productionGwh,
            Figure marketRevenueChf,
            Figure productionCostChf,
            Figure shortfallRpKwh,
            Figure premiumRpKwh,
            Figure revenueChf) {

        /** A plant with no revenue but its market revenue. */
        public PlantResult(
                String name,
                boolean eligible,
                List<Exclusion.Reason> reasons,
                Figure sharePct,
                Figure productionGwh,
                Figure marketRevenueChf,
                Figure productionCostChf,
                Figure shortfallRpKwh,
                Figure premiumRpKwh) {
            this(
                    name,
                    eligible,
                    reasons,
                    sharePct,
                    productionGwh,
                    marketRevenueChf,
                    productionCostChf,
                    shortfallRpKwh,
                    premiumRpKwh,
                    marketRevenueChf);
        }
    }
}
