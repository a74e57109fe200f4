package org.regelwerk.wind;

import java.util.List;
import org.regelwerk.core.Name;

/** The groups of turbines for which the cost survey gives a mean yield and price. */
public enum TurbineClass {
    @Name(en = "total height up to 150 m", de = "Gesamthöhe bis 150 m")
    HEIGHT_TO_150,
    @Name(en = "total height up to 200 m", de = "Gesamthöhe bis 200 m")
    HEIGHT_TO_200,
    @Name(en = "total height up to 250 m", de = "Gesamthöhe bis 250 m")
    HEIGHT_TO_250,
    @Name(en = "2 MW class", de = "2-MW-Klasse")
    POWER_2MW,
    @Name(en = "3 MW class", de = "3-MW-Klasse")
    POWER_3MW,
    @Name(en = "4 MW class", de = "4-MW-Klasse")
    POWER_4MW,
    @Name(en = "5 MW class", de = "5-MW-Klasse")
    POWER_5MW,
    @Name(en = "6 MW class", de = "6-MW-Klasse")
    POWER_6MW,
    @Name(en = "low specific power", de = "niedrige spezifische Flächenleistung")
    SPECIFIC_POWER_LOW,
    @Name(en = "medium specific power", de = "mittlere spezifische Flächenleistung")
    SPECIFIC_POWER_MID,
    @Name(en = "high specific power", de = "hohe spezifische Flächenleistung")
    SPECIFIC_POWER_HIGH;

    static final List<TurbineClass> BY_HEIGHT = List.of(HEIGHT_TO_150, HEIGHT_TO_200, HEIGHT_TO_250);
    static final List<TurbineClass> BY_POWER = List.of(POWER_2MW, POWER_3MW, POWER_4MW, POWER_5MW, POWER_6MW);
    static final List<TurbineClass> BY_SPECIFIC_POWER =
            List.of(SPECIFIC_POWER_LOW, SPECIFIC_POWER_MID, SPECIFIC_POWER_HIGH);
}
