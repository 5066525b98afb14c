"""The page that shows a granulometry, its pattern spectrum and the range of scales read from them."""

from __future__ import annotations

from pathlib import Path

from ...language import tr
from ...report.charts import line_chart
from ...report.markup import number
from ...report.page import key_figures, paragraph, section, side_by_side, table, write_page
from .granulometry import Granulometry


def write_granulometry_plot(
    path: str | Path, granulometry: Granulometry, start: float, peak: float, source: str
) -> None:
    """Write an HTML page. `start` and `peak` are radii in metres, and `source` names the input."""
    radii, radius, volume = granulometry.radii, tr("Radius of the disc (m)"), tr("Volume (m³)")
    curve, spectrum, mean = tr("Granulometry"), tr("Pattern spectrum"), tr("Cumulative mean")
    marks = {tr("Start"): start, tr("Peak"): peak} if start < peak else {tr("Peak"): peak}
    axes = {"x_label": radius, "y_label": volume}
    slopes = {spectrum: (radii, granulometry.spectrum), mean: (radii, granulometry.mean_slope)}
    write_page(
        path,
        tr("Scales of the houses"),
        source,
        key_figures({tr("Start scale"): number(start, 1, "m"), tr("Peak scale"): number(peak, 1, "m")}),
        side_by_side(
            line_chart({curve: (radii, granulometry.curve)}, title=curve, marks=marks, **axes),
            line_chart(slopes, title=spectrum, marks=marks, **axes),
        ),
        paragraph(
            tr(
                "The granulometry is the volume of all the tops that a disc does not fit in, and the pattern spectrum "
                "is its rise from one disc to the next. The range starts where the spectrum first climbs clear of "
                "its cumulative mean, and ends at its peak."
            )
        ),
        section(
            tr("Values"),
            table((radius, curve, spectrum), zip(radii, granulometry.curve, granulometry.spectrum), numeric=(0, 1, 2)),
        ),
    )
