kind: investment-contribution
title: A waste incinerator that reaches the ceiling
source: Invented plant
input:
  year: 2025
  technology: WASTE
  project: NEW
  plant: {capacityMw: 15}
  investmentChf: 45000000
  requirementsMet: true
expect:
  bindingLimit: CEILING
  contributionChf: 6000000
