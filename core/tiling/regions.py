"""Handing whole connected regions to a step, wherever the tile edges fall."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TypedDict

import numpy as np
from scipy import ndimage

from ..arrays import Array, IntArray
from ..grid import Grid
from ..shapes.labels import keep_labels, label_pieces
from .job import Job, join_tables
from .layers import Derived, Layer, Result, derive
from .seams import Border, Seams, border_of, on_border

_OVERHANG = 96.0  # metres beyond its tile that a region may reach before it gets a task of its own


class _EdgePieces(TypedDict):
    border: Border
    boxes: IntArray
    seeds: IntArray


@dataclass
class _Batch:
    """The regions that lie inside `tile` clear of its edge, and those that hold one of `seeds`."""

    tile: Grid | None
    window: Grid
    seeds: list[IntArray] = field(default_factory=list)  # rows and columns on the lattice

    def add(self, seed: IntArray, box: Grid) -> None:
        top, left = min(self.window.top, box.top), min(self.window.left, box.left)
        bottom = max(self.window.top + self.window.height, box.top + box.height)
        right = max(self.window.left + self.window.width, box.left + box.width)
        self.window = replace(box, top=top, left=left, height=bottom - top, width=right - left)
        self.seeds.append(seed)


def collect_regions(
    job: Job, name: str, step: Callable[..., Result], mask: Layer[Array], /, *, margin: float = 3.0, **inputs: object
) -> Result:
    """The tables of `each_of_regions`, joined."""
    return join_tables(each_of_regions(job, name, step, mask, margin=margin, **inputs))


def each_of_regions(
    job: Job, name: str, step: Callable[..., Result], mask: Layer[Array], /, *, margin: float = 3.0, **inputs: object
) -> Iterator[Result]:
    """Yield the results of `step`, which sees each region of `mask` whole and exactly once.

    Cells belong together when they share a side. The step's `labels` number a call's regions from 1, are 0
    elsewhere, and have at least `margin` metres around each.
    """
    seams, pieces = Seams(), []
    with job.progress.part(0.05):
        for edge, key in zip(job.each(f"{name}-edges", _edge_pieces, values=mask), job.tiles):
            seams.add(key, edge["border"])
            pieces.append((edge["boxes"], edge["seeds"]))
    tiles = list(job.tiles.values())
    batches = [_Batch(tile, tile) for tile in tiles]
    boxes, seeds = map(np.concatenate, zip(*pieces))
    owners = np.repeat(np.arange(len(tiles)), [len(own) for own, _ in pieces])
    for members in seams.regions():
        (top, left), (bottom, right) = boxes[members, :2].min(axis=0).tolist(), boxes[members, 2:].max(axis=0).tolist()
        box = replace(job.grid, top=top, left=left, height=bottom - top, width=right - left)
        owner = owners[members[0]]
        if tiles[owner].padded(_OVERHANG).overlap(box) == box:
            batches[owner].add(seeds[members[0]], box)
        else:
            batches.append(_Batch(None, box, [seeds[members[0]]]))
    bound = derive(step, **inputs)
    tasks = [partial(_run_batch, bound, batch, batch.window.padded(margin), mask) for batch in batches]
    return job.engine.run(name, tasks)


def _as_regions(values: Array) -> Array:
    return values > 0


def _edge_pieces(tile: Grid, values: Array) -> _EdgePieces:
    """The box and one cell of each piece that reaches the tile's edge, and may go on beyond it."""
    mask = _as_regions(values)
    pieces, count = label_pieces(mask)
    chosen, boxes, seeds = on_border(pieces, count), [], []
    for piece, (rows, cols) in zip(np.flatnonzero(chosen), ndimage.find_objects(keep_labels(pieces, chosen))):
        boxes.append((rows.start, cols.start, rows.stop, cols.stop))
        seeds.append((rows.start, cols.start + np.argmax(pieces[rows.start, cols] == piece)))
    corner = [tile.top, tile.left]
    return {
        "border": border_of(pieces, chosen, mask),
        "boxes": np.array(boxes, np.int64).reshape(-1, 4) + corner * 2,
        "seeds": np.array(seeds, np.int64).reshape(-1, 2) + corner,
    }


def _run_batch(step: Derived[Result], batch: _Batch, grid: Grid, mask: Layer[Array]) -> Result:
    pieces, count = label_pieces(_as_regions(mask.read(grid)))
    own = np.zeros(count + 1, bool)
    if batch.tile:
        inside = pieces[grid.slices(batch.tile)]
        own[inside] = True
        own &= ~on_border(inside, count)
    for row, col in batch.seeds:
        own[pieces[row - grid.top, col - grid.left]] = True
    return step.read(grid, labels=keep_labels(pieces, own))
