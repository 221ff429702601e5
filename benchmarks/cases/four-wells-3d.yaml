# A closed reservoir of two million cells, for a model of its four wells.
domain: {size: [1280, 1280, 128], cells: [128, 128, 128]}
time: {end: 20, steps: 20}
conductivity:
  background: 100*exp(2*sin(x/90 + z/7)*cos(y/130))
  anisotropy: [1, 1, 0.1]
capacity: 0.01
boundary: {all: {flux: 0}}
wells:
  a: {at: [205, 205, 30.5], rate: 1000}
  b: {at: [1075, 205, 60.5], rate: -1000}
  c: {at: [1075, 1075, 90.5], rate: 1000}
  d: {at: [205, 1075, 60.5], rate: -1000}
probes: {centre: [640, 640, 64], a: [205, 205, 30.5]}
output: {times: [20]}
model: {sources: listed, boundary: fixed}
