"""Measuring again a layer that Rooftree made, after somebody has mended it."""

from __future__ import annotations

from collections.abc import Sequence

from ..io.user_layers import Layer
from ..language import tr
from ..progress import Progress

MEASURED = frozenset(("area", "ground", "height", "eave", "ridge", "volume", "slope", "roof", "bearing"))


def without_stale_fields(footprints: Layer, progress: Progress) -> Layer:
    """A layer with all that is `MEASURED` is Rooftree's own. It loses those fields, and gets unique ids."""
    if not MEASURED.issubset(name.lower() for name in footprints.field_names):
        return footprints
    if footprints.usual_field("id"):
        ids = [None if number != number else number for number in footprints.column("id")]
        if (numbers := _unique_numbers(ids)) != ids:
            count = sum(new != old for new, old in zip(numbers, ids))
            progress.assume(tr("Buildings without an id of their own were given one: {count}.", count=count))
            footprints = footprints.with_values("id", numbers)
    return footprints.without_fields(MEASURED)


def _unique_numbers(ids: Sequence[object]) -> list[object]:
    """The first to have a number keeps it. Others, and those without, get new ones. Ids that are text all stay."""
    given = [number for number in ids if isinstance(number, (int, float))]
    if len(given) + ids.count(None) < len(ids):
        return list(ids)
    last = int(max(given, default=0))
    numbers: dict[object, None] = {}
    for number in ids:
        if number is None or number in numbers:
            number = last = last + 1
        numbers[number] = None
    return list(numbers)
