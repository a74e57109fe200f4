kind: investment-contribution
title: A renewal that gets its rate of any investment
input:
  uncoveredCostTest: no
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
