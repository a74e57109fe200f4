package org.regelwerk.hydro;

import java.util.Arrays;
import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.hydro.MethodFacts.Catchment;

/** A year's natural inflow, and the profiles that spread it. */
record Feed(Profiles profiles, Figure gwh, Catchment catchment) {
    static Feed of(Profiles profiles, Station station) {
        return new Feed(profiles, station.inflowGwh(), catchmentOf(station));
    }

    static Catchment catchmentOf(Station station) {
        return station.type().stores() ? Catchment.RESERVOIRS : Catchment.RIVERS;
    }

    /** The MWh that they bring together in each step. */
    static double[] sum(List<Feed> feeds) {
        return feeds.stream()
                .map(feed -> feed.profiles.inflow(feed.gwh, feed.catchment))
                .reduce((sum, more) -> {
                    Arrays.setAll(sum, step -> sum[step] + more[step]);
                    return sum;
                })
                .orElseThrow();
    }
}
