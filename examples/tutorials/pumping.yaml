# A pumping test in a confined aquifer, in metres and days. See docs/tutorial-pumping.md.
title: Pumping test
units: {length: m, time: d, value: m}
domain:
  size: [2, 2]
  cells: [121, 121]
  origin: [-1, -1]
  map: [20*sinh(6*x), 20*sinh(6*y)]
time:
  step-sizes: [{count: 20, size: 0.0025}, {count: 38, size: 0.025}]
conductivity: {background: 200}
capacity: 1.0e-3
wells:
  pump: {at: [0, 0], radius: 0.15, rate: -1000}
probes: {near: [30, 0], far: [200, 0]}
