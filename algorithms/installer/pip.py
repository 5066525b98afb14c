"""Runs pip, so that the packages land in the profile and fit QGIS's own numpy and scipy."""

from __future__ import annotations

import os
import shutil
import sysconfig
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy

from ...core.errors import DependencyError
from ...core.language import tr
from ...core.progress import Progress
from . import dependencies
from .compiling import compile_in_background
from .dependencies import PROTECTED, Package
from .interpreter import as_typed, find_interpreter, run

# No compiler is needed, no question is asked, and a dead network fails soon.
_OPTIONS = ("--only-binary=:all:", "--no-input", "--retries=1", "--disable-pip-version-check", "--progress-bar=off")


def install_needed(progress: Progress, optional: Sequence[Package] = (), wheels: Path | None = None) -> list[Package]:
    """Install whichever required or `optional` packages are missing, old or broken, and return them.

    With `wheels`, a folder of wheel files, the network is not used.
    """
    dependencies.use_profile_packages()
    wanted = [*dependencies.REQUIRED, *optional]
    missing = dependencies.missing_packages(optional)
    needed = [package for package in wanted if package in missing or dependencies.import_failure(package)]
    if not needed:
        progress.show_message(tr("Every package is already installed."))
        return []
    install(needed, dependencies.package_folder(), progress, wheels)
    dependencies.use_profile_packages()
    compile_in_background(progress)
    return needed


def install(packages: Sequence[Package], folder: Path, progress: Progress, wheels: Path | None = None) -> None:
    """Install `packages` and what they depend on into `folder`."""
    own = {package: version for package in PROTECTED if (version := dependencies.version_in_qgis(package.name))}
    for package in own.keys() & set(packages):
        raise DependencyError(
            tr(
                "The {name} {version} that came with QGIS is too old or damaged, and replacing it would break QGIS. "
                "Install a newer QGIS.",
                name=package.name,
                version=own[package],
            )
        )
    # A distribution may add its own mark to a version, as in 1.11.4+ds.
    pins = [f"{package.name}=={version.partition('+')[0]}" for package, version in own.items()]
    requirements = [*(package.requirement for package in packages), *pins]
    source = ["--no-index", "--find-links", str(wheels)] if wheels else []
    command = [*_pip(), "install", "--upgrade", "--no-user", "--no-compile", "--no-warn-conflicts", *_OPTIONS]
    command += ["--target", str(folder), *source, *requirements]

    progress.show_message(as_typed(command))
    succeeded, lines = run(command, progress, proxy_variables(QgsNetworkAccessManager.instance().fallbackProxy()))
    if not succeeded:
        raise DependencyError(_explain_failure(command, requirements, lines))
    # pip can only honour the pins by fetching its own copies, which are never imported.
    for package in own:
        for copy in folder.glob(f"{package.module}*"):
            if copy.name in (package.module, f"{package.module}.libs") or copy.name.startswith(f"{package.module}-"):
                shutil.rmtree(copy) if copy.is_dir() else copy.unlink()


def proxy_variables(proxy: QNetworkProxy) -> dict[str, str]:
    """Hand QGIS's HTTP proxy to pip in its environment, which keeps the password out of the log."""
    if proxy.type() not in (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy):
        return {}
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    address = f"http://{login}{proxy.hostName()}:{proxy.port()}"
    return dict.fromkeys(("http_proxy", "https_proxy"), address) if proxy.hostName() else {}


def _pip() -> list[str]:
    """The command that starts pip. Where pip is not installed, the wheel that Python keeps for venvs will do."""
    python = str(find_interpreter())
    folders = (sysconfig.get_config_var("WHEEL_PKG_DIR"), Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled"))
    spares = [[python, str(wheel / "pip")] for folder in folders if folder for wheel in Path(folder).glob("pip-*.whl")]
    for command in ([python, "-m", "pip"], *spares):
        if run([*command, "--version"], Progress())[0]:
            return command
    raise DependencyError(
        tr(
            "The Python of QGIS ({python}) has no pip. Install the package python3-pip with your system’s software "
            "manager or the OSGeo4W installer, then try again. On Debian and Ubuntu: sudo apt install python3-pip",
            python=python,
        )
    )


def _explain_failure(command: Sequence[str], requirements: Sequence[str], lines: Sequence[str]) -> str:
    cause = next((line for line in reversed(lines) if line.startswith("ERROR")), lines[-1] if lines else "")
    return tr(
        "pip could not install the packages: {cause}\n\n"
        "Behind a proxy, enter it under Settings ▸ Options ▸ Network and try again. "
        "Or run this in {terminal}, adding --proxy and the proxy’s address if you have one:\n\n{install}\n\n"
        "Without a network, run this on a connected computer with the same system and Python version:\n\n{download}\n\n"
        "Then copy the folder “wheels” here, and choose it in “Install required packages”.",
        cause=cause,
        terminal=tr("the OSGeo4W Shell") if os.name == "nt" else tr("a terminal"),
        install=as_typed(command),
        download=as_typed(
            [Path(command[0]).name, "-m", "pip", "download", _OPTIONS[0], "--dest=wheels", *requirements]
        ),
    )
