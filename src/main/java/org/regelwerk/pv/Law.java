package org.regelwerk.pv;

import org.regelwerk.core.Name;

/** The state of the law on the EEG levy. */
public enum Law {
    @Name(en = "EEG 2014", de = "EEG 2014")
    EEG_2014,
    @Name(en = "EEG as amended", de = "EEG mit späteren Änderungen", also = "geltendes Recht")
    AS_AMENDED
}
