"""The report of an accuracy assessment."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from ..assessment.accuracy import Assessment
from ..assessment.measures import measures, status_labels
from ..language import tr
from .charts import histogram
from .colours import MATCH_COLOURS
from .maps import MapLayer, vector_map
from .markup import number
from .page import bullets, facts, key_figures, section, side_by_side, table, write_page

_HEADLINES = ("quality", "detection", "branching", "f1", "rmse")
_OPACITY = 0.75  # a missed object may lie over a new one


def write_accuracy_report(
    path: str | Path, assessment: Assessment, *, source: str, settings: Mapping[str, str], assumptions: Sequence[str]
) -> None:
    """Write a page with every measure and its meaning, and a map of matched, missed and new objects."""
    known, objects = measures(), assessment.objects
    values = {name: number(getattr(assessment, name), one.decimals, one.unit) for name, one in known.items()}
    rows = [(one.label, values[name], one.meaning) for name, one in known.items()]
    layers = [
        MapLayer(objects.geometry[objects["status"] == status], MATCH_COLOURS[status], label, opacity=_OPACITY)
        for status, label in status_labels().items()
    ]
    pairs = tr("Pairs")
    charts = side_by_side(
        histogram(objects["iou"], title=tr("Overlap"), x_label=tr("Intersection over union"), y_label=pairs),
        histogram(objects["rmse"], title=tr("Outlines"), x_label=tr("Outline RMSE (m)"), y_label=pairs),
    )
    write_page(
        path,
        tr("Accuracy assessment"),
        source,
        key_figures({known[name].label: values[name] for name in _HEADLINES}),
        vector_map(layers),
        section(tr("Measures"), table((tr("Measure"), tr("Value"), tr("Meaning")), rows, numeric=(1,))),
        section(tr("How well the pairs agree"), charts),
        section(tr("Settings"), facts(settings)),
        section(tr("Assumptions"), bullets(assumptions)),
    )
