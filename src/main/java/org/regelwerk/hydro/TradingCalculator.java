package org.regelwerk.hydro;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;

/** A hydro plant's year of daily trading on a forward curve, after Swiss Economics and ETH Zürich (2023, section 3.1). */
public final class TradingCalculator extends DescribedCalculator<TradingInput, TradingResult> {
    public TradingCalculator() {
        super("hydro-trading", Text.key("hydro.hydroPlantYear"), Country.SWITZERLAND, TradingInput.class);
    }

    @Override
    public Topic topic() {
        return HydroTables.TOPIC;
    }

    @Override
    public TradingResult determine(TradingInput input, Context context) {
        Problems problems = new Problems();
        TradingChecks.check(input, context, problems);
        HydroInput plain = input.withForesight();
        Optional<Setting> setting = problems.attempt(() -> Setting.of(
                plain, context, year -> Setting.prices(plain, context, year).hourly()));
        problems.refuseIfAny();
        return new Trading(input, setting.orElseThrow()).result();
    }

    @Override
    public Report report(TradingInput input, TradingResult results) {
        return new TradingReport(results).report();
    }

    @Override
    public List<String> headline(TradingInput input, TradingResult results) {
        return Stream.of("netChf", "grossEur", "dayAheadEur", "hedgeEur", "optimum.ratioPct")
                .skip(results.netChf() == null ? 1 : 0)
                .toList();
    }
}
