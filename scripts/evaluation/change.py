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


def score_change(site: Site, trial: Trial) -> Scores:
    """Counts. With the trial's `surface` the earlier date is a DSM, and with `thin` it is sparse."""
    total: Counter[str] = Counter()
    for seed in range(_ROUNDS):
        dates = two_dates(site, seed)
        for layer, (polygons, change) in detected(site, dates, trial).items():
            total.update(_count(layer, polygons, change, dates.edits))
    return {key: float(value) for key, value in total.items()}


def detected(site: Site, dates: TwoDates, trial: Trial) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """The polygons of each layer, and their `change`."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        paths = {layer: folder / f"{layer}.gpkg" for layer in ("buildings", "trees")}
        given = {"AFTER": inputs.write_survey(site, [dates.after], None, folder / "after")}
        if trial.surface:
            given["BEFORE_DSM"] = inputs.write_dsm(site, [dates.before], folder / "before.tif")
        else:
            given["BEFORE"] = inputs.write_survey(site, [dates.before], trial.thin, folder / "before")
        trial.run("rooftree:detectchange", {key.upper(): str(path) for key, path in (given | paths).items()})
        return {layer: (read_polygons(path), read_column(path, "change")) for layer, path in paths.items()}


def _count(layer: str, polygons: np.ndarray, change: np.ndarray, edits: list[Edit]) -> Scores:
    own = [edit for edit in edits if edit.layer == layer]
    named = {kind: shapely.union_all(polygons[change == kind]) for kind in {edit.change for edit in own}}
    found = sum(edit.outline.intersection(named[edit.change]).area > _FOUND * edit.outline.area for edit in own)
    near = shapely.union_all([edit.outline.buffer(_SLACK) for edit in own])
    elsewhere, changed = shapely.area(shapely.difference(polygons, near)), ~np.isin(change, _NO_CHANGE)
    if layer == "trees":  # by number
        elsewhere = (elsewhere > _FOUND * shapely.area(polygons)) * 1.0
    counts = {"changes": len(own), "found": found, "stable": elsewhere.sum(), "false": elsewhere[changed].sum()}
    return {f"{layer}_{name}": count for name, count in counts.items()}
