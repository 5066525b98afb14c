"""What is said of each roof face and each roof."""

from __future__ import annotations

import numpy as np
import shapely

from ...arrays import Array, FloatArray, Geometries, IntArray
from ...shapes.arrangement import Arrangement
from ...shapes.rasterise import burn_polygons
from ...shapes.zonal import ZoneValues
from ..measure import FLAT, LEAST_PITCH, PITCHED_SHARE
from .planes import Planes
from .samples import RoofPoints

SHED, GABLED, HIPPED, COMPLEX = "shed", "gabled", "hipped", "complex"

_NO_ASPECT = 1.0  # degrees of slope
_ON_WALL = 0.3  # metres: a point at a face's edge that is further from it has hit a wall, or the roof beyond
_MINOR = 0.08  # of the pitched roof: a side with less is a dormer's or a porch's
_ASKEW = 0.15  # of the pitched roof, which may face none of the four ways
_LEVEL, _HIPPED_EAVES = 0.1, 0.85  # the most that an eave rises in a metre, and their share of a hipped roof's outline


def face_measures(faces: Geometries, plane: IntArray, planes: Planes) -> dict[str, Array]:
    """The `slope` and `aspect` in degrees, the true `area`, and the `elevation` of the middle of each face."""
    gradient = planes.gradient[plane]
    slope = np.degrees(np.arctan(np.abs(gradient)))
    aspect = np.round(np.degrees(np.arctan2(-gradient.real, -gradient.imag)), 1) % 360
    return {
        "slope": slope,
        "aspect": np.where(slope < _NO_ASPECT, np.nan, aspect),
        "area": shapely.area(faces) * np.hypot(1, np.abs(gradient)),
        "elevation": planes.at(plane, shapely.get_coordinates(shapely.centroid(faces)) @ [1, 1j]),
    }


def fit_errors(
    roofs: Arrangement, plane: IntArray, planes: Planes, points: RoofPoints
) -> tuple[FloatArray, FloatArray]:
    """The RMS distance of the points from each face, and from each roof. Chimneys count, and foliage does not."""
    faces = burn_polygons(roofs.faces, points.grid)
    cells = np.flatnonzero((faces > 0) & ~points.leafy & ~np.isnan(points.samples.z))
    face = faces.take(cells) - 1
    distance = planes.distance(plane[face], points.places(cells), points.heights(cells))
    steps = (-1, 1, -faces.shape[1], faces.shape[1])
    at_edge = np.any([faces.take(cells + step, mode="clip") != face + 1 for step in steps], axis=0)
    squares = np.where(at_edge & (distance > _ON_WALL), np.nan, distance**2)
    by_face, by_roof = (
        ZoneValues(face, squares, len(roofs)),
        ZoneValues(roofs.outline[face], squares, len(roofs.outlines)),
    )
    return np.sqrt(by_face.mean()), np.sqrt(by_roof.mean())


def roof_forms(roofs: Arrangement, gradient: Array) -> Array:
    """The form of each outline's roof, from the `gradient` of each of its faces."""
    count, roof, area = len(roofs.outlines), roofs.outline, shapely.area(roofs.faces)
    pitched = area * (np.abs(gradient) >= np.tan(np.radians(LEAST_PITCH)))
    total = np.bincount(roof, pitched, count)
    fourfold = pitched * np.exp(4j * np.angle(gradient))
    grain = np.arctan2(np.bincount(roof, fourfold.imag, count), np.bincount(roof, fourfold.real, count)) / 4
    quarters = (np.angle(gradient) - grain[roof]) / (np.pi / 2)
    side = np.where(np.abs(quarters - np.rint(quarters)) < 0.2, np.rint(quarters) % 4, 4).astype(int)
    shares = np.bincount(5 * roof + side, pitched, 5 * count).reshape(count, 5) / np.maximum(total, 1e-9)[:, None]
    has_side = shares[:, :4] > _MINOR
    sides, main_faces = has_side.sum(axis=1), np.bincount(roof, pitched > _MINOR * total[roof], count)
    edges = roofs.edges.take(roofs.outer & (pitched[roofs.edges.owner] > 0))
    is_eave = np.abs((edges.heading * gradient[edges.owner].conj()).real) < _LEVEL
    eaves, outline = (np.bincount(roof[edges.owner], edges.length * counts, count) for counts in (is_eave, 1))
    forms = {
        FLAT: total < PITCHED_SHARE * np.bincount(roof, area, count),
        COMPLEX: shares[:, 4] > _ASKEW,
        SHED: sides == 1,
        GABLED: (sides == 2) & (has_side[:, 0] == has_side[:, 2]),
        HIPPED: (sides > 2) & ((eaves > _HIPPED_EAVES * outline) | (main_faces == 3)),
    }
    return np.select(list(forms.values()), list(forms), COMPLEX).astype(object)
