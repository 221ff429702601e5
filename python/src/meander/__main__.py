"""The ``meander`` command, which is the distribution's own."""

import os
import subprocess
import sys

from . import _installation
from ._errors import JavaError


def main() -> None:
    """Runs the command line in Java, and exits with its status."""
    try:
        java = _installation.java_home() / "bin" / "java"
        command = [str(java), "-jar", str(_installation.home() / "lib" / "launcher.jar"), *sys.argv[1:]]
    except JavaError as error:
        sys.exit(f"meander: {error}")
    if os.name == "nt":
        # There, exec returns to the shell at once.
        sys.exit(subprocess.call(command))
    os.execv(java, command)


if __name__ == "__main__":
    main()
