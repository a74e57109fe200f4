package org.regelwerk.wind;

import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.Calculators;
import org.regelwerk.Effort;
import org.regelwerk.core.Determination;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** Wind cases of the later period, changed as a test needs. */
final class Projects {
    private static final Case LCOE = Case.parse("{kind: wind-lcoe, input: {period: 2022-2025, siteQualityPct: 100}}");
    private static final Case AUCTION =
            Case.parse("{kind: wind-auction, input: {period: 2022-2025, auctionYear: 2023}}");

    private Projects() {}

    static Case lcoeCase(String... settings) {
        return Outcomes.with(LCOE, settings);
    }

    static Case auctionCase(String... settings) {
        return Outcomes.with(AUCTION, settings);
    }

    /** The levelised cost without the curves. */
    static Determination<?> lcoe(String... settings) {
        return Shipped.regelwerk().determine(lcoeCase(settings), Effort.FULL.only(List.of("sites")));
    }

    static Determination<AuctionResult> auction(String... settings) {
        return Shipped.regelwerk().determine(Calculators.WIND_AUCTION, auctionCase(settings));
    }

    /** One figure of each site. */
    static List<Double> ofSites(Determination<?> result, String name) {
        return IntStream.range(0, ((List<?>) result.result("sites")).size())
                .mapToObj(i -> Outcomes.number(result, "sites." + i + "." + name))
                .toList();
    }
}
