"""Inspecting a survey before it is used."""

from __future__ import annotations

import math

from ..cover.cells import cell_size_of_surface
from ..inspection.census import COLUMNS, count_tile, join_counts
from ..inspection.outlook import outlook
from ..io.crs import epsg_code
from ..io.survey import Survey
from ..points.cloud import point_spacing
from ..report.inspection import Inspection
from ..stages.density_zones import find_density_zones
from ..stages.input_checks import check_points
from ..stages.noise import with_noise_marked, without_noise
from ..tiling.engine import Engine
from ..tiling.job import Job
from ..tiling.loading import load_points
from .site import default_cell_size

_PULSES_PER_CELL = 6  # a cell of covered ground is then empty by chance once in 400
_SMALLEST_CELL = 1.0
_OVERVIEW_SIDE = 600  # cells


def inspect_survey(engine: Engine, survey: Survey) -> Inspection:
    """Count every point of the survey, including those that the other tools leave out."""
    flag = "withheld" if all("withheld" in file.cloud.dimensions for file in survey.files) else None
    with engine.progress.part(0.5):
        points = load_points(engine, survey, COLUMNS, attribute=flag, every_point=True, keep_noise=True)
        points = without_noise(engine, points)
    cell = max(math.ceil(point_spacing(points.pulse_density / _PULSES_PER_CELL)), _SMALLEST_CELL)
    job = Job.over_points(engine, points, cell)
    overview = job.grid.with_cell(job.cell * math.ceil(max(job.grid.shape) / _OVERVIEW_SIDE))
    cloud = with_noise_marked(points).only(*COLUMNS, "attribute")
    tiles = job.gather("census", count_tile, cloud=cloud, overview=overview)
    census = join_counts(tiles, job.cell, overview)
    findings = check_points(points)
    findings.report(engine.progress, epsg_code(survey.frame.crs))
    if findings.lattice:
        mapped_on = cell_size_of_surface(findings.lattice.step)
    else:
        mapped_on = default_cell_size(points, find_density_zones(engine, points))
    expected = outlook(census, points.pulse_density, mapped_on, survey.columns)
    return Inspection(survey, census, points.density, points.pulse_density, list(job.progress.assumptions), expected)
