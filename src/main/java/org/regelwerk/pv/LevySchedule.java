package org.regelwerk.pv;

import java.time.Month;
import java.util.Arrays;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.pv.LevyFacts.Duty;
import org.regelwerk.pv.LevyFacts.FreeEnergy;
import org.regelwerk.pv.LevyFacts.Rate;
import org.regelwerk.pv.accounts.Horizon;
import org.regelwerk.pv.accounts.Scenario;
import org.regelwerk.pv.accounts.Series;
import org.regelwerk.pv.names.YearlyNames;

/** Lays out, year by year, what the rules decided on the levy. */
final class LevySchedule {
    private static final Figure KWH_PER_MWH = Figure.of(1000);
    private static final int MONTHS = Month.values().length;

    private LevySchedule() {}

    static Scenario.Levy none(Horizon horizon) {
        Series nothing = horizon.nothing();
        return new Scenario.Levy(nothing, nothing, nothing);
    }

    static Scenario.Levy of(Decisions decided, Consumption consumption, Horizon horizon) {
        Series rates = consumption.levyCtKwh() == null
                ? history(decided, horizon)
                : horizon.growing(new Scenario.Growing(
                        Figure.input("consumption.levyCtKwh", consumption.levyCtKwh()),
                        Scenarios.given("consumption.levyGrowthPct", consumption.levyGrowthPct())));
        return new Scenario.Levy(rates.named(YearlyNames.LEVY_RATE), shares(decided, horizon), free(decided, horizon));
    }

    /** Each year's levy is the mean of its months. */
    private static Series history(Decisions decided, Horizon horizon) {
        Figure[] rates = new Figure[horizon.years()];
        for (Rate rate : decided.facts(Rate.class, any -> true)) {
            Figure part = decided.cell(rate, "levyCtKwh").inexact();
            if (rate.months() < MONTHS) {
                part = part.times(decided.cell(rate, "months")).dividedBy(MONTHS);
            }
            int t = rate.question().year() - horizon.startYear();
            rates[t] = rates[t] == null ? part : rates[t].plus(part);
        }
        return complete(rates, horizon);
    }

    private static Series shares(Decisions decided, Horizon horizon) {
        Figure[] shares = new Figure[horizon.years()];
        for (Duty duty : decided.facts(Duty.class, any -> true)) {
            int t = duty.year() - horizon.startYear();
            if (shares[t] != null) {
                throw fault(duty.year());
            }
            shares[t] = decided.cell(duty.row(), "sharePct").inexact();
        }
        return complete(shares, horizon);
    }

    private static Series free(Decisions decided, Horizon horizon) {
        Figure[] free = new Figure[horizon.years()];
        Arrays.fill(free, Figure.ZERO);
        for (FreeEnergy energy : decided.facts(FreeEnergy.class, any -> true)) {
            free[energy.year() - horizon.startYear()] =
                    decided.cell(energy.allowance(), "freeMwh").inexact().times(KWH_PER_MWH);
        }
        return new Series(horizon.startYear(), free).named(YearlyNames.LEVY_FREE);
    }

    private static Series complete(Figure[] figures, Horizon horizon) {
        for (int t = 0; t < figures.length; t++) {
            if (figures[t] == null) {
                throw fault(horizon.startYear() + t);
            }
        }
        return new Series(horizon.startYear(), figures);
    }

    private static Refusal fault(int year) {
        return Refusal.of(Place.file("rules/pv/levy.drl"), Text.key("pv.rulesMustSet", year));
    }
}
