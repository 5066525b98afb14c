"""The values of the `change` field, and their names for a legend."""

from __future__ import annotations

from ..language import tr


def building_changes() -> dict[str, str]:
    return {
        "new": tr("New"),
        "removed": tr("Removed"),
        "raised": tr("Raised"),
        "lowered": tr("Lowered"),
        "unchanged": tr("Unchanged"),
        "unsurveyed": tr("Not seen by both surveys"),
    }


def tree_changes() -> dict[str, str]:
    return {
        "new": tr("New"),
        "removed": tr("Removed"),
        "reduced": tr("Reduced"),
        "standing": tr("Standing"),
        "unsurveyed": tr("Not seen by both surveys"),
    }


def vegetation_changes() -> dict[str, str]:
    return {"gained": tr("Gained"), "lost": tr("Lost")}
