# A closed reservoir with a fracture that opens half way. The injector's rate changes every quarter of the time.
domain: {size: [1, 1], cells: [40, 40], blocks: [5, 5]}
time: {end: 1, steps: 40, slabs: 5}
conductivity:
  background: 1
  channels:
    - {value: 1000, box: [[0.25, 0.75], [0.475, 0.525]], during: [0.5, 1]}
initial: 10
boundary: {all: {flux: 0}}
wells:
  injector: {at: [0.31, 0.31], rate: "if(t<0.25, 2, if(t<0.5, 3.5, if(t<0.75, 1, 2.5)))"}
  producer: {at: [0.81, 0.71], rate: -1.5}
probes: {west: [0.1, 0.6], centre: [0.5, 0.5], east: [0.9, 0.2]}
output: {times: [1]}
