"""Graded and mapped cells, holes, wells with a radius and decks, in arrays, in pictures and in the files."""

from pathlib import Path
from typing import Any

import meshio
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import meander

DISCRETISATIONS = ["q1", "two-point"]

DECK = """
RUNSPEC
DIMENS
 4 3 1 /
WATER
METRIC
GRID
DX
 12*10 /
DY
 12*20 /
DZ
 12*5 /
TOPS
 12*1000 /
PERMX
 12*100 /
PERMY
 12*100 /
PERMZ
 12*10 /
PORO
 12*0.2 /
PROPS
PVTW
 200 1 4e-5 1 0 /
ROCK
 200 6e-5 /
DENSITY
 800 1000 1 /
SOLUTION
PRESSURE
 12*200 /
SCHEDULE
WELSPECS
 P G 2 2 1* WATER /
/
COMPDAT
 P 2 2 1 1 OPEN 2* 0.2 /
/
WCONPROD
 P OPEN WRAT 1* 1 3* 10 /
/
TSTEP
 1 2 /
END
"""


def channel(discretisation: str) -> dict[str, Any]:
    """Steady flow along x past a slot one cell thick, which leaves u = 1003 − x where it is."""
    active = np.ones((4, 5))
    active[1] = 0
    return {
        "domain": {"widths": [np.arange(1, 6) / 5, [1, 2, 1, 3]], "origin": [1000, -2], "active": active},
        "time": {"step-sizes": np.array([0.5, 1.5]), "slabs": 2},
        "conductivity": {"background": 2},
        "capacity": 0,
        "boundary": {"all": {"flux": 0}, "xmin": {"value": 3}, "xmax": {"value": 0}},
        "probes": {"p": [1001.5, 3]},
        "method": {"discretisation": discretisation},
        "output": {"npy": True},
    }


def pumped() -> dict[str, Any]:
    return {
        "domain": {"widths": [{"count": 8, "width": 1, "growth": 1.2}, {"count": 6, "width": 2}], "blocks": [2, 2]},
        "time": {"step-sizes": [0.5, 0.5, 1, 2], "slabs": 2},
        "conductivity": {"background": "2 + sin(x)"},
        "initial": 10,
        "boundary": {"all": {"flux": 0}},
        "wells": {
            "in": {"at": [1.5, 3], "radius": 0.01, "rate": 1},
            "out": {"at": [14, 9], "radius": 0.01, "value": 8},
        },
        "probes": {"p": [7, 5]},
        "method": {"discretisation": "two-point"},
        "model": {"sources": "listed", "tolerance": 1e-8},
    }


@pytest.mark.parametrize("discretisation", DISCRETISATIONS)
def test_arrays_and_files_have_the_exact_solution_where_it_lies(discretisation: str) -> None:
    result = meander.run(channel(discretisation), fine=True, out="out")

    holes = ~result.grid.active
    exact = 1003 - result.grid.points[0]
    assert_array_equal(np.argwhere(holes)[:, 0], [1] * 5)
    assert_allclose(result.field(), np.where(holes, np.nan, exact) if result.grid.on_cells else exact, atol=1e-9)
    assert_allclose(result.flux(), np.where(holes[..., None], np.nan, [2, 0]), atol=1e-9)
    assert_array_equal(result.field_times, [0.5, 2])

    assert_array_equal(np.load("out/solution-u.npy")[-1], result.field())
    assert_array_equal(np.load("out/solution-flux.npy")[-1], result.flux())
    assert_array_equal(np.load("out/solution-y.npy"), result.grid.nodes[1])
    mesh = meshio.read("out/solution-2.vtu")
    corners = mesh.points[mesh.cells[0].data]
    assert_allclose(np.prod(np.ptp(corners[..., :2], axis=1), axis=1).sum(), 3 * 5)
    assert_allclose(mesh.cell_data["flux"][0], [[2, 0, 0]] * 15, atol=1e-9)
    if result.grid.on_cells:
        assert_allclose(mesh.cell_data["u"][0], 1003 - corners[..., 0].mean(axis=1), atol=1e-9)
    else:
        assert_allclose(mesh.point_data["u"], 1003 - mesh.points[:, 0], atol=1e-9)


@pytest.mark.parametrize("discretisation", DISCRETISATIONS)
def test_a_picture_leaves_a_thin_hole_empty(discretisation: str) -> None:
    ax = meander.run(channel(discretisation), fine=True).plot_field()

    ax.figure.canvas.draw()
    pixels = np.asarray(ax.figure.canvas.buffer_rgba())[::-1]

    def colour(x: float, y: float) -> list[int]:
        column, row = ax.transData.transform((x, y)).astype(int)
        return list(pixels[row, column, :3])

    assert colour(1001.6, 0) == [255, 255, 255]
    assert_allclose(colour(1001.6, 1.5), ax.collections[0].to_rgba(1.4, bytes=True)[:3], atol=6)
    assert [text.get_text() for text in ax.texts] == ["p"]


def test_a_mapped_grid_has_its_nodes_in_space() -> None:
    case = channel("q1") | {"boundary": {"all": {"value": "x + 2*y - z"}}, "probes": None}
    case["domain"] = {"size": [1, 2, 1], "cells": [4, 3, 2], "map": ["x + y*z/4", "y", "z + x/3"]}

    result = meander.run(case, fine=True)

    x, y, z = result.grid.nodes
    assert (x[-1, -1, 0], z[0, 0, -1]) == pytest.approx((0.5, 1 / 3))
    assert_allclose(result.field(), x + 2 * y - z, atol=1e-9)
    assert_allclose(result.flux(), np.broadcast_to([-2, -4, 2], (2, 3, 4, 3)), atol=1e-8)
    assert result.plot_field(layer=-1).get_xlim() == pytest.approx((0, 1.5))


def test_wells_are_in_the_result_as_in_their_table() -> None:
    result = meander.run(pumped(), fine=True, out="out")

    table = pd.read_csv("out/wells.csv", index_col="time")
    assert_allclose(result.to_pandas()[table.columns], table, rtol=1e-14)
    assert_allclose(result.wells["in"].rate, 1)
    assert_allclose(result.wells["out"].value, 8)
    assert result.initial == pytest.approx({"p": 10, "in.value": 10, "out.value": 10})


def test_a_model_takes_and_gives_the_values_and_rates_of_wells() -> None:
    fine = meander.run(pumped(), fine=True, set={"wells.in.rate": 3, "wells.out.value": 5})

    with meander.build(pumped(), "pumped.model") as model:
        answer = model.query(rates={"in": 3}, values={"out": 5})
        answers = model.batch(rates={"in": 3}, values={"out": 5 + np.eye(4)})
        slopes = answer.value_gradient("out.rate", "out")
        assert_allclose(answer.field(), fine.field(), atol=1e-5)

    assert_allclose(answer.to_pandas(), fine.to_pandas(), atol=1e-5)
    assert answer.initial == pytest.approx(fine.initial)
    assert_allclose(answers.wells["out"].rate[:, -1] - answer.wells["out"].rate[-1], slopes, atol=1e-9)
    assert list(answers.to_pandas().columns) == list(fine.to_pandas().columns)


def test_a_deck_is_imported_and_an_edited_case_is_kept() -> None:
    Path("box.DATA").write_text(DECK)

    case = meander.import_deck("box.DATA", "box.yaml")
    result = meander.run(case, fine=True)

    # Three m³ have left 2400 m³ of pores, whose compressibility is 1e-4 / bar.
    assert np.mean(result.field()) == pytest.approx(200 - 3 / (2400 * 1e-4), abs=1e-3)
    assert_allclose(result.wells["P"].rate, -1)
    case.write_text(case.read_text(encoding="utf-8") + "probes: {}\n", encoding="utf-8")
    with pytest.raises(meander.InputError, match="force"):
        meander.import_deck("box.DATA", "box.yaml")
    assert "probes:" not in meander.import_deck("box.DATA", "box.yaml", force=True).read_text(encoding="utf-8")
