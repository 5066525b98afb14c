"""Which band of a raster holds the heights that are wanted."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Literal

import numpy as np

from ..arrays import FloatArray
from ..language import tr
from ..progress import Progress
from .raster_file import RasterFile

HeightModel = Literal["surface", "terrain", "above ground"]

_HIGHEST, _LOWEST = "max maximum zmax maxz highest first", "min minimum zmin minz lowest last"
_MIDDLE = "idw mean zmean average avg median"
_SURFACE, _TERRAIN = "dsm surface mns dom", "dtm terrain ground mnt dgm"
_ABOVE_GROUND, _ANY = "ndsm chm canopy hag mnh ndom", "elevation height z dem"
#: The words in a band's name that suit each model, best first.
_WORDS = {
    "surface": (_SURFACE, _HIGHEST, _ANY, _MIDDLE, _ABOVE_GROUND, _LOWEST),
    "terrain": (_TERRAIN, _LOWEST, _MIDDLE, _ANY, _HIGHEST),
    "above ground": (_ABOVE_GROUND, _HIGHEST, _ANY, _MIDDLE, _LOWEST),
}
_NOT_HEIGHTS = {"count", "density", "stdev", "std", "stddev", "variance", "range", "intensity", "amplitude", "slope"}
_NEAR = 0.5  # in the raster's unit: two models of one place are this close on open ground
_OPEN_GROUND = 0.1  # the least share of such cells
_ROUNDING = 0.01


def choose_band(file: RasterFile, model: HeightModel, sample: Callable[[int], FloatArray], progress: Progress) -> int:
    """The band, from 0, by its name or else by its values, of which `sample` gives some."""
    bands, name = file.info.bands, Path(file.location).name
    usable = [index for index, band in enumerate(bands) if band.colour != "alpha"]
    if len(usable) < 2:
        return usable[0] if usable else 0
    if (chosen := _by_name({index: bands[index].name for index in usable}, model)) is not None:
        text = tr("Band {number} of {name} is used: {band}.", number=chosen + 1, name=name, band=bands[chosen].name)
        progress.assume(text)
        return chosen
    if len(bands) > 2 and bands[0].dtype == "uint8":
        progress.assume(tr("{name} looks like a picture, not heights. Its first band is used.", name=name), warn=True)
        return 0
    usable = [index for index in usable if not _words(bands[index].name) & _NOT_HEIGHTS] or usable
    if (found := _by_values([sample(index) for index in usable], lowest=model == "terrain")) is not None:
        words = {"number": usable[found] + 1, "name": name}
        if model == "terrain":
            progress.assume(tr("Band {number} of {name} is used, as it has the lowest heights.", **words))
        else:
            progress.assume(tr("Band {number} of {name} is used, as it has the greatest heights.", **words))
        return usable[found]
    text = tr(
        "{name} has {count} bands, and does not say which holds the heights. Band {number} is used. If that is wrong, "
        "save the right one alone, with “Rearrange bands” or gdal_translate -b.",
        name=name,
        count=len(bands),
        number=usable[0] + 1,
    )
    progress.assume(text, warn=True)
    return usable[0]


def _words(name: str) -> set[str]:
    return set(re.findall(r"[a-z]+", name.lower()))


def _by_name(names: dict[int, str], model: HeightModel) -> int | None:
    """The band with the best word. The next best settles a tie, as between "DSM min" and "DSM max"."""
    fits = {
        index: [bool(_words(name).intersection(words.split())) for words in _WORDS[model]]
        for index, name in names.items()
        if not _words(name) & _NOT_HEIGHTS
    }
    best = [index for index, fit in fits.items() if any(fit) and fit == max(fits.values())]
    return best[0] if len(best) == 1 else None


def _by_values(samples: Sequence[FloatArray], lowest: bool) -> int | None:
    """Among the bands that meet the first on open ground, the one that is nowhere under the others, or over them."""
    stack = np.reshape(samples, (len(samples), -1)) * (-1 if lowest else 1)
    stack = stack[:, np.isfinite(stack[0])]
    if not stack.size:
        return None
    alike = np.flatnonzero(np.mean(np.abs(stack - stack[0]) < _NEAR, axis=1) > _OPEN_GROUND)
    envelope = np.fmax.reduce(stack[alike])
    outermost = [int(index) for index in alike if not (stack[index] < envelope - _ROUNDING).any()]
    return outermost[0] if outermost and len(alike) > 1 else None
