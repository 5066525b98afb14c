"""What echo ratio and roughness have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from ..framework.outputs import PointCloudOutput, RasterOutput
from ..framework.parameters import OptionalNumber
from ..framework.run import Run
from ..points.shared import point_job

if TYPE_CHECKING:
    from ...core.published.decision_tree.feature_stages import Feature

FEATURE_RADIUS = OptionalNumber(
    "RADIUS",
    tr("Radius (m)"),
    tr("The radius of a point's neighbourhood, in metres. Left unset, it is 1 m, or more in a sparse survey."),
    minimum=0.05,
    maximum=25,
)


def write_feature(run: Run, feature: Feature, raster: RasterOutput, copy: PointCloudOutput, dimension: str) -> None:
    """Write a feature as a raster and, if wanted, as a dimension of a copy of the points."""
    from ...core.io.copies import write_copy
    from ...core.published.decision_tree.feature_stages import feature_of_points, feature_raster

    survey = run.survey()
    with point_job(run, survey, every_point=bool(run[copy])) as (job, points):
        run.write_raster(raster, feature_raster(job, points, feature, run[FEATURE_RADIUS]), job)
        if run[copy]:
            values = feature_of_points(job, points, feature, run[FEATURE_RADIUS])
            write_copy(survey, run[copy], run.progress, extras={dimension: values})
