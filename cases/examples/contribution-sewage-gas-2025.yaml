kind: investment-contribution
title: A sewage-gas plant of 200 kW
source: Invented plant
input:
  year: 2025
  technology: SEWAGE_GAS
  project: NEW
  plant: {capacityMw: 0.2}
  investmentChf: 1200000
  requirementsMet: true
expect:
  bindingLimit: RATE
  contributionChf: 230000
