kind: investment-contribution
title: Expansion at exactly 10 MW, held by the non-amortisable cost
source: An invented case. The expected figures come from an independent implementation of the method.
input:
  year: 2020
  project: EXPANSION
  plant: {type: RUN_OF_RIVER, capacityMw: 10}
  investmentChf: 30000000
  years: 60
  depreciationYears: 60
  annual:
    revenueChf: {first: 1900000, growthPct: 1}
    operatingCostChf: 400000
    waterLevyChf: 550000
  replacements: []
expect:
  eligible: true
  waccPct: 4.9800
  npvChf: {value: -7050318, tolerancePct: 0.0001}
  nonAmortisableChf: {value: 7050318, tolerancePct: 0.0001}
  maximumChf: {value: 7050318, tolerancePct: 0.0001}
  contributionChf: {value: 7050318, tolerancePct: 0.0001}
  capPct: 60.0000
  ratePct: 60.0000
