package org.regelwerk.pv;

import java.util.ArrayList;
import java.util.List;
import org.regelwerk.core.Text;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.YearlyNames;

/** A business model: one of the combinations of use, remuneration and financing. */
record BusinessModel(Use use, Remuneration remuneration, Financing financing) {

    static List<BusinessModel> all() {
        List<BusinessModel> all = new ArrayList<>();
        for (Use use : Use.values()) {
            for (Remuneration remuneration : Remuneration.values()) {
                for (Financing financing : Financing.values()) {
                    all.add(new BusinessModel(use, remuneration, financing));
                }
            }
        }
        return all;
    }

    boolean hasConsumer() {
        return use != Use.FULL_FEED_IN;
    }

    boolean sellsOnSite() {
        return use == Use.DIRECT_SUPPLY_PV || use == Use.DIRECT_SUPPLY;
    }

    boolean isSupported() {
        return remuneration != Remuneration.NONE;
    }

    boolean isLeased() {
        return financing == Financing.LEASE;
    }

    /** What the investor's costs are called: a lessor's are net of the residual value. */
    FigureName investorCost() {
        return isLeased() ? YearlyNames.LESSOR_COST : YearlyNames.COST;
    }

    Text text() {
        return Text.plain(List.of(use, remuneration, financing));
    }
}
