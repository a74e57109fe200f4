kind: investment-contribution
title: A geothermal plant
source: Invented plant
input:
  year: 2025
  technology: GEOTHERMAL
  project: NEW
  plant: {capacityMw: 3}
  investmentChf: 40000000
  requirementsMet: true
expect:
  bindingLimit: CAP
  contributionChf: 24000000
