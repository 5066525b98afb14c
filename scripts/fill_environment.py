"""Install the project's Python packages into .venv, and make the checkout importable as `rooftree`.

scripts/setup runs this with the environment's own Python. It needs only the standard library.
"""

from __future__ import annotations

import argparse
import ast
import os
import re
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PINNED = ("numpy", "scipy")  # QGIS's GDAL is compiled against the system's numpy


def requirements(extras: list[str]) -> list[str]:
    # Python 3.10 has no TOML reader, and this list is also a Python literal.
    listed = re.findall(r"^dependencies = (\[.*?^\])", (ROOT / "pyproject.toml").read_text("utf-8"), re.M | re.S)[0]
    lines = [line for name in extras for line in (ROOT / f"requirements-{name}.txt").read_text("utf-8").splitlines()]
    return [*ast.literal_eval(listed), *filter(None, (line.partition("#")[0].strip() for line in lines))]


def is_met(requirement: str) -> bool:
    """Whether `name`, or `name>=version` or `name==version` or a later one, is installed."""
    name, _, oldest = requirement.partition(",")[0].replace("==", ">=").partition(">=")
    try:
        return _numbers(metadata.version(name)) >= _numbers(oldest)
    except metadata.PackageNotFoundError:
        return False


def install(wanted: list[str]) -> None:
    pins = [f"{name}=={metadata.version(name)}" for name in PINNED if is_met(name)]
    print("Installing into .venv:", *(requirement for requirement in wanted if not is_met(requirement)), flush=True)
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--prefer-binary", "--disable-pip-version-check"]
    if subprocess.run([*pip, *wanted, *pins], check=False).returncode:
        raise SystemExit("pip could not install the packages; its own message is above.")


def link_checkout() -> None:
    """Give the checkout the name `rooftree`, whatever its folder is called. Relative links survive a move."""
    link = Path(sys.prefix, "plugins", "rooftree")
    if link.resolve() != ROOT:
        link.parent.mkdir(exist_ok=True)
        link.unlink(missing_ok=True)
        link.symlink_to(os.path.relpath(ROOT, link.parent.resolve()))
    path_file = Path(sysconfig.get_path("purelib"), "rooftree.pth")
    if not path_file.exists():
        path_file.write_text(os.path.relpath(link.parent, path_file.parent) + "\n")


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/setup", description=__doc__)
    for name in ("dev", "train"):
        parser.add_argument(f"--{name}", action="store_true", help=f"add requirements-{name}.txt")
    wanted = requirements([name for name, asked in vars(parser.parse_args()).items() if asked])
    if not all(map(is_met, wanted)):
        install(wanted)
    link_checkout()


if __name__ == "__main__":
    main()
