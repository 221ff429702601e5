# The case of format-2-parameters.model, which has the reduction parametric.
parameters: {k: {value: 10, range: [1, 100]}}
domain: {size: [1, 1], cells: [6, 6], blocks: [2, 2]}
time: {end: 0.2, steps: 4, slabs: 1}
conductivity: {background: "if(y<0.5, k, 1)"}
boundary: {all: {flux: 0}, xmin: {value: 1}}
wells: {injector: {at: [0.75, 0.75], rate: 1}}
probes: {centre: [0.5, 0.5]}
model: {sources: listed, parameter-tolerance: 0.1}
