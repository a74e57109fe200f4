package org.regelwerk.wind;

import org.regelwerk.core.Open;

/** Operating costs that are divided otherwise than the mean between fixed and variable. */
@Open
public enum CostSplit {
    HIGH_VARIABLE,
    HIGH_FIXED
}
