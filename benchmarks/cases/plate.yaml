# A plate with a slanted bar that drifts. It tests the estimates of `check`, so fit no constant to it.
domain: {size: [3, 2], cells: [180, 120]}
time: {end: 2, steps: 40}
conductivity:
  background: 2 + sin(5*x)*cos(3*y)
  channels:
    - {value: 500, path: [[0.4, 0.3], [1.6, 1.5]], width: 0.06, move: {by: [0.05, 0], every: 0.2}}
boundary: {all: {flux: 0}, xmin: {value: 0}, ymax: {transfer: 4, ambient: 0}}
source: exp(-x)*(1 + sin(3*t))
