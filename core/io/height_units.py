"""The unit of a raster's heights, where its band, its CRS and the user may each name one."""

from __future__ import annotations

import math
from pathlib import Path

from ..language import sentences, tr
from ..progress import Progress
from . import crs as systems
from .raster_file import RasterFile

LENGTHS_TAG = "LENGTH_UNIT"  # on what we write, so that metres in a CRS of feet are not converted again

_METRES_UP = 5714  # EPSG's heights above mean sea level, which suit any country
_SAME_UNIT = 1e-5  # the two kinds of foot are often mixed up


def stated_unit(file: RasterFile, band: int) -> float | None:
    """Metres per unit of a band's values, if the raster says."""
    return systems.unit_named(file.info.bands[band].unit or file.info.tags.get(LENGTHS_TAG, ""))


def height_unit(file: RasterFile, band: int, chosen: float | None, takes_crs: bool, progress: Progress) -> float:
    """Metres per unit: as `chosen` with a compound CRS, or as the band says, or else as the CRS implies.

    `takes_crs` is whether a CRS setting would apply to this raster, and so can be named as a remedy.
    """
    stated, reference = stated_unit(file, band), file.reference
    implied = reference.height_unit or systems.linear_unit(reference.crs)
    unit = chosen or stated or implied
    words = {"name": Path(file.location).name, "unit": systems.describe_unit(unit)}
    if chosen:
        if chosen != 1 or (stated or 1) != 1:
            progress.assume(tr("Heights in {name} are read as {unit}, as its CRS is set to say.", **words))
    elif stated and _contradicts(file, stated, implied):
        _warn_of_contradiction(file, stated, implied, takes_crs, progress)
    elif stated and (stated != 1 or implied != 1):
        progress.assume(tr("Heights in {name} are in {unit}, as its band says.", **words))
    elif unit != 1:
        text = tr(
            "Heights in {name} are taken to be in {unit}. If not, set the unit of its band (gdal_edit -units).", **words
        )
        progress.assume(text)
    return unit


def _contradicts(file: RasterFile, stated: float, implied: float) -> bool:
    """Feet on a map in metres do. Metres on one in feet are usual, unless the CRS has a vertical part in feet."""
    if LENGTHS_TAG in file.info.tags or math.isclose(stated, implied, rel_tol=_SAME_UNIT):
        return False
    own = systems.parse_reference(file.info.crs) if file.info.crs else None
    if math.isclose(stated, systems.FOOT, rel_tol=_SAME_UNIT):
        crs = file.reference.crs
        is_metric = bool(crs) and not systems.is_geographic(crs) and implied == 1
        return own.height_unit == 1 if own and own.height_unit else is_metric
    return stated == 1 and own is not None and (own.height_unit or 1) != 1


def _warn_of_contradiction(
    file: RasterFile, stated: float, implied: float, takes_crs: bool, progress: Progress
) -> None:
    text = tr(
        "The band of {name} says {stated}, but its CRS is in {implied}. The band is believed, so heights were "
        "converted from {stated}. If they are in {implied}, correct the band (gdal_edit -units {unit}).",
        name=Path(file.location).name,
        stated=systems.describe_unit(stated),
        implied=systems.describe_unit(implied),
        unit="m" if implied == 1 else "ft",
    )
    if takes_crs and implied == 1:
        example = f"{systems.epsg_code(file.reference.crs) or 'EPSG:27700'}+{_METRES_UP}"
        remedy = tr("Or set CRS, if the tool has it, to one with heights in metres, such as {crs}.", crs=example)
        text = sentences(text, remedy)
    progress.assume(text, warn=True)
