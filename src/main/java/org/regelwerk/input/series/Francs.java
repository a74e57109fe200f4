package org.regelwerk.input.series;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;

/** Turns prices in francs into euros, at the case's exchange rate. */
public final class Francs {
    private Francs() {}

    /**
     * The rate of each month of the year, if the unit is one of francs.
     *
     * @param chfPerEur none, one rate, or one for each month
     */
    public static Optional<IntToDoubleFunction> perEuro(
            SeriesFile<?> file, @Nullable Measure unit, List<Figure> chfPerEur) {
        if (unit == null || !unit.currency().equals(Optional.of("CHF"))) {
            return Optional.empty();
        } else if (chfPerEur.isEmpty()) {
            throw Refusal.of("chfPerEur", Text.key("input.valueIsMissingPrices", file.name()));
        }
        if (!file.hasNamedUnit()) {
            file.warn("PRICES_IN_FRANCS", Text.key("input.pricesAreInFrancsChf"));
        }
        return Optional.of(month -> chfPerEur.get(month % chfPerEur.size()).doubleValue());
    }
}
