kind: market-premium
title: Two applicants and a fund that falls short
source: An invented case. The expected figures come from an independent implementation of the method.
input:
  year: 2023
  fundsAvailableChf: 2000000
  applicants:
  - name: Utility A
    basicSupplyGwh: 100
    plants:
    - name: Upper
      capacityMw: 120
      productionGwh: 400
      sharePct: 50
      marketRevenueChf: 19000000
      costs: {operatingChf: 4400000, procurementChf: 800000, leviesChf: 5600000, directTaxesChf: 600000, depreciationChf: 3600000, residualAssetValueChf: 120000000,
        netWorkingCapitalChf: 2000000, otherRevenueChf: 320000}
    - name: Lower
      capacityMw: 35
      productionGwh: 150
      sharePct: 100
      marketRevenueChf: 5500000
      costs: {operatingChf: 1650000, procurementChf: 300000, leviesChf: 2100000, directTaxesChf: 225000, depreciationChf: 1350000, residualAssetValueChf: 45000000,
        netWorkingCapitalChf: 750000, otherRevenueChf: 120000}
    - name: Weir
      capacityMw: 10
      productionGwh: 50
      sharePct: 100
      marketRevenueChf: 1500000
      costs: {operatingChf: 550000, procurementChf: 100000, leviesChf: 700000, directTaxesChf: 75000, depreciationChf: 450000, residualAssetValueChf: 15000000,
        netWorkingCapitalChf: 250000, otherRevenueChf: 40000}
  - name: Utility B
    plants:
    - name: Upper
      capacityMw: 120
      productionGwh: 400
      sharePct: 50
      marketRevenueChf: 19000000
      costs: {operatingChf: 4400000, procurementChf: 800000, leviesChf: 5600000, directTaxesChf: 600000, depreciationChf: 3600000, residualAssetValueChf: 120000000,
        netWorkingCapitalChf: 2000000, otherRevenueChf: 320000}
    - name: Gorge
      capacityMw: 60
      productionGwh: 200
      sharePct: 100
      marketRevenueChf: 12000000
      costs: {operatingChf: 2200000, procurementChf: 400000, leviesChf: 2800000, directTaxesChf: 300000, depreciationChf: 1800000, residualAssetValueChf: 60000000,
        netWorkingCapitalChf: 1000000, otherRevenueChf: 160000}
expect:
  waccPct: 5.1100
  applicants.0.plants.0.eligible: true
  applicants.0.plants.0.productionCostChf: {value: 20914200, tolerancePct: 0.0001}
  applicants.0.plants.0.premiumRpKwh: 0.4786
  applicants.0.plants.1.eligible: true
  applicants.0.plants.1.productionCostChf: {value: 7842825, tolerancePct: 0.0001}
  applicants.0.plants.1.premiumRpKwh: 1.0000
  applicants.0.plants.2.eligible: false
  applicants.0.plants.2.productionCostChf: {value: 2614275, tolerancePct: 0.0001}
  applicants.0.plants.2.premiumRpKwh: 0.0000
  applicants.0.claimChf: {value: 1755071, tolerancePct: 0.0001}
  applicants.0.premiumChf: {value: 1294219, tolerancePct: 0.0001}
  applicants.1.plants.0.eligible: true
  applicants.1.plants.0.productionCostChf: {value: 20914200, tolerancePct: 0.0001}
  applicants.1.plants.0.premiumRpKwh: 0.4786
  applicants.1.plants.1.eligible: true
  applicants.1.plants.1.productionCostChf: {value: 10457100, tolerancePct: 0.0001}
  applicants.1.plants.1.premiumRpKwh: 0.0000
  applicants.1.claimChf: 957100
  applicants.1.premiumChf: 705781
  totalClaimChf: {value: 2712171, tolerancePct: 0.0001}
  cutPct: 26.2583
