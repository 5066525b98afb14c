"""Copies of a survey as another scanner, another season or a camera would have seen it."""

from __future__ import annotations

from dataclasses import replace
from typing import TypeAlias

import numpy as np
from scipy import ndimage

from ...core.arrays import BoolArray, FloatArray, IntArray
from ...core.grid import Bounds, Grid
from ...core.points.classes import VEGETATION_CLASSES, PointClass
from ...core.points.cloud import Points
from ...core.shapes.morphology import closing, dilate
from ...core.surfaces.gaps import fill_nearest
from ...core.surfaces.grey import grey_dilation, grey_erosion

Random: TypeAlias = np.random.Generator


def rescanned(points: Points, density: float, random: Random) -> Points:
    """The survey at `density` pulses per square metre, from a scanner, a season and a supplier chosen by chance."""
    if "pulse" not in points.columns:
        return noisy(fewer_points(points, density, random), 0.04 * random.random() ** 2, random)
    by_points = random.random() < (0.5 if density < 1 else 0.15)
    points = fewer_pulses(points, max(density, 8) if by_points else density, random)
    if random.random() < 0.35:
        points = in_leaf(points, random)
    if random.random() < 0.35:
        points = clipped(points, random)
    if density > 3 and random.random() < 0.25:
        points = glazed(points, random)
    if random.random() < 0.3:
        points = first_and_last(points, random.uniform(1, 4))
    if by_points:
        points = fewer_points(points, density, random)
    return noisy(points, 0.05 * random.random() ** 2, random)


def fewer_pulses(points: Points, density: float, random: Random) -> Points:
    """Keep whole pulses, one in each square of 1/density."""
    pulse = np.unique(points["pulse"], return_index=True, return_inverse=True)
    return points.take(_one_a_square(points.take(pulse[1]), density, random)[pulse[2]])


def fewer_points(points: Points, density: float, random: Random) -> Points:
    """Keep single points, as the tools do that thin a file."""
    return points.take(_one_a_square(points, density, random))


def in_leaf(points: Points, random: Random) -> Points:
    """Thicken the foliage, some crowns more than others: pulses end at the first leaves, and crowns fill out."""
    grid = _grid_under(points, 0.5)
    at, foliage = grid.locate(points.x, points.y), np.isin(points["label"], (1, *VEGETATION_CLASSES))
    thickness = np.clip(random.uniform(0.5, 1) + 0.4 * _random_field(grid.shape, 12, random), 0, 1)[at]
    pulse = np.unique(points["pulse"], return_inverse=True)[1]
    first, stopped = points["return_number"] <= 1, np.zeros(pulse.max() + 1, bool)
    stopped[pulse[first & foliage & (random.random(len(points)) < thickness)]] = True
    stopped = stopped[pulse]

    envelope = ndimage.gaussian_filter(fill_nearest(highest_points(points.take(foliage), grid)), 1.0)
    rows, cols = grid.to_cells(points.x, points.y)
    lift = ndimage.map_coordinates(envelope, [rows - 0.5, cols - 0.5], order=1, mode="nearest") - points.z
    z = points.z + np.where(stopped & (np.abs(lift) < 1.5), random.uniform(0, 0.6) * thickness * lift, 0)
    count = np.where(stopped, np.uint8(1), points["return_count"])
    return Points(points.x, points.y, z, {**points.columns, "return_count": count}).take(first | ~stopped)


def clipped(points: Points, random: Random) -> Points:
    """Turn patches of low foliage into hedges that no pulse gets through, and that are nearly as even as a roof."""
    grid = _grid_under(points, 0.5)
    at, foliage = grid.locate(points.x, points.y), np.isin(points["label"], VEGETATION_CLASSES)
    ground = fill_nearest(highest_points(points.take(points["label"] == PointClass.GROUND), grid))
    top = fill_nearest(highest_points(points.take(foliage), grid))
    dense = (top - ground < random.uniform(3.5, 9)) & (_random_field(grid.shape, 16, random) > -0.7)
    rows, cols = grid.to_cells(points.x, points.y)
    envelope = ndimage.gaussian_filter(grey_erosion(grey_dilation(top, 1), 1), random.uniform(0.5, 1.3))
    level = ndimage.map_coordinates(envelope, [rows - 0.5, cols - 0.5], order=1, mode="nearest")
    first = points["return_number"] <= 1
    stops = first & foliage & dense[at] & (np.abs(level - points.z) < 1.5) & (random.random(len(points)) < 0.95)
    z = np.where(stops, level - random.exponential(random.uniform(0.05, 0.22), len(points)), points.z)
    count = np.where(stops, np.uint8(1), points["return_count"])
    kept = first | ~np.isin(points["pulse"], points["pulse"][stops])
    return Points(points.x, points.y, z, {**points.columns, "return_count": count}).take(kept)


def glazed(points: Points, random: Random) -> Points:
    """Turn patches of roof to glass, through which most pulses go on to the floor."""
    grid = _grid_under(points, 1.0)
    at, single = grid.locate(points.x, points.y), points["return_count"] == 1
    glass = (_random_field(grid.shape, 4, random)[at] > 1.2) & (points["label"] == PointClass.BUILDING) & single
    glass &= random.random(len(points)) < random.uniform(0.5, 1)
    points = replace(points, columns={**points.columns, "return_count": points["return_count"] + glass})
    floor = points.take(glass)
    level = fill_nearest(highest_points(points.take(points["label"] == PointClass.GROUND), grid))[at][glass]
    floor.columns["return_number"][:] = 2
    return Points.concatenate([points, replace(floor, z=np.fmax(level, floor.z - random.uniform(3, 12)))])


def first_and_last(points: Points, dead_zone: float) -> Points:
    """What an older scanner records: the first echo, and the last if it is `dead_zone` metres further on."""
    pulse = np.unique(points["pulse"], return_inverse=True)[1]
    highest, lowest = np.full(pulse.max() + 1, -np.inf), np.full(pulse.max() + 1, np.inf)
    order = np.argsort(points.z)
    highest[pulse[order]], lowest[pulse[order[::-1]]] = points.z[order], points.z[order[::-1]]
    split, first = (highest - lowest > dead_zone)[pulse], points.z == highest[pulse]
    returns = {"return_number": (2 - first).astype(np.uint8), "return_count": (1 + split).astype(np.uint8)}
    return replace(points, columns={**points.columns, **returns}).take(first | split & (points.z == lowest[pulse]))


def without_returns(points: Points) -> Points:
    return replace(points, columns={"label": points["label"]})


def noisy(points: Points, error: float, random: Random) -> Points:
    """Add a ranging error in metres, and twice that sideways, as between flight lines."""
    x, y, z = random.normal(0, error, (3, len(points)))
    return Points(points.x + 2 * x, points.y + 2 * y, points.z + z, points.columns)


def highest_points(points: Points, grid: Grid) -> FloatArray:
    """A DSM of the highest point in each cell, with small gaps filled."""
    order = np.argsort(points.z)
    row, col = grid.locate(points.x[order], points.y[order])
    surface = np.full(grid.shape, np.nan, np.float32)
    surface[row.clip(0, grid.height - 1), col.clip(0, grid.width - 1)] = points.z[order]
    return fill_nearest(surface, 3)


def as_interpolated(surface: FloatArray, random: Random) -> FloatArray:
    """What a supplier makes of a DSM who takes means or triangles and not the highest point: lower, softer edges."""
    filled = fill_nearest(surface)
    lowered = filled + random.uniform(0.1, 0.5) * (grey_erosion(filled, 1) - filled)
    return np.where(np.isnan(surface), surface, ndimage.gaussian_filter(lowered, random.uniform(0.2, 0.6)))


def with_closed_crowns(surface: FloatArray, crowns: BoolArray, random: Random) -> FloatArray:
    """Image matching sees no gap in a crown, nor between two, and rounds them into domes."""
    radius, filled = int(random.integers(1, 5)), fill_nearest(surface)
    domes = grey_erosion(grey_dilation(np.where(crowns, filled, grey_erosion(filled, radius)), radius), radius)
    weights = dilate(crowns, 1.5).astype(np.float32)
    blur = random.uniform(1, 3.5)
    smooth = ndimage.gaussian_filter(domes * weights, blur) / np.maximum(ndimage.gaussian_filter(weights, blur), 1e-3)
    return np.where(closing(crowns, radius) & ~np.isnan(surface), smooth, surface)


def as_matched(surface: FloatArray, cell: float, blur: float, error: float, random: Random) -> FloatArray:
    """What image matching makes of a DSM: closed crowns, wavy walls smeared over `blur` metres, ripples and holes."""

    def field(length: float) -> FloatArray:
        return _random_field(surface.shape, length / cell, random)

    closed = ndimage.median_filter(grey_erosion(grey_dilation(fill_nearest(surface), 1), 1), 3)
    moved = np.indices(surface.shape) + error / cell * np.array([field(1.2), field(1.2)])
    smeared = ndimage.gaussian_filter(ndimage.map_coordinates(closed, moved, order=1, mode="nearest"), blur / cell)
    ripples = sum(random.uniform(0.2, 0.8) * field(length) for length in (0.2, 0.7, 2.0))
    return np.where(~np.isnan(surface) & (field(1.5) < 2.3), smeared + error * ripples, np.nan).astype(np.float32)


def halved(surface: FloatArray) -> FloatArray:
    """The means of blocks of two by two cells."""
    return surface.reshape(len(surface) // 2, 2, -1, 2).mean(axis=(1, 3))


def _grid_under(points: Points, cell: float) -> Grid:
    return Grid.covering(Bounds(points.x.min(), points.y.min(), points.x.max(), points.y.max()).padded(1), cell)


def _random_field(shape: tuple[int, ...], length: float, random: Random) -> FloatArray:
    field = ndimage.gaussian_filter(random.normal(size=shape), length)
    return field / max(field.std(), 1e-9)


def _one_a_square(points: Points, density: float, random: Random) -> BoolArray:
    order, keep = random.permutation(len(points)), np.zeros(len(points), bool)
    keep[order[np.unique(square_numbers(points, density**-0.5)[order], return_index=True)[1]]] = True
    return keep


def square_numbers(points: Points, side: float) -> IntArray:
    return np.floor(points.x / side).astype(np.int64) * 2**32 + np.floor(points.y / side).astype(np.int64)
