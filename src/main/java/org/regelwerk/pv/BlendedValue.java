package org.regelwerk.pv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.pv.TariffFacts.Cuts;
import org.regelwerk.pv.TariffFacts.Deduction;
import org.regelwerk.pv.TariffFacts.Degression;
import org.regelwerk.pv.TariffFacts.FullFeedInBonus;
import org.regelwerk.pv.TariffFacts.PublishedTariff;
import org.regelwerk.pv.TariffFacts.StatutoryValue;
import org.regelwerk.pv.TariffFacts.Tranche;

/** A plant's tariff or applicable value, from the tranches, cuts and deduction that the rules gave it. */
final class BlendedValue {
    private static final Text TRANCHE =
            Text.of("Capacity in the class up to {0} kWp", "Leistung in der Klasse bis {0} kWp");
    private static final Text CLASS_VALUE = Text.of("Value of the class up to {0} kWp", "Wert der Klasse bis {0} kWp");
    private static final Text CUTS = Text.of("Cuts so far", "Bisherige Absenkungen");

    private BlendedValue() {}

    /** The mean of the classes' values, weighted by capacity. Empty where the classes do not cover the plant. */
    static Optional<Figure> of(Decisions decided, Figure capacity) {
        List<Tranche> tranches = new ArrayList<>(decided.facts(Tranche.class, any -> true));
        tranches.sort(Comparator.comparing(tranche -> tranche.sizeClass().upToKwp()));
        requireOneTable(tranches);
        if (tranches.isEmpty()
                || capacity.value()
                                .compareTo(tranches.get(tranches.size() - 1)
                                        .sizeClass()
                                        .upToKwp())
                        > 0) {
            return Optional.empty();
        }
        UnaryOperator<Figure> degression = degression(decided);
        UnaryOperator<Figure> conversion = conversion(decided);
        boolean bonus = !decided.facts(FullFeedInBonus.class, any -> true).isEmpty();
        List<Figure> payments = new ArrayList<>();
        Figure below = Figure.ZERO;
        for (Tranche tranche : tranches) {
            Figure limit = decided.cell((Record) tranche.sizeClass(), "upToKwp");
            Figure reached = capacity.min(limit);
            Figure kwp = (below == Figure.ZERO ? reached : reached.minus(below)).named(TRANCHE.with(limit), Unit.KWP);
            Figure value = conversion.apply(degression.apply(listed(decided, tranche, bonus)));
            payments.add(kwp.times(value.named(CLASS_VALUE.with(limit), Unit.CT_KWH)));
            below = limit;
        }
        return Optional.of(Figures.sum(payments).dividedBy(capacity));
    }

    private static Figure listed(Decisions decided, Tranche tranche, boolean bonus) {
        if (tranche.sizeClass() instanceof StatutoryValue row) {
            Figure roof = decided.cell(row, "roofCtKwh");
            return bonus ? roof.plus(decided.cell(row, "fullFeedInCtKwh")) : roof;
        }
        return decided.cell((PublishedTariff) tranche.sizeClass(), "tariffCtKwh");
    }

    private static UnaryOperator<Figure> degression(Decisions decided) {
        List<Cuts> made = decided.facts(Cuts.class, any -> true);
        if (made.isEmpty()) {
            return UnaryOperator.identity();
        }
        Degression row = decided.fact(Degression.class, any -> true);
        Figure count = decided.decided(made.get(0), made.get(0).count(), CUTS, Unit.COUNT);
        Figure left = Figure.ONE.minus(decided.cell(row, "cutPct").percent());
        BigDecimal compounded = left.value().pow(Math.toIntExact(made.get(0).count()));
        Figure factor = Figure.function(Operation.POWER, compounded, List.of(left, count));
        return value -> value.times(factor).round(row.decimals());
    }

    private static UnaryOperator<Figure> conversion(Decisions decided) {
        if (decided.facts(TariffFacts.Conversion.class, any -> true).isEmpty()) {
            return UnaryOperator.identity();
        }
        Deduction row = decided.fact(Deduction.class, any -> true);
        Figure deduction = decided.cell(row, "deductionCtKwh");
        return value -> row.question().added() ? value.plus(deduction) : value.minus(deduction);
    }

    private static void requireOneTable(List<Tranche> tranches) {
        for (Tranche tranche : tranches) {
            if (tranche.sizeClass().getClass() != tranches.get(0).sizeClass().getClass()) {
                throw Refusal.of(
                        PvTables.PUBLISHED_TARIFFS.place(),
                        Text.of(
                                "this sheet and the sheet \"{0}\" both have rows for the month of commissioning. Keep it on one of them.",
                                "dieses Blatt und das Blatt \"{0}\" haben beide Zeilen für den Monat der Inbetriebnahme. Führen Sie ihn nur auf einem.",
                                PvTables.STATUTORY_VALUES.name()));
            }
        }
    }
}
