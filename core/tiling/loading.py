"""The first stage of any work on points."""

from __future__ import annotations

from collections.abc import Iterable

from ..grid import Bounds
from ..io.survey import Survey
from ..language import tr
from ..points.cloud import COLUMN_TYPES
from .buckets import buckets_of
from .engine import Engine, outside_extent
from .point_store import PointStore
from .scope import Scope
from .spill import Decoding, spill_survey
from .thinning import crowded, thin_spill


def load_points(
    engine: Engine,
    survey: Survey,
    columns: Iterable[str] = (),
    *,
    attribute: str | None = None,
    every_point: bool = False,
    keep_noise: bool = False,
    most_density: float | None = None,
) -> PointStore:
    """Decode the survey once, with `columns` and the dimension named `attribute`.

    `every_point` keeps duplicates and remembers each point's place, as `Job.per_point` needs. Otherwise, parts with far
    more than `most_density` points a square metre are thinned to that.
    """
    wanted = {*columns, *(["row"] if every_point else []), *(["attribute"] if attribute else [])}
    stored = tuple(name for name in COLUMN_TYPES if name in wanted)
    scope = Scope.of(engine.options, survey.frame)
    decoding = Decoding(survey.frame, stored, scope and scope.with_margin(), attribute, keep_noise)
    with engine.stage("points", (decoding, [str(file.path) for file in survey.files])) as folder:
        runs = spill_survey(survey, decoding, folder, engine)
        if scope and not (len(runs) and scope.bounds.intersects(Bounds.around(runs["box"]))):
            raise outside_extent(engine.options)
    if most_density and not every_point and crowded(buckets := buckets_of(runs), most_density).any():
        source, folder = folder, engine.workspace.stage("thinned points", (thin_spill, folder, runs, most_density))
        runs = thin_spill(engine, source, runs, buckets, stored, most_density, folder)
        text = tr(
            "Parts that are denser than the cells can use are thinned to {density:.0f} points per square metre.",
            density=most_density,
        )
        engine.progress.assume(text)
    return PointStore.create(folder, runs, survey, stored, distinct=not every_point)
