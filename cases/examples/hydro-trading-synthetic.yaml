kind: hydro-trading
title: A pumped-storage plant trades day by day (synthetic prices and quotes)
source: An invented plant on generated prices and quotes. None of its figures is a market figure.
input:
  waterYear: 2025/26
  plant: {type: PUMPED_STORAGE, turbineMw: 120, pumpMw: 80, storageGwh: 140, inflowGwh: 210, cycleEfficiencyPct: 76}
  prices: [data/synthetic-prices-2023-25.csv, data/synthetic-prices-2025-26.csv]
  quotes: data/synthetic-daily-quotes.csv
  hedge: {years: 1}
  bidding: AUCTION
  ancillary:
    SRL_UP: {capacityMw: 400, capacityPaymentEur: 45000000, activationMarginEur: 12000000}
  reserve: {priceEurMwh: 65, holdFrom: 2026-02-01, holdUntil: 2026-05-15}
  guarantees: {priceEurMwh: [5, 6, 2, 1.5]}
  chfPerEur: 0.94
