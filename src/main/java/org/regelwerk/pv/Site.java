package org.regelwerk.pv;

import org.regelwerk.core.Open;

/** What a plant stands on. The vocabulary of the kind {@code pv-tariff} may add sites. */
@Open
public enum Site {
    BUILDING,
    GROUND,
    OTHER
}
