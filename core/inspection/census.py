"""A census of a point cloud. Its counts add up over tiles, so a survey of any size is inspected alike."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..grid import Grid
from ..points.classes import NOISE_CLASSES
from ..points.index import PointIndex
from ..points.noise import Noise

COLUMNS = ("return_number", "return_count", "label", "echo_width")

#: Edges of the bins of echo width. They grow by ratio, as the unit may be anything from seconds to samples.
WIDTH_EDGES = 10.0 ** np.linspace(-12, 6, 3601)

_MOST_RETURNS = 15


@dataclass(frozen=True)
class Census:
    """Totals over the survey, and small maps of it. The maps leave out withheld, noisy and repeated points."""

    totals: Mapping[str, Array]
    cell: float  # the side in metres of the cells in which coverage is counted
    overview: Grid
    density: FloatArray  # points per square metre
    highest: FloatArray
    lowest: FloatArray

    def count(self, name: str) -> int:
        """One of: points, usable, withheld, labelled_noise, stray, duplicates, first, last, split, cells."""
        return int(self.totals[name])

    def share(self, name: str) -> float:
        return self.count(name) / max(self.count("usable"), 1)

    @property
    def area(self) -> float:
        """The square metres that have points."""
        return self.count("cells") * self.cell**2

    @property
    def gap_area(self) -> float:
        """The square metres without points that the survey surrounds, to the resolution of the maps."""
        covered = np.isfinite(self.density)
        return np.count_nonzero(ndimage.binary_fill_holes(covered) & ~covered) * self.overview.cell**2

    def width_percentile(self, percent: float) -> float:
        """A percentile of the echo width, to within 1 %; NaN if there is none."""
        running = np.cumsum(self.totals["widths"])
        if not running[-1]:
            return np.nan
        index = np.searchsorted(running, running[-1] * percent / 100)
        return float(np.sqrt(WIDTH_EDGES[index] * WIDTH_EDGES[index + 1]))


def count_tile(tile: Grid, grid: Grid, cloud: PointIndex, overview: Grid) -> dict[str, Array]:
    """Count the points of `tile`.

    `cloud` has `COLUMNS`, its duplicates, its noise marked, and the withheld flag as its attribute.
    """
    own_cells = grid.mask_of(tile).ravel()
    own = own_cells[cloud.cells]
    withheld = cloud["attribute"] > 0 if "attribute" in cloud.columns else np.zeros(len(cloud), bool)
    labelled = np.isin(cloud["label"], NOISE_CLASSES) & ~withheld
    believed = cloud.select(~(withheld | labelled))
    distinct = believed.select(~_repeats(believed))
    stray = distinct["noise"] == Noise.STRAY
    usable = distinct.select(~stray & own_cells[distinct.cells])

    number, total = usable["return_number"], usable["return_count"]
    groups = {
        "points": own,
        "withheld": own & withheld,
        "labelled_noise": own & labelled,
        "duplicates": own_cells[believed.cells] & _repeats(believed),
        "stray": own_cells[distinct.cells] & stray,
        "first": number == 1,
        "last": number >= total,
        "split": total > 1,
    }
    return {
        **{name: np.array(np.count_nonzero(members)) for name, members in groups.items()},
        "usable": np.array(len(usable)),
        "classes": np.bincount(cloud["label"][own], minlength=256),
        "returns": np.bincount(np.minimum(number, _MOST_RETURNS), minlength=_MOST_RETURNS + 1),
        "widths": np.histogram(usable["echo_width"][np.isfinite(usable["echo_width"])], WIDTH_EDGES)[0],
        **_map_tile(usable, overview),
    }


def join_counts(tiles: Sequence[Mapping[str, Array]], cell: float, overview: Grid) -> Census:
    totals = {name: np.sum([tile[name] for tile in tiles], axis=0) for name in tiles[0] if name != "map"}
    place, points, cells, highest, lowest = np.concatenate([tile["map"] for tile in tiles], axis=1)
    maps = _by_place(place.astype(np.int64), points, cells, highest, lowest)
    pictures = np.full((3, overview.height * overview.width), np.nan, np.float32)
    pictures[:, maps[0].astype(np.int64)] = maps[1] / (maps[2] * cell**2), maps[3], maps[4]
    return Census(totals, cell, overview, *pictures.reshape(3, *overview.shape))


def _repeats(cloud: PointIndex) -> BoolArray:
    """Which points lie exactly on the one before, as the index puts duplicates side by side."""
    repeats = np.zeros(len(cloud), bool)
    repeats[1:] = (np.diff(cloud.east) == 0) & (np.diff(cloud.south) == 0) & (np.diff(cloud.z) == 0)
    return repeats


def _map_tile(cloud: PointIndex, overview: Grid) -> dict[str, Array]:
    cells = np.flatnonzero(cloud.counts)
    highest, lowest = cloud.z[cloud.starts[cells]], cloud.z[cloud.starts[cells + 1] - 1]
    rows, cols = np.divmod(cells, cloud.grid.width)
    place = np.ravel_multi_index(overview.locate(*cloud.grid.to_map(rows + 0.5, cols + 0.5)), overview.shape, "clip")
    return {
        "cells": np.array(len(cells)),
        "map": _by_place(place, cloud.counts.ravel()[cells], np.ones(len(cells)), highest, lowest),
    }


def _by_place(place: IntArray, points: Array, cells: Array, highest: FloatArray, lowest: FloatArray) -> FloatArray:
    """The same five rows, with one column for each place on the overview."""
    order = np.argsort(place, kind="stable")
    places, firsts = np.unique(place[order], return_index=True)
    pairs = ((np.add, points), (np.add, cells), (np.maximum, highest), (np.minimum, lowest))
    return np.array([places, *(combine.reduceat(values[order], firsts) for combine, values in pairs)], np.float64)
