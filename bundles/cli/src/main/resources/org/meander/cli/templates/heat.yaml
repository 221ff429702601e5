# Heat conduction: a ceramic plate with a copper strip, warmed by a chip and cooled by the air at its right edge.
#
#   c ∂u/∂t − ∇·(κ ∇u) = f,   where u is the temperature.
#
# Meander converts no units. These are metres, seconds, watts and degrees Celsius.
# 'meander check FILE' validates the case, and 'meander run FILE' solves it. docs/case-file.md has every key.

title: A plate with a copper strip
units: {length: m, time: s, value: °C, conductivity: W/(m K), amount: J/m}   # names for axes and legends

domain:
  size: [0.06, 0.04]          # add a third number to all three lists for 3D
  cells: [60, 40]             # the fine grid, which must resolve the strip
  blocks: [6, 4]              # the coarse grid: about ten cells to a side

time:
  end: 120
  steps: 60
  slabs: 6                    # the coarse grid in time

conductivity:                 # κ in W/(m K)
  background: 25              # a number, an expression in x, y and t, or {file: k.npy}
  channels:                   # thin regions that are drawn on top of it
    - {value: 400, box: [[0.01, 0.06], [0.019, 0.021]]}   # [low, high] along each axis

capacity: 3900*880            # c: density times specific heat, in J/(m³ K)

initial: 20

# f in W/m³: the chip covers one square centimetre, and is switched off after a minute.
source: "if(0.01 < x < 0.02 and 0.015 < y < 0.025 and t < 60, 2e7, 0)"

boundary:                     # a side that is not named here would be held at 0
  all: {flux: 0}              # insulated
  xmax: {transfer: 200, ambient: 20}   # or {value: 20} to hold it at a temperature

probes:                       # points that are recorded at every step
  chip: [0.015, 0.02]
  edge: [0.06, 0.02]

output:
  times: [30, 60, 120]        # when whole fields are written
