package org.regelwerk.pv;

/** What is left to an operator who leases the plant. */
public record LesseeFlows(Yearly ebitdaEur, Yearly taxEur, Yearly payoutEur) {}
