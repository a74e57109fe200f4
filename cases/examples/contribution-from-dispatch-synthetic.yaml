kind: investment-contribution
title: Raising a dam, with the revenue of its optimal dispatch (synthetic prices)
source: An invented project on a generated price year. None of its figures is a market figure.
input:
  year: 2024
  project: EXPANSION
  plant: {type: STORAGE, capacityMw: 42}
  storageExpansion: true
  investmentChf: 160000000
  years: 60
  annual:
    revenueChf: {hydroCase: hydro-dam-raising-synthetic.yaml, growthPct: 1}
    operatingCostChf: {first: 350000, growthPct: 1}
    waterLevyChf: 300000
expect:
  ratePct: 60
  contributionChf: 96000000
