# A closed reservoir in SI units, with an injector, a producer, and a fracture between them that opens after five days.
domain: {size: [400, 300], cells: [80, 60], blocks: [8, 6]}
time: {end: 10*86400, steps: 40, slabs: 4}
conductivity:
  background: 1e-10*exp(sin(x/37)*cos(y/23))
  channels:
    - {value: 1e-7, path: [[90, 80], [200, 170], [310, 220]], width: 8, during: [5*86400, inf]}
capacity: 0.2*1e-9
initial: 2e7
boundary: {all: {flux: 0}}
wells:
  injector: {at: [62.5, 62.5], rate: 1e-4}
  producer: {at: [337.5, 237.5], rate: "-1e-4*min(t/86400, 1)"}
probes: {injector: [62.5, 62.5], producer: [337.5, 237.5]}
output: {times: [5*86400, 10*86400]}
method: {layers: 2}
