"""The page of "Inspect point cloud"."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..inspection.census import WIDTH_EDGES, Census
from ..io import crs as systems
from ..io.frame import map_bounds
from ..io.las.cloud import LasCloud
from ..io.survey import CloudFile, Survey
from ..language import tr
from .charts import binned_histogram, histogram, round_step
from .colours import HEIGHT_RAMP
from .maps import raster_map
from .markup import MISSING, Html, number
from .page import bullets, facts, key_figures, paragraph, section, side_by_side, table, write_page

_LISTED_FILES = 100
_WIDTH_BINS = 30


@dataclass(frozen=True)
class Inspection:
    survey: Survey
    census: Census
    density: float  # points per square metre where there are any, as the main job measures it
    pulse_density: float
    assumptions: list[str]  # made in reading and checking the files
    outlook: list[str]


def write_inspection(path: Path, inspection: Inspection) -> None:
    census, survey = inspection.census, inspection.survey
    figures = {
        tr("Points"): survey.count,
        tr("Area"): number(census.area / 10_000, 2, "ha"),
        tr("Points per m²"): f"{inspection.density:.3g}",
        tr("Pulses per m²"): f"{inspection.pulse_density:.3g}",
    }
    write_page(
        path,
        tr("Point cloud inspection"),
        str(survey.path),
        key_figures(figures),
        section(tr("What to expect"), bullets(inspection.outlook)),
        section(tr("What Rooftree assumes"), bullets(inspection.assumptions)),
        section(tr("Coverage"), _maps(census)),
        section(tr("Distributions"), side_by_side(_densities(census), _widths(census))),
        side_by_side(section(tr("Returns"), _returns(census)), section(tr("Classes"), _classes(census))),
        side_by_side(
            section(tr("Coordinates"), _coordinates(inspection)), section(tr("Noise"), _noise(census, survey.count))
        ),
        section(tr("Files"), *_files(survey.files)),
    )


def _maps(census: Census) -> Html:
    bounds = census.overview.bounds
    return side_by_side(
        raster_map(census.highest, bounds, title=tr("Highest point"), unit="m", ramp=HEIGHT_RAMP[1:]),
        raster_map(census.density, bounds, title=tr("Points per m²")),
    )


def _densities(census: Census) -> Html:
    return histogram(census.density, title=tr("Density"), x_label=tr("Points per m²"), y_label=tr("Cells"))


def _widths(census: Census) -> Html:
    low, usual, high = (census.width_percentile(percent) for percent in (0.5, 50, 99.5))
    if np.isnan(usual):
        return Html()
    step = round_step(max((high - low) / _WIDTH_BINS, usual / 50))
    edges = np.arange(np.floor(low / step), np.floor(high / step) + 2) * step
    counts = np.diff(np.interp(edges, WIDTH_EDGES[1:], np.cumsum(census.totals["widths"]))).round()
    title = tr("Echo width (median {median:.3g})", median=usual)
    return binned_histogram(
        counts, edges, title=title, x_label=tr("Width, in the file's own unit"), y_label=tr("Points")
    )


def _tally(heading: str, counts: dict[str, int], total: int) -> Html:
    rows = ((name, count, number(100 * count / max(total, 1), 1, "%")) for name, count in counts.items())
    return table((heading, tr("Points"), tr("Share")), rows, numeric=(1, 2))


def _returns(census: Census) -> Html:
    counts = {str(number): int(count) for number, count in enumerate(census.totals["returns"]) if count}
    if counts:
        counts |= {tr("Last of its pulse"): census.count("last"), tr("One of several"): census.count("split")}
    return _tally(tr("Return"), counts, census.count("usable"))


def _classes(census: Census) -> Html:
    names = {
        0: tr("never classified"),
        1: tr("unclassified"),
        2: tr("ground"),
        3: tr("low vegetation"),
        4: tr("medium vegetation"),
        5: tr("high vegetation"),
        6: tr("building"),
        7: tr("low noise"),
        8: tr("key point"),
        9: tr("water"),
        10: tr("rail"),
        11: tr("road"),
        12: tr("overlap"),
        14: tr("wire"),
        17: tr("bridge"),
        18: tr("high noise"),
    }
    counts = {f"{label} {names.get(label, '')}": int(n) for label, n in enumerate(census.totals["classes"]) if n}
    return _tally(tr("Class"), counts, census.count("points"))


def _noise(census: Census, total: int) -> Html:
    kinds = {
        "withheld": tr("Withheld"),
        "labelled_noise": tr("Labelled as noise"),
        "stray": tr("Strays, haze or cloud"),
        "duplicates": tr("Duplicates"),
    }
    counts = {label: census.count(name) for name, label in kinds.items()}
    return _tally(
        tr("Left out"), counts | {tr("Far from the rest, or unreadable"): total - census.count("points")}, total
    )


def _coordinates(inspection: Inspection) -> Html:
    census, frame = inspection.census, inspection.survey.frame
    in_degrees = systems.is_geographic(frame.crs)
    values = {
        tr("CRS"): systems.name_of(frame.crs) if frame.crs else tr("none"),
        tr("Unit of position"): tr("degrees") if in_degrees else systems.describe_unit(frame.unit),
        tr("Unit of height"): systems.describe_unit(frame.height_unit),
    }
    if census.count("usable"):
        west, south, east, north = map_bounds(census.overview.bounds, frame.from_metres)
        decimals = 5 if in_degrees else 0
        values |= {
            tr("West to east"): _span(west, east, decimals),
            tr("South to north"): _span(south, north, decimals),
            tr("Heights (m)"): _span(float(np.nanmin(census.lowest)), float(np.nanmax(census.highest)), 1),
        }
    return facts(values)


def _span(low: float, high: float, decimals: int) -> str:
    return f"{number(low, decimals)} … {number(high, decimals)}"


def _files(files: tuple[CloudFile, ...]) -> list[Html]:
    header = (tr("File"), tr("Format"), tr("Points"), tr("CRS in the file"), tr("Extra attributes"))
    listed = table(header, map(_describe_file, files[:_LISTED_FILES]), numeric=(2,))
    more = len(files) - _LISTED_FILES
    return [listed, paragraph(tr("Further files: {count}.", count=more))] if more > 0 else [listed]


def _describe_file(file: CloudFile) -> tuple[object, ...]:
    cloud = file.cloud
    kind, extras = tr("text"), list(cloud.dimensions[3:])
    if isinstance(cloud, LasCloud):
        version, point_format = f"1.{cloud.header.minor_version}", cloud.header.point_format
        kind = tr("LAS {version}, point format {number}", version=version, number=point_format)
        extras = [extra.name for extra in cloud.extras]
    crs = systems.name_of(cloud.reference.crs) if cloud.reference.crs else MISSING
    return file.path.name, kind, file.count, crs, ", ".join(extras) or MISSING
