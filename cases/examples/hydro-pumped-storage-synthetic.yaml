kind: hydro-revenue
title: Pumped-storage plant in all markets (synthetic prices)
source: An invented plant on a generated price year. None of its figures is a market figure.
input:
  waterYear: 2025/26
  prices: data/synthetic-prices-2025-26.csv
  plant: {type: PUMPED_STORAGE, turbineMw: 120, pumpMw: 80, storageGwh: 140, inflowGwh: 210, cycleEfficiencyPct: 76}
  fill: {region: GRISONS}
  hedge: {years: 2, quotes: data/synthetic-quotes.csv}
  ancillary:
    PRL: {capacityMw: 65, capacityPaymentEur: 12000000}
    SRL_UP: {capacityMw: 400, capacityPaymentEur: 45000000, activations: data/synthetic-activations-2025-26.csv}
    TRL_DOWN: {capacityMw: 500, capacityPaymentEur: 9000000, activationMarginEur: 6000000}
  reserve: {priceEurMwh: 65, holdFrom: 2026-02-01, holdUntil: 2026-05-15}
  guarantees: {priceEurMwh: 3}
  chfPerEur: 0.94
  premium: {rateRpKwh: 15, project: NEW}
