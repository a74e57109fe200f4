kind: investment-contribution
title: Expansion above 10 MW, held by the ordinance rate
source: An invented case. The expected figures come from an independent implementation of the method.
input:
  year: 2020
  project: EXPANSION
  plant: {type: STORAGE, capacityMw: 45}
  investmentChf: 120000000
  years: 60
  depreciationYears: 60
  annual:
    revenueChf: {first: 4200000, growthPct: 1.5}
    guaranteesChf: 150000
    operatingCostChf: {first: 1100000, growthPct: 1}
    waterLevyChf: 900000
  replacements:
  - {year: 30, amountChf: 14000000, lifeYears: 30}
expect:
  eligible: true
  waccPct: 4.9800
  npvChf: {value: -60109838, tolerancePct: 0.0001}
  nonAmortisableChf: {value: 60109838, tolerancePct: 0.0001}
  maximumChf: {value: 48000000, tolerancePct: 0.0001}
  contributionChf: {value: 42000000, tolerancePct: 0.0001}
  capPct: 40.0000
  ratePct: 35.0000
