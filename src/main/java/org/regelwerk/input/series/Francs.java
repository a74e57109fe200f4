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
            throw Refusal.of(
                    "chfPerEur",
                    Text.of(
                            "the value is missing; the prices in {0} are in francs (CHF).",
                            "der Wert fehlt; die Preise in {0} lauten auf Franken (CHF).", file.name()));
        }
        if (!file.hasNamedUnit()) {
            file.warn(
                    "PRICES_IN_FRANCS",
                    Text.of(
                            "the prices are in francs (CHF), and were turned into euros at chfPerEur.",
                            "die Preise lauten auf Franken (CHF) und wurden mit chfPerEur in Euro umgerechnet."));
        }
        return Optional.of(month -> chfPerEur.get(month % chfPerEur.size()).doubleValue());
    }
}
