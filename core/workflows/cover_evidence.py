"""Revising the classifier's opinion by an image, or by the colour and echo width inside the points."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Array, FloatArray
from ..cover.cells import Kind
from ..cover.evidence import UNSURE, Evidence, colour_measures, revise, witnesses
from ..cover.sampling import spatial_hash
from ..grid import Grid
from ..io.columns import COLOURS
from ..language import tr
from ..tiling.job import Job
from ..tiling.layers import Derived, Layer
from ..tiling.raster_store import RasterStore

_ROUNDS = {Kind.DENSE: 1, Kind.SURFACE: 1, Kind.SPARSE: 2, Kind.MATCHED: 3}
_MOST_WITNESSES = 400_000  # cells of the survey's bounding box that are drawn


@dataclass(frozen=True)
class _Lead:
    """A layer of measures that may prove to be a clue, their numbers of bins, and the weight of a perfect one."""

    title: str
    measures: Layer
    bins: tuple[int, ...]
    weight: float


def weigh_clues(job: Job, opinion: RasterStore, image: Layer | None, kind: Kind) -> RasterStore:
    """The probabilities of `opinion`, revised by each clue as far as it agrees with the cells that are beyond doubt.

    The poorer the `kind` of survey, the more of the witnesses are false. A clue is then fitted again to
    those that it has itself corrected, and with smeared heights less agreement is asked of it.
    """
    leads, chances = _leads(job, opinion, image), opinion
    for again in range(_ROUNDS[kind]):
        clues = _fit(job, chances, opinion, leads, shaky=kind is Kind.MATCHED) if leads else []
        if not again:
            for lead, clue in zip(leads, clues):
                _report(job, lead, clue)
        trusted = [(lead, clue) for lead, clue in zip(leads, clues) if clue.trust]
        if not trusted:
            break
        step, cell = partial(_revise, [(lead.weight, clue) for lead, clue in trusted]), opinion.grid.cell
        chances = job.rasterise("clues", step, opinion, *(lead.measures for lead, _ in trusted), halo=cell, cell=cell)
    return chances


def _fit(job: Job, chances: Layer, opinion: RasterStore, leads: Sequence[_Lead], shaky: bool) -> list[Evidence]:
    step = partial(_draw_witnesses, _MOST_WITNESSES / (opinion.grid.height * opinion.grid.width))
    layers = chances, opinion["top"], opinion["gap"], *(lead.measures for lead in leads)
    parts = job.gather("witnesses", step, *layers, cell=opinion.grid.cell)
    drawn = {name: np.concatenate([part[name] for part in parts], axis=-1) for name in parts[0]}
    return [Evidence.fit(drawn[str(number)], lead.bins, drawn["sorts"], shaky) for number, lead in enumerate(leads)]


def _leads(job: Job, opinion: RasterStore, image: Layer | None) -> list[_Lead]:
    # Colour counts for more than Bayes' rule says, since smoothing averages nine cells' evidence where it could add.
    colour = partial(_Lead, bins=(6, 2, 3), weight=1.3)
    leads = []
    if image is not None:
        leads.append(colour(tr("The image"), job.rasterise("colours", _measure_image, image, cell=opinion.grid.cell)))
    elif "red" in opinion.bands:
        leads.append(colour(tr("The colour of the points"), Derived(_measure_points, opinion)))
    for band, title in (("echo_width", tr("The echo width")), ("deviation", tr("The pulse deviation"))):
        if band in opinion.bands:
            return [*leads, _Lead(title, Derived(_as_one_measure, opinion[band]), bins=(12,), weight=1.0)]
    return leads


def _report(job: Job, lead: _Lead, clue: Evidence) -> None:
    if clue.trust:
        text = tr(
            "{clue} tells roof from foliage in {share:.0f} % of the cells that are beyond doubt, so it is used.",
            clue=lead.title,
            share=100 * clue.agreement,
        )
    else:
        text = tr("{clue} does not tell roof from foliage here, so the classifier ignores it.", clue=lead.title)
    job.progress.assume(text)


def _measure_image(grid: Grid, bands: Mapping[str, FloatArray]) -> FloatArray:
    return colour_measures(bands)


def _measure_points(opinion: Mapping[str, FloatArray]) -> FloatArray:
    return colour_measures({name: opinion[name] for name in COLOURS if name in opinion})


def _as_one_measure(values: FloatArray) -> FloatArray:
    return values[None]


def _draw_witnesses(
    share: float,
    tile: Grid,
    grid: Grid,
    chances: Mapping[str, FloatArray],
    top: FloatArray,
    gap: FloatArray,
    *measures: FloatArray,
) -> dict[str, Array]:
    sorts = witnesses({**chances, "top": top, "gap": gap})
    cells = np.flatnonzero(sorts != UNSURE)
    cells = cells[spatial_hash(grid, cells) < share]
    drawn = {str(number): values.reshape(len(values), -1)[:, cells] for number, values in enumerate(measures)}
    return {"sorts": sorts.take(cells), **drawn}


def _revise(
    clues: Sequence[tuple[float, Evidence]], grid: Grid, opinion: Mapping[str, FloatArray], *measures: FloatArray
) -> dict[str, FloatArray]:
    evidence = [weight * clue.weigh(values) for (weight, clue), values in zip(clues, measures)]
    return revise(opinion, np.sum(evidence, axis=0))
