# Experiment 1 of Hu, Leung, Chung, Efendiev and Pun, with the method at their settings: see docs/paper.md.
domain: {size: [1, 1], cells: [64, 64], blocks: [8, 8]}
time: {end: 1, steps: 100, slabs: 10}
conductivity:
  background: 1
  channels:
    - {value: 1000, box: [[0.375, 0.6094], [0.5, 0.5156]], during: [0, 0.5]}
    - {value: 1000, box: [[0.3906, 0.625], [0.5, 0.5156]], during: [0.5, 1]}
source: x*y*t
output: {times: [0.25, 0.5, 0.75, 1]}
method:
  basis: oversampled
  layers: 3
  time-degree: 0
  weight: kappa-bilinear
