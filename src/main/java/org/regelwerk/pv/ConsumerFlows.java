package org.regelwerk.pv;

/** What the consumer pays for power, beside what the same power would cost at the reference tariff. */
public record ConsumerFlows(
        Yearly pvPowerEur,
        Yearly otherPowerEur,
        Yearly baseFeeEur,
        Yearly costEur,
        Yearly referenceEur,
        Yearly savingEur) {}
