# The size of examples/large-2d.yaml, in a medium that differs from cell to cell, so that no two patches are alike.
domain: {size: [1, 1], cells: [400, 400], blocks: [20, 20]}
time: {end: 1, steps: 100, slabs: 10}
conductivity:
  background: 10^(2*mod(43758.5453*sin(5195.9*x + 31293.2*y), 1) - 1)
  channels:
    - {value: 1000, box: [[0.10, 0.12], [0.30, 0.70]], move: {by: [0.01, 0], every: 0.04}}
    - {value: 1000, box: [[0.40, 0.80], [0.15, 0.17]], move: {by: [0.01, 0], every: 0.05}}
source: x*y*t
probes: {centre: [0.5, 0.5]}
output: {times: [1]}
