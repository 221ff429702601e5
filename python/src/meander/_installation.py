"""Finds Java and Meander's jars."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from ._errors import JavaError

_OLDEST = 17
_REMEDY = (
    f"Install Java {_OLDEST} or later, and put it on PATH or set JAVA_HOME. With conda: 'conda install -c conda-forge"
    " openjdk'. On Debian or Ubuntu: 'apt install default-jdk-headless'. For other systems see https://adoptium.net."
)


def home() -> Path:
    """The distribution inside this package, or else the one from which, or from whose checkout, it was imported."""
    package = Path(__file__).resolve().parent
    for folder in (package / "home", package / "../../..", package / "../../../runtime-config/target/meander"):
        if (folder / "lib" / "launcher.jar").is_file():
            return folder.resolve()
    raise JavaError("Meander's jars are missing. Install the package again; in a checkout, run ./meander once.")


def java_home() -> Path:
    """The Java that the command would use, which is new enough."""
    given = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(given, "bin") if given else None)
    if java is None:
        raise JavaError(f"There is no Java in JAVA_HOME={given}. {_REMEDY}" if given else f"No Java found. {_REMEDY}")
    folder = Path(java).resolve().parent.parent
    if not (folder / "release").is_file():
        folder = _ask_for_home(java)
    if version(folder) < _OLDEST:
        raise JavaError(f"The Java in {folder} is too old. {_REMEDY}")
    return folder


def version(java: Path) -> int:
    """The major version of the Java in a folder, or 0 if it does not say."""
    release = java / "release"
    found = release.is_file() and re.search(r'JAVA_VERSION="(\d+)', release.read_text(errors="replace"))
    return int(found[1]) if found else 0


def library(java: Path) -> Path:
    """The shared library of the virtual machine in a folder of Java."""
    for name in ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll"):
        if (java / name).is_file():
            return java / name
    raise JavaError(f"The Java in {java} has no library that Python can load. {_REMEDY}")


def _ask_for_home(java: str) -> Path:
    """For a stub or a shim that stands in for Java, as on macOS."""
    told = subprocess.run([java, "-XshowSettings:properties", "-version"], capture_output=True, errors="replace")
    found = re.search(r"java\.home = (.+)", told.stderr)
    if not found:
        raise JavaError(f"{java} does not start Java. {_REMEDY}")
    return Path(found[1].strip())
