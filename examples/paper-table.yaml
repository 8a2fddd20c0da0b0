# Table 1 of the paper, at the shadowing that it states (8 dB) and at the one that its simulation fits (9 dB).
- &paper
  id: n1-sigma8
  cell: {radiusM: 50}
  interferers: [{distanceM: 50}]
  propagation: {pathLossExponent: 3, shadowingSigmaDb: 8}
  power: {receivedDbm: -111}
  guardBandsMhz: [0, 4, 10]
  spectrum:
    acirTable:
      - {guardBandMhz: 0, acirDb: 12.24}
      - {guardBandMhz: 4, acirDb: 22.27}
      - {guardBandMhz: 10, acirDb: 49.0}
- <<: *paper
  id: n1-sigma9
  propagation: {pathLossExponent: 3, shadowingSigmaDb: 9}
- <<: *paper
  id: n2-sigma8
  interferers: [{distanceM: 50, count: 2}]
- <<: *paper
  id: n2-sigma9
  interferers: [{distanceM: 50, count: 2}]
  propagation: {pathLossExponent: 3, shadowingSigmaDb: 9}
