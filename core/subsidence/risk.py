"""The rule that turns soil, zones and foundations into a class of risk, and the words for it.

The help shows this rule, so only the standard library is imported.
"""

from __future__ import annotations

from ..language import tr

# As stored in the `risk` field, in any language, by `risk_level`.
RISK_CLASSES = ("none", "very low", "low", "medium", "high", "very high")
NOT_ASSESSED = "not assessed"

# As stored in the `soil` field, by volume-change potential.
SOIL_CLASSES = ("none", "low", "medium", "high")

SEVERAL_ZONES = 2  # the class that Muller, Kim and Kelvin mark on their map


def risk_level(soil: int, zone_count: int, vulnerable: bool) -> int:
    """Return an index into `RISK_CLASSES`: the soil's level, plus one for several zones and one for weak footings."""
    if soil == 0 or zone_count == 0:
        return 0
    return soil + (zone_count >= SEVERAL_ZONES) + vulnerable


def risk_labels() -> dict[str, str]:
    """Return the translated name of each value of the `risk` field."""
    names = (tr("None"), tr("Very low"), tr("Low"), tr("Medium"), tr("High"), tr("Very high"), tr("Not assessed"))
    return dict(zip((*RISK_CLASSES, NOT_ASSESSED), names))


def rule_table() -> tuple[list[str], list[list[str]]]:
    """Return the rule as translated headings and rows. It is worked out by `risk_level`, so it cannot go stale."""
    labels = list(risk_labels().values())
    cases = (
        (tr("None"), 0, False),
        (tr("Low"), 1, False),
        (tr("Low; old or shallow"), 1, True),
        (tr("Medium"), 2, False),
        (tr("Medium; old or shallow"), 2, True),
        (tr("High"), 3, False),
        (tr("High; old or shallow"), 3, True),
    )
    header = [tr("Soil; building"), tr("One zone"), tr("Two or more zones")]
    counts = (1, SEVERAL_ZONES)
    return header, [[name, *(labels[risk_level(soil, n, weak)] for n in counts)] for name, soil, weak in cases]


def rule_in_words() -> list[str]:
    """Return the paragraphs that go before `rule_table`."""
    return [
        tr(
            "A tree's zone reaches 1.25, 0.75 or 0.5 times its height from the stem, for high, moderate or low water "
            "demand (NHBC Standards, chapter 4.2). A building is in the zone if its nearest wall is."
        ),
        tr(
            "A building in no zone is at no risk. For the others, the soil's shrinkage sets the risk, and unknown soil "
            "counts as high. Two or more zones raise it by one class, and so do shallow foundations or, where their "
            "depth is not known, age:"
        ),
    ]


def reason(soil: int, soil_assumed: bool, zone_count: int, old: bool, shallow: bool) -> str:
    """Say in a few words why a building is in its class."""
    if zone_count == 0:
        return tr("No tree within reach")
    parts = [tr("1 tree within reach") if zone_count == 1 else tr("{count} trees within reach", count=zone_count)]
    soils = (
        tr("soil does not shrink"),
        tr("soil of low shrinkage"),
        tr("soil of medium shrinkage"),
        tr("soil of high shrinkage"),
    )
    parts.append(tr("soil unknown, assumed of high shrinkage") if soil_assumed else soils[soil])
    if soil and (old or shallow):
        parts.append(tr("shallow foundations") if shallow else tr("old building"))
    return "; ".join(parts)
