"""Revising the classifier's probabilities by an image, or by the colour and echo width inside the points."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypedDict

import numpy as np

from ..arrays import FloatArray, Heights, IntArray
from ..cover.cells import Kind
from ..cover.evidence import UNSURE, Classified, Evidence, Probabilities, colour_measures, pseudo_labels, revise
from ..grid import Grid
from ..imagery.indices import Bands
from ..io.columns import COLOURS
from ..language import tr
from ..sampling import spatial_hash
from ..tiling.job import Job
from ..tiling.layers import Each, Layer, derive
from ..tiling.raster_store import RasterStore

_ROUNDS = {Kind.DENSE: 1, Kind.SURFACE: 1, Kind.SPARSE: 2, Kind.MATCHED: 3}
_MOST_SAMPLES = 400_000  # cells of the survey's bounding box that are drawn
_COLOUR_BINS = (6, 2, 3)
_COLOUR_WEIGHT = 1.3  # more than Bayes' rule says, since smoothing averages nine cells' evidence where it could add


@dataclass(frozen=True)
class _Candidate:
    """A layer of measures that may prove to be evidence, their numbers of bins, and its weight if it is perfect."""

    title: str
    measures: Layer[FloatArray]
    bins: tuple[int, ...] = _COLOUR_BINS
    weight: float = _COLOUR_WEIGHT


class _Sample(TypedDict):
    labels: IntArray
    measures: list[FloatArray]


def weigh_evidence(
    job: Job, classified: RasterStore[Classified], image: Layer[Bands] | None, kind: Kind
) -> RasterStore[Probabilities]:
    """The probabilities, revised by each kind of evidence as far as it agrees with the cells that are beyond doubt.

    The poorer the `kind` of survey, the more of those pseudo-labels are false. The evidence is then fitted again to
    the ones that it has itself corrected, and with smeared heights less agreement is asked of it.
    """
    candidates = _candidates(job, classified, image)
    probabilities: RasterStore[Probabilities] = classified
    for again in range(_ROUNDS[kind] if candidates else 0):
        fitted = list(zip(candidates, _fit(job, probabilities, classified, candidates, shaky=kind is Kind.MATCHED)))
        if not again:
            for candidate, evidence in fitted:
                _report(job, candidate, evidence)
        trusted = [(candidate, evidence) for candidate, evidence in fitted if evidence.trust]
        if not trusted:
            break
        probabilities = job.rasterise(
            "evidence",
            _revise,
            halo=job.cell,
            classified=classified,
            weighted=[(candidate.weight, evidence) for candidate, evidence in trusted],
            measures=Each([candidate.measures for candidate, _ in trusted]),
        )
    return probabilities


def _fit(
    job: Job,
    probabilities: RasterStore[Probabilities],
    classified: RasterStore[Classified],
    candidates: Sequence[_Candidate],
    shaky: bool,
) -> list[Evidence]:
    parts = job.gather(
        "pseudo-labels",
        _draw_sample,
        probabilities=probabilities,
        top=classified["top"],
        gap=classified["gap"],
        measures=Each([candidate.measures for candidate in candidates]),
        share=_MOST_SAMPLES / (job.grid.height * job.grid.width),
    )
    labels = np.concatenate([part["labels"] for part in parts])
    measures = (np.concatenate(tiles, axis=-1) for tiles in zip(*(part["measures"] for part in parts)))
    return [Evidence.fit(values, candidate.bins, labels, shaky) for candidate, values in zip(candidates, measures)]


def _candidates(job: Job, classified: RasterStore[Classified], image: Layer[Bands] | None) -> list[_Candidate]:
    found = []
    if image is not None:
        found.append(_Candidate(tr("The image"), job.rasterise("colours", colour_measures, bands=image)))
    elif "red" in classified.bands:
        found.append(_Candidate(tr("The colour of the points"), derive(_point_colours, classified=classified)))
    for band, title in (("echo_width", tr("The echo width")), ("deviation", tr("The pulse deviation"))):
        if band in classified.bands:
            return [*found, _Candidate(title, derive(_as_one_measure, values=classified[band]), bins=(12,), weight=1.0)]
    return found


def _report(job: Job, candidate: _Candidate, evidence: Evidence) -> None:
    if evidence.trust:
        text = tr(
            "{evidence} tells roof from foliage in {share:.0f} % of the cells that are beyond doubt, so it is used.",
            evidence=candidate.title,
            share=100 * evidence.agreement,
        )
    else:
        text = tr(
            "{evidence} does not tell roof from foliage here, so the classifier ignores it.", evidence=candidate.title
        )
    job.progress.assume(text)


def _point_colours(classified: Mapping[str, Any]) -> FloatArray:
    return colour_measures({name: classified[name] for name in COLOURS if name in classified})


def _as_one_measure(values: FloatArray) -> FloatArray:
    return values[None]


def _draw_sample(
    grid: Grid, probabilities: Probabilities, top: Heights, gap: FloatArray, measures: list[FloatArray], share: float
) -> _Sample:
    labels = pseudo_labels(probabilities, top, gap)
    cells = np.flatnonzero(labels != UNSURE)
    cells = cells[spatial_hash(grid, cells) < share]
    return {"labels": labels.take(cells), "measures": [rows.reshape(len(rows), -1)[:, cells] for rows in measures]}


def _revise(
    classified: Classified, weighted: Sequence[tuple[float, Evidence]], measures: list[FloatArray]
) -> Probabilities:
    likelihoods = [weight * evidence.weigh(values) for (weight, evidence), values in zip(weighted, measures)]
    return revise(classified, classified["gap"], np.sum(likelihoods, axis=0))
