# A concrete wall with a steel tie through it, in SI units: a heated room on the left, a winter's day on the right.
domain: {size: [0.3, 0.2], cells: [60, 40], blocks: [6, 4]}
time: {end: 24*3600, steps: 96, slabs: 8}
conductivity:
  background: 1.4
  channels:
    - {value: 50, box: [[0.05, 0.3], [0.11, 0.12]]}
capacity: 2300*880
initial: 20
boundary:
  all: {flux: 0}
  xmin: {value: 20}
  xmax: {transfer: 25, ambient: -5*cos(2*pi*t/86400)}
probes: {tie: [0.3, 0.115], face: [0.3, 0.02]}
method: {layers: 2}
