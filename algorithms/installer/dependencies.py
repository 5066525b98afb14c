"""The Python packages that Rooftree needs beside QGIS, and where it keeps those it has installed."""

from __future__ import annotations

import importlib
import importlib.util
import re
import sys
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication

from ...core.errors import DependencyError
from ...core.language import tr
from .import_hooks import FolderFirst, forget_shapely_1


class Package(NamedTuple):
    name: str
    module: str
    oldest: str
    unfit: str = ""  # a release that pip must pass over

    @property
    def requirement(self) -> str:
        return f"{self.name}>={self.oldest}" + (f",!={self.unfit}" if self.unfit else "")


#: QGIS's GDAL and other plugins are compiled against these, so QGIS's own are never replaced.
PROTECTED = (Package("numpy", "numpy", "1.21"), Package("scipy", "scipy", "1.8"))
REQUIRED = (
    *PROTECTED,
    Package("numba", "numba", "0.57", unfit="0.58.0"),  # it claims to take numpy 1.21, and then refuses it
    Package("scikit-image", "skimage", "0.21"),
    Package("laspy", "laspy", "2.5"),
    Package("lazrs", "lazrs", "0.6"),
    Package("shapely", "shapely", "2.0"),
    Package("pyproj", "pyproj", "3.3"),
)
DASK = Package("distributed", "distributed", "2024.1")

# The modules of which the profile's copy wins over QGIS's. numba works only with its own llvmlite.
_REPLACEABLE = {package.module for package in (*REQUIRED, DASK) if package not in PROTECTED} | {"llvmlite", "dask"}
_working: set[Package] = set()


def package_folder() -> Path:
    """The folder in the user's profile. It changes with QGIS's Python and numpy, which compiled packages depend on."""
    numpy = ".".join((version_in_qgis("numpy") or "0").split(".")[:2])
    name = f"python{sys.version_info.major}.{sys.version_info.minor}-numpy{numpy}"
    return Path(QgsApplication.qgisSettingsDirPath(), "rooftree", name)


def use_profile_packages() -> None:
    """Let Python import from `package_folder`. It comes last on the path, so it hides nothing by accident."""
    folder = package_folder()
    if folder.is_dir() and str(folder) not in sys.path:
        sys.path.append(str(folder))
        sys.meta_path.insert(0, FolderFirst(folder, _REPLACEABLE))
    if (folder / "shapely").is_dir():
        forget_shapely_1()
    importlib.invalidate_caches()


def version_in_qgis(name: str) -> str | None:
    """The version of a package that QGIS has without Rooftree's help."""
    profile = Path(QgsApplication.qgisSettingsDirPath(), "rooftree")
    found = metadata.distributions(name=name, path=[entry for entry in sys.path if Path(entry).parent != profile])
    return next((package.version for package in found if package.version), None)


def missing_packages(optional: Iterable[Package] = ()) -> list[Package]:
    """The required or `optional` ones that are absent or too old. It imports nothing, so it suits start-up."""
    folder = package_folder()
    return [package for package in (*REQUIRED, *optional) if not _is_installed(package, folder)]


def import_failure(package: Package) -> str | None:
    """Import the package, and say what is wrong with it, if anything."""
    if package not in _working:
        try:
            version = getattr(importlib.import_module(package.module), "__version__", package.oldest)
        except Exception as error:  # a mismatched numba raises anything from KeyError to SystemError
            return f"{type(error).__name__}: {error}"
        if _numbers(version) < _numbers(package.oldest):
            return tr("Version {version} is loaded.", version=version)
        _working.add(package)
    return None


def describe_missing(packages: Iterable[Package]) -> str:
    names = ", ".join(package.name for package in packages)
    return tr("Rooftree needs Python packages that are missing or too old: {names}.", names=names)


def require_packages() -> None:
    """Raise `DependencyError`, with the remedy, unless every required package can be imported."""
    if _working.issuperset(REQUIRED):
        return
    use_profile_packages()
    remedy = tr("Run “Install required packages” in Rooftree’s Utilities group (rooftree:installpackages).")
    if missing := missing_packages():
        raise DependencyError(f"{describe_missing(missing)} {remedy}")
    for package in REQUIRED:
        if failure := import_failure(package):
            problem = tr(
                "The Python package {name} does not work ({failure}). If it has just been installed, restart QGIS.",
                name=package.name,
                failure=failure,
            )
            raise DependencyError(f"{problem} {remedy}")


def _is_installed(package: Package, folder: Path) -> bool:
    in_profile = (found.version for found in metadata.distributions(name=package.name, path=[str(folder)]))
    version = max(filter(None, in_profile), key=_numbers, default=None) or version_in_qgis(package.name)
    if version is None:  # some builds of QGIS ship packages without their records
        return package.module in sys.modules or importlib.util.find_spec(package.module) is not None
    return _numbers(version) >= _numbers(package.oldest)


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]
