kind: pv
title: Full supply of a customer, surplus under the market premium
source: An invented plant; the expected values come from an independent implementation
input:
  law: EEG_2014
  use: DIRECT_SUPPLY
  remuneration: MARKET_PREMIUM
  financing: PURCHASE
  plant: {startYear: 2015, startMonth: 1, years: 20, capacityKwp: 60, yieldKwhKwp: 950, degradationPct: 0.3, emissionFactorTMwh: 0.705}
  investment: {systemEurKwp: 1250}
  operation: {maintenanceEurKwp: 16.25, maintenanceGrowthPct: 2, insuranceEurKwp: 6.5, repairReserveEurKwp: 6.5}
  feedIn: {supportYears: 20, marketValueCtKwh: 3.33, exchangeCtKwh: 4, exchangeGrowthPct: 3, valueCtKwh: 12.31, marketingCostCtKwh: 0.3}
  consumption: {demandKwh: 300000, directUsePct: 75, gridCtKwh: 18.5, gridGrowthPct: 2, levyCtKwh: 6.17, levyGrowthPct: -1, baseFeeEur: 300,
    baseFeeGrowthPct: 2.5, directCtKwh: 19, directGrowthPct: 2, referenceCtKwh: 20, referenceGrowthPct: 2.5}
  loan: {equityPct: 30, years: 12, interestPct: 3.75, repayment: ANNUITY}
  tax: {ratePct: 20, depreciationYears: 20}
  discountPct: 4
expect:
  project.irrPreTaxPct: 8.7018
  project.irrAfterTaxPct: 7.3012
  project.npvEur: 25643
  project.npvSpreadsheetEur: 24657
  project.paybackYears: 10.9254
  project.totalReturnPct: 203.1411
  equity.irrPreTaxPct: 12.9428
  equity.irrAfterTaxPct: 10.9517
  equity.npvEur: 28678
  equity.npvSpreadsheetEur: 27575
  equity.paybackYears: 12.3177
  equity.totalReturnPct: 395.2427
  dscr.minimum: 1.1837
  dscr.mean: 1.3017
  totals.interestEur: 13658
  totals.taxEur: 16607
  totals.levyEur: 48030
  totals.profitEur: 66430
  lcoeCtKwh: 13.3992
  runningCostCtKwh: 9.5154
  energy.meanProductionKwh: 55409.0593
  energy.meanDirectUseKwh: 42750.0000
  consumer.totalCostEur: {value: 1392613, tolerancePct: 0.0001}
  consumer.savingEur: 147729
