package org.regelwerk.pv;

/** Whether the operator owns the plant. */
public enum Financing {
    PURCHASE,
    LEASE
}
