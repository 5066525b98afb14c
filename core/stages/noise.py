"""Screening a survey for noise once, so that every later stage reads the same points."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..grid import Grid
from ..language import tr
from ..noise.blocks import BLOCK, Blocks
from ..noise.blotches import find_solid
from ..noise.clouds import CLOUD_REACH, LAYER_BANDS, find_cloud_base, layers_of
from ..noise.envelope import ENVELOPE_BANDS, envelope_of, narrowed, noise_of_points
from ..noise.screen import NOISE_CELL, NOISE_REACH, find_noise
from ..points.index import Offsets, PointIndex
from ..points.noise import Noise
from ..progress import Progress
from ..tiling.engine import Engine
from ..tiling.folding import Finely, Unfolded, fold
from ..tiling.job import Job
from ..tiling.layers import Each, Layer, Named, derive
from ..tiling.plan import default_tile_size
from ..tiling.point_store import PointStore
from ..tiling.raster_store import RasterStore
from .blotches import map_blotches

_SIDE = round(BLOCK / NOISE_CELL)
_WIDE_TILE = 4096.0  # metres, for stages that read only blocks
_MOST_DECKS = 2  # of cloud, one above the other
_LEAST_MATCHED = 1.0  # points per m²: a sparser cloud has gaps everywhere
_NOTABLE = 0.002  # of the points: every survey has a few strays
_NOTABLE_RIGGING = 100  # points

Bands = Mapping[str, Array]


@dataclass(frozen=True)
class ScreenedPoints(PointStore):
    """Points without their noise, or else `marked`: all of them, each with its `Noise` in the column "noise"."""

    envelope: Layer[Bands] | None = None
    marked: bool = False

    def unsorted(self, grid: Grid, within: Array | None = None) -> Offsets:
        points, cells = super().unsorted(grid, within), Grid.covering(grid.bounds, NOISE_CELL)
        noise = np.zeros(len(points.z), np.uint8)
        if self.envelope:
            noise = noise_of_points(points, self.envelope.read(cells), cells)
        if self.marked:
            return replace(points, columns={**points.columns, "noise": noise})
        points.east[noise != Noise.NONE] = -1  # off the grid, which is far quicker than taking them out
        return points


def with_noise_marked(points: PointStore) -> PointStore:
    """All the points again, with the column "noise", for a tool that gives a value to every one."""
    return replace(points if isinstance(points, ScreenedPoints) else _screened(points, None), marked=True)


def without_noise(engine: Engine, points: PointStore) -> PointStore:
    """Return the points without strays, haze, cloud, wires, masts and blotches. The user is told of any quantity."""
    if isinstance(points, ScreenedPoints) or not points.density:
        return points
    # Tiles of its own, so that the same points are left out whatever TILE_SIZE is.
    job = Job.over_points(engine, points, BLOCK).retiled(tile_size=default_tile_size(NOISE_CELL, points.density))
    found = _find(job, points)
    counts = np.sum(job.retiled(tile_size=_WIDE_TILE).gather("noise count", _tally, kinds=found["kinds"]), axis=0)
    _report(engine.progress, counts)

    envelope: Layer[Bands] = Named({name: Unfolded(found[name], BLOCK) for name in ENVELOPE_BANDS})
    fine = job.retiled(NOISE_CELL, default_tile_size(NOISE_CELL))
    blotches = None
    if points.may_be_matched and points.density >= _LEAST_MATCHED:
        solid = derive(find_solid, counts=Unfolded(found["points"], BLOCK), density=points.density)
        blotches = map_blotches(fine, derive(_extremes, envelope=envelope), solid)
    if blotches:
        envelope = fine.rasterise("clear of blotches", _clear_of_blotches, envelope=envelope, blotches=blotches)

    left_out = counts.sum() - counts[Noise.NONE]
    screened = _screened(points, envelope if left_out or blotches else None)
    return screened.measured() if blotches or left_out > _NOTABLE * counts[Noise.NONE] > 0 else screened


def _find(job: Job, points: PointStore) -> RasterStore[Bands]:
    """The bands of `_screen`. A cloud can fill a tile, so it takes a wider view, and then another pass."""
    cloud, wide = Finely(replace(points.only(), distinct=True), NOISE_CELL), job.retiled(tile_size=_WIDE_TILE)
    bases: list[Layer[FloatArray]] = []
    while True:
        found = job.rasterise("noise", _screen, halo=NOISE_REACH, cloud=cloud, cloud_bases=Each(tuple(bases)))
        if len(bases) == _MOST_DECKS:
            return found
        layers = Named({name: found[name] for name in LAYER_BANDS})
        bases.append(wide.rasterise("cloud base", _cloud_base, halo=CLOUD_REACH, layers=layers, kinds=found["kinds"]))
        if not any(wide.gather("cloud count", _count_cloudy, base=bases[-1])):
            return found


def _screened(points: PointStore, envelope: Layer[Bands] | None) -> ScreenedPoints:
    return ScreenedPoints(
        **{field.name: getattr(points, field.name) for field in fields(PointStore)}, envelope=envelope
    )


def _report(progress: Progress, counts: IntArray) -> None:
    strays, rigging = int(counts[Noise.STRAY]), int(counts[Noise.RIGGING])
    if strays > _NOTABLE * counts.sum():
        text = tr(
            "Stray returns, haze or cloud were left out as noise: {count} points, or {share:.1f} % of all.",
            count=strays,
            share=100 * strays / counts.sum(),
        )
        progress.assume(text)
    if rigging >= _NOTABLE_RIGGING:
        progress.assume(tr("Points that look like wires, pylons or cranes were left out: {count}.", count=rigging))


def _screen(cloud: PointIndex, cloud_bases: list[FloatArray]) -> dict[str, Array]:
    """The envelope and the number of "points" of each cell, and the layers and "kinds" of noise of each block."""
    blocks = Blocks.of(cloud)
    noise = find_noise(cloud, blocks, np.fmin.reduce(cloud_bases) if cloud_bases else None)
    cells = {**envelope_of(cloud, noise), "points": np.minimum(cloud.counts, 255).astype(np.uint8)}
    kinds, left_out = np.zeros((len(Noise), *blocks.counts.shape), np.int32), np.flatnonzero(noise)
    row, col = np.divmod(np.searchsorted(cloud.starts, left_out, "right") - 1, cloud.grid.width)
    np.add.at(kinds, (noise[left_out], row // _SIDE, col // _SIDE), 1)
    kinds[Noise.NONE] = blocks.counts - kinds.sum(axis=0)
    folded = {name: fold(values, _SIDE) for name, values in cells.items()}
    return {**folded, **layers_of(cloud, blocks, noise == Noise.NONE), "kinds": kinds}


def _cloud_base(layers: Bands, kinds: IntArray) -> FloatArray:
    return find_cloud_base(layers, kinds[Noise.STRAY])


def _count_cloudy(base: FloatArray) -> int:
    return np.count_nonzero(base < np.inf)


def _tally(kinds: IntArray) -> IntArray:
    return kinds.sum(axis=(1, 2), dtype=np.int64)


def _extremes(envelope: Bands) -> FloatArray:
    """The lowest and the highest real point of each cell, NaN where there is none."""
    floor, ceiling = envelope["floor"], envelope["ceiling"]
    return np.where(floor <= ceiling, [floor, ceiling], np.float32(np.nan))


def _clear_of_blotches(envelope: Bands, blotches: BoolArray) -> dict[str, Array]:
    """Where a blotch overlaps the shore, the cell keeps the half of its height that is away from the blotch."""
    middle = _extremes(envelope).mean(axis=0)
    lowest = np.where(blotches.all(axis=0), np.inf, np.where(blotches[0], middle, -np.inf))
    return narrowed(envelope, lowest, np.where(blotches[1], middle, np.inf))
