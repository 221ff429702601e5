# Single-phase flow in a closed reservoir, from an injector to a producer, with a fracture that opens half way.
#
#   φ c ∂p/∂t − ∇·(k/μ ∇p) = f,   where p is the pressure.
#
# Meander converts no units. These are metres, days and bar.
# 'meander check FILE' validates the case, and 'meander run FILE' solves it. docs/case-file.md has every key.

title: Two wells and a fracture
units: {length: m, time: day, value: bar, conductivity: m²/(bar day), rate: m²/day, amount: m²}   # per metre of depth

domain: {size: [400, 300], cells: [40, 30], blocks: [4, 3]}

time: {end: 10, steps: 40, slabs: 4}

conductivity:                 # k/μ. The factor turns millidarcy per centipoise into m²/(bar day)
  background: 0.008527*100
  channels:
    - {value: 0.008527*1e5, path: [[90, 80], [200, 170], [310, 220]], width: 15, during: [5, inf]}

capacity: 0.2*1e-4            # porosity times compressibility

initial: 200

boundary: {all: {flux: 0}}    # closed; a side that is not named would be held at 0

wells:                        # each has a rate, which is positive into the rock, or a value, which is its pressure
  injector: {at: [65, 65], radius: 0.1, rate: 10}
  producer: {at: [335, 235], radius: 0.1, value: 185}

probes:                       # points that are recorded at every step
  observer: [100, 200]
