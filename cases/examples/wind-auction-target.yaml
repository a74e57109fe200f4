kind: wind-auction
title: The ceiling under which nine projects in ten can bid
source: The costs of Deutsche WindGuard 2023, at an invented interest rate and under the auction rules of 2026.
input:
  period: 2022-2025
  auctionYear: 2026
  debtInterestPct: 4.5
  draws: 100000
  seed: 1
  targetSharePct: 90
  ceilingsCtKwh: [6.50, 6.75, 7.00, 7.25, 7.50, 7.75]
