package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;
import org.regelwerk.pv.names.TotalNames;
import org.regelwerk.pv.names.YearlyNames;

/** The report of a PV business case: the answer, the eight reports, and the ranking of business models. */
final class PvReport {
    private final PvCase input;
    private final PvResult result;

    PvReport(PvCase input, PvResult result) {
        this.input = input;
        this.result = result;
    }

    Report build() {
        YearlyGrids grids = new YearlyGrids(input.model(), result);
        PvCharts charts = new PvCharts(input.model(), result);
        List<Section> sections = new ArrayList<>();
        sections.add(profitability().named("profitability"));
        sections.add(customerSheet().named("customer"));
        sections.add(charts.investor().named("investor-charts"));
        if (result.yearly().lessee() != null) {
            sections.add(charts.lessee(result.yearly().lessee()).named("lessee-charts"));
        }
        if (result.sensitivities() != null) {
            sections.add(VariantSections.sensitivities(result.sensitivities()).named("sensitivities"));
        }
        if (result.comparison() != null) {
            sections.add(VariantSections.comparison(
                            result.comparison(), input.feedInOrNone().valueCtKwh() != null)
                    .named("comparison"));
        }
        sections.add(new KeyData(input, result).section().named("key-data"));
        sections.add(grids.cashFlows().named("cash-flows"));
        sections.add(grids.production().named("production"));
        return new Report(
                answer(),
                keyFigures(),
                sections,
                requireNonNullElse(input.plant().location(), ""),
                List.of("lessee-charts", "sensitivities", "comparison"));
    }

    private Text answer() {
        Returns equity = result.equity();
        Text investor = input.model().isLeased() ? Text.key("pv.lessor") : Text.key("pv.operator");
        List<Text> sentences = new ArrayList<>();
        Text rate = equity.irrAfterTaxPct() == null
                ? Text.key("pv.noInternalRate")
                : Text.key("pv.earnsYear", equity.irrAfterTaxPct());
        sentences.add(Text.key("pv.equityEurNet", investor, result.equityEur(), equity.npvEur(), rate));
        Figure payback = result.project().paybackYears();
        sentences.add(payback == null ? Text.key("pv.plantNeverPays") : Text.key("pv.plantPaysBack", payback));
        return Text.join(" ", sentences);
    }

    private List<Line> keyFigures() {
        List<Line> lines = new ArrayList<>(List.of(
                TotalNames.EQUITY_NPV.line(result.equity().npvEur()),
                TotalNames.EQUITY_IRR.line(result.equity().irrAfterTaxPct()),
                TotalNames.PROJECT_IRR.line(result.project().irrAfterTaxPct()),
                TotalNames.MINIMUM_DSCR.line(result.dscr().minimum()),
                TotalNames.LCOE.line(result.lcoeCtKwh())));
        if (result.lessee() != null) {
            lines.add(TotalNames.LESSEE_PROFIT.line(result.lessee().profitEur()));
        }
        if (result.consumer() != null && input.model().sellsOnSite()) {
            lines.add(TotalNames.TOTAL_SAVING.line(result.consumer().savingEur()));
        }
        return lines;
    }

    private Section profitability() {
        PvResult.Totals totals = result.totals();
        List<Block> blocks = new ArrayList<>();
        blocks.add(returns());
        blocks.add(Block.paragraph(Text.key("pv.projectViewLeaves")));
        List<Line> lines = new ArrayList<>(List.of(
                TotalNames.MINIMUM_DSCR.line(result.dscr().minimum()),
                TotalNames.MEAN_DSCR.line(result.dscr().mean()),
                TotalNames.LCOE.line(result.lcoeCtKwh()),
                TotalNames.RUNNING_COST.line(result.runningCostCtKwh()),
                TotalNames.TOTAL_INTEREST.line(totals.interestEur()),
                TotalNames.TOTAL_TAX.line(totals.taxEur()),
                TotalNames.TOTAL_LEVY.line(totals.levyEur()),
                TotalNames.PROFIT.line(totals.profitEur())));
        Grid.Builder firstYear = Grid.titled(Text.key("pv.firstYear")).column(Text.EMPTY);
        Stream.of(YearlyNames.EBITDA, TotalNames.EBIDA, TotalNames.EBIT, TotalNames.EBIT_MARGIN)
                .forEach(item -> firstYear.column(item.label(), item.unit()));
        accounts(firstYear, Text.key("pv.investor"), result.firstYear());
        PvResult.Lessee lessee = result.lessee();
        if (lessee != null) {
            lines.add(TotalNames.LESSEE_PROFIT.line(lessee.profitEur()));
            lines.add(TotalNames.LESSEE_NPV.line(lessee.npvEur()));
            accounts(firstYear, Text.key("pv.lessee"), lessee.firstYear());
        }
        blocks.add(new Block.Lines(lines));
        blocks.add(firstYear.build());
        return new Section(Text.key("pv.profitability"), blocks);
    }

    private static void accounts(Grid.Builder grid, Text party, PvResult.FirstYear year) {
        grid.row(party, year.ebitdaEur(), year.ebidaEur(), year.ebitEur(), year.ebitMarginPct());
    }

    private Grid returns() {
        Grid.Builder grid = Grid.titled(Text.key("pv.investorReturns"))
                .column(Text.EMPTY)
                .column(Text.key("pv.project"))
                .column(TotalNames.EQUITY.label());
        grid.row(Text.key("pv.outlay"), Shown.of(result.investmentEur()), Shown.of(result.equityEur()));
        both(grid, Text.key("pv.netPresentValue"), Returns::npvEur);
        both(grid, TotalNames.NPV_RELATIVE.label(), Returns::npvRelativePct);
        both(grid, Text.key("pv.irrBeforeTax"), Returns::irrPreTaxPct);
        both(grid, Text.key("pv.irrAfterTax"), Returns::irrAfterTaxPct);
        both(grid, TotalNames.PAYBACK.label(), Returns::paybackYears);
        both(grid, TotalNames.TOTAL_RETURN.label(), Returns::totalReturnPct);
        both(grid, TotalNames.NPV_SPREADSHEET.label(), Returns::npvSpreadsheetEur);
        both(grid, TotalNames.NPV_SPREADSHEET_RELATIVE.label(), Returns::npvSpreadsheetRelativePct);
        return grid.build();
    }

    private void both(Grid.Builder grid, Text label, Function<Returns, @Nullable Figure> figure) {
        grid.row(label, Shown.of(figure.apply(result.project())), Shown.of(figure.apply(result.equity())));
    }

    private Section customerSheet() {
        PvResult.Energy energy = result.energy();
        List<Line> lines = new ArrayList<>(List.of(
                KeyData.CAPACITY.line(input.plant().capacityKwp()),
                TotalNames.MEAN_PRODUCTION.line(energy.meanProductionKwh()),
                TotalNames.MEAN_DIRECT_USE.line(energy.meanDirectUseKwh()),
                TotalNames.MEAN_FEED_IN.line(energy.meanFeedInKwh()),
                TotalNames.DIRECT_USE_SHARE.line(energy.directUsePct()),
                TotalNames.AUTARKY.line(energy.autarkyPct()),
                TotalNames.AVOIDED_CO2.line(energy.meanAvoidedCo2Kg()),
                TotalNames.PAYBACK.line(result.project().paybackYears()),
                TotalNames.LCOE.line(result.lcoeCtKwh()),
                firstYearGain()));
        PvResult.Customer consumer = result.consumer();
        if (consumer != null) {
            lines.addAll(List.of(
                    TotalNames.CONSUMER_TOTAL.line(consumer.totalCostEur()),
                    TotalNames.CONSUMER_MEAN.line(consumer.meanCostCtKwh()),
                    TotalNames.REFERENCE_MEAN.line(consumer.meanReferenceCtKwh()),
                    TotalNames.TOTAL_SAVING.line(consumer.savingEur()),
                    TotalNames.SAVING_PER_KWH.line(consumer.savingCtKwh()),
                    TotalNames.SAVING_SHARE.line(consumer.savingPct())));
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Lines(lines)));
        if (input.use() == Use.SELF_SUPPLY) {
            blocks.add(Block.paragraph(Text.key("pv.underSelfSupply")));
        }
        return new Section(Text.key("pv.customerSheet"), blocks);
    }

    /** The customer is the consumer where power is sold on the site, and else the operator. */
    private Line firstYearGain() {
        PvResult.Tables yearly = result.yearly();
        if (input.model().sellsOnSite() && yearly.consumer() != null) {
            return Line.of(
                    Text.key("pv.savingFirstYear"),
                    yearly.consumer().savingEur().get(0),
                    Unit.EUR);
        }
        Yearly payout = yearly.lessee() == null
                ? yearly.investor().payoutEur()
                : yearly.lessee().payoutEur();
        return Line.of(Text.key("pv.operatorPayoutFirst"), payout.get(0), Unit.EUR);
    }
}
