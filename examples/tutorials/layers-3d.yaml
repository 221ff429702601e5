# A layered box, held at 1 on the left and 0 on the right, with a slanted conduit that drifts across it.
domain: {size: [2, 1, 0.5], cells: [24, 12, 8], blocks: [4, 2, 2]}
time: {end: 0.2, steps: 20, slabs: 4}
conductivity:
  background: if(z < 0.25, 1, 5)
  anisotropy: [1, 1, 0.1]
  channels:
    - {value: 1000, path: [[0.3, 0.3, 0.1], [1.7, 0.3, 0.4]], width: 0.2, velocity: [0, 2, 0]}
boundary: {all: {flux: 0}, xmin: {value: 1}, xmax: {value: 0}}
initial: 1 - x/2
source: 5*exp(-10*(x-1)^2)
probes: {lower: [1, 0.5, 0.125], upper: [1, 0.5, 0.375]}
method: {layers: all}
