package org.regelwerk;

import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Topic;
import org.regelwerk.hydro.HydroCalculator;
import org.regelwerk.hydro.SlidingCalculator;
import org.regelwerk.hydro.TradingCalculator;
import org.regelwerk.input.Case;
import org.regelwerk.input.Typed;
import org.regelwerk.pv.PvCalculator;
import org.regelwerk.rates.PublishedRates;
import org.regelwerk.rulebook.Catalogue;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.legacy.Editions;
import org.regelwerk.support.ContributionCalculator;
import org.regelwerk.support.MarketPremiumCalculator;
import org.regelwerk.wacc.WaccCalculator;
import org.regelwerk.wind.WindAuctionCalculator;
import org.regelwerk.wind.WindLcoeCalculator;

/** The calculators that the product has in Java. A rulebook may add others: see {@link Regelwerk#calculators}. */
public final class Calculators {
    public static final WaccCalculator WACC = new WaccCalculator();
    public static final HydroCalculator HYDRO = new HydroCalculator();
    public static final TradingCalculator HYDRO_TRADING = new TradingCalculator();
    public static final SlidingCalculator SLIDING_PREMIUM = new SlidingCalculator();
    public static final ContributionCalculator CONTRIBUTION = new ContributionCalculator();
    public static final MarketPremiumCalculator MARKET_PREMIUM = new MarketPremiumCalculator();
    public static final WindLcoeCalculator WIND_LCOE = new WindLcoeCalculator();
    public static final WindAuctionCalculator WIND_AUCTION = new WindAuctionCalculator();
    public static final PvCalculator PV = new PvCalculator();

    private static final List<Calculator<?, ?>> ALL = List.of(
            WACC, HYDRO, HYDRO_TRADING, CONTRIBUTION, MARKET_PREMIUM, SLIDING_PREMIUM, WIND_LCOE, WIND_AUCTION, PV);

    private Calculators() {}

    public static List<Calculator<?, ?>> all() {
        return ALL;
    }

    /** The calculator for a case's kind. An unknown kind is refused. */
    public static Calculator<?, ?> of(Case given) {
        return of(given, ALL);
    }

    static Calculator<?, ?> of(Case given, List<Calculator<?, ?>> known) {
        for (Calculator<?, ?> calculator : known) {
            if (calculator.kind().equals(given.kind())) {
                return calculator;
            }
        }
        return known.stream()
                .filter(calculator -> Choices.fold(calculator.kind()).equals(Choices.fold(given.kind())))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        given.kindPlace(),
                        Text.key(
                                "regelwerk.noCalculator",
                                Typed.quote(given.kind()),
                                Typed.suggestion(
                                        given.kind(),
                                        known.stream().map(Calculator::kind).toList()))));
    }

    /** Every topic of the rulebook. */
    public static List<Topic> topics() {
        return Stream.concat(ALL.stream().map(Calculator::topic), Stream.of(PublishedRates.TOPIC))
                .distinct()
                .toList();
    }

    /** All that is read of a rulebook's files, in the shape of their release. */
    public static Catalogue catalogue(RulebookFiles files) {
        return new Catalogue(ALL, topics(), Editions.of(files));
    }
}
