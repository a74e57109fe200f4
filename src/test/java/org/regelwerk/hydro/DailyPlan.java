package org.regelwerk.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.regelwerk.hydro.dispatch.Corridor;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.dispatch.DispatchProblem;
import org.regelwerk.hydro.dispatch.Machine;
import org.regelwerk.hydro.trading.Curve;
import org.regelwerk.hydro.trading.Planner;
import org.regelwerk.hydro.trading.TradingYear;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** The problem behind one evening's bid, and what the plan that was made earns on its prices. */
public record DailyPlan(DispatchProblem problem, int from, double opening, double revenue) {
    private static final Corridor USUAL = new Corridor(0.05, 0.95);

    /** Trades a year, and keeps the plans of some days. */
    public static List<DailyPlan> of(
            SyntheticMarket market, Machine machine, double[] inflow, boolean byAuction, IntPredicate days) {
        List<DailyPlan> plans = new ArrayList<>();
        SwissYear year = market.year();
        new TradingYear(market.steps(), market.curves(), Map.of(), byAuction)
                .run(new Planner(machine, USUAL, inflow), new TradingYear.Observer() {
                    @Override
                    public void bid(int day, Curve curve, Dispatch dispatch) {
                        if (days.test(day)) {
                            int from = year.dayStart(day);
                            double[] prices = new double[year.hours()];
                            Arrays.setAll(
                                    prices,
                                    hour -> (byAuction && hour < year.dayStart(day + 1)
                                                    ? market.price(hour)
                                                    : curve.at(hour))
                                            + (hour + 1) * 1e-6);
                            plans.add(new DailyPlan(
                                    new DispatchProblem(machine, USUAL, 1, prices, inflow),
                                    from,
                                    from == 0 ? 0.95 * machine.capacityMwh() : dispatch.content[from - 1],
                                    dispatch.revenue(new Steps(year, prices), from, prices.length)));
                        }
                    }
                });
        return plans;
    }

    /** The best revenue by one of OR-Tools' solvers. */
    public double solve(String solver) {
        return problem.solve(solver, from, opening);
    }
}
