"""Fit the weights of core/buildings/confidence.py on the validation split, and print them with their reliability.

scripts/python -m rooftree.scripts.training.calibrate --data FOLDER --held-out build/training/held-out.json

For the reliability, each survey is judged by weights that were fitted without it.
"""

from __future__ import annotations

import tempfile
from itertools import pairwise
from pathlib import Path

import numpy as np
import shapely
from scipy.optimize import minimize
from scipy.special import expit, log_expit

from ...core.arrays import BoolArray, FloatArray, Geometries
from ...core.buildings.confidence import roof_measures
from ...core.io.rasters import open_raster
from ...core.io.survey import open_survey
from ...core.progress import Progress
from ...core.table import Table
from ...core.tiling.engine import start_engine
from ...core.workflows.buildings import draft_buildings
from ...core.workflows.delineate import Request, map_cover
from ...core.workflows.settings import Settings
from ..evaluation import measures
from ..evaluation.command import new_parser, run_command
from ..evaluation.held_out import held_out_of
from ..evaluation.markdown import as_markdown
from ..evaluation.sites import BUILDING, UNJUDGED, EvaluationError, Site, columns, data_folder, listed_sites
from ..evaluation.split import held_out_part
from ..evaluation.suites import HOUSE_IOU, judged_houses, on_judged_houses
from ..evaluation.trial import Trial

_BINS = (0, 0.3, 0.5, 0.7, 0.85, 0.95, 1)
_Sample = tuple[str, FloatArray, BoolArray]  # a survey, rows of measures, and whether each was right


def main() -> None:
    asked = new_parser(__doc__).parse_args()
    if not asked.held_out:
        raise EvaluationError("Name the network that has not seen the validation split, with --held-out.")
    real: list[_Sample] = []
    whole: list[_Sample] = []
    for listed in (site for site in listed_sites(data_folder(asked.data)) if held_out_part(site.name)):
        with tempfile.TemporaryDirectory() as folder:
            site, survey = (
                held_out_of(listed, Path(folder)),
                listed.survey or listed.name.removesuffix("-ahn2").removesuffix("-ahn3"),
            )
            if site.suite in ("towns", "sparse", "surfaces"):
                trials = (Trial(), Trial(surface=True)) if site.suite == "towns" else (Trial(),)
                real += [(survey, *_realness(site, _draft(site, trial, asked.held_out))) for trial in trials]
            elif site.suite == "houses":
                whole.append((survey, *_wholeness(site, _draft(site, Trial(), asked.held_out))))
    for name, samples in (("_REAL", real), ("_WHOLE", whole)):
        print(f"{name} = {tuple(_fit(samples).round(2).tolist())}\n\n{_reliability(samples)}\n")


def _draft(site: Site, trial: Trial, classifier: Path) -> Table:
    request, progress = Request(settings=Settings(classifier=classifier)), Progress()
    with tempfile.TemporaryDirectory() as folder, start_engine(request.options, progress) as engine:
        given = trial.write_inputs(site, site.clouds(), Path(folder))
        survey = open_raster(given["DSM"], progress) if "DSM" in given else open_survey(Path(given["INPUT"]), progress)
        return Table.concatenate(list(draft_buildings(*map_cover(engine, survey, request))))


def _realness(site: Site, found: Table) -> tuple[FloatArray, BoolArray]:
    """A building is real if most of it is on the reference's roofs."""
    if site.dsm:
        found = found.take(shapely.within(found.geometry, site.judged_area()))
        share = (
            measures.overlaps(found.geometry, shapely.make_valid(site.reference_polygons())).sum(axis=1) / found["area"]
        )
    else:
        share = _share_of_roof_points(site, found.geometry)
    return roof_measures(found["confidence"], found["area"])[~np.isnan(share)], share[~np.isnan(share)] > 0.5


def _share_of_roof_points(site: Site, polygons: Geometries) -> FloatArray:
    x, y, label = columns(site.clouds(), "x", "y", "classification")
    x, y, label = (values[~np.isin(label, UNJUDGED)] for values in (x, y, label))
    at = measures.probes(x, y, label == BUILDING, site.cell)
    polygon, probe = shapely.STRtree(shapely.points(x[at], y[at])).query(polygons, "intersects")
    roofs, probes = (np.bincount(polygon, weights, len(polygons)) for weights in (label[at][probe] == BUILDING, None))
    return roofs / np.where(probes > 0, probes, np.nan)


def _wholeness(site: Site, found: Table) -> tuple[FloatArray, BoolArray]:
    judged = judged_houses(site, site.clouds())
    found = found.take(on_judged_houses(found.geometry, judged))
    shared = measures.overlaps(found.geometry, judged)
    return found["wall_measures"], (shared / (found["area"][:, None] + shapely.area(judged) - shared) > HOUSE_IOU).any(
        axis=1
    )


def _fit(samples: list[_Sample]) -> FloatArray:
    """A survey counts by the root of its number of buildings, so that the largest does not decide alone."""
    rows, right = (np.concatenate([sample[part] for sample in samples]) for part in (1, 2))
    weights = np.concatenate([np.full(len(own), max(len(own), 1) ** -0.5) for _, _, own in samples])

    def loss(slopes: FloatArray) -> float:
        return float(-np.average(log_expit((rows @ slopes) * np.where(right, 1, -1)), weights=weights))

    return minimize(loss, np.zeros(rows.shape[1])).x


def _reliability(samples: list[_Sample]) -> str:
    said = [expit(rows @ _fit([other for other in samples if other[0] != survey])) for survey, rows, _ in samples]
    confidence, right = np.concatenate(said), np.concatenate([sample[2] for sample in samples])
    lines = [
        [f"{low:g} to {high:g}", str(own.sum()), f"{confidence[own].mean():.2f}", f"{right[own].mean():.2f}"]
        for low, high in pairwise(_BINS)
        if (own := (confidence > low) & (confidence <= high)).any()
    ]
    return as_markdown(["Confidence", "Buildings", "Its mean", "Share that is right"], lines)


if __name__ == "__main__":
    run_command(main)
