package org.regelwerk.support;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;

/** The Swiss investment contribution for a new, expanded or renewed plant. */
public final class ContributionCalculator extends DescribedCalculator<ContributionInput, ContributionResult> {

    public ContributionCalculator() {
        super(
                "investment-contribution",
                Text.key("support.investmentContributionHydro"),
                Country.SWITZERLAND,
                ContributionInput.class);
    }

    @Override
    public Topic topic() {
        return SupportTables.TOPIC;
    }

    @Override
    public ContributionResult determine(ContributionInput input, Context context) {
        Limit.HORIZON_YEARS.require(input.years(), Place.field("years"));
        Problems problems = new Problems();
        YearlyAmounts amounts = input.annual() == null ? null : YearlyAmounts.of(input, context, problems);
        List<ContributionInput.Replacement> replacements = requireNonNullElse(input.replacements(), List.of());
        for (int i = 0; i < replacements.size(); i++) {
            if (amounts != null && replacements.get(i).year() > input.years()) {
                problems.error(
                        "replacements." + i + ".year",
                        Text.key("support.afterProjectLast", replacements.get(i).year(), input.years()));
            }
        }
        if (input.addedWinterGwh() != null && input.addedOutputGwh() == null) {
            problems.error("addedOutputGwh", Text.key("support.valueMissingAddedWinterGwh"));
        }
        Optional<Award> award = problems.attempt(() -> new Award(input, context));
        problems.refuseIfAny();
        return award.orElseThrow().determine(amounts);
    }

    @Override
    public Report report(ContributionInput input, ContributionResult results) {
        return new ContributionReport(results).report();
    }

    @Override
    public List<String> headline(ContributionInput input, ContributionResult results) {
        return List.of("contributionChf", "eligible", "maximumChf", "npvChf", "waccPct");
    }
}
