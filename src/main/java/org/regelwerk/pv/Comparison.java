package org.regelwerk.pv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;
import org.regelwerk.pv.accounts.Scenario;
import org.regelwerk.pv.accounts.Variation;
import org.regelwerk.pv.names.Rerun;
import org.regelwerk.pv.names.TotalNames;

/** Ranks business models for one plant. */
final class Comparison {
    private final BusinessModel chosen;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(BusinessModel model, boolean permitted, PvResult result) {
        Figure combinedNpv() {
            PvResult.Lessee lessee = result.lessee();
            return lessee == null
                    ? result.equity().npvEur()
                    : result.equity().npvEur().plus(lessee.npvEur());
        }
    }

    Comparison(BusinessModel chosen) {
        this.chosen = chosen;
    }

    void add(BusinessModel model, Scenario scenario, boolean permitted) {
        entries.add(new Entry(model, permitted, Appraisal.of(scenario, Variation.NONE, true)));
    }

    List<Alternative> ranked() {
        entries.sort(Comparator.comparing((Entry entry) -> !entry.permitted())
                .thenComparingDouble(entry -> -entry.combinedNpv().doubleValue()));
        return IntStream.range(0, entries.size())
                .mapToObj(i -> alternative(i + 1, entries.get(i)))
                .toList();
    }

    private Alternative alternative(int rank, Entry entry) {
        BusinessModel model = entry.model();
        PvResult result = entry.result();
        PvResult.Lessee lessee = result.lessee();
        PvResult.Customer consumer = result.consumer();
        Rerun rerun = new Rerun(model.text());
        return new Alternative(
                rank,
                model.use(),
                model.remuneration(),
                model.financing(),
                model.equals(chosen),
                entry.permitted(),
                rerun.of(TotalNames.COMBINED_NPV, entry.combinedNpv()),
                rerun.of(TotalNames.EQUITY_NPV, result.equity().npvEur()),
                rerun.ifAny(TotalNames.EQUITY_IRR, result.equity().irrAfterTaxPct()),
                rerun.ifAny(TotalNames.MINIMUM_DSCR, result.dscr().minimum()),
                lessee == null ? null : rerun.of(TotalNames.LESSEE_PROFIT, lessee.profitEur()),
                consumer == null ? null : rerun.of(TotalNames.TOTAL_SAVING, consumer.savingEur()));
    }
}
