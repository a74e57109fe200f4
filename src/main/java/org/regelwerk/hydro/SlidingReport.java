package org.regelwerk.hydro;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;

/** The report of a year of the sliding premium: the payment, the gap of each period, and the costs behind the rate. */
record SlidingReport(int year, SlidingResult result) {

    Report report() {
        Figure payment = result.paymentChf();
        Text paid = payment.signum() < 0 ? Text.key("hydro.operatorPaysBack") : Text.key("hydro.premiumOfYear");
        List<Section> sections = new ArrayList<>(List.of(settlement()));
        if (result.annualCostChf() != null) {
            sections.add(Section.of(
                    Text.key("hydro.rateFromCosts"),
                    new Block.Lines(NamedLines.of(
                            result.waccPct(),
                            result.capitalCostChf(),
                            result.runningCostChf(),
                            result.managementCostChf(),
                            result.annualCostChf(),
                            result.rateRpKwh()))));
        }
        return new Report(
                result.eligible()
                        ? paid.with(year, payment.abs(), result.settlement())
                        : Text.key("hydro.getsNoSliding", Exclusion.inWords(result.reasons())),
                NamedLines.of(
                        payment, result.rateRpKwh(), result.referencePriceRpKwh(), result.additionalProductionGwh()),
                sections);
    }

    private Section settlement() {
        Text title = Text.key("hydro.settlement");
        Text period = Text.key("hydro.period");
        Text gap = Text.key("hydro.gap");
        List<SlidingResult.Period> periods = result.periods();
        List<Block> blocks = new ArrayList<>();
        if (!periods.isEmpty()) {
            List<String> names = periods.size() == 1
                    ? List.of((year - 1) + "/" + year)
                    : IntStream.rangeClosed(1, periods.size())
                            .mapToObj(month -> YearMonth.of(year, month).toString())
                            .toList();
            blocks.add(Chart.overCategories(title, period, names)
                    .axis(gap, Unit.CHF)
                    .series(
                            Text.key("hydro.addedRevenue"),
                            Chart.Shape.BAR,
                            periods.stream()
                                    .map(SlidingResult.Period::revenueChf)
                                    .toList())
                    .series(
                            gap,
                            Chart.Shape.BAR,
                            periods.stream().map(SlidingResult.Period::gapChf).toList())
                    .build());
            blocks.add(Listing.ofPositions(Text.EMPTY, periods.size())
                    .column(period, names::get)
                    .column(
                            Choices.label(OrdinanceFacts.Item.ADDITIONAL),
                            Unit.GWH,
                            i -> periods.get(i).additionalProductionGwh())
                    .column(
                            Text.key("hydro.addedRevenue"),
                            Unit.CHF,
                            i -> periods.get(i).revenueChf())
                    .column(gap, Unit.CHF, i -> periods.get(i).gapChf())
                    .build());
        }
        blocks.add(new Block.Lines(NamedLines.of(result.keptChf(), result.paymentChf())));
        blocks.add(Block.paragraph(Text.key("hydro.negativePremiumPaid")));
        return new Section(title, blocks);
    }
}
