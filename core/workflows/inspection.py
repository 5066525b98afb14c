"""Inspecting a survey before it is used."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

from ..inspection.census import COLUMNS, Census, count_tile, join_counts
from ..inspection.outlook import outlook
from ..io.survey import Survey
from ..points.noise import NOISE_REACH
from ..tiling.job import Job
from .cover import default_cell_size

_PULSES_PER_CELL = 6  # a cell of covered ground is then empty by chance once in 400
_SMALLEST_CELL = 1.0
_OVERVIEW_SIDE = 600  # cells


@dataclass(frozen=True)
class Inspection:
    survey: Survey
    census: Census
    density: float  # points per square metre where there are any, as the main job measures it
    pulse_density: float
    assumptions: list[str]  # made in reading the files
    outlook: list[str]


def inspect_survey(job: Job, survey: Survey) -> Inspection:
    """Count every point of the survey, including those that the other tools leave out."""
    flagged = all("withheld" in file.cloud.dimensions for file in survey.files)
    with job.progress.part(0.5):
        points = job.load_points(
            survey, COLUMNS, attribute="withheld" if flagged else None, every_point=True, keep_noise=True
        )
    spacing = math.sqrt(_PULSES_PER_CELL / points.pulse_density) if points.pulse_density else 0
    job.use_grid(max(math.ceil(spacing), _SMALLEST_CELL))
    overview = job.grid.with_cell(job.cell * math.ceil(max(job.grid.shape) / _OVERVIEW_SIDE))
    tiles = job.gather(
        "census", partial(count_tile, overview=overview), points.only(*COLUMNS, "attribute"), halo=NOISE_REACH
    )
    census = join_counts(tiles, job.cell, overview)
    expected = outlook(census, points.pulse_density, default_cell_size(points), survey.columns)
    return Inspection(survey, census, points.density, points.pulse_density, list(job.progress.assumptions), expected)
