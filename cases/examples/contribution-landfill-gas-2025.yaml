kind: investment-contribution
title: A landfill-gas plant at its rate in per cent
source: Invented plant
input:
  year: 2025
  technology: LANDFILL_GAS
  project: NEW
  plant: {capacityMw: 0.3}
  investmentChf: 1500000
  requirementsMet: true
expect:
  bindingLimit: RATE
  contributionChf: 300000
