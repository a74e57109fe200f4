kind: hydro-revenue
title: A plant's own schedule (synthetic prices)
source: An invented schedule on a generated price year. None of its figures is a market figure.
input:
  waterYear: 2025/26
  prices: data/synthetic-prices-2025-26.csv
  plant: {type: PUMPED_STORAGE, turbineMw: 120, pumpMw: 80, cycleEfficiencyPct: 76}
  method: SCHEDULE
  schedule: data/synthetic-schedule-2025-26.csv
  ancillary:
    SRL_UP: {capacityPaymentEur: 420000, activationMarginEur: 90000}
  chfPerEur: 0.94
expect:
  haircutEur: 0
  ancillaryEur: 510000
