"""Scoring change detection on two dates whose changes are known."""

from __future__ import annotations

import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
import shapely

from . import inputs
from .measures import Scores
from .sites import Site, read_column, read_polygons
from .trial import Trial
from .two_dates import Edit, TwoDates, two_dates

_ROUNDS = 4  # each with other halves and other changes
_FOUND = 0.5  # of a change's area, under polygons that name it rightly
_SLACK = 1.5  # metres around a change
_NO_CHANGE = ("unchanged", "standing", "unsurveyed")
_AS_FOLIAGE = {"new": "gained", "removed": "lost"}

Detected = dict[str, tuple[np.ndarray, np.ndarray]]


def score_change(site: Site, trial: Trial) -> Scores:
    """Counts. With the trial's `surface` the earlier date is a DSM, and with `thin` it is sparse."""
    total: Counter[str] = Counter()
    for seed in range(_ROUNDS):
        dates = two_dates(site, seed)
        found = detected(site, dates, trial)
        for layer in ("buildings", "trees"):
            total.update({f"{layer}_{name}": count for name, count in _count(layer, found, dates.edits).items()})
    return {key: float(value) for key, value in total.items()}


def detected(site: Site, dates: TwoDates, trial: Trial) -> Detected:
    """The polygons of each layer, and their `change`."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        paths = {layer: folder / f"{layer}.gpkg" for layer in ("buildings", "trees", "vegetation")}
        given = {"AFTER": inputs.write_survey(site, [dates.after], None, folder / "after")}
        if trial.surface:
            given["BEFORE_DSM"] = inputs.write_dsm(site, [dates.before], folder / "before.tif")
        else:
            given["BEFORE"] = inputs.write_survey(site, [dates.before], trial.thin, folder / "before")
        trial.run("rooftree:detectchange", {key.upper(): str(path) for key, path in (given | paths).items()})
        return {layer: (read_polygons(path), read_column(path, "change")) for layer, path in paths.items()}


def _count(layer: str, found: Detected, edits: list[Edit]) -> Scores:
    """A patch of foliage may be found as crowns `alone`, or with the help of the vegetation layer."""
    (polygons, change), (patches, patch_change) = found[layer], found["vegetation"]
    own, alone, either = [edit for edit in edits if edit.layer == layer], 0, 0
    for edit in own:
        named = polygons[change == edit.change]
        helping = patches[patch_change == _AS_FOLIAGE[edit.change]] if layer == "trees" else []
        alone, either = alone + _is_under(edit, [*named]), either + _is_under(edit, [*named, *helping])
    near = shapely.union_all([edit.outline.buffer(_SLACK) for edit in edits])
    elsewhere, changed = shapely.area(shapely.difference(polygons, near)), ~np.isin(change, _NO_CHANGE)
    if layer == "trees":  # by number
        elsewhere = (elsewhere > _FOUND * shapely.area(polygons)) * 1.0
    stable, false = elsewhere.sum(), elsewhere[changed].sum()
    return {"changes": len(own), "found": either, "found_alone": alone, "stable": stable, "false": false}


def _is_under(edit: Edit, polygons: list[shapely.Geometry]) -> bool:
    return bool(shapely.union_all(shapely.intersection(edit.outline, polygons)).area > _FOUND * edit.outline.area)
