# Two scenarios that differ in one block.
- &urban
  id: urban
  cell: {radiusM: 250}
  interferers:
    - distanceM: 200
      count: 2
  propagation: {pathLossExponent: 3.76, shadowingSigmaDb: 8}
  power: {receivedDbm: -95.5}
  guardBandsMhz: [0, 5, 10]
- <<: *urban
  id: suburban
  cell: {radiusM: 800}
