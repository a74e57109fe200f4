kind: wind-lcoe
title: A turbine of 5.6 MW with an award of 7.20 ct/kWh
source: An invented project
input:
  period: 2022-2025
  turbine: {ratedMw: 5.6, hubHeightM: 166, rotorDiameterM: 162}
  siteQualityPct: [74, 65, 85]
  auctionYear: 2025
  awardCtKwh: 7.20
expect:
  turbine.heightClass: HEIGHT_TO_250
  # The factor at 74 % is 1.29 - 0.4 × 0.13, and 7.20 × 1.238 is 8.9136.
  sites.0.correctionFactor: 1.238
  sites.0.applicableValueCtKwh: 8.91
