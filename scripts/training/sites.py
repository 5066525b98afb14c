"""The labelled surveys that the network learns from, and what is wrong with their labels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

import laspy
import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.arrays import FloatArray, Geometries
from ...core.cover.truth import UNJUDGED_CLASSES
from ...core.grid import Bounds, Grid
from ...core.io.rasters import open_raster
from ...core.points.classes import PointClass
from ...core.points.cloud import Points
from ...core.progress import Progress
from ..evaluation.sites import read_polygons
from .by_rule import label_by_returns

_PLOT_MARGIN = 6.0  # metres between forest plots that are laid side by side
_NOISE = (7, 18, 65)  # which Rooftree's own screen would have removed
_SAME_THING = 1.0  # metres between the points of two surveys
_SAO_PAULO = (
    *("campo-limpo", "cidade-dutra", "meninos", "perus"),
    *("quinta-do-sol", "sao-mateus", "silvana", "tres-pontes"),
)


class Foliage(Enum):
    """How far a survey's vegetation classes can be trusted."""

    LABELLED = "as labelled"
    GENEROUS = "wires, walls and cars are in them too"
    UNLABELLED = "trees share class 1 with cars and lamps"


class Roofs(Enum):
    """How far a survey's building class can be trusted."""

    LABELLED = "as labelled"
    GENEROUS = "dense shrubs beside the houses are in it too"
    BY_RULE = "it comes from the return numbers"
    OUTLINED = "its houses are exact, and so tell where a roof goes on under a crown"
    PARTIAL = "some roof points are class 1"


@dataclass(frozen=True)
class Scan:
    """Points with `label`, and if the survey tells them `return_number`, `return_count` and `pulse`."""

    name: str
    weight: float  #: the site's share of the examples
    points: Points
    foliage: Foliage = Foliage.LABELLED
    roofs: Roofs = Roofs.LABELLED
    houses: Geometries | None = None
    detached: bool = False  #: nearly every roof is a single building's

    def without(self, part: Bounds) -> Scan | None:
        points = self.points.take(~part.holds(self.points.x, self.points.y))
        return replace(self, points=points) if len(points) else None


@dataclass(frozen=True)
class Model:
    """A surface model, with the outlines of all the buildings within `area`."""

    name: str
    weight: float
    surface: FloatArray
    grid: Grid
    houses: Geometries
    area: Geometries

    def without(self, part: Bounds) -> Model:
        return replace(self, surface=np.where(part.holds(*self.grid.centres), np.float32(np.nan), self.surface))


def load_sites(data: Path) -> Iterator[Scan | Model]:
    """Read the surveys from the data folder."""
    towns, unlabelled, generous = data / "towns", Foliage.UNLABELLED, Foliage.GENEROUS
    cadastre, ahn3 = _polygons(towns / "amsterdam-canals/houses.geojson"), _read(towns, "amsterdam-canals/ahn3/*.laz")
    ahn2 = _labelled_like(_read(towns, "amsterdam-canals/ahn2/*.laz"), ahn3, cadastre)
    yield Scan("canals", 2.4, ahn3, unlabelled, houses=cadastre)
    yield Scan("canals", 1.8, ahn2, unlabelled, houses=cadastre)
    yield Scan("delft", 1.5, _read(towns, "delft/*.laz"), unlabelled, houses=_polygons(towns / "delft/houses.geojson"))
    yield Scan("ign-770500", 0.9, _read(towns, "ign-770500/*.laz"))
    yield Scan("zurich", 0.5, _read(towns, "zurich/*.laz"), generous)
    yield Scan("st-barth", 0.5, _read(towns, "st-barth/*.laz"), generous, Roofs.GENEROUS, detached=True)
    for tile in ("9714", "9727"):
        yield Scan(f"amsterdam-{tile}", 0.15, _read(towns, f"amsterdam-ahn4/*{tile}.laz"), unlabelled)
    yield Scan("fusa", 0.6, _read(towns, "fusa/*.laz"), detached=True)  # labelled by a program, so it counts for less
    for campus in _SAO_PAULO:
        points = _relabelled(_read(towns, f"sao-paulo/{campus}.laz"), {19: 3, 20: 2})
        yield Scan(f"sao-paulo-{campus}", 0.25, points, generous, detached=True)
    yield Scan("costa-rica", 1.5, _read(towns, "costa-rica/*.laz"), detached=True)
    yield Scan("jujuy", 0.8, _read(towns, "jujuy/*.laz"), unlabelled, detached=True)
    yield Scan("ign-hedges", 0.6, _read(towns, "ign-hedges/*.laz"), detached=True)
    yield Scan("ign-792000", 0.2, _read(towns, "ign-792000/*.laz"), unlabelled, Roofs.PARTIAL)
    yield Scan("ign-sparse", 1.0, _read(towns, "ign-sparse/*.laz"))
    yield Scan("ign-brittany", 0.7, _read(towns, "ign-brittany/*.laz"), detached=True)
    yield Scan("bridge", 0.15, _read(data, "traps/bridge.laz"))
    for forest in ("mlbs", "osbs", "teak"):
        yield Scan(forest, 0.15, _side_by_side(sorted(data.glob(f"trees/{forest}_*/points.laz"))))
    nimes = label_by_returns(_at_origin(_read(data, "unlabelled/nimes_old_town_rgb.laz")))
    yield Scan("nimes", 0.4, nimes, roofs=Roofs.BY_RULE)
    yield _model("shotover", 1.2, data / "surfaces/shotover", "houses.geojson")
    yield _model("berlin", 0.6, data / "surfaces/berlin", "blocks.geojson")


def _read(folder: Path, pattern: str) -> Points:
    paths = sorted(folder.glob(pattern))
    if not paths:
        raise SystemExit(f"No file matches {pattern} in {folder}.")
    points = Points.concatenate([_read_file(path, number) for number, path in enumerate(paths)])
    columns, firsts = dict(points.columns), np.count_nonzero(points["return_number"] <= 1)
    if not 0.95 < len(np.unique(points["pulse"])) / firsts < 1.1:  # the file was thinned, or has no times
        del columns["pulse"]
    if points["return_count"].max() <= 1:
        columns = {"label": points["label"]}
    return replace(points, columns=columns)


def _read_file(path: Path, number: int) -> Points:
    cloud = laspy.read(path)
    times = cloud.gps_time if "gps_time" in cloud.point_format.dimension_names else np.zeros(len(cloud))
    columns = {
        "label": np.array(cloud.classification, np.uint8),
        "return_number": np.array(cloud.return_number, np.uint8),
        "return_count": np.array(cloud.number_of_returns, np.uint8),
        "pulse": np.unique(times, return_inverse=True)[1] + number * 2**32,
    }
    points = Points(np.array(cloud.x), np.array(cloud.y), np.array(cloud.z), columns)
    return points.take(~np.isin(points["label"], _NOISE))


def _polygons(path: Path) -> Geometries:
    return shapely.make_valid(read_polygons(path))


def _model(name: str, weight: float, folder: Path, outlines: str) -> Model:
    source = open_raster(folder / "dsm.tif", Progress())
    houses, area = _polygons(folder / outlines), _polygons(folder / "area.geojson")
    return Model(name, weight, source.read(source.grid), source.grid, houses, area)


def _relabelled(points: Points, classes: dict[int, int]) -> Points:
    for own, usual in classes.items():
        points["label"][points["label"] == own] = usual
    return points


def _labelled_like(points: Points, other: Points, cadastre: Geometries) -> Points:
    """Classes for a survey that labels only its ground: those of `other` nearby, or else building in the cadastre."""
    places, others = (np.column_stack([of.x, of.y, of.z]) for of in (points, other))
    distance, nearest = cKDTree(others).query(places, distance_upper_bound=_SAME_THING)
    built = shapely.union_all(cadastre)
    in_cadastre, near_it = (shapely.contains_xy(area, points.x, points.y) for area in (built, built.buffer(3.0)))
    is_inside = (points.y < other.y.max()) & ~near_it
    label = np.select(
        [points["label"] == PointClass.GROUND, np.isfinite(distance), in_cadastre, is_inside],
        [
            PointClass.GROUND,
            other["label"].astype(int).take(nearest, mode="clip"),
            PointClass.BUILDING,
            PointClass.OTHER,
        ],
        UNJUDGED_CLASSES[-1],
    )
    return replace(points, columns={"label": label.astype(np.uint8)})


def _at_origin(points: Points) -> Points:
    return replace(points, x=points.x - points.x.min(), y=points.y - points.y.min())


def _side_by_side(paths: list[Path]) -> Points:
    """Small forest plots as one site, with no roof and with everything above the ground as foliage."""
    plots = [_at_origin(_read_file(path, number)) for number, path in enumerate(paths)]
    pitch, across = max(plot.x.max() for plot in plots) + _PLOT_MARGIN, int(np.ceil(np.sqrt(len(plots))))
    placed = []
    for number, plot in enumerate(plots):
        ground = plot["label"] == PointClass.GROUND
        columns = {**plot.columns, "label": np.where(ground, 2, 5).astype(np.uint8)}
        x, y = plot.x + number % across * pitch, plot.y + number // across * pitch
        placed.append(Points(x, y, plot.z - np.median(plot.z[ground]), columns))
    return Points.concatenate(placed)
