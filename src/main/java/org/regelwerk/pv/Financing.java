package org.regelwerk.pv;

import org.regelwerk.core.Name;

/** Whether the operator owns the plant. */
public enum Financing {
    @Name(en = "purchase", de = "Kauf", also = "Anlagenkauf")
    PURCHASE,
    @Name(
            en = "lease",
            de = "Pacht",
            also = {"Anlagenpacht", "Leasing"})
    LEASE
}
