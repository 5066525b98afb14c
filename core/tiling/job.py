"""A job runs steps over a survey tile by tile, stage after stage."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any, Protocol, TypeVar

import numpy as np

from ..arrays import Array, FloatArray, IntArray
from ..grid import Bounds, Grid
from ..io.frame import Frame
from ..progress import Progress
from ..table import Table
from .engine import Engine, outside_extent
from .layers import Derived, Layer, derive
from .plan import TileKey, Tiling, default_tile_size
from .point_store import PointStore
from .raster_store import RasterStore, save_tile, tile_path
from .scope import Scope
from .workspace import array_on_disk, stored_array

Result = TypeVar("Result")


class Placed(Protocol):
    """A raster or an image with a place on the map."""

    @property
    def grid(self) -> Grid: ...

    @property
    def frame(self) -> Frame: ...


class Surface(Layer[FloatArray], Protocol):
    """A surface model: elevations, and the cells that they were given on."""

    @property
    def grid(self) -> Grid: ...


@dataclass(frozen=True)
class Job:
    """A survey's grid, cut into tiles, and the engine that works on them.

    Each stage finishes before the next starts and keeps its result on disk, so memory follows the tile and not
    the survey. A stage's step is bound to its inputs as `layers` describes, and sees `halo` metres around its tile.
    """

    engine: Engine
    frame: Frame
    grid: Grid
    boxes: FloatArray  # where there is data: rows of west, south, east and north
    tile_size: float  # metres

    @classmethod
    def over_points(cls, engine: Engine, points: PointStore, cell: float) -> Job:
        """A job on cells of `cell` metres that cover the points."""
        boxes = points.boxes
        size = engine.options.tile_size or default_tile_size(cell, points.density)
        return cls(engine, points.frame, Grid.covering(Bounds.around(boxes), float(cell)), boxes, size)

    @classmethod
    def over_raster(cls, engine: Engine, raster: Placed, cell: float | None = None, density: float = 0.0) -> Job:
        """A job on the raster's own cells, or on others that cover it. `density` is that of any points to be read."""
        grid = raster.grid if cell is None or cell == raster.grid.cell else Grid.covering(raster.grid.bounds, cell)
        if scope := Scope.of(engine.options, raster.frame):
            if not grid.overlap(Grid.covering(scope.bounds, grid.cell, grid.origin)):
                raise outside_extent(engine.options)
            grid = grid.overlap(Grid.covering(scope.with_margin().bounds, grid.cell, grid.origin)) or grid
        size = engine.options.tile_size or default_tile_size(grid.cell, density)
        return cls(engine, raster.frame, grid, np.array([grid.bounds]), size)

    def retiled(self, cell: float | None = None, tile_size: float | None = None) -> Job:
        """The same job on other cells, or in tiles that do not follow the user's choice."""
        grid = self.grid if cell is None else self.grid.with_cell(float(cell))
        size = tile_size or self.engine.options.tile_size or min(self.tile_size, default_tile_size(grid.cell))
        return replace(self, grid=grid, tile_size=size)

    def in_blocks_of(self, size: float) -> Job:
        """The same job on cells that are square blocks of its own, as near to `size` metres as those can be."""
        return self.retiled(self.cell * max(round(size / self.cell), 1))

    @property
    def cell(self) -> float:
        return self.grid.cell

    @property
    def progress(self) -> Progress:
        return self.engine.progress

    @property
    def scope(self) -> Scope | None:
        """The part of the survey that was asked for, if not all."""
        return Scope.of(self.engine.options, self.frame)

    @property
    def bounds(self) -> Bounds:
        """The box round the data itself, which the grid exceeds by up to a cell."""
        return Bounds.around(self.boxes)

    @property
    def tiling(self) -> Tiling:
        return Tiling.of(self.grid, self.tile_size)

    @cached_property
    def tiles(self) -> dict[TileKey, Grid]:
        """The tiles that have data, in reading order."""
        tiling = self.tiling
        return {key: tiling.tile(key) for key in tiling.keys_near(self.boxes)}

    def rasterise(
        self, name: str, step: Callable[..., Result], /, *, halo: float = 0.0, **inputs: object
    ) -> RasterStore[Result]:
        """Store what `step` gives for each tile: a raster, or a dict of them."""
        return self.store(name, derive(step, **inputs), halo)

    def store(self, name: str, layer: Layer[Result], halo: float = 0.0) -> RasterStore[Result]:
        """Work out a raster layer once, so that later stages need only read it."""
        with self.engine.stage(name, (layer, self.tiling, halo)) as folder:
            paths = [tile_path(folder, key) for key in self.tiles]
            tasks = [
                partial(_store_tile, layer, tile, window, path)
                for path, (tile, window) in zip(paths, self._windows(halo))
                if stored_array(path) is None
            ]
            for _ in self.engine.executor.run(tasks, len(tasks), self.progress):
                pass
        return RasterStore.open(folder, self.tiling, next(iter(self.tiles)))

    def each(
        self, name: str, step: Callable[..., Result], /, *, halo: float = 0.0, **inputs: object
    ) -> Iterator[Result]:
        """Yield what `step` gives for each tile, in reading order. It may ask for the `tile`, which is in `grid`."""
        bound = derive(step, **inputs)
        return self.engine.run(name, [partial(bound.read, window, tile=tile) for tile, window in self._windows(halo)])

    def gather(self, name: str, step: Callable[..., Result], /, *, halo: float = 0.0, **inputs: object) -> list[Result]:
        """Like `each`, for results that are small enough to hold together."""
        return list(self.each(name, step, halo=halo, **inputs))

    def per_point(
        self,
        name: str,
        step: Callable[..., Array],
        points: PointStore,
        /,
        *,
        halo: float = 0.0,
        fill: float = 0,
        **inputs: object,
    ) -> Array:
        """What `step` gives for each point of its `cloud`, for the survey's points in file order.

        Points that were not loaded get `fill`. The array lives on disk.
        """
        bound = derive(step, **inputs)
        tasks = [partial(_values_of_own_points, bound, points, tile, window) for tile, window in self._windows(halo)]
        column: Any = None
        with self.engine.stage(name) as folder:
            for _, (rows, values) in self.engine.executor.run(tasks, len(tasks), self.progress):
                if column is None:
                    column = array_on_disk(folder, points.survey_count, values.dtype, fill)
                column[rows] = values
        return column

    def _windows(self, halo: float) -> Iterator[tuple[Grid, Grid]]:
        tiling = self.tiling
        return ((tile, tiling.with_halo(tile, halo)) for tile in self.tiles.values())


def join_tables(results: Iterable[Any]) -> Any:
    """Join the tiles' tables, or their dicts of tables."""
    parts = list(results)
    if parts and isinstance(parts[0], Mapping):
        return {name: Table.concatenate([part[name] for part in parts]) for name in parts[0]}
    return Table.concatenate(parts)


def _store_tile(layer: Layer[Any], tile: Grid, window: Grid, path: Path) -> None:
    save_tile(path, layer.read(window), *window.slices(tile))


def _values_of_own_points(step: Derived[Array], points: PointStore, tile: Grid, window: Grid) -> tuple[IntArray, Array]:
    """Which of the survey's points lie in `tile`, and what `step` gives for them."""
    cloud = points.read(window)
    own = window.mask_of(tile).ravel()[cloud.cells]
    return cloud["row"][own], step.read(window, cloud=cloud)[own]
