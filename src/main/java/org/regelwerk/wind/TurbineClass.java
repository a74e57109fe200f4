package org.regelwerk.wind;

import java.util.List;

/** The groups of turbines for which the cost survey gives a mean yield and price. */
public enum TurbineClass {
    HEIGHT_TO_150,
    HEIGHT_TO_200,
    HEIGHT_TO_250,
    POWER_2MW,
    POWER_3MW,
    POWER_4MW,
    POWER_5MW,
    POWER_6MW,
    SPECIFIC_POWER_LOW,
    SPECIFIC_POWER_MID,
    SPECIFIC_POWER_HIGH;

    static final List<TurbineClass> BY_HEIGHT = List.of(HEIGHT_TO_150, HEIGHT_TO_200, HEIGHT_TO_250);
    static final List<TurbineClass> BY_POWER = List.of(POWER_2MW, POWER_3MW, POWER_4MW, POWER_5MW, POWER_6MW);
    static final List<TurbineClass> BY_SPECIFIC_POWER =
            List.of(SPECIFIC_POWER_LOW, SPECIFIC_POWER_MID, SPECIFIC_POWER_HIGH);
}
