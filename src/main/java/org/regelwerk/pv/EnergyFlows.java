package org.regelwerk.pv;

/** Where the power comes from and where it goes, year by year. */
public record EnergyFlows(
        Yearly productionKwh, Yearly directUseKwh, Yearly feedInKwh, Yearly demandKwh, Yearly fromGridKwh) {}
