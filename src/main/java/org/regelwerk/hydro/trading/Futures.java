package org.regelwerk.hydro.trading;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.files.Product;
import org.regelwerk.input.series.Steps;

/** The futures that a plant has sold for the hours of a water year. */
public final class Futures {
    private final Clock clock;
    private final double[] position;
    private final List<Trade> trades = new ArrayList<>();

    /** What was sold on a day, net of what was bought. */
    public record Trade(LocalDate date, double soldMwh, double cashEur) {}

    Futures(Clock clock) {
        this.clock = clock;
        this.position = new double[clock.year().hours()];
    }

    /** Trades the combination of products not yet begun that brings the position nearest, by least squares, to a share of the plan. */
    void follow(Dispatch plan, double share, Curve curve) {
        int open = clock.firstOpen(curve.date());
        int from = Math.max(0, open);
        double[] gap = new double[position.length - from];
        for (int hour = from; hour < position.length; hour++) {
            gap[hour - from] = share * (plan.turbine[hour] - plan.pump[hour]) - position[hour];
        }
        List<Product> offered = curve.fits().stream()
                .map(Curve.Fit::product)
                .filter(product -> clock.start(product.first()) >= open)
                .toList();
        Basis basis = new Basis(clock, offered, from, position.length);
        double[] ones = new double[gap.length];
        Arrays.fill(ones, 1);
        double[] mw = basis.solve(ones, basis.sums(gap));
        double sold = 0;
        double cash = 0;
        for (int hour = from; hour < position.length; hour++) {
            position[hour] += mw[hour - from];
            sold += mw[hour - from];
            cash += mw[hour - from] * curve.at(hour);
        }
        trades.add(new Trade(curve.date(), sold, cash));
    }

    public List<Trade> trades() {
        return List.copyOf(trades);
    }

    /** The MWh sold for the hours from one to before another. */
    public double mwh(int from, int to) {
        return Dispatch.total(position, from, to);
    }

    /** What the position is worth at these hourly prices. */
    public double worth(Steps prices) {
        return IntStream.range(0, position.length)
                .mapToDouble(hour -> position[hour] * prices.at(hour))
                .sum();
    }
}
