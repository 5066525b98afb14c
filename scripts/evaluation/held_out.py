"""Scoring the validation split with the network that has not seen it, which `make train` leaves behind."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

import laspy
import numpy as np
import shapely

from ...core.grid import Bounds
from .measures import Scores
from .sites import EvaluationError, Site
from .split import WHOLE, held_out_part
from .suites import score_site
from .trial import Trial


def score_held_out(site: Site, trial: Trial, classifier: Path) -> Scores:
    if not classifier.is_file():
        raise EvaluationError(f"{classifier} does not exist. `make train` writes it as build/training/held-out.json.")
    with tempfile.TemporaryDirectory() as folder:
        return score_site(held_out_of(site, Path(folder)), trial.setting(CLASSIFIER=classifier.resolve()))


def held_out_of(site: Site, folder: Path) -> Site:
    """The part of the site that is held out, whose files are written into `folder`."""
    part = held_out_part(site.name)
    if part is None:
        raise EvaluationError(f"No part of {site.name} is held out.")
    if part == WHOLE:
        return site
    for number, cloud in enumerate(site.clouds()):
        if (rows := part.holds(np.asarray(cloud.x), np.asarray(cloud.y))).any():
            laspy.LasData(cloud.header, cloud.points[rows]).write(folder / f"{number}.laz")
    if site.area:
        (folder / "area.geojson").write_text(shapely.to_geojson(_clipped(site.judged_area(), part)), encoding="utf-8")
    dsm, reference = (name and str(site.folder / name) for name in (site.dsm, site.reference))
    points, area = site.points and "*.laz", site.area and "area.geojson"
    return replace(site, folder=folder, points=points, dsm=dsm, reference=reference, area=area)


def _clipped(area: shapely.Geometry, part: Bounds) -> shapely.Geometry:
    west, south, east, north = area.bounds
    return area.intersection(shapely.box(*np.clip(part, (west, south) * 2, (east, north) * 2)))
