package org.regelwerk.pv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;

/** Ranks business models for one plant. */
final class Comparison {
    private final Model chosen;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(Model model, boolean permitted, PvResult result) {
        Figure combinedNpv() {
            PvResult.Lessee lessee = result.lessee();
            return lessee == null
                    ? result.equity().npvEur()
                    : result.equity().npvEur().plus(lessee.npvEur());
        }
    }

    Comparison(Model chosen) {
        this.chosen = chosen;
    }

    void add(Scenario scenario, boolean permitted) {
        entries.add(new Entry(scenario.model(), permitted, Appraisal.of(scenario, true)));
    }

    List<Alternative> ranked() {
        entries.sort(Comparator.comparing((Entry entry) -> !entry.permitted())
                .thenComparingDouble(entry -> -entry.combinedNpv().doubleValue()));
        return IntStream.range(0, entries.size())
                .mapToObj(i -> alternative(i + 1, entries.get(i)))
                .toList();
    }

    private Alternative alternative(int rank, Entry entry) {
        Model model = entry.model();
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
                rerun.of(Measures.COMBINED_NPV, entry.combinedNpv()),
                rerun.of(Measures.EQUITY_NPV, result.equity().npvEur()),
                rerun.ifAny(Measures.EQUITY_IRR, result.equity().irrAfterTaxPct()),
                rerun.ifAny(Measures.MINIMUM_DSCR, result.dscr().minimum()),
                lessee == null ? null : rerun.of(Measures.LESSEE_PROFIT, lessee.profitEur()),
                consumer == null ? null : rerun.of(Measures.TOTAL_SAVING, consumer.savingEur()));
    }
}
