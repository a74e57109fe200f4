kind: hydro-revenue
title: Raising a dam, valued on a rolling forecast (synthetic prices)
source: An invented plant on a generated price year. None of its figures is a market figure.
input:
  waterYear: 2025/26
  prices: data/synthetic-prices-2025-26.csv
  plant: {type: STORAGE, turbineMw: 150, storageGwh: 190, inflowGwh: 320}
  before: {type: STORAGE, turbineMw: 150, storageGwh: 120, inflowGwh: 300}
  method: ROLLING
  forwardQuartersEurMwh: [[105, 112, 70, 66], [118, 72, 68], [64, 70], [62]]
  chfPerEur: 0.94
