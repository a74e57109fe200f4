kind: hydro-revenue
title: A cascade of two stages (synthetic prices)
source: An invented cascade on a generated price year. None of its figures is a market figure.
input:
  waterYear: 2025/26
  prices: data/synthetic-prices-2025-26.csv
  approach: SEPARATE  # or AGGREGATED, or COUPLED
  stages:
  - {name: Upper, type: STORAGE, turbineMw: 108, turbineFlowM3s: 20, storageMioM3: 60, inflowMioM3: 100}
  - {name: Lower, type: STORAGE, turbineMw: 54, turbineFlowM3s: 25, storageMioM3: 20, inflowMioM3: 50}
  chfPerEur: 0.94
expect:
  netProductionGwh: 240.0  # 100 million cubic metres at 1.5 kWh each, and 150 million at 0.6
