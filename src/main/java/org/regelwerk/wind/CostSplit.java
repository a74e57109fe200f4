package org.regelwerk.wind;

import org.regelwerk.core.Name;
import org.regelwerk.core.Open;

/** Operating costs that are divided otherwise than the mean between fixed and variable. */
@Open
public enum CostSplit {
    @Name(en = "mostly variable", de = "hoher variabler Anteil")
    HIGH_VARIABLE,
    @Name(en = "mostly fixed", de = "hoher fixer Anteil")
    HIGH_FIXED
}
