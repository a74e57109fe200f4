package org.regelwerk.support;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.regelwerk.core.Code;
import org.regelwerk.core.Field;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;
import org.regelwerk.hydro.Project;
import org.regelwerk.rates.PublishedRates.RatedTechnology;
import org.regelwerk.support.ContributionFacts.Application;

/** The questions and answers of the tables on contributions for wind, biomass, geothermal and alpine PV. */
public final class TechnologyFacts {
    private TechnologyFacts() {}

    /** A project that is not hydro. */
    public record OtherProposal(
            @Field int year,
            @Field(list = "SupportedTechnology") Code technology,
            @Field Project project,
            Application application) {

        private static final int KW_PER_MW = 1000;

        public Figure powerKw() {
            return Figure.input("plant.capacityMw", application.capacityMw()).times(KW_PER_MW);
        }
    }

    /** Whose WACC a technology has, the act's cap, and whether the uncovered cost always limits. */
    public record TechnologyTerms(
            OtherProposal question,
            @Field RatedTechnology rated,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal capPct,

            @Field boolean limited) {}

    /** The project is supported, from this power. */
    public record SupportedProject(
            OtherProposal question,

            @Field(
                    min = 0,
                    usual = {0.25, 15})
            BigDecimal leastMw) {}

    /** What a plant must make. */
    public record LeastYield(
            OtherProposal question,

            @Field(
                    min = 0,
                    usual = {2, 50})
            BigDecimal productionGwh,

            @Field(
                    min = 0,
                    usual = {100, 1000})
            BigDecimal winterKwhKw) {}

    /** The ordinance's rate in per cent. */
    public record TechnologyRate(
            OtherProposal question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal ratePct) {}

    /** The most that a project gets. */
    public record Ceiling(
            OtherProposal question,

            @Field(
                    min = 0,
                    usual = {5e5, 3e7})
            BigDecimal mostChf) {}

    /** The most that it gets for each kW. */
    public record CeilingByPower(
            OtherProposal question,

            @Field(
                    min = 0,
                    usual = {2000, 24_000})
            BigDecimal mostChfKw) {}

    /** What each kW gets at the height of the site. */
    public record AmountByAltitude(
            OtherProposal question,

            @Field(
                    min = 0,
                    usual = {400, 5000})
            BigDecimal amountChfKw) {}

    /** What each kW gets from the end of the next smaller slice up to this one's. */
    public record Slice(
            OtherProposal question,

            @Field(
                    above = 0,
                    usual = {10, 1e6})
            BigDecimal upToKw,

            @Field(
                    min = 0,
                    usual = {100, 30_000})
            BigDecimal amountChfKw) {

        /** The sum over the slices that a power reaches. */
        public static Figure total(List<Slice> slices, Figure powerKw) {
            List<Figure> parts = new ArrayList<>();
            Figure start = Figure.ZERO;
            for (Slice slice :
                    slices.stream().sorted(Comparator.comparing(Slice::upToKw)).toList()) {
                if (powerKw.isAbove(start)) {
                    Figure end = Cells.figure(slice, "upToKw");
                    parts.add(powerKw.min(end).minus(start).times(Cells.figure(slice, "amountChfKw")));
                    start = end;
                }
            }
            return Cells.decided(Figures.sum(parts), Text.key("support.amountByPower"), Unit.CHF);
        }
    }

    /** What an expansion or a renewal gets of an amount by power. */
    public record WorksShare(
            OtherProposal question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {10, 100})
            BigDecimal sharePct) {}
}
