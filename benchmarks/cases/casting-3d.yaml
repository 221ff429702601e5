# A hot casting round a core, with a cooling rod. It tests the estimates of `check`, so fit no constant to it.
domain: {size: [0.4, 0.2, 0.2], cells: [36, 18, 18]}
time: {end: 600, steps: 30}
conductivity:
  background: 30 + 20*sin(20*x)*sin(30*y + 10*z)
  channels:
    - {value: 4000, box: [[0.05, 0.35], [0.09, 0.115], [0.09, 0.115]], during: [200, 600]}
capacity: 3.0e6*(1 + 0.5*cos(15*x))
initial: 900
boundary: {all: {transfer: 200, ambient: 20}, xmin: {value: 100}}
