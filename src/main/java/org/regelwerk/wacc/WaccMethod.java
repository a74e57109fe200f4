package org.regelwerk.wacc;

/** How observed values become applied ones. */
public enum WaccMethod {
    BANDED,
    REVISED
}
