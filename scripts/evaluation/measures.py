"""The measures: agreement by area, and by object. Lengths are in metres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from scipy import optimize

Scores = dict[str, float]

_STRAIGHT = 0.01  # metres: a vertex this near the line through its neighbours makes no corner
_JOG = 1.0  # metres: a shorter edge is a jog


class Agreement(NamedTuple):
    """In per cent: TP / (TP + FN), TP / (TP + FP) and TP / (TP + FP + FN)."""

    completeness: float
    correctness: float
    quality: float

    @classmethod
    def of(cls, common: float, found: float, reference: float) -> Agreement:
        hits = 100 * common
        return cls(hits / reference, hits / max(found, 1), hits / (found + reference - common))

    def named(self, layer: str) -> Scores:
        return {f"{layer}_{measure}": float(value) for measure, value in self._asdict().items()}


def cell_keys(x: np.ndarray, y: np.ndarray, cell: float) -> np.ndarray:
    """A number for each point, shared by the points of one cell."""
    col, row = np.floor(x / cell).astype(np.int64), np.floor(y / cell).astype(np.int64)
    return (row - row.min()) * (np.ptp(col) + 1) + col - col.min()


def probes(x: np.ndarray, y: np.ndarray, member: np.ndarray, cell: float) -> np.ndarray:
    """The index of one point in each cell: the member nearest its centre, or else the nearest of any.

    Counting cells, not points, keeps walls and overlapping strips from weighing more than their area.
    """
    keys = cell_keys(x, y, cell)
    off_centre = np.hypot(x % cell - cell / 2, y % cell - cell / 2)
    order = np.lexsort((off_centre, ~member, keys))
    return order[np.unique(keys[order], return_index=True)[1]]


def agreement_at_points(polygons: np.ndarray, x: np.ndarray, y: np.ndarray, member: np.ndarray) -> Agreement:
    """How well the polygons take in the points that are members, and no others."""
    inside = np.zeros(len(x), bool)
    inside[shapely.STRtree(shapely.points(x, y)).query(polygons, "intersects")[1]] = True
    return Agreement.of(np.sum(inside & member), inside.sum(), member.sum())


def agreement_of_polygons(found: np.ndarray, reference: np.ndarray, area: shapely.Geometry) -> Agreement:
    """By exact overlay, inside `area`."""
    ours, theirs = (shapely.union_all(shapely.make_valid(layer)).intersection(area) for layer in (found, reference))
    return Agreement.of(ours.intersection(theirs).area, ours.area, theirs.area)


def overlaps(found: np.ndarray, reference: np.ndarray) -> np.ndarray:
    """The area that each found polygon (row) shares with each of the reference (column)."""
    rows, cols = shapely.STRtree(reference).query(found, "intersects")
    common = np.zeros((len(found), len(reference)))
    common[rows, cols] = shapely.area(shapely.intersection(found[rows], reference[cols]))
    return common


def match_counts(found: np.ndarray, reference: np.ndarray, least_iou: float) -> Scores:
    """Pair the polygons one to one, for the greatest sum of IoU, and count the pairs above `least_iou`."""
    common = overlaps(found, reference)
    union = np.add.outer(shapely.area(found), shapely.area(reference)) - common
    iou = np.divide(common, union, out=np.zeros_like(common), where=common > 0)
    matched = float(np.sum(iou[optimize.linear_sum_assignment(iou, maximize=True)] > least_iou))
    f1 = 2 * matched / max(len(found) + len(reference), 1)
    return {"matched": matched, "found": len(found), "reference": len(reference), "f1": f1}


def outline_counts(polygons: np.ndarray) -> Scores:
    """The vertices, each ring's repeated first one included, and the jogs of the outer rings."""
    rings = shapely.get_exterior_ring(shapely.get_parts(shapely.simplify(polygons, _STRAIGHT)))
    edges = np.concatenate([[], *(np.hypot(*np.diff(ring.coords, axis=0).T[:2]) for ring in rings)])
    return {"vertices": float(shapely.get_num_coordinates(polygons).sum()), "jogs": float(np.sum(edges < _JOG))}


def summarise(rows: Sequence[Scores], surveys: Sequence[str]) -> Scores:
    """Pool counts over the sites. Average other figures within each survey, and then over the surveys."""
    if "matched" in rows[0]:
        return _pooled(rows)
    if "buildings_changes" in rows[0]:
        return _pooled_changes(rows)
    summary = {}
    for key in dict.fromkeys(key for row in rows for key in row):
        by_survey: dict[str, list[float]] = {}
        for row, survey in zip(rows, surveys):
            if key in row:
                by_survey.setdefault(survey, []).append(row[key])
        summary[key] = float(np.mean([np.mean(values) for values in by_survey.values()]))
    if "building_quality" in summary:
        summary["worst_building_quality"] = min(row["building_quality"] for row in rows)
    return summary


def _pooled(rows: Sequence[Scores]) -> Scores:
    total = {key: sum(row[key] for row in rows) for key in rows[0]}
    matched, found, reference = total["matched"], max(total["found"], 1), total["reference"]
    summary = {"precision": matched / found, "recall": matched / reference, "f1": 2 * matched / (found + reference)}
    return summary | {f"{key}_per_house": total[key] / found for key in ("vertices", "jogs") if key in total}


def _pooled_changes(rows: Sequence[Scores]) -> Scores:
    total = {key: sum(row[key] for row in rows) for key in rows[0]}
    summary: Scores = {}
    for layer in ("buildings", "trees"):
        if changes := total[f"{layer}_changes"]:
            summary[f"{layer}_changes"] = changes
            summary |= {f"{layer}_{key}": 100 * total[f"{layer}_{key}"] / changes for key in ("found", "found_alone")}
        summary[f"{layer}_false"] = 100 * total[f"{layer}_false"] / max(total[f"{layer}_stable"], 1)
    return summary
