kind: hydro-revenue
title: Run-of-river plant with its own inflows (synthetic prices)
source: An invented plant on a generated price year. None of its figures is a market figure.
input:
  waterYear: 2025/26
  prices: data/synthetic-prices-2025-26.csv
  plant: {type: RUN_OF_RIVER, turbineMw: 4.5}
  inflow: data/synthetic-inflow-2025-26.csv
  guarantees: {priceEurMwh: 3}
  chfPerEur: 0.94
  premium: {rateRpKwh: 12, project: NEW, capacityMw: 2.6}
expect:
  netProductionGwh: 20.0  # the sum of the inflow file
  marketingCostChf: 50000  # 20,000 MWh at 2.50 CHF
  guaranteesEur: 60000
