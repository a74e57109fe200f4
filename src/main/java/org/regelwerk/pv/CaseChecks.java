package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.Scenario;

/** What a case must satisfy beyond the bounds of its fields, and which fields each business model rests on. */
final class CaseChecks {
    private CaseChecks() {}

    /** Refuses fields that contradict each other. */
    static void require(PvCase input, Horizon horizon) {
        Problems problems = new Problems();
        double storage = requireNonNullElse(input.investment().storageEur(), 0.0);
        double grant = requireNonNullElse(input.investment().storageGrantEur(), 0.0);
        if (grant > storage) {
            problems.error("investment.storageGrantEur", Text.key("pv.grantEurMore", grant, storage));
        }
        BigDecimal all = input.taxOrNone().taxpayerKwp();
        if (all != null && all.compareTo(input.plant().capacityKwp()) < 0) {
            problems.error(
                    "tax.taxpayerKwp",
                    Text.key("pv.allTaxpayerPlants", all, input.plant().capacityKwp()));
        }
        Credit loan = input.loan();
        if (loan != null && loan.isDrawn()) {
            require(loan, horizon, problems);
        }
        problems.refuseIfAny();
    }

    private static void require(Credit loan, Horizon horizon, Problems problems) {
        if (loan.term() == 0) {
            problems.error("loan.years", Text.key("pv.loanNeedsTerm"));
        } else if (loan.term() > horizon.years()) {
            problems.error("loan.years", Text.key("pv.loanRunsYears", loan.term(), horizon.years()));
        }
        if (loan.term() > 0 && loan.grace() >= loan.term()) {
            problems.error("loan.graceYears", Text.key("pv.graceYearsLeave", loan.grace(), loan.term()));
        }
    }

    /** Refuses the fields that a rulebook of release 1 has no rows for, since they would be passed over. */
    static void requireNoLaterLaw(PvCase input, String site) {
        Problems problems = new Problems();
        new TreeMap<>(Map.of(
                        "plant.site",
                        !site.equals(Site.BUILDING.name()),
                        "consumption.tenantSupply",
                        Boolean.TRUE.equals(input.consumptionOrNone().tenantSupply()),
                        "tax.taxpayerKwp",
                        input.taxOrNone().taxpayerKwp() != null,
                        "negativePrices",
                        input.negativePrices() != null))
                .forEach((field, given) -> {
                    if (given) {
                        problems.error(field, Text.key("pv.rulebookEarlierRelease"));
                    }
                });
        problems.refuseIfAny();
    }

    /** The missing fields without which this model makes no sense. */
    static List<String> lackedBy(BusinessModel model, PvCase input) {
        Consumption consumption = input.consumptionOrNone();
        List<String> lacked = new ArrayList<>();
        if (model.hasConsumer()) {
            note(lacked, "consumption.demandKwh", consumption.demandKwh());
            note(lacked, "consumption.directUsePct", consumption.directUsePct());
            note(lacked, "consumption.gridCtKwh", consumption.gridCtKwh());
        }
        if (model.sellsOnSite()) {
            note(lacked, "consumption.directCtKwh", consumption.directCtKwh());
        }
        if (model.use() == Use.DIRECT_SUPPLY) {
            note(lacked, "consumption.referenceCtKwh", consumption.referenceCtKwh());
        }
        if (!model.isSupported()) {
            note(lacked, "feedIn.exchangeCtKwh", input.feedInOrNone().exchangeCtKwh());
        }
        if (model.isLeased()) {
            note(lacked, "lease.rentEur", input.leaseOrNone().rentEur());
        }
        return lacked;
    }

    /** The missing fields that count as zero in this scenario, and that a reader would expect to be there. */
    static List<String> takenAsZero(PvCase input, Scenario scenario) {
        List<String> lacked = lackedBy(input.model(), input);
        note(lacked, "investment.systemEurKwp", input.investment().systemEurKwp());
        note(lacked, "discountPct", input.discountPct());
        if (scenario.support().rest() != null) {
            note(lacked, "feedIn.marketValueCtKwh", input.feedInOrNone().marketValueCtKwh());
        }
        if (input.model().isSupported()
                && !scenario.support().covers(scenario.horizon().years() - 1)) {
            note(lacked, "feedIn.exchangeCtKwh", input.feedInOrNone().exchangeCtKwh());
        }
        Credit loan = input.loan();
        if (loan != null && loan.isDrawn()) {
            note(lacked, "loan.equityPct", loan.equityPct());
            note(lacked, "loan.interestPct", loan.interestPct());
        }
        return lacked;
    }

    private static void note(List<String> lacked, String path, @Nullable Double value) {
        if (value == null) {
            lacked.add(path);
        }
    }
}
