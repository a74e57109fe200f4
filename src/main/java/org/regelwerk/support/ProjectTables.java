package org.regelwerk.support;

import java.util.List;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.facts.Condition;
import org.regelwerk.support.ContributionFacts.Application;
import org.regelwerk.support.ProjectFacts.CountedOperating;
import org.regelwerk.support.ProjectFacts.CountedResidual;
import org.regelwerk.support.ProjectFacts.CountedTax;
import org.regelwerk.support.ProjectFacts.DayTaken;
import org.regelwerk.support.ProjectFacts.Exemption;
import org.regelwerk.support.ProjectFacts.ExpansionLimits;
import org.regelwerk.support.ProjectFacts.PlanningLimit;
import org.regelwerk.support.ProjectFacts.RenewalLimit;
import org.regelwerk.support.ProjectFacts.StorageRate;
import org.regelwerk.support.ProjectFacts.SupportPeriod;
import org.regelwerk.support.TechnologyFacts.AmountByAltitude;
import org.regelwerk.support.TechnologyFacts.Ceiling;
import org.regelwerk.support.TechnologyFacts.CeilingByPower;
import org.regelwerk.support.TechnologyFacts.LeastYield;
import org.regelwerk.support.TechnologyFacts.OtherProposal;
import org.regelwerk.support.TechnologyFacts.Slice;
import org.regelwerk.support.TechnologyFacts.SupportedProject;
import org.regelwerk.support.TechnologyFacts.TechnologyRate;
import org.regelwerk.support.TechnologyFacts.TechnologyTerms;
import org.regelwerk.support.TechnologyFacts.WorksShare;

/** The tables of the investment contribution on what a project must be, on its costs, and on the technologies beside hydro. */
final class ProjectTables {

    static final Table<Proposal, SupportPeriod> PERIOD = dated(
                    "costs", "Contribution period", Proposal.class, SupportPeriod.class)
            .build();
    static final Table<Proposal, CountedOperating> OPERATING =
            counted("Counted operating cost", CountedOperating.class);
    static final Table<Proposal, CountedResidual> RESIDUAL = counted("Counted residual value", CountedResidual.class);
    static final Table<Proposal, CountedTax> TAX = counted("Counted tax", CountedTax.class);
    static final Table<OtherProposal, TechnologyTerms> TECHNOLOGIES =
            other("Technologies", TechnologyTerms.class).build();

    static final List<Table<?, ?>> ALL = List.of(
            hydro("Contribution day", DayTaken.class)
                    .with(Table.Trait.HISTORICAL)
                    .build(),
            hydro("Power exemption", Exemption.class).match("project").build(),
            hydro("Contribution storage rate", StorageRate.class)
                    .match("project")
                    .build(),
            hydro("Substantial expansion", ExpansionLimits.class).build(),
            hydro("Substantial renewal", RenewalLimit.class).build(),
            TECHNOLOGIES,
            other("Technology projects", SupportedProject.class)
                    .match("project")
                    .build(),
            other("Technology yields", LeastYield.class).build(),
            other("Technology rates", TechnologyRate.class).build(),
            other("Technology ceilings", Ceiling.class).build(),
            other("Technology ceilings per kW", CeilingByPower.class).build(),
            other("Amount by altitude", AmountByAltitude.class).build(),
            other("Amount by slices", Slice.class)
                    .sizeClasses("upToKw", Text.key("support.sliceAbove"))
                    .build(),
            dated("technologies", "Share of the amount", OtherProposal.class, WorksShare.class)
                    .build(),
            PERIOD,
            dated("costs", "Planning cost", Proposal.class, PlanningLimit.class).build(),
            OPERATING,
            RESIDUAL,
            TAX,
            Condition.table(dated("conditions", "Contribution conditions", Proposal.class, Condition.class)
                    .match("project")));

    private ProjectTables() {}

    /** A table that the investment contribution asks by the day of the decision. */
    static <Q extends Record, A extends Record> TableBuilder<Q, A> dated(
            String workbook, String name, Class<Q> question, Class<A> answer) {
        return Table.of("support/" + workbook, name, question, answer)
                .dated("year")
                .toTheDay(new DayFields("date", "year"))
                .readBy("investment-contribution")
                .given("year", "year")
                .given("project", "project");
    }

    private static <A extends Record> TableBuilder<Application, A> hydro(String name, Class<A> answer) {
        return SupportTables.ofApplication("hydro-projects", name, answer);
    }

    private static <A extends Record> Table<Proposal, A> counted(String name, Class<A> answer) {
        return dated("costs", name, Proposal.class, answer)
                .match("technology")
                .given("technology", "technology")
                .build();
    }

    private static <A extends Record> TableBuilder<OtherProposal, A> other(String name, Class<A> answer) {
        return dated("technologies", name, OtherProposal.class, answer)
                .match("technology")
                .given("technology", "technology");
    }
}
