"""Builds the package (PEP 517 and 660) with the standard library alone, so that it installs without an index.

The jars come from the Maven build of the checkout, or from the distribution that holds this folder. A source archive
carries them, and so needs no Maven.
"""

import base64
import hashlib
import io
import os
import subprocess
import tarfile
import tomllib
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent.parent
CHECKOUT = HERE.parent
PROJECT = tomllib.loads((HERE / "pyproject.toml").read_text(encoding="utf-8"))["project"]
STEM = f"{PROJECT['name']}-{PROJECT['version']}"
TAG = "py3-none-any"
HOME = "meander/home"

Files = dict[str, bytes]


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    return _write_wheel(Path(wheel_directory), _package())


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    _distribution()
    return _write_wheel(Path(wheel_directory), {"meander.pth": os.fsencode(HERE / "src") + b"\n"})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    files = {f"src/{name}": content for name, content in _package().items()}
    for name in ("pyproject.toml", "README.md", "backend/meander_backend.py"):
        files[name] = (HERE / name).read_bytes()
    files["PKG-INFO"] = _metadata()
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz", compresslevel=1) as archive:
        for name, content in sorted(files.items()):
            entry = tarfile.TarInfo(f"{STEM}/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return _save(Path(sdist_directory) / f"{STEM}.tar.gz", packed)


def _package() -> Files:
    """The modules, with the distribution among them."""
    files = _read(HERE / "src", "meander/*.py", "meander/py.typed", f"{HOME}/**/*")
    if not (HERE / "src" / HOME).is_dir():
        parts = ("bin/*", "bundles/*/*", "deploy/README.txt", "etc/*", "lib/*")
        home = _read(_distribution(), *parts) | _read(CHECKOUT, "LICENSE", "NOTICE")
        # These two serve only the JDK and the folder that they were made for.
        files |= {
            f"{HOME}/{name}": content for name, content in home.items() if not name.endswith((".jsa", "start.sh"))
        }
    return files


def _distribution() -> Path:
    """The folder with the jars, which in a checkout are brought up to date."""
    if (CHECKOUT / "lib" / "launcher.jar").is_file():
        return CHECKOUT
    if not (CHECKOUT / "pom.xml").is_file():
        raise SystemExit(f"{HERE} is not inside Meander's source tree, from which its jars are built.")
    if os.name == "nt":
        command = [
            str(CHECKOUT / "mvnw.cmd"),
            *"-B -q -Dquick -Dmaven.test.skip -pl runtime-config -am package".split(),
        ]
    else:
        # The script builds only what is out of date.
        command = ["sh", str(CHECKOUT / "meander"), "--version"]
    if subprocess.run(command, cwd=CHECKOUT, stdin=subprocess.DEVNULL).returncode != 0:
        raise SystemExit(
            "Meander's jars could not be built. That needs JDK 17 or later, on PATH or in JAVA_HOME"
            " (on Debian or Ubuntu: apt install default-jdk-headless), and access to Maven Central."
        )
    return CHECKOUT / "runtime-config/target/meander"


def _read(folder: Path, *patterns: str) -> Files:
    found = (file for pattern in patterns for file in folder.glob(pattern) if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in found}


def _metadata() -> bytes:
    lines = [
        "Metadata-Version: 2.1",
        f"Name: {PROJECT['name']}",
        f"Version: {PROJECT['version']}",
        f"Summary: {PROJECT['description']}",
        f"License: {PROJECT['license']}",
        f"Requires-Python: {PROJECT['requires-python']}",
        "Description-Content-Type: text/markdown",
        *(f"Requires-Dist: {requirement}" for requirement in PROJECT["dependencies"]),
    ]
    for extra, requirements in PROJECT["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {requirement}; extra == "{extra}"' for requirement in requirements]
    return "\n".join([*lines, "", ""]).encode() + (HERE / str(PROJECT["readme"])).read_bytes()


def _write_wheel(folder: Path, content: Files) -> str:
    info = f"{STEM}.dist-info"
    scripts = "".join(f"{name} = {target}\n" for name, target in PROJECT["scripts"].items())
    files = dict(sorted(content.items())) | {
        f"{info}/METADATA": _metadata(),
        f"{info}/WHEEL": f"Wheel-Version: 1.0\nGenerator: {__name__}\nRoot-Is-Purelib: true\nTag: {TAG}\n".encode(),
        f"{info}/entry_points.txt": f"[console_scripts]\n{scripts}".encode(),
    }
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if name.startswith(f"{HOME}/bin/") else 0o100644) << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED, 1)
    return _save(folder / f"{STEM}-{TAG}.whl", packed)


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()


def _save(file: Path, packed: io.BytesIO) -> str:
    partial = file.with_name(file.name + ".partial")
    partial.write_bytes(packed.getvalue())
    partial.replace(file)
    return file.name
