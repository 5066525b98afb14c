"""Assessing polygons against a reference."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

from ..assessment import accuracy
from ..assessment.accuracy import Assessment, Matching
from ..assessment.measures import measures
from ..io.frame import Frame
from ..language import tr
from ..progress import Progress
from ..report.accuracy import write_accuracy_report
from ..workflows.choices import chosen, within
from ..workflows.results import Features, Noted
from .call import CrsLike, calling
from .layers import FeaturesLike, take_layer


class _Pairing(Enum):
    ONE_TO_ONE = 0
    BY_COVER = 1


@dataclass(frozen=True, repr=False)
class Accuracy(Assessment, Noted):
    """How well polygons agree with a reference. A measure that is undefined is NaN.

    Attributes:
        detection, quality: By area, in per cent.
        branching: False area over true area.
        completeness, correctness, f1: By object, in per cent.
        rmse: Between the outlines of pairs, in metres.
        true_area, false_area, missed_area: In square metres.
        matched, missed, new: Counts of objects.
        objects: Those objects, with `status`, `input_id`, `ref_id`, `area` (m²), `covered` (%), `iou` and `rmse` (m).
    """

    objects: Features
    frame: Frame
    source: str
    settings: Mapping[str, str]

    def __repr__(self) -> str:
        counts = f"{self.matched} matched, {self.missed} missed, {self.new} new"
        return f"<Accuracy: quality {self.quality:.1f} %, F1 {self.f1:.1f} %, RMSE {self.rmse:.2f} m; {counts}>"

    def to_dict(self) -> dict[str, float]:
        """Every measure by its name, as a row for a data frame."""
        return {name: getattr(self, name) for name in measures()}

    def write_report(self, path: Path | str) -> None:
        """Write one self-contained HTML page, with the measures and a map."""
        objects = self.objects.with_geometry(self.frame.geometries_to_metres(self.objects.geometry))
        write_accuracy_report(
            Path(path).expanduser(),
            replace(self, objects=objects),
            source=self.source,
            settings=self.settings,
            assumptions=self.assumptions,
        )


def assess_accuracy(
    found: FeaturesLike,
    reference: FeaturesLike,
    *,
    area: FeaturesLike | None = None,
    matching: str = "one_to_one",
    min_overlap: float = Matching.overlap,
    min_area: float = Matching.min_area,
    reference_id_field: str = "",
    crs: CrsLike = None,
    progress: Progress | None = None,
) -> Accuracy:
    """Compare polygons with a reference, by area, by object and by outline.

    Args:
        found: The buildings, vegetation or crowns to assess: a path, `Features`, a GeoDataFrame or shapely geometries.
        reference: The polygons taken as true, such as a cadastre, in any CRS.
        area: Polygons where both are complete. An object on their edge counts if half of it is inside.
        matching: "one_to_one", or "by_cover", where an object also counts if enough of it lies under the other layer.
        min_overlap: From 0 to 0.99: the intersection over union that a pair must exceed, or the share to be covered.
        min_area: Polygons of fewer square metres are not counted as objects. They still count by area.
        reference_id_field: The column that names each reference polygon. By default it is "id", or else the row's id.
        crs: That of `found`, if it names none or the wrong one.
        progress: Hears of the run, and can cancel it.

    Returns:
        The measures, and the matched, missed and new objects in the CRS of `found`.

    Example:
        >>> from shapely import box
        >>> found, true = [box(0, 0, 10, 8)], [box(0, 0, 10, 10), box(20, 0, 25, 5)]
        >>> accuracy = rooftree.assess_accuracy(found, true, crs="EPSG:27700")
        >>> accuracy
        <Accuracy: quality 64.0 %, F1 66.7 %, RMSE ... m; 1 matched, 1 missed, 0 new>
        >>> accuracy.objects["status"].tolist()
        ['matched', 'missed']
        >>> accuracy.write_report("accuracy.html")
    """
    with calling(assess_accuracy, progress) as call:
        pairing = chosen("MATCHING", matching, _Pairing)
        rules = Matching(
            within("MIN_OVERLAP", min_overlap, 0, 0.99),
            pairing is _Pairing.BY_COVER,
            within("MIN_AREA", min_area, 0, unit="m²"),
        )
        truth, limits = take_layer("reference", reference), None if area is None else take_layer("area", area)
        ours = call.first_layer(take_layer("found", found), crs, truth, limits)
        theirs, region = call.layer(truth, ours.frame), call.layer(limits, ours.frame).geometry if limits else None
        result = accuracy.assess_accuracy(ours.named(), theirs.named(reference_id_field), call.progress, region, rules)
        settings = {"matching": pairing.name.lower(), "min_overlap": f"{min_overlap:g}", "min_area": f"{min_area:g}"}
        return Accuracy(
            **{**vars(result), "objects": call.features_of(result.objects, ours.frame), **vars(call.notes)},
            frame=ours.frame,
            source=tr("{assessed} against {reference}", assessed=ours.name, reference=theirs.name),
            settings={**settings, "area": limits.name} if limits else settings,
        )
