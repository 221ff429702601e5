# Experiment 2 of Hu, Leung, Chung, Efendiev and Pun, with the method at their settings: see docs/paper.md.
domain: {size: [1, 1], cells: [100, 100], blocks: [10, 10]}
time: {end: 1, steps: 100, slabs: 10}
conductivity:
  background: 1
  channels:
    - {value: 1000, box: [[0.10, 0.12], [0.30, 0.70]], move: {by: [0.01, 0], every: 0.04}}
    - {value: 1000, box: [[0.40, 0.80], [0.15, 0.17]], move: {by: [0.01, 0], every: 0.05}}
    - {value: 1000, box: [[0.30, 0.45], [0.20, 0.22]], move: {by: [0.01, 0.01], every: 0.04}}
    - {value: 1000, box: [[0.60, 0.95], [0.64, 0.66]], move: {by: [0.01, 0.01], every: 0.1}}
source: x*y*t
output: {times: [0.2, 0.5, 0.8, 1]}
method:
  basis: oversampled
  layers: 3
  time-degree: 0
  weight: kappa-bilinear
