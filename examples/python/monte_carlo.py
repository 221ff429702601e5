"""How likely is a pump to lower the water table at a spring by more than a metre, if a fault's conductivity is unknown?

One model answers for all draws of the two unknown numbers. A solve on the fine grid then checks the worst of them.
"""

import numpy as np

import meander

DRAWS = 2000
LIMIT = 1.0
random = np.random.default_rng(1)

# The storativity is a map, indexed [y][x]. The transmissivities are in m²/day.
x, y = np.meshgrid(np.arange(12.5, 1000, 25), np.arange(12.5, 1000, 25))
case = {
    "parameters": {"rock": {"value": 50, "range": [20, 120]}, "fault": {"value": 1000, "range": [100, 1e4]}},
    "domain": {"size": [1000, 1000], "cells": [40, 40], "blocks": [4, 4]},
    "time": {"end": 30, "steps": 30, "slabs": 3},
    "conductivity": {
        "background": "rock",
        "channels": [{"value": "fault", "path": [[300, 250], [800, 750]], "width": 40}],
    },
    "capacity": 5e-3 * np.exp(0.5 * np.sin(x / 130) * np.cos(y / 170)),
    "boundary": {"all": {"flux": 0}, "xmin": {"value": 0}},
    "wells": {"pump": {"at": [390, 210], "rate": -250}},
    "probes": {"spring": [850, 800]},
    "model": {"sources": "listed", "boundary": "fixed", "parameter-tolerance": 0.2},
}

draws = {
    "rock": np.exp(random.uniform(np.log(20), np.log(120), DRAWS)),
    "fault": np.exp(random.uniform(np.log(100), np.log(1e4), DRAWS)),
}
with meander.build(case, "spring.model") as model:
    drawdown = -model.batch(parameters=draws).probes["spring"][:, -1]

chance = np.mean(drawdown > LIMIT)
print("Drawdown after 30 days: P10 {:.2f} m, P50 {:.2f} m, P90 {:.2f} m".format(*np.percentile(drawdown, [10, 50, 90])))
print(f"Chance of more than {LIMIT} m: {chance:.1%} ± {np.sqrt(chance * (1 - chance) / DRAWS):.1%}")

worst = np.argmax(drawdown)
fine = meander.run(case, fine=True, set={f"parameters.{name}.value": values[worst] for name, values in draws.items()})
print(f"Worst draw: {drawdown[worst]:.4f} m by the model, {-fine.probes['spring'][-1]:.4f} m on the fine grid")
np.testing.assert_allclose(drawdown[worst], -fine.probes["spring"][-1], rtol=0.002)
