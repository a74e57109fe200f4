package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.regelwerk.core.Context;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;

/** The faults of a trading case that lie between its own fields. */
final class TradingChecks {
    private TradingChecks() {}

    static void check(TradingInput input, Context context, Problems problems) {
        boolean quoted = input.quotes() != null || input.quoteDays() != null;
        if (input.quotes() != null && input.quoteDays() != null) {
            problems.error("quotes", InputChecks.both("quoteDays"));
        } else if (!quoted && input.hedgeYears() > 0) {
            problems.error("quotes", Text.key("hydro.valueMissingHedge"));
        } else if (!quoted && input.curves() == null) {
            problems.error("quotes", Text.key("hydro.valueMissingGiveQuoteDays"));
        }
        MarketInputs.Reserve reserve = input.reserve();
        if (reserve != null && reserve.holdFrom() == null && reserve.holdUntil() == null) {
            problems.error("reserve.holdFrom", Text.key("hydro.valueMissingTrading"));
        }
        List<TradingInput.Forecast> forecasts = requireNonNullElse(input.curves(), List.of());
        Set<LocalDate> days = new HashSet<>();
        for (int i = 0; i < forecasts.size(); i++) {
            if (!days.add(forecasts.get(i).date())) {
                problems.error(
                        "curves." + i + ".date",
                        Text.key("hydro.anotherForecastToo", forecasts.get(i).date()));
            }
        }
        List<String> unread = new ArrayList<>();
        if (input.plant().hasOwnLevels()) {
            unread.add(input.plant().fill() == null ? "plant.fillPct" : "plant.fill");
        }
        if (input.plant().averageInflowGwh() != null) {
            unread.add("plant.averageInflowGwh");
        }
        if (input.hedge() != null && input.hedge().sharePct() != null && input.hedgeYears() == 0) {
            unread.add("hedge.sharePct");
        }
        if (!unread.isEmpty()) {
            context.warn("UNUSED_INPUT", Text.key("hydro.theseFieldsNo", unread));
        }
    }
}
