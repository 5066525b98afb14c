"""The scores of the sites at hand, each worked out once."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from pathlib import Path

from .held_out import score_held_out
from .measures import Scores, summarise
from .sites import Site
from .suites import score_site
from .trial import Trial


class Scorebook:
    """With the `held_out` network, only the part of a site that it has not seen is scored."""

    def __init__(self, held_out: Path | None = None) -> None:
        self._held_out = held_out
        self._scores: dict[tuple[Site, Trial], Scores] = {}

    def scores(self, site: Site, trial: Trial) -> Scores:
        if (site, trial) not in self._scores:
            scores = score_held_out(site, trial, self._held_out) if self._held_out else score_site(site, trial)
            self._scores[site, trial] = scores
            note(f"{site.name:<26} " + "  ".join(f"{key} {round(value, 2):g}" for key, value in scores.items()))
        return self._scores[site, trial]

    def summary(self, sites: list[Site], trial: Trial) -> Scores:
        return summarise([self.scores(site, trial) for site in sites], [site.survey or site.name for site in sites])


def at_hand(sites: Iterable[Site]) -> list[Site]:
    """The sites whose files are there. The others are named."""
    found = []
    for site in sites:
        if missing := site.missing():
            note(f"Skipping {site.name} of {site.suite}: no file matches {', '.join(missing)}.")
        else:
            found.append(site)
    return found


def note(text: str) -> None:
    """Progress goes to standard error, so that standard output holds only the result."""
    print(text, file=sys.stderr, flush=True)
