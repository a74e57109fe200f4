kind: investment-contribution
title: A sludge incinerator at its rate in per cent
source: Invented plant
input:
  year: 2025
  technology: SLUDGE
  project: NEW
  plant: {capacityMw: 1}
  investmentChf: 8000000
  requirementsMet: true
expect:
  bindingLimit: RATE
  contributionChf: 1600000
