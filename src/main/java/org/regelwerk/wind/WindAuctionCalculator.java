package org.regelwerk.wind;

import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;

/** The share of onshore wind projects that can bid under a ceiling, by Monte Carlo simulation. */
public final class WindAuctionCalculator extends DescribedCalculator<AuctionCase, AuctionResult> {

    public WindAuctionCalculator() {
        super("wind-auction", Text.key("wind.onshoreWindUnder"), Country.GERMANY, AuctionCase.class);
    }

    @Override
    public Topic topic() {
        return WindTables.TOPIC;
    }

    @Override
    public AuctionResult determine(AuctionCase input, Context context) {
        Problems problems = new Problems();
        ProjectChecks.check(input.project(), problems);
        ProjectChecks.list("ceilingsCtKwh", input.ceilingsCtKwh(), problems);
        if (input.draws() != null && input.draws() > Limit.DRAWS.most()) {
            Limit.DRAWS.refusal(Place.field("draws")).problems().forEach(problems::add);
        }
        if (input.project().auctionYear() == null) {
            problems.error("auctionYear", Text.key("wind.missingSimulationNeeds"));
        }
        problems.refuseIfAny();
        return new SimulatedAuction(input, context).run();
    }

    @Override
    public Report report(AuctionCase input, AuctionResult results) {
        return new AuctionReport(input, results).build();
    }

    @Override
    public List<String> headline(AuctionCase input, AuctionResult results) {
        Stream<String> target = results.target() == null ? Stream.empty() : Stream.of("target.ceilingCtKwh");
        return Stream.concat(Stream.of("atCeiling.sharePct", "atCeiling.ceilingCtKwh", "meanBidCtKwh"), target)
                .toList();
    }
}
