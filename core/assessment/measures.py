"""The names and meanings of the accuracy measures, shared by the help, the log and the report."""

from __future__ import annotations

from typing import NamedTuple

from ..language import tr


class Measure(NamedTuple):
    label: str
    unit: str
    decimals: int
    meaning: str


def measures() -> dict[str, Measure]:
    """Return the measures by their attribute of `Assessment`. In capitals, that is the algorithm's output."""
    return {
        "detection": Measure(tr("Detection"), "%", 1, tr("The share of the reference's area that was found.")),
        "branching": Measure(tr("Branching factor"), "", 3, tr("False area over true area: lower is better.")),
        "quality": Measure(tr("Quality"), "%", 1, tr("True area over the sum of true, false and missed area.")),
        "completeness": Measure(tr("Completeness"), "%", 1, tr("The share of reference objects that were found.")),
        "correctness": Measure(tr("Correctness"), "%", 1, tr("The share of assessed objects that were matched.")),
        "f1": Measure(tr("F1 score"), "%", 1, tr("The harmonic mean of completeness and correctness.")),
        "rmse": Measure(tr("Outline RMSE"), "m", 2, tr("Root mean square distance between the outlines of pairs.")),
        "true_area": Measure(tr("True area"), "m²", 0, tr("Area in both layers.")),
        "false_area": Measure(tr("False area"), "m²", 0, tr("Area in the assessed layer alone.")),
        "missed_area": Measure(tr("Missed area"), "m²", 0, tr("Area in the reference alone.")),
        "matched": Measure(tr("Matched"), "", 0, tr("Assessed objects that are in the reference.")),
        "missed": Measure(tr("Missed"), "", 0, tr("Reference objects that were not found: overlooked, or gone.")),
        "new": Measure(tr("New"), "", 0, tr("Assessed objects that are not in the reference: false, or new.")),
    }


def status_labels() -> dict[str, str]:
    """Return the translated name of each value of the `status` field."""
    return {status: measures()[status].label for status in ("matched", "new", "missed")}
