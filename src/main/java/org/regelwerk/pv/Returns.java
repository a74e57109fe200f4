package org.regelwerk.pv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.ShownAsNull;
import org.regelwerk.core.Text;
import org.regelwerk.finance.Discounting;
import org.regelwerk.finance.Irr;
import org.regelwerk.finance.Payback;
import org.regelwerk.pv.accounts.Series;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.TotalNames;

/**
 * How an outlay pays: the whole investment in the project's view, or the equity. A figure that does not exist is null.
 *
 * @param irrPreTaxNote why there is no IRR before tax, or which others there are
 * @param npvSpreadsheetEur what a spreadsheet's NPV function gives for all flows, which discounts the outlay too
 * @param totalReturnPct the sum of the yearly flows after tax over the outlay
 */
public record Returns(
        @ShownAsNull @Nullable Figure irrPreTaxPct,
        @Nullable Text irrPreTaxNote,
        @ShownAsNull @Nullable Figure irrAfterTaxPct,
        @Nullable Text irrAfterTaxNote,
        Figure npvEur,
        @ShownAsNull @Nullable Figure npvRelativePct,
        Figure npvSpreadsheetEur,
        @ShownAsNull @Nullable Figure npvSpreadsheetRelativePct,
        @ShownAsNull @Nullable Figure paybackYears,
        @ShownAsNull @Nullable Figure totalReturnPct) {

    /** The names that tell one view from the other. */
    record View(FigureName irrPreTax, FigureName irrAfterTax, FigureName npv) {
        static final View PROJECT =
                new View(TotalNames.PROJECT_IRR_PRE_TAX, TotalNames.PROJECT_IRR, TotalNames.PROJECT_NPV);
        static final View EQUITY =
                new View(TotalNames.EQUITY_IRR_PRE_TAX, TotalNames.EQUITY_IRR, TotalNames.EQUITY_NPV);
    }

    static Returns of(View view, Figure outlay, Series preTax, Series afterTax, Figure discountPct) {
        List<Figure> flows = List.copyOf(Discounting.startingWith(outlay.negate(), afterTax));
        Text beforeName = view.irrPreTax().label();
        Text afterName = view.irrAfterTax().label();
        Irr before = Irr.of(Discounting.startingWith(flows.get(0), preTax), discountPct)
                .named(beforeName);
        Irr after = Irr.of(flows, discountPct).named(afterName);
        Figure npv = view.npv().of(Discounting.npv(discountPct, flows));
        Figure spreadsheet = TotalNames.NPV_SPREADSHEET.of(npv.dividedBy(Discounting.factor(discountPct)));
        return new Returns(
                before.ratePct(),
                before.caveat(beforeName).orElse(null),
                after.ratePct(),
                after.caveat(afterName).orElse(null),
                npv,
                TotalNames.NPV_RELATIVE.hundredths(npv, outlay),
                spreadsheet,
                TotalNames.NPV_SPREADSHEET_RELATIVE.hundredths(spreadsheet, outlay),
                Payback.years(flows).map(TotalNames.PAYBACK::of).orElse(null),
                TotalNames.TOTAL_RETURN.hundredths(afterTax.sum(), outlay));
    }
}
