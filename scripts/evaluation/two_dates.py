"""Two dates with known changes, made from the two halves of one labelled survey's pulses."""

from __future__ import annotations

from typing import NamedTuple

import laspy
import numpy as np
import shapely
from scipy import ndimage, spatial

from ...core.grid import Bounds, Grid
from ...core.shapes.vectorise import trace_labels
from .sites import BUILDING, GROUND, UNJUDGED, VEGETATION, Site, columns

OFFSET = (0.7, -0.4, 0.3)  # metres east, north and up, of the later half
LEAST_AREA = 20.0  # m², of a change

_DIMENSIONS = ("x", "y", "z", "classification", "return_number", "number_of_returns")
_STOREY, _TREE_HEIGHT = 3.0, 2.0  # metres
_LARGEST = {"buildings": 1500.0, "trees": 400.0}  # m²: of a larger block only a wing changes, and a wood stays
_WING = 7.0  # metres from its middle to its sides
_KINDS = {"buildings": ("removed", "new", "raised", "lowered"), "trees": ("removed", "new")}
_EDITED = 0.4  # of the objects


class Edit(NamedTuple):
    layer: str
    change: str
    outline: shapely.Geometry  #: where it is in the later half


class TwoDates(NamedTuple):
    before: laspy.LasData
    after: laspy.LasData
    edits: list[Edit]


def two_dates(site: Site, seed: int) -> TwoDates:
    """What is new or lowered is cleared or raised in the earlier half, and what is removed or raised in the later."""
    clouds, random = site.clouds(), np.random.default_rng(seed)
    points = dict(zip(_DIMENSIONS, columns(clouds, *_DIMENSIONS)))
    x, y, z, label = (points[name] for name in _DIMENSIONS[:4])
    pulse = _pulses(clouds, points["return_number"])
    is_later, keep = (random.random(pulse.max() + 1) < 0.5)[pulse], ~np.isin(label, UNJUDGED)
    on_ground = (label == GROUND) | (label == site.other_ground)
    ground = z[on_ground][spatial.cKDTree(np.c_[x[on_ground], y[on_ground]]).query(np.c_[x, y])[1]]
    is_roof, is_tall = label == BUILDING, z - ground >= _TREE_HEIGHT
    is_plant = np.isin(label, VEGETATION)
    roofs = _objects(x[is_roof & is_tall], y[is_roof & is_tall], site.cell)
    crowns = _objects(x[is_plant & is_tall], y[is_plant & is_tall], site.cell)[: None if site.vegetation else 0]
    edits = []
    for layer, members, outlines in (("buildings", ~is_plant, roofs), ("trees", ~is_roof, crowns)):
        for outline in _chosen(layer, outlines, random):
            change = _KINDS[layer][random.integers(len(_KINDS[layer]))]
            edited = members & ~on_ground & (is_later == (change in ("removed", "raised")))
            edited[edited] = shapely.contains_xy(outline.buffer(site.cell), x[edited], y[edited])
            if change in ("raised", "lowered"):
                z[edited] += _STOREY
            else:  # the pulse goes on to the ground, unless it has a later return
                keep[edited & (points["return_number"] < points["number_of_returns"])] = False
                z[edited] = ground[edited] + random.normal(0, 0.03, edited.sum())
            edits.append(Edit(layer, change, shapely.transform(outline, lambda xy: xy + OFFSET[:2])))
    before, after = (_cloud(points, keep & half, shift) for half, shift in ((~is_later, (0, 0, 0)), (is_later, OFFSET)))
    return TwoDates(before, after, edits)


def _pulses(clouds: list[laspy.LasData], return_number: np.ndarray) -> np.ndarray:
    """A number for each point, shared by the returns of one pulse: by their time, or else by their order."""
    by_order = np.cumsum(return_number <= 1)
    if not all("gps_time" in cloud.point_format.dimension_names for cloud in clouds):
        return by_order
    by_time = np.unique(columns(clouds, "gps_time")[0], return_inverse=True)[1]
    return by_time if by_time.max() > by_order.max() / 2 else by_order


def _objects(x: np.ndarray, y: np.ndarray, cell: float) -> np.ndarray:
    """The outlines of the patches of cells that hold the points, without specks and threads."""
    if not len(x):
        return np.empty(0, object)
    grid = Grid.covering(Bounds(x.min(), y.min(), x.max(), y.max()), cell).padded(3 * cell)
    mask = np.zeros(grid.shape, bool)
    mask[grid.locate(x, y)] = True
    square = np.ones((3, 3), bool)
    return trace_labels(ndimage.label(ndimage.binary_opening(ndimage.binary_closing(mask, square), square))[0], grid)


def _chosen(layer: str, outlines: np.ndarray, random: np.random.Generator) -> list[shapely.Geometry]:
    chosen = []
    for outline in outlines[random.random(len(outlines)) < _EDITED]:
        if outline.area > _LARGEST[layer] and layer == "buildings":
            corner = shapely.Point(random.choice(shapely.get_coordinates(outline)))
            wings = shapely.get_parts(outline.intersection(corner.buffer(_WING, cap_style="square")))
            outline = wings[shapely.area(wings).argmax()]
        if LEAST_AREA < outline.area <= _LARGEST[layer]:
            chosen.append(outline)
    return chosen


def _cloud(points: dict[str, np.ndarray], rows: np.ndarray, shift: tuple[float, float, float]) -> laspy.LasData:
    header = laspy.LasHeader(point_format=6, version="1.4")
    header.scales, header.offsets = np.full(3, 0.001), np.array([np.floor(points[axis].min()) for axis in "xyz"])
    cloud = laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(int(rows.sum()), header=header))
    for name, values in points.items():
        cloud[name] = values[rows] + dict(zip("xyz", shift)).get(name, 0)
    return cloud
