"""The first stage of any work on points."""

from __future__ import annotations

from collections.abc import Iterable

from ..grid import Bounds
from ..io.survey import Survey
from ..points.cloud import COLUMN_TYPES
from .engine import Engine, outside_extent
from .point_store import PointStore
from .scope import Scope
from .spill import Decoding, spill_survey


def load_points(
    engine: Engine,
    survey: Survey,
    columns: Iterable[str] = (),
    *,
    attribute: str | None = None,
    every_point: bool = False,
    keep_noise: bool = False,
) -> PointStore:
    """Decode the survey once, with `columns` and the dimension named `attribute`.

    `every_point` keeps duplicates and remembers each point's place, as `Job.per_point` needs.
    """
    wanted = {*columns, *(["row"] if every_point else []), *(["attribute"] if attribute else [])}
    stored = tuple(name for name in COLUMN_TYPES if name in wanted)
    scope = Scope.of(engine.options, survey.frame)
    decoding = Decoding(survey.frame, stored, scope and scope.with_margin(), attribute, keep_noise)
    with engine.stage("points", (decoding, [str(file.path) for file in survey.files])) as folder:
        runs = spill_survey(survey, decoding, folder, engine)
        if scope and not (len(runs) and scope.bounds.intersects(Bounds.around(runs["box"]))):
            raise outside_extent(engine.options)
        return PointStore.create(folder, runs, survey, stored, distinct=not every_point)
