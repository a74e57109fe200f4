kind: investment-contribution
title: Renewal under the flat rates
source: An invented case. The expected figures come from an independent implementation of the method.
input:
  year: 2024
  project: RENEWAL
  plant: {type: RUN_OF_RIVER, capacityMw: 5.5}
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
  waccPct: 5.1100
  npvChf: {value: -7539659, tolerancePct: 0.0001}
  nonAmortisableChf: {value: 7539659, tolerancePct: 0.0001}
  maximumChf: {value: 12000000, tolerancePct: 0.0001}
  contributionChf: {value: 9000000, tolerancePct: 0.0001}
  capPct: 40.0000
  ratePct: 30.0000
