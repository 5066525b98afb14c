"""How a site of each suite is scored."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path

import laspy
import numpy as np
import shapely
from scipy import spatial

from . import measures
from .change import score_change
from .inputs import write_unlabelled
from .measures import Scores
from .sites import BUILDING, GROUND, UNJUDGED, VEGETATION, Site, columns
from .trial import Trial

_TREE_HEIGHT = 2.0  # metres: lower vegetation is not mapped
_SMALLEST_HOUSE = 20.0  # m²: leaves out the cadastre's sheds
HOUSE_IOU = 0.5
_FEWEST_ROOF_POINTS, _MOST_ROOF_POINTS = 20, 300  # of a building: to be judged, and that are drawn
_NEAR_ROOF = 0.3  # metres
_TERRAIN_CELL = 1.0  # metres
_GROSS_ERROR = 1.0  # metres
_LOWEST_ROOF = 2.0  # metres: lower building points are on walls and steps
_CROWN_IOU = 0.4  # as in NeonTreeEvaluation
_ON_JUDGED_HOUSES = 0.25  # of its area: a polygon with less stands where the reference says nothing
_SEAM, _MARGIN = 0.1, 0.15  # metres: the first closes the seams between files, the second clears the survey's edge


def score_town(site: Site, trial: Trial) -> Scores:
    """A cell is building if it holds a building point, and vegetation if it holds one 2 m up."""
    clouds = site.clouds()
    buildings, vegetation = trial.delineate(site, clouds, "BUILDINGS", "VEGETATION")
    x, y, z, label = columns(clouds, "x", "y", "z", "classification")
    x, y, z, label = (values[~np.isin(label, UNJUDGED)] for values in (x, y, z, label))
    roof = label == BUILDING
    at = measures.probes(x, y, roof, site.cell)
    scores = measures.agreement_at_points(buildings, x[at], y[at], roof[at]).named("building")
    if site.vegetation:
        ground = label == GROUND
        below = spatial.cKDTree(np.c_[x[ground], y[ground]]).query(np.c_[x, y])[1]
        foliage = np.isin(label, VEGETATION) & (z - z[ground][below] >= _TREE_HEIGHT)
        keys, at = measures.cell_keys(x, y, site.cell), measures.probes(x, y, foliage, site.cell)
        at = at[~(foliage[at] & np.isin(keys[at], keys[roof]))]  # a crown over a roof may count as either
        scores |= measures.agreement_at_points(vegetation, x[at], y[at], foliage[at]).named("vegetation")
    return scores


def score_surface(site: Site, trial: Trial) -> Scores:
    """Exact area against reference outlines, where those are complete."""
    (found,) = trial.delineate(site, [], "BUILDINGS")
    return measures.agreement_of_polygons(found, site.reference_polygons(), site.judged_area()).named("building")


def score_trap(site: Site, trial: Trial) -> Scores:
    """The site has no building, so every one that is found is false."""
    (found,) = trial.delineate(site, site.clouds(), "BUILDINGS")
    return {"false_buildings": len(found), "false_area": float(shapely.area(found).sum())}


def score_houses(site: Site, trial: Trial) -> Scores:
    """The reference houses that lie wholly in the data, matched one to one."""
    clouds = site.clouds()
    (found,) = trial.delineate(site, clouds, "BUILDINGS")
    judged = judged_houses(site, clouds)
    found = found[on_judged_houses(found, judged)]
    return measures.match_counts(found, judged, HOUSE_IOU) | measures.outline_counts(found)


def judged_houses(site: Site, clouds: list[laspy.LasData]) -> np.ndarray:
    houses = shapely.make_valid(site.reference_polygons())
    boxes = [shapely.box(*cloud.header.mins[:2], *cloud.header.maxs[:2]).buffer(_SEAM) for cloud in clouds]
    covered = site.judged_area() if site.area else shapely.union_all(boxes)
    return houses[(shapely.area(houses) >= _SMALLEST_HOUSE) & shapely.within(houses, covered.buffer(-_MARGIN))]


def on_judged_houses(found: np.ndarray, judged: np.ndarray) -> np.ndarray:
    return measures.overlaps(found, judged).sum(axis=1) > _ON_JUDGED_HOUSES * shapely.area(found)


def score_roofs(site: Site, trial: Trial) -> Scores:
    """Each solid of LoD 2 against the building points over its footprint, which include those on its walls."""
    clouds = site.clouds()
    every = trial.city_model(site, clouds)
    solids = [solid for solid in every if solid.lod.startswith("2")]
    x, y, z, label = columns(clouds, "x", "y", "z", "classification")
    points, random = np.c_[x, y, z][label == BUILDING], np.random.default_rng(0)
    index = shapely.STRtree(shapely.points(points[:, :2]))
    over = [(solid, index.query(solid.footprint, "intersects")) for solid in solids]
    judged = [(solid, rows) for solid, rows in over if len(rows) >= _FEWEST_ROOF_POINTS]
    gaps = [solid.distances(points[random.permutation(rows)[:_MOST_ROOF_POINTS]]) for solid, rows in judged]
    near = np.average([np.mean(gap <= _NEAR_ROOF) for gap in gaps], weights=[len(rows) for _, rows in judged])
    return {
        "blocks": 100 * (1 - len(solids) / len(every)),
        "valid": 100 * float(np.mean([not solid.faults() for solid in every])),
        "median_rmse": float(np.median([np.sqrt(np.mean(gap**2)) for gap in gaps])),
        "within_30cm": 100 * float(near),
        "median_roof_faces": float(np.median([len(solid.of_kind("Roof")) for solid, _ in judged])),
    }


def score_trees(site: Site, trial: Trial) -> Scores:
    """The protocol of NeonTreeEvaluation: the crowns' bounding boxes, matched one to one."""
    (crowns,) = trial.delineate(site, site.clouds(), "TREES")
    return measures.match_counts(shapely.envelope(crowns), shapely.envelope(site.reference_polygons()), _CROWN_IOU)


def score_ground(site: Site, trial: Trial) -> Scores:
    """Sithole and Vosselman's total error. Order and intensity give the label away, so both go."""
    (cloud,) = site.clouds()
    rows = np.random.default_rng(0).permutation(len(cloud))
    with tempfile.TemporaryDirectory() as folder:
        source, result = Path(folder, "in.laz"), Path(folder, "out.laz")
        write_unlabelled(cloud, rows, site.epsg, source, sensor=False)
        trial.run("rooftree:classifyground", {"INPUT": str(source), "OUTPUT": str(result)})
        found = np.asarray(laspy.read(result).classification) == GROUND
    return {"total_error": 100 * float(np.mean(found != (np.asarray(cloud.classification)[rows] == GROUND)))}


def score_terrain(site: Site, trial: Trial) -> Scores:
    """The terrain model against one ground point in each cell. No such point lies under a roof, so roofs count too."""
    clouds = site.clouds()
    x, y, z, label = columns(clouds, "x", "y", "z", "classification")
    ground, roofs = (
        np.flatnonzero(member)[np.unique(measures.cell_keys(x, y, _TERRAIN_CELL)[member], return_index=True)[1]]
        for member in ((label == GROUND) | (label == site.other_ground), label == BUILDING)
    )
    beside = spatial.cKDTree(np.c_[x[ground], y[ground]]).query(np.c_[x[roofs], y[roofs]])[1]
    roofs = roofs[z[roofs] - z[ground][beside] >= _LOWEST_ROOF]
    probes = np.r_[ground, roofs]
    errors, roof_heights = np.split(z[probes] - trial.terrain(site, clouds, x[probes], y[probes]), [len(ground)])
    return {
        "rmse": float(np.sqrt(np.nanmean(errors**2))),
        "ground_missed": 100 * float(np.mean(~(np.abs(errors) <= _GROSS_ERROR))),  # as is ground with no terrain
        "roofs_kept": 100 * float(np.mean(roof_heights < _GROSS_ERROR)),
    }


SUITES: dict[str, Callable[[Site, Trial], Scores]] = {
    "towns": score_town,
    "sparse": score_town,
    "fusion": score_town,
    "surfaces": score_surface,
    "traps": score_trap,
    "houses": score_houses,
    "roofs": score_roofs,
    "trees": score_trees,
    "ground": score_ground,
    "terrain": score_terrain,
    "change": score_change,
}


def score_site(site: Site, trial: Trial) -> Scores:
    return SUITES[site.suite](site, trial)
