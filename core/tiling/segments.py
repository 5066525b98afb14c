"""Rasters of segments, whose numbers agree across tile edges."""

from __future__ import annotations

from typing import TypedDict

import numpy as np

from ..arrays import BoolArray, IntArray
from ..grid import Grid
from ..indexing import linked_groups
from .job import Job
from .layers import Layer, derive

# A segment has no bound on its reach, so no halo makes tiles agree in every cell. The tiles are fixed instead.
_BLOCK_CELLS = 768
_HALO_CELLS = 64
_PLACE_BITS = 30  # of a row or a column in a segment's name
_NUMBER_BITS = 12  # of each in its number, which is then exact as float32 and repeats only 4096 cells away


class _Named(TypedDict):
    name: IntArray
    same_south: BoolArray
    same_east: BoolArray


def join_segments(job: Job, name: str, segments: Layer[IntArray]) -> Layer[IntArray]:
    """Store `segments`, which are numbered from 1 in each window, under numbers that all tiles share.

    Each tile names a segment after its first cell; names that meet across a tile edge are then made one.
    """
    job = in_fixed_blocks(job)
    named = job.rasterise(name, _named, halo=_HALO_CELLS * job.cell, segments=segments)
    pairs = np.concatenate(job.gather(f"{name}-seams", _synonyms, halo=job.cell, named=named), axis=1)
    names, index = np.unique(np.append(pairs, 0), return_inverse=True)
    group = linked_groups(len(names), *index[:-1].reshape(2, -1))
    first_names = names[np.unique(group, return_index=True)[1]]
    return derive(_numbered, synonyms=names, agreed=first_names[group], names=named["name"])


def in_fixed_blocks(job: Job) -> Job:
    """The job in tiles that TILE_SIZE does not change, for a step whose reach has no bound."""
    return job.retiled(tile_size=_BLOCK_CELLS * job.cell)


def _named(grid: Grid, segments: IntArray) -> _Named:
    present, first = np.unique(segments, return_index=True)
    row, col = np.divmod(first.astype(np.int64), grid.width)
    place = 2**_PLACE_BITS
    names = np.zeros(present[-1] + 1, np.int64)
    names[present] = (row + grid.top) % place * place + (col + grid.left) % place + 1
    names[0] = 0
    same_south, same_east = (segments == np.roll(segments, -1, axis) for axis in (0, 1))
    return {"name": names[segments], "same_south": same_south, "same_east": same_east}


def _synonyms(named: _Named) -> IntArray:
    """Two rows of names that belong to one segment."""
    pairs = []
    for names, same in ((named["name"], named["same_south"]), (named["name"].T, named["same_east"].T)):
        here, beyond = names[:-1], names[1:]
        differ = same[:-1] & (here != beyond) & (here > 0) & (beyond > 0)
        pairs.append(np.array([here[differ], beyond[differ]]))
    return np.unique(np.concatenate(pairs, axis=1), axis=1)


def _numbered(synonyms: IntArray, agreed: IntArray, names: IntArray) -> IntArray:
    index = np.minimum(np.searchsorted(synonyms, names), len(synonyms) - 1)
    row, col = np.divmod(np.where(synonyms[index] == names, agreed[index], names) - 1, 2**_PLACE_BITS)
    period = 2**_NUMBER_BITS
    return np.where(names > 0, row % period * period + col % period + 1, 0).astype(np.int32)
