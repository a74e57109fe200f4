package org.regelwerk.pv;

/**
 * The prices of each year.
 *
 * @param directCtKwh what a kWh earns that is used on the site: under self-supply, the grid tariff
 * @param levyCtKwh the full levy, of which the plant pays {@code levySharePct} on its direct use above {@code levyFreeKwh}
 */
public record Prices(
        Yearly feedInCtKwh,
        Yearly gridCtKwh,
        Yearly directCtKwh,
        Yearly referenceCtKwh,
        Yearly levyCtKwh,
        Yearly levySharePct,
        Yearly levyFreeKwh) {}
