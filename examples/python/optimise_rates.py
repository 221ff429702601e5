"""How should two wells pump, to lift the most water without lowering the head at a wetland or a farm too far?

SciPy chooses a rate for each well and week, with the model's gradients. A solve on the fine grid then checks the plan.
"""

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.optimize import minimize

import meander

Array = NDArray[np.float64]

WEEKS, MOST = 4, 600.0
WELLS = ["north", "south"]
LIMITS = {"wetland": 0.5, "farm": 1.0}

# Metres and days. The unknown is the change of the head, and a river holds it at 0 on the left.
case = {
    "domain": {"size": [1000, 1000], "cells": [40, 40], "blocks": [4, 4]},
    "time": {"end": 7 * WEEKS, "steps": 7 * WEEKS, "slabs": WEEKS},
    "conductivity": {"background": 150, "channels": [{"value": 5000, "box": [[300, 900], [625, 650]]}]},
    "capacity": 5e-3,
    "boundary": {"all": {"flux": 0}, "xmin": {"value": 0}},
    "wells": {"north": {"at": [390, 790], "rate": -100}, "south": {"at": [610, 210], "rate": -100}},
    "probes": {"wetland": [850, 700], "farm": [700, 100]},
    "model": {"sources": "listed", "boundary": "fixed"},
}


def answer(shares: Array) -> meander.Answer:
    """The unknowns are each well's weekly share of its greatest rate. A rate that takes water out is negative."""
    daily = -MOST * np.repeat(shares.reshape(len(WELLS), WEEKS), 7, axis=1)
    return model.query(rates=dict(zip(WELLS, daily)))


def margins(shares: Array) -> Array:
    """How much further the head may fall at each probe on each day."""
    probes = answer(shares).probes
    return np.concatenate([limit + probes[probe] for probe, limit in LIMITS.items()])


def margin_gradients(shares: Array) -> Array:
    now = answer(shares)
    daily = [[now.rate_gradient(probe, well, day) for well in WELLS] for probe in LIMITS for day in range(7 * WEEKS)]
    return np.asarray(-MOST * np.reshape(daily, (-1, len(shares), 7)).sum(axis=2))


with meander.build(case, "wells.model") as model:
    start = np.zeros(len(WELLS) * WEEKS)
    best = minimize(
        lambda shares: -shares.sum(),
        start,
        jac=lambda shares: -np.ones_like(shares),
        bounds=[(0, 1)] * len(start),
        constraints={"type": "ineq", "fun": margins, "jac": margin_gradients},
        method="SLSQP",
    )
if not best.success:
    raise SystemExit(best.message)

plan = pd.DataFrame(MOST * best.x.reshape(len(WELLS), WEEKS).T, pd.Index(7 * np.arange(WEEKS), name="from day"), WELLS)
print(plan.round(1), f"{7 * plan.to_numpy().sum():.0f} m³ in all", sep="\n")

fine = meander.run(case, fine=True, set={f"wells.{well}.rate": -plan[well] for well in WELLS})
for probe, limit in LIMITS.items():
    print(f"Greatest drawdown at the {probe} on the fine grid: {-fine.probes[probe].min():.4f} m of {limit} m")
    np.testing.assert_allclose(-fine.probes[probe].min(), limit, rtol=1e-4)
