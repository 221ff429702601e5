"""What needs a process of its own: the start of Java, signals, the command and the examples."""

import json
import os
import re
import signal
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import pytest
from conftest import LONG, small

import meander

EXAMPLES = Path(__file__).parents[2] / "examples" / "python"
COMMAND = str(Path(sys.executable).with_name("meander"))
START = f"import meander\ncase = {small()!r}\nlong = {LONG!r}\n"
# This guards against a hang, and measures nothing.
PATIENCE = 120


def complete(*line: str, **variables: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(line, env=os.environ | variables, capture_output=True, text=True, timeout=PATIENCE)


def python(script: str, **variables: str) -> "subprocess.CompletedProcess[str]":
    return complete(sys.executable, "-c", START + script, **variables)


def test_the_command_is_installed_and_agrees_with_the_package() -> None:
    assert complete(COMMAND, "--version").stdout.split() == ["meander", meander.__version__]
    assert metadata.version("meander") == meander.__version__
    Path("small.json").write_text(json.dumps(small()))
    printed = complete(COMMAND, "run", "small.json", "--fine", "--json").stdout
    assert json.loads(printed)["probes"] == pytest.approx(meander.run(small(), fine=True).summary["probes"], rel=1e-12)

    with pytest.raises(meander.InputError) as refusal:
        meander.run("small.json", set={"time.steps": 0})
    refused = complete(COMMAND, "run", "small.json", "--set", "time.steps=0")
    assert (refused.returncode, refused.stderr) == (2, f"meander: {refusal.value}\n")


def test_a_missing_or_old_java_says_what_to_install() -> None:
    for outcome in (python("meander.run(case)", PATH="", JAVA_HOME=""), complete(COMMAND, PATH="", JAVA_HOME="")):
        assert outcome.returncode == 1 and "No Java found. Install Java 17 or later" in outcome.stderr

    Path("old/bin").mkdir(parents=True)
    Path("old/bin/java").touch(0o755)
    Path("old/release").write_text('JAVA_VERSION="11.0.2"\n')
    assert "is too old. Install" in python("meander.run(case)", JAVA_HOME="old").stderr


def test_ctrl_c_cancels_a_run_and_the_next_one_works() -> None:
    script = """
import signal
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    meander.run(case, fine=True, out="out", progress=lambda *update: print("running", flush=True), set=long)
except KeyboardInterrupt:
    print("interrupted", meander.run(case, fine=True).summary["services"]["kernel"])
"""
    with subprocess.Popen([sys.executable, "-c", START + script], stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout is not None and process.stdout.readline() == "running\n"
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=PATIENCE)[0].endswith("interrupted simd\n")
        finally:
            process.kill()
    assert process.returncode == 0 and not Path("out/summary.json").exists()


def test_java_may_start_on_any_thread_says_nothing_and_leaves_nothing() -> None:
    script = """
import multiprocessing, threading
thread = threading.Thread(target=meander.check, args=[case])
thread.start()
thread.join()
try:
    with multiprocessing.get_context("fork").Pool(1) as pool:
        pool.map(meander.check, [case])
except meander.JavaError as error:
    print(error)
"""
    here = str(Path.cwd())
    outcome = python(script, TMPDIR=here, MEANDER_OPTS=f"-Djava.io.tmpdir={here}", PYTHONWARNINGS="ignore")
    assert (outcome.returncode, outcome.stderr) == (0, "") and "does not survive a fork" in outcome.stdout
    assert not list(Path().iterdir())


def test_a_machine_that_another_library_started_is_shared() -> None:
    script = """
import jpype
jpype.startJVM(classpath=["/usr/share/java/org.jpype.jar"])
print(meander.run(case, fine=True).probes["centre"][-1])
"""
    outcome = python(script)
    assert outcome.returncode == 0, outcome.stderr
    assert float(outcome.stdout) == pytest.approx(meander.run(small(), fine=True).probes["centre"][-1])


@pytest.mark.parametrize("example", ["monte_carlo.py", "optimise_rates.py"])
def test_an_example_passes_its_own_check_without_a_warning(example: str) -> None:
    outcome = complete(sys.executable, str(EXAMPLES / example))
    assert (outcome.returncode, outcome.stderr) == (0, "")
    assert "on the fine grid" in outcome.stdout


def test_the_code_in_the_manual_runs_without_a_warning() -> None:
    page = (EXAMPLES.parents[1] / "docs" / "python.md").read_text(encoding="utf-8")
    outcome = complete(sys.executable, "-c", "\n".join(re.findall(r"(?s)```python\n(.*?)```", page)))
    assert (outcome.returncode, outcome.stderr) == (0, "")
    assert "well_percent" in outcome.stdout
