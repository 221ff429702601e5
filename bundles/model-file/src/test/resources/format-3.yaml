# The case of format-3.model. It has graded cells, a hole, unequal blocks and steps, and a well that changes its control.
domain: {widths: [[1, 2, 4, 2, 1], [1, 1, 3]], origin: [10, 0], blocks: [2, 1], active: "x<19 || y<2"}
time: {step-sizes: [1, 1, 2, 4], slabs: 2}
conductivity: {background: 1+y}
initial: 5
boundary: {all: {flux: 0}, xmin: {value: 5}}
wells:
  w: {connections: [{cell: [4, 1], to: [4, 2], index: 3}], offset: 1, controls: [{from: 0, rate: 2}, {from: 4, value: 4}]}
probes: {centre: [15, 3]}
method: {discretisation: two-point, layers: all}
