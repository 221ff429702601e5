"""Runs a deck in OPM Flow on its report steps, and prints as JSON how far Meander's wells are from Flow's.

It needs Debian's libopm-simulators-bin and python3-opm-common. The deck's SUMMARY section must ask for WBHP, WWIR and
WWPR of all wells, and the deck must not have FMTOUT.

For each folder of results, the JSON has the largest difference of each well at any step, in percent: that of its
pressure against its largest change from time 0, and that of its rate against its largest rate.
"""

import argparse
import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from opm.io.ecl import ESmry

# Flow lets a part of the cells miss its tolerance. In water alone that can leave a well's pressure tens of percent off.
CONVERGED = [
    "--tolerance-mb=1e-9",
    "--tolerance-cnv=1e-7",
    "--tolerance-cnv-relaxed=1e-7",
    "--relaxed-max-pv-fraction=0",
    "--newton-max-iterations=200",
    "--linear-solver-reduction=1e-6",
    "--linear-solver-max-iter=5000",
]

# A well that does nothing is judged against these, as Flow writes seven digits. The first is a share of its pressure.
LEAST_CHANGE = 1e-4
LEAST_RATE = 1e-3


def simulate(deck: Path, out: Path) -> Any:
    steps = ["--enable-adaptive-time-stepping=false", "--threads-per-process=1"]
    flow = subprocess.run(["flow", deck, f"--output-dir={out}", *steps, *CONVERGED], capture_output=True, text=True)
    if flow.returncode != 0:
        sys.exit(f"Flow failed on {deck}:\n{flow.stdout[-2000:]}{flow.stderr[-2000:]}")
    specification = next(out.glob("*.SMSPEC"), None)
    if specification is None:
        sys.exit(f"Flow wrote no binary summary; remove FMTOUT from {deck}")
    return ESmry(str(specification))


def percent(ours: Any, theirs: Any, least: float) -> float:
    return float(100 * np.abs(ours - theirs).max() / max(np.abs(theirs).max(), least))


def differences(flow: Any, results: Path) -> dict[str, float]:
    with open(results / "wells.csv", encoding="utf-8") as file:
        ours = {column[0]: np.array(column[1:], float) for column in zip(*csv.reader(file))}
    wells = json.loads((results / "summary.json").read_text(encoding="utf-8"))["wells"]
    if len(ours["time"]) != len(flow["TIME"]) or not np.allclose(ours["time"], flow["TIME"], rtol=1e-6, atol=0):
        sys.exit(f"{results} has other steps than Flow took")
    found = {}
    for key in flow.keys("WBHP:*"):
        well = key.removeprefix("WBHP:")
        # Flow gives a shut well the pressure 0, and an import leaves out a well that never opens.
        is_open = flow[key] != 0
        if is_open.any():
            initial = wells[well]["initial"]
            changes = ours[f"{well}.value"][is_open] - initial, flow[key][is_open] - initial
            rates = ours[f"{well}.rate"], flow[f"WWIR:{well}"] - flow[f"WWPR:{well}"]
            found[f"{well}.value"] = percent(*changes, LEAST_CHANGE * abs(initial))
            found[f"{well}.rate"] = percent(*rates, LEAST_RATE)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("deck", type=Path)
    parser.add_argument("results", type=Path, nargs="+", help="a folder that a run of the imported deck wrote")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as out:
        flow = simulate(arguments.deck, Path(out))
        print(json.dumps([differences(flow, results) for results in arguments.results]))


if __name__ == "__main__":
    main()
