# The conductivity differs in every block and step, so no patch solve is saved and no factor is reused.
# The benchmark scales the domain and the time, with 8 x 8 cells in a block and 5 steps in a slab.
domain: {size: [16, 16], cells: [128, 128], blocks: [16, 16]}
time: {end: 2, steps: 10, slabs: 2}
conductivity:
  background: 3 + sin(2.3*x + 1.1*t) + cos(1.7*y + 0.3*x - 0.7*t)
source: 1 + sin(x)*cos(y)
probes: {inside: [3.3, 4.4]}
method: {layers: 2, threshold: 100}
output: {times: [1]}
