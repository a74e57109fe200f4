kind: wacc
title: Every parameter derived from files (synthetic series)
source: Generated series that show each file's layout. None of their figures is a market figure.
input:
  scheme: SUPPORT
  yields: data/synthetic-yields.csv
  returns: data/synthetic-returns.csv
  spreads: data/synthetic-spreads.csv
  observations:
    - dataYear: 2023
      peers:
        - {name: Hydro A, group: HYDRO, prices: data/synthetic-share.csv, index: data/synthetic-index.csv, equitySharePct: 60, taxPct: 20}
        - {name: Utility B, group: UTILITY, unleveredBeta: 0.55}
        - {name: Utility C, group: UTILITY, unleveredBeta: 0.71}
        - {name: Utility D, group: UTILITY, unleveredBeta: 0.2, significant: false}
expect:  # calculated separately, with Python's statistics module
  years.2023.observed.riskFreeEquityPct: 0.997917
  years.2023.observed.riskFreeDebtPct: 0.949583
  years.2023.observed.marketRiskPremiumPct: 5.530406
  years.2023.observed.creditSpreadBp: 148.083333
  years.2023.peers.0.returnCount: 104
  years.2023.peers.0.leveredBeta: 1.089293
  years.2023.peers.0.tValue: 15.0045
  years.2023.observed.unleveredBeta: 0.670204
