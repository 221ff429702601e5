"""Cases going in, and results coming out."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from conftest import LONG, small
from numpy.testing import assert_allclose, assert_array_equal

import meander


def plain() -> dict[str, Any]:
    return small() | {"method": None}


def test_a_field_is_indexed_z_y_x_and_lies_at_the_points() -> None:
    """The elements hold a linear solution exactly."""
    exact = "1 + 2*x + 3*y + 5*z"
    result = meander.run(
        {
            "domain": {"size": np.array([3, 2, 1]), "cells": (4, 3, 2), "blocks": [1, 1, 1]},
            "time": {"end": 1, "steps": np.int64(2), "slabs": 1},
            "conductivity": {"background": np.float32(2)},
            "initial": exact,
            "boundary": {"all": {"value": exact}},
        },
        fine=True,
    )
    x, y, z = result.grid.points
    assert result.field().shape == (3, 4, 5)
    assert (x[0, 0, -1], y[0, -1, 0], z[-1, 0, 0]) == pytest.approx((3, 2, 1))
    assert_allclose(result.field(-1), 1 + 2 * x + 3 * y + 5 * z, rtol=1e-12)


@pytest.mark.parametrize("form", [np.asarray, np.asfortranarray, pd.DataFrame, lambda k: {"file": k.T, "order": "xy"}])
def test_an_array_gives_what_its_expression_does(form: Any) -> None:
    x, y = meander.check(small()).grid.centres
    wanted = meander.run(plain(), set={"conductivity": {"background": "1 + x*y^2"}}, fine=True)

    result = meander.run(plain() | {"conductivity": {"background": form(1 + x * y**2)}}, fine=True)

    assert_allclose(result.conductivity(), 1 + x * y**2, rtol=1e-14)
    assert_allclose(result.field(), wanted.field(), rtol=1e-11)


def test_a_case_file_takes_overrides_and_writes_what_the_result_holds() -> None:
    Path("süd case.json").write_text(json.dumps(small()))
    changes = {
        "capacity": np.full((6, 12), 2),
        "wells": None,
        "method": None,
        "conductivity.channels.1.during": [0, np.inf],
    }

    result = meander.run("süd case.json", set=changes, reference=True, out="out")

    assert result.title == "süd case"
    assert result.summary == json.loads(Path("out/summary.json").read_text(encoding="utf-8"))
    assert result.summary["balance"]["sources"] == pytest.approx(4.5)
    table = pd.read_csv("out/probes.csv", index_col="time")
    assert_allclose(result.times, table.index)
    assert_allclose(result.to_pandas(), table[["centre", "corner"]], rtol=1e-12)
    assert result.reference is not None
    fine = meander.run("süd case.json", set=changes, fine=True)
    assert_allclose(result.reference.field(0), fine.field(0), rtol=1e-10)
    assert_allclose(result.reference.probes["centre"], fine.probes["centre"], rtol=1e-10)
    assert_array_equal(result.field_times, [0.5, 1])


def test_the_files_of_a_dict_start_from_the_working_folder() -> None:
    np.save("k.npy", np.full((6, 12), 7.0))
    assert (
        meander.check(plain() | {"conductivity": {"background": {"file": "k.npy"}}}).summary["conductivity"]["max"] == 7
    )
    assert [file.name for file in Path().iterdir()] == ["k.npy"]


def test_a_series_is_a_rate_that_holds_from_each_of_its_times() -> None:
    changes = {"source": 0, "wells.injector.rate": pd.Series([4, 1], index=[0, 0.25])}
    assert meander.run(plain(), set=changes, fine=True).summary["balance"]["sources"] == pytest.approx(1.75)


@pytest.mark.parametrize(
    "change, message",
    [
        ({"sorce": 1}, "^unknown key 'sorce'; did you mean 'source'"),
        ({"capacity": np.ones((12, 6))}, "order"),
        ({"capacity": np.ma.masked_equal(np.eye(6, 12) + 1, 2)}, "NaN"),  # type: ignore[no-untyped-call]
        ({"capacity": np.ones((6, 12)) * 1j}, "^capacity: give real numbers"),
        ({"source": lambda x: x}, "^source: a case cannot hold a function"),
        ({"initial": float("nan")}, "^initial"),
    ],
)
def test_bad_input_names_its_cause_and_no_temporary_folder(change: dict[str, Any], message: str) -> None:
    with pytest.raises(meander.InputError, match=message) as refusal:
        meander.run(plain() | change, fine=True)
    assert "meander-" not in str(refusal.value)


def test_a_solver_that_fails_raises_a_solve_error() -> None:
    with pytest.raises(meander.SolveError, match="did not converge"):
        meander.run(
            small(), set={"method.solver": "gmres", "method.solver-iterations": 1, "method.solver-tolerance": 1e-300}
        )


def test_a_warning_points_at_the_caller() -> None:
    with pytest.warns(meander.MeanderWarning, match="not measured") as given:
        result = meander.run(small(), unchecked=True)
    assert [str(warning.message) for warning in given] == result.warnings
    assert given[0].filename == __file__


def test_progress_is_reported_and_a_listener_that_raises_cancels_the_job() -> None:
    heard: list[tuple[str, int, int]] = []
    meander.run(plain(), fine=True, progress=lambda stage, done, total: heard.append((stage, done, total)))
    assert heard[-1][1] == heard[-1][2] > 0

    with pytest.raises(ZeroDivisionError):
        meander.run(plain(), set=LONG, fine=True, out="out", progress=lambda *update: 1 / 0)
    assert not Path("out/summary.json").exists()


def test_threads_run_cases_side_by_side() -> None:
    def centre(rate: int) -> float:
        return float(
            meander.run(plain(), set={"source": 0, "wells.injector.rate": rate}, fine=True).probes["centre"][-1]
        )

    with ThreadPoolExecutor(3) as pool:
        assert_allclose(list(pool.map(centre, range(1, 7))), centre(1) * np.arange(1, 7), rtol=1e-12)


def test_pictures_and_displays_show_the_numbers_and_keep_names_as_text() -> None:
    name = "_<b>$a^$"
    result = meander.run(
        plain() | {"probes": {name: [1, 1]}, "initial": "x*(3-x)*y*(2-y)", "units": {"time": "day"}}, fine=True
    )

    curves, field = result.plot(), result.plot_field(0)

    curves.figure.savefig("curves.png")
    assert_allclose(curves.lines[0].get_xydata(), [(0, 2), *zip(result.times, result.probes[name])], rtol=1e-14)
    assert (len(curves.get_legend().get_texts()), curves.get_xlabel()) == (1, "t (day)")
    assert_array_equal(np.ravel(field.collections[0].get_array()), result.field(0).ravel())
    assert f"_&lt;b&gt;$a^$ {result.probes[name][-1]:.6g}" in result._repr_html_()
    assert name in repr(result)


def test_a_check_has_estimates_and_no_fields() -> None:
    result = meander.check(small())
    assert result.summary["estimate"]["build_bytes"] > 0
    assert result.to_pandas().shape == (8, 0)
    with pytest.raises(meander.InputError, match="no field -1"):
        result.field()
