from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Vector
from ..framework.outputs import Field, VectorOutput
from ..framework.parameters import Number
from ..framework.run import Run
from . import shared

MASKS = Vector("MASKS", tr("House masks"), tr("A rough polygon for each house."))
MIN_OVERLAP = Number(
    "MIN_OVERLAP",
    tr("Minimum overlap (%)"),
    tr("A segment is roof if masks cover this share of it, in per cent."),
    default=50.0,
    minimum=1,
    maximum=100,
)
MIN_AREA = Number(
    "MIN_AREA",
    tr("Minimum area (m²)"),
    tr("A smaller piece or hole, in square metres, joins its neighbour. One that stands alone is dropped."),
    default=10.0,
    minimum=0,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Footprints"),
    tr("One polygon for each house or large building, along the edges of the cells."),
    fields=(*shared.FIELDS, Field("kind", tr("House or large building"), str)),
    style="outlines",
)


class GroupSegments(Algorithm):
    key = "groupsegments"
    title = tr("Group segments into footprints")
    keywords = tr("grouping,segments,mask,footprint,dense houses")
    manual = tr(
        "Joins the image segments under each house mask into a footprint.\n"
        "The mask says which house a segment belongs to, and the segments say where the house ends. An outline "
        "moves by at most 2 m. A segment that runs across two masks is cut between them."
    )
    parameters = (
        common.SEGMENTS,
        MASKS,
        shared.LARGE,
        MIN_OVERLAP,
        MIN_AREA,
        common.EXTENT,
        *common.TILING,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.dense_houses.chain import group_footprints

        segments = run.raster(common.SEGMENTS, heights=False)
        masks = run.features(MASKS, segments.frame).geometry
        large = shared.large_buildings(run, segments.frame)
        with run.job(segments) as job:
            footprints = group_footprints(job, segments, masks, large, run[MIN_OVERLAP] / 100, run[MIN_AREA])
        run.write_layer(OUTPUT, footprints, segments.frame)
