package org.regelwerk.hydro.trading;

import java.time.LocalDate;
import java.util.List;
import org.regelwerk.hydro.files.Product;

/** The hourly price forward curve of one evening, over the water year. Known hours have their true price. */
public final class Curve {
    private final LocalDate date;
    private final double[] prices;
    private final List<Fit> fits;

    /**
     * A quote, and the curve's mean over its product.
     *
     * @param mean NaN for a product that was passed over, where a price of its known hours is missing
     */
    public record Fit(LocalDate date, Product product, double quote, double mean, boolean taken) {
        public double miss() {
            return Math.abs(mean - quote);
        }
    }

    Curve(LocalDate date, double[] prices, List<Fit> fits) {
        this.date = date;
        this.prices = prices;
        this.fits = List.copyOf(fits);
    }

    public LocalDate date() {
        return date;
    }

    public double at(int hour) {
        return prices[hour];
    }

    public double[] toArray() {
        return prices.clone();
    }

    /** One for each quote of the day, in the order of the products. */
    public List<Fit> fits() {
        return fits;
    }
}
