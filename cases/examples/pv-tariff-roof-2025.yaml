kind: pv-tariff
title: What the act pays a roof of 60 kWp from September 2025
source: Invented plant
input:
  date: 2025-09-15
  capacityKwp: 60
  site: BUILDING
  feedIn: SURPLUS
expect:
  applicableValueCtKwh: 6.9633
  fixedTariffCtKwh: 6.5633
  supportEnds: "2045-12-31"
