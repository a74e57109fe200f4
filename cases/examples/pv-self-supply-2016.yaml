kind: pv
title: Bought plant under the levy as it really ran
source: An invented plant; the expected values come from an independent implementation
input:
  law: AS_AMENDED
  use: SELF_SUPPLY
  remuneration: FIXED_TARIFF
  financing: PURCHASE
  plant: {startYear: 2016, startMonth: 1, years: 25, capacityKwp: 24, yieldKwhKwp: 950, degradationPct: 0.3, emissionFactorTMwh: 0.705}
  investment: {systemEurKwp: 1250}
  operation: {maintenanceEurKwp: 16.25, maintenanceGrowthPct: 2, insuranceEurKwp: 6.5, repairReserveEurKwp: 6.5}
  feedIn: {supportYears: 20, marketValueCtKwh: 3.33, exchangeCtKwh: 4, exchangeGrowthPct: 3, valueCtKwh: 12.31}
  consumption: {demandKwh: 30000, directUsePct: 50, gridCtKwh: 18.5, gridGrowthPct: 2, baseFeeEur: 300, baseFeeGrowthPct: 2.5}
  loan: {equityPct: 30, years: 12, interestPct: 3.75, repayment: LINEAR, graceYears: 2, disagioPct: 4}
  tax: {ratePct: 20, depreciationYears: 20}
  discountPct: 4
expect:
  project.irrPreTaxPct: 8.4156
  project.irrAfterTaxPct: 7.1845
  project.npvEur: 11330
  project.npvSpreadsheetEur: 10894
  project.paybackYears: 11.6795
  project.totalReturnPct: 222.9239
  equity.npvEur: 11823
  equity.npvSpreadsheetEur: 11368
  equity.paybackYears: 13.7181
  equity.totalReturnPct: 445.3364
  dscr.minimum: 0.8334
  dscr.mean: 1.3742
  totals.interestEur: 6152
  totals.taxEur: 7989
  totals.levyEur: 1477
  totals.profitEur: 31080
  lcoeCtKwh: 12.2553
  runningCostCtKwh: 8.7853
  energy.meanProductionKwh: 22000.1158
  energy.meanDirectUseKwh: 11400.0000
  consumer.totalCostEur: 188015
  consumer.savingEur: 0
