# A pumping test in a confined aquifer, between a river on the left and a fault that conducts well.
#
#   S ∂h/∂t − ∇·(T ∇h) = f,   where h is the head, S the storativity and T the transmissivity.
#
# Meander converts no units. These are metres and days.
# 'meander check FILE' validates the case, and 'meander run FILE' solves it. docs/case-file.md has every key.

title: A pumping test near a fault
units: {length: m, time: day, value: m, conductivity: m²/day, rate: m³/day, amount: m³}   # names for axes and legends

domain: {size: [2000, 2000], cells: [50, 50], blocks: [5, 5]}

time: {end: 2, steps: 40, slabs: 4}

conductivity:                 # T in m²/day
  background: 250             # a number, an expression in x and y, or {file: t.npy}
  channels:                   # thin regions that are drawn on top of it
    - {value: 25000, path: [[1300, 200], [1500, 1800]], width: 60}

capacity: 2e-3                # S

initial: 50

boundary:                     # a side that is not named here would be held at 0
  all: {flux: 0}              # no flow
  xmin: {value: 50}           # the river

wells:                        # in m³/day; a negative rate takes water out
  pump: {at: [1020, 1020], radius: 0.15, rate: "if(t < 1, -1200, 0)"}

probes:                       # points that are recorded at every step
  near: [900, 1000]
  beyond-fault: [1700, 1000]
