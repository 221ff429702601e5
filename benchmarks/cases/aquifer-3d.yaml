# A layered aquifer round an island, with a well. It tests the estimates of `check`, so fit no constant to it.
domain:
  size: [800, 600, 48]
  cells: [40, 32, 24]
  active: hypot(x - 500, y - 350) > 90
time: {end: 10, steps: 20}
conductivity:
  background: 10*exp(1.5*sin(z/3 + x/200) + cos(y/70))
  anisotropy: [1, 1, 0.2]
capacity: 1.0e-4
boundary: {all: {flux: 0}, xmin: {value: 0}}
wells:
  pump: {from: [251, 201, 10], to: [251, 201, 40], radius: 0.1, rate: -800}
method: {discretisation: two-point}
