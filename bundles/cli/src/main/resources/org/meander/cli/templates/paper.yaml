# The first experiment of Hu, Leung, Chung, Efendiev and Pun, "Space-time Non-local multi-continua upscaling for
# parabolic equations with moving channelized media": a thin channel in the unit square that moves once.
#
#   ∂u/∂t − ∇·(κ ∇u) = f,   with u = 0 at the start and on the boundary.
#
# 'meander run FILE --reference' solves it, and draws the error against the fine grid.
# docs/case-file.md has every key, and docs/paper.md compares the results with the paper's tables.

domain:
  size: [1, 1]
  cells: [64, 64]             # the fine grid
  blocks: [8, 8]              # the coarse grid, H = 1/8

time:
  end: 1
  steps: 100                  # the fine steps
  slabs: 10                   # the coarse steps

conductivity:
  background: 1
  channels:                   # one cell thick; the second is the first, one cell further right
    - {value: 1000, box: [[0.375, 0.6094], [0.5, 0.5156]], during: [0, 0.5]}
    - {value: 1000, box: [[0.3906, 0.625], [0.5, 0.5156]], during: [0.5, 1]}

source: x*y*t

probes:
  centre: [0.5, 0.5]

output:
  times: [0.25, 0.5, 0.75, 1] # when whole fields are written

# As it stands, the case is solved by Meander's own variant of the method. These lines give the paper's, whose error is
# larger. 'meander study FILE --vary method.layers=1,2,3' then shows how it falls as the patches grow.
#
# method:
#   basis: oversampled
#   layers: 3                 # the layers of blocks, and of slabs, round each block
#   time-degree: 0            # the auxiliary functions are constant within a slab
#   weight: kappa-bilinear
