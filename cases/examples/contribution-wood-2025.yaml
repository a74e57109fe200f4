kind: investment-contribution
title: A wood plant that is paid by slices of its power
source: Invented plant
input:
  year: 2025
  technology: WOOD
  project: NEW
  plant: {capacityMw: 1.2}
  investmentChf: 12000000
  requirementsMet: true
expect:
  bindingLimit: RATE
  contributionChf: 4170000
