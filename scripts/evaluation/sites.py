"""The labelled sites of sites.json, and the folder that holds their files."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

import laspy
import numpy as np
import shapely
from osgeo import gdal, ogr
from scipy import ndimage

GROUND, VEGETATION, BUILDING = 2, (3, 4, 5), 6  # ASPRS classes
UNJUDGED = (7, 12, 18, 64, 65, 66, 67)  # noise, overlap, and IGN's classes for artefacts and doubt

SITE_LIST = Path(__file__).with_name("sites.json")
_HELP = "docs/test-data.md says how to lay the folder out."


class EvaluationError(Exception):
    """The data or the request cannot be scored. The message names the cause."""


@dataclass(frozen=True)
class Site:
    """A place with a reference. Files are given as patterns under `folder`, and are empty where it has none."""

    folder: Path
    suite: str
    name: str
    epsg: int  #: many of the files name no CRS
    points: str = ""
    dsm: str = ""
    image: str = ""
    bands: str = "R,G,B"
    reference: str = ""  #: polygons of houses or crowns
    area: str = ""  #: where `reference` is complete
    survey: str = ""  #: shared by sites that count as one in a mean
    cell: float = 0.5  #: metres: the cell on which areas are counted, wider where points are few
    vegetation: bool = False  #: whether the points' vegetation classes can be trusted
    other_ground: int | None = None  #: a class that the survey uses for ground, beside 2
    tuned_on: bool = True  #: whether the thresholds for crowns, or for change, were chosen on it

    def files(self, pattern: str) -> list[Path]:
        return sorted(self.folder.glob(pattern))

    def missing(self) -> list[str]:
        """The patterns that match no file."""
        patterns = (self.points, self.dsm, self.image, self.reference, self.area)
        return [pattern for pattern in patterns if pattern and not self.files(pattern)]

    def clouds(self) -> list[laspy.LasData]:
        """The points with their labels, a cloud for each file."""
        try:
            return [laspy.read(path) for path in self.files(self.points)] if self.points else []
        except (laspy.LaspyException, RuntimeError, ValueError) as error:
            raise EvaluationError(f"Cannot read {self.folder / self.points}: {error}") from error

    def reference_polygons(self) -> np.ndarray:
        return read_polygons(self.folder / self.reference)

    def judged_area(self) -> shapely.Geometry:
        return shapely.union_all(shapely.make_valid(read_polygons(self.folder / self.area)))


def listed_sites(folder: Path) -> list[Site]:
    """Every site of every suite, whether or not the folder has it."""
    suites = json.loads(SITE_LIST.read_text(encoding="utf-8"))
    return [Site(folder, suite, **site) for suite, sites in suites.items() for site in sites]


def data_folder(name: str) -> Path:
    """The folder of that name, once it is known to hold at least one site."""
    if not name:
        raise EvaluationError(f"Name the folder of real surveys with DATA=folder, or in ROOFTREE_DATA. {_HELP}")
    folder = Path(name).expanduser().resolve()
    if not folder.is_dir():
        raise EvaluationError(f"The data folder {folder} does not exist. {_HELP}")
    sites = listed_sites(folder)
    if all(site.missing() for site in sites):
        raise EvaluationError(f"{folder} holds none of the sites, such as {sites[0].points}. {_HELP}")
    return folder


def columns(clouds: list[laspy.LasData], *names: str) -> list[np.ndarray]:
    """Each named dimension, over all the clouds."""
    return [np.concatenate([np.asarray(cloud[name]) for cloud in clouds]) for name in names]


def read_heights(path: Path, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """A raster's values at the points, read bilinearly."""
    raster = gdal.Open(str(path))
    west, cell, _, north, _, _ = raster.GetGeoTransform()
    heights = raster.ReadAsArray().astype(float)
    heights[heights == raster.GetRasterBand(1).GetNoDataValue()] = np.nan
    return ndimage.map_coordinates(
        heights, [(north - y) / cell - 0.5, (x - west) / cell - 0.5], order=1, mode="nearest"
    )


def read_column(path: Path, name: str) -> np.ndarray:
    source = _open(path)
    return np.array([feature[name] for feature in source.GetLayer(0)])


def read_polygons(path: Path) -> np.ndarray:
    source = _open(path)
    shapes = [bytes(feature.GetGeometryRef().GetLinearGeometry().ExportToWkb()) for feature in source.GetLayer(0)]
    return shapely.from_wkb(np.array(shapes, dtype=object))


def _open(path: Path) -> ogr.DataSource:
    source = ogr.GetDriverByName("GPKG" if path.suffix == ".gpkg" else "GeoJSON").Open(str(path))
    if source is None:
        raise EvaluationError(f"Cannot read polygons from {path}.")
    return source
