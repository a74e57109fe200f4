kind: pv
title: Household with a battery, 9.8 kWp, starting in March 2026
source: An invented plant
input:
  use: SELF_SUPPLY
  remuneration: FIXED_TARIFF
  financing: PURCHASE
  plant: {startYear: 2026, startMonth: 3, years: 25, capacityKwp: 9.8, yieldKwhKwp: 980, degradationPct: 0.4, emissionFactorTMwh: 0.38, storageKwh: 7.5}
  investment: {systemEurKwp: 1300, storageEur: 4200, storageGrantEur: 500}
  operation: {maintenanceEurKwp: 8, maintenanceGrowthPct: 2, insuranceEurKwp: 5, repairReserveEurKwp: 9}
  # No valueCtKwh: the rules calculate the tariff of March 2026.
  feedIn: {exchangeCtKwh: 4.5, exchangeGrowthPct: 1}
  consumption: {demandKwh: 5500, directUsePct: 40, gridCtKwh: 31, gridGrowthPct: 2, baseFeeEur: 150, baseFeeGrowthPct: 2}
  loan: {equityPct: 60, years: 10, interestPct: 4.2}
  discountPct: 3
expect:
  # 8.6 ct/kWh after five cuts of 1 % is 8.18, and the fixed tariff is 0.4 less.
  feedInValueCtKwh: 7.78
  totals.levyEur: 0
