package org.regelwerk.wacc;

import org.regelwerk.core.Name;

/** How observed values become applied ones. */
public enum WaccMethod {
    @Name(en = "banded method", de = "Bandmethode")
    BANDED,
    @Name(en = "revised method", de = "revidierte Methode")
    REVISED
}
