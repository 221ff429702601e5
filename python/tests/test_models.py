"""Queries, batches, gradients and fits, against solves on the fine grid."""

from pathlib import Path
from typing import Any

import numpy as np
import pytest
from conftest import ranged, small
from numpy.testing import assert_allclose, assert_array_equal

import meander


@pytest.mark.parametrize("rate", ["2*t", lambda t: 2 * t, (np.arange(8) + 0.5) / 4])
def test_a_query_is_within_its_bound_of_the_fine_solution(model: meander.Model, rate: Any) -> None:
    changes = {"source": "2*x*y", "wells.injector.rate": "2*t", "boundary.xmin.value": 0.5}
    fine = meander.run(small(), set=changes, fine=True)

    answer = model.query(source="2*x*y", rates={"injector": rate}, boundary={"xmin": 0.5})

    assert answer.part == "listed" and answer.bound is not None and answer.bound < 1e-3
    assert_allclose(answer.probes["corner"], fine.probes["corner"], rtol=0, atol=answer.bound + 1e-13)
    assert_allclose(answer.field(), fine.field(), atol=1e-4)
    assert_array_equal(answer.times, fine.times)


def test_a_batch_gives_what_single_queries_do(model: meander.Model) -> None:
    """There are more scenarios than Java solves in one group."""
    rates = np.random.default_rng(1).normal(size=(8, 1100)).T
    sources = [f"{number}*x*y" for number in range(1100)]
    sides: dict[str, Any] = {"xmin": np.arange(1100), "ymax": "t"}

    answers = model.batch(rates={"injector": rates}, source=sources, boundary=sides)

    assert len(answers) == 1100 and not answers.multiscale.any()
    for row in (0, 1023, 1024, -1):
        one = model.query(
            rates={"injector": rates[row]}, source=sources[row], boundary={"xmin": row % 1100, "ymax": "t"}
        )
        assert_array_equal(answers.probes["corner"][row], one.probes["corner"])
        assert_array_equal(answers[row].field(), one.field())
        assert answers.bounds[row] == one.bound
    assert_array_equal(answers.to_pandas().loc[1024]["centre"], answers.probes["centre"][1024])
    assert_allclose(answers.plot().lines[0].get_ydata()[1:], np.median(answers.probes["centre"], axis=0))


@pytest.mark.parametrize("rates", [[[2], [3]], ["2", 3], np.array(["2", "3"])])
def test_a_batch_takes_constant_rates(model: meander.Model, rates: Any) -> None:
    wanted = [model.query(rates={"injector": rate}).probes["centre"] for rate in (2, 3)]
    assert_array_equal(model.batch(rates={"injector": rates}).probes["centre"], wanted)


def test_a_batch_may_share_one_schedule_or_be_empty(model: meander.Model) -> None:
    answers = model.batch(rates={"injector": [np.arange(8)]}, source=[0, "x*y"])
    assert_array_equal(
        answers.probes["centre"][0], model.query(rates={"injector": range(8)}, source=0).probes["centre"]
    )
    assert model.batch(source=[]).probes["centre"].shape == (0, 8)


@pytest.mark.parametrize(
    "arguments, message",
    [
        ({"rates": {"injector": np.ones(8)}}, r"shape \(8,\)"),
        ({"rates": {"injector": np.ones((3, 8))}, "source": [1, 2]}, "3 for the rates of injector, 2 for source"),
        ({"rates": {"injector": [[1], [np.nan]]}}, "^scenario 1: .*finite"),
        ({"rates": {"injecter": 1}}, "injecter"),
        ({"boundary": {"zmin": 1}}, "use one of xmin, xmax, ymin, ymax$"),
        ({"parameters": {"rock": [1, 2]}}, "rock"),
    ],
)
def test_a_bad_batch_is_refused(model: meander.Model, arguments: dict[str, Any], message: str) -> None:
    with pytest.raises(meander.InputError, match=message):
        model.batch(**arguments)


def test_a_doubtful_scenario_warns_alone_and_in_a_batch(model: meander.Model) -> None:
    narrow = "exp(-200*((x-1.1)^2+(y-0.5)^2))"
    with pytest.warns(meander.MeanderWarning, match="too narrow"):
        assert model.query(source=narrow).bound is None
    with pytest.warns(meander.MeanderWarning, match="1 of 2 scenarios are in doubt. Scenario 1: The source"):
        answers = model.batch(source=["x*y", narrow])
    assert (list(answers.doubtful), list(answers.multiscale)) == ([1], [False, True])


def test_gradients_agree_with_differences(model: meander.Model, parametric: meander.Model) -> None:
    low, high = parametric.batch(parameters={"rock": [1.999, 2.001]}).probes["centre"]
    assert_allclose(
        parametric.query(parameters={"rock": 2}).gradient("centre", "rock"), (high - low) / 0.002, rtol=1e-5
    )

    pulses = model.batch(source=0, rates={"injector": np.eye(8)}).probes["centre"]
    assert_allclose(model.query().rate_gradient("centre", "injector"), pulses[:, -1], atol=1e-12)
    assert_allclose(model.query().rate_gradient("centre", "injector", 3), pulses[:, 3], atol=1e-12)


def test_a_fit_recovers_a_value_from_a_table_with_a_gap(parametric: meander.Model) -> None:
    readings = meander.run(ranged(), set={"parameters.rock.value": 2.5}, fine=True).to_pandas()
    readings.iloc[2, 0] = np.nan

    result = meander.fit(parametric, readings)

    assert parametric.parameters == {"rock": (1, 0.5, 4)}
    assert result.parameters["rock"] == pytest.approx(2.5, rel=1e-4)
    assert result.summary["fit"]["readings"] == 15


def test_a_model_keeps_the_arrays_of_its_last_good_build() -> None:
    def build(capacity: float) -> None:
        meander.build(ranged() | {"capacity": np.full((6, 12), capacity)}, "own.model").close()

    build(1)
    build(2)
    with pytest.raises(meander.InputError):
        build(-1)

    assert len(list(Path("own.model.data").iterdir())) == 1
    with meander.open("own.model") as model:
        answer = model.query()
    fitted = meander.fit("own.model", {"time": answer.times, **answer.probes})
    assert fitted.summary["fit"]["fine_misfit"] < 1e-4
    with pytest.raises(meander.InputError, match="has been closed"):
        answer.field()
