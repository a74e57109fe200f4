kind: pv-one-off
title: A roof of 45 kW with a steep integrated facade
source: Invented plant
input:
  date: 2026-05-20
  capacityKw: 45
  integratedKw: 15
  steepIntegratedKw: 15
  selfConsumption: true
  otherSupport: false
expect:
  scheme: SMALL
  capacityChf: 15850
  tiltBonusChf: 6000
  paymentChf: 21850
