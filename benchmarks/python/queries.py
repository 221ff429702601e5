"""Times 1000 queries from Python against the same from a Java program. See docs/python.md.

The two take turns, each in its own process with the same options for Java, so that a busy machine slows both alike.
"""

import argparse
import math
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

import meander
from meander import _installation

SCENARIOS = 1000
HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parents[1] / "examples"


def compare(model: meander.Model, varied: str, rows: Any, repeats: int) -> dict[str, float]:
    """The median seconds of each way, after as many rounds again to warm up."""

    def arguments(values: Any) -> dict[str, Any]:
        return {varied: {"source": values, "rates": {"injector": values}, "parameters": {"fracture": values}}[varied]}

    def in_python(answers: Callable[[], list[Any]]) -> tuple[float, float]:
        start = time.perf_counter()
        probes = [answer.probes for answer in answers()]
        return time.perf_counter() - start, sum(history.sum() for each in probes for history in each.values())

    def in_java(request: str) -> tuple[float, float]:
        assert java.stdin is not None and java.stdout is not None
        print(request, file=java.stdin, flush=True)
        seconds, total = java.stdout.readline().split()
        return float(seconds), float(total)

    table = model.file.with_suffix(".txt")
    np.savetxt(table, rows, fmt="%s")
    lib = _installation.home() / "lib"
    command = [_installation.java_home() / "bin" / "java", f"@{lib / 'jvm.options'}", "-XX:+UseParallelGC"]
    command += ["--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", "-cp", lib / "*", HERE / "Queries.java"]
    line = [*map(str, command), str(model.file), varied, str(table)]
    with subprocess.Popen(line, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as java:
        rounds = [
            {
                "bare": in_java("bare"),
                "java": in_java("checked"),
                "batch": in_python(lambda: [model.batch(**arguments(rows), progress=False)]),
                "loop": in_python(lambda: [model.query(**arguments(row)) for row in rows]),
            }
            for _ in range(2 * repeats)
        ]
    if not all(math.isclose(total, rounds[0]["java"][1], rel_tol=1e-9) for _, total in rounds[0].values()):
        raise SystemExit(f"The answers differ: {rounds[0]}")
    return {way: statistics.median(each[way][0] for each in rounds[repeats:]) for way in rounds[0]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=15)
    repeats = parser.parse_args().repeats
    random = np.random.default_rng(1)
    sources = [f"{a:.4f}*x*y*sin({b:.4f}*t)" for a, b in random.uniform(1, 9, (SCENARIOS, 2))]
    trials = [
        ("tutorials/wells", "rates", random.uniform(0, 2e-4, (SCENARIOS, 40))),
        ("experiment-2", "source", sources),
        ("tutorials/fracture", "parameters", 10 ** random.uniform(0, 4, SCENARIOS)),
    ]
    print("| Case | What varies | Java, ms | `batch`, ms | Ratio | Loop of `query`, ms | Java without bounds, ms |")
    print("| --- " * 7 + "|")
    for case, varied, rows in trials:
        with tempfile.TemporaryDirectory() as folder:
            # A build in this process would train its compiler on other work, which the Java side is spared.
            file = Path(folder, "model")
            build = ["build", EXAMPLES / f"{case}.yaml", "--model", file, "--out", Path(folder, "results"), "--quiet"]
            build += ["--set", "model.sources=listed", "--set", "model.boundary=fixed"]
            subprocess.run([sys.executable, "-m", "meander", *map(str, build)], check=True, capture_output=True)
            with meander.open(file) as model:
                ms = {way: 1e3 * seconds for way, seconds in compare(model, varied, rows, repeats).items()}
        print(
            f"| {case} | {varied} | {ms['java']:.1f} | {ms['batch']:.1f} | {ms['batch'] / ms['java']:.2f}"
            f" | {ms['loop']:.1f} | {ms['bare']:.1f} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
