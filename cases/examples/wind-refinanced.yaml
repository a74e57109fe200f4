kind: wind-lcoe
title: A low turbine in the south, refinanced after ten years
source: An invented plant; the expected values come from an independent implementation
input:
  period: 2022-2025
  turbineClass: HEIGHT_TO_150
  siteQualityPct: [55, 83]
  auctionYear: 2024
  southRegion: true
  repaymentYears: 17
  fixedInterestYears: 10
  followUpInterestPct: 6.5
expect:
  sites.0.lcoeCtKwh: 12.8706
  sites.0.correctionFactor: 1.4850
  sites.0.requiredBidCtKwh: 8.6670
  sites.1.lcoeCtKwh: 8.7681
  sites.1.correctionFactor: 1.1330
  sites.1.requiredBidCtKwh: 7.7388
