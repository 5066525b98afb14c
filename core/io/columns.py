"""From a file's dimensions, under whatever names, to the columns of `Points`."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable

import numpy as np

from ..arrays import Array
from ..points.cloud import COLUMN_TYPES

COLOURS = ("red", "green", "blue", "nir")

#: The dimensions that can supply each column, best first, as `plain_name` gives them.
SOURCES = {
    "return_number": ("returnnumber", "returnnum", "returnno", "return", "echonumber"),
    "return_count": ("numberofreturns", "returncount", "numreturns", "nreturns", "nrofechos"),
    "label": ("classification", "class", "label"),
    "intensity": ("intensity", "i"),
    "amplitude": ("amplitude", "echoamplitude", "intensity", "i"),
    "echo_width": ("echowidth", "pulsewidth", "width", "fwhm", "echowidthns", "pulsewidthns"),
    "deviation": ("deviation", "pulseshapedeviation"),
    "red": ("red", "r"),
    "green": ("green", "g"),
    "blue": ("blue", "b"),
    "nir": ("nir", "infrared", "nearinfrared"),
}

#: Heights that mark a gap, highest first, in a raster and in the points that were made of one.
USUAL_NODATA = (-9999, -32767, -32768, -99999)

_NO_DEVIATION = 65535  # Riegl's mark for "not measured", beside -1
_EIGHT_TO_SIXTEEN_BITS = 257


def plain_name(name: str) -> str:
    """A name without case, spaces or punctuation: "Pulse width" and "PulseWidth" are the same."""
    return "".join(filter(str.isalnum, name.casefold()))


def find_sources(dimensions: Iterable[str]) -> dict[str, str]:
    """The dimension that supplies each column. Of two with the same plain name, the first wins."""
    by_plain_name = {plain_name(name): name for name in reversed(list(dimensions))}
    found = {column: [by_plain_name[n] for n in names if n in by_plain_name] for column, names in SOURCES.items()}
    return {column: names[0] for column, names in found.items() if names}


def make_columns(
    wanted: Collection[str], sources: dict[str, str], read: Callable[[str], Array], count: int
) -> dict[str, Array]:
    """Build the `wanted` columns from the dimensions that `read` gives. Those with no source are blank."""

    def column(name: str) -> Array:
        dtype: np.dtype = np.dtype(COLUMN_TYPES[name])
        if name not in sources:
            return np.full(count, np.nan if dtype.kind == "f" else 0, dtype)
        return _tidy(name, _cast(read(sources[name]), dtype))

    columns = {name: column(name) for name in wanted}
    if "return_count" in columns:
        numbers = columns["return_number"] if "return_number" in columns else column("return_number")
        np.maximum(columns["return_count"], numbers, out=columns["return_count"])
        np.maximum(columns["return_count"], 1, out=columns["return_count"])
    if "return_number" in columns:
        np.maximum(columns["return_number"], 1, out=columns["return_number"])
    return columns


def is_blank(values: Array) -> bool:
    """Whether a column holds no measurement: formats have room for more than scanners record."""
    known = values[np.isfinite(values)]
    return not known.any() or (len(known) > 100 and known.min() == known.max())


def _cast(values: Array, dtype: np.dtype) -> Array:
    if dtype.kind == "u" and not np.can_cast(values.dtype, dtype):
        values = np.clip(np.rint(np.nan_to_num(values)), 0, np.iinfo(dtype).max)
    with np.errstate(over="ignore", invalid="ignore"):
        return values.astype(dtype)


def _tidy(name: str, values: Array) -> Array:
    if name == "echo_width":
        values[~((values > 0) & (values < np.inf))] = np.nan
    elif name == "deviation":
        values[(values < 0) | (values >= _NO_DEVIATION)] = np.nan
    elif name in COLOURS and values.max(initial=0) <= 255:  # the specification wants 16 bits, but many write 8
        values *= _EIGHT_TO_SIXTEEN_BITS
    return values
