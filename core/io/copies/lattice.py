"""The scales and offsets of a copy, on which the points of all its files keep their coordinates."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import FloatArray
from ...language import tr
from ...progress import Progress
from .. import crs as systems
from ..frame import map_bounds
from ..las.cloud import LasCloud
from ..survey import CloudFile, Survey

_LINEAR_SCALE, _ANGULAR_SCALE = 0.001, 1e-8  # about a millimetre
_DIVISORS = (1, 2, 4, 5, 10, 20, 40, 50, 100, 1000)  # of the finest scale; each doubling costs a bit per coordinate
_INEXACT_DIVISOR = 10  # where no lattice holds them all, rounding then stays far below the files' own
_WHOLE = 1e-3  # steps: what the rounding of doubles may leave
_STEPS = 2**30  # half of what a coordinate can count each way, since bounds are only a hint
_RELIEF = 1000.0  # units of height that a sample may have missed


def is_in_place(file: CloudFile, survey: Survey) -> bool:
    """Whether a file's coordinates are already those of the survey."""
    frame = survey.frame
    return systems.is_same(file.reference.crs, frame.crs) and file.reference.height_unit == frame.height_unit


def common_lattice(
    survey: Survey, files: Sequence[CloudFile], progress: Progress
) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The files' own scales and offsets if they agree, or else the coarsest that hold all of them exactly."""
    headers = [file.cloud.header for file in files if isinstance(file.cloud, LasCloud) and is_in_place(file, survey)]
    if len(headers) == len(files) and len({(header.scales, header.offsets) for header in headers}) == 1:
        return headers[0].scales, headers[0].offsets
    across = _ANGULAR_SCALE if systems.is_geographic(survey.frame.crs) else _LINEAR_SCALE
    default = [(across, across, _LINEAR_SCALE)] * (len(headers) < len(files))
    own_scales = np.abs([header.scales for header in headers] + default)
    own_offsets = np.array([header.offsets for header in headers] or [(0.0, 0.0, 0.0)])

    scales, offsets = [], []
    for steps, origins, (low, high) in zip(own_scales.T, own_offsets.T, _ranges(survey, files)):
        lengths = np.concatenate([steps, origins - origins[0]])
        fitting = [d for d in _DIVISORS if d == 1 or (high - low) / 2 < _STEPS * steps.min() / d]
        exact = next((d for d in fitting if _are_multiples(lengths, steps.min() / d)), None)
        if exact is None:
            text = tr("The files' scales and offsets do not fit together, so the copy rounds to a finer scale.")
            progress.assume(text)
        scale = float(steps.min() / (exact or min(fitting[-1], _INEXACT_DIVISOR)))
        scales.append(scale)
        offsets.append(float(origins[0] + np.round(((low + high) / 2 - origins[0]) / scale) * scale))
    return tuple(scales), tuple(offsets)


def _are_multiples(lengths: FloatArray, step: float) -> bool:
    return bool((abs(lengths / step - np.rint(lengths / step)) < _WHOLE).all())


def _ranges(survey: Survey, files: Sequence[CloudFile]) -> list[tuple[float, float]]:
    """About the least and greatest x, y and z, in the survey's own units."""
    frame = survey.frame
    boxes = np.nan_to_num([map_bounds(file.bounds, frame.from_metres) for file in files])
    levels = [
        float(np.median(batch.read("z"))) * (file.reference.height_unit or 1.0) / frame.height_unit
        for file in files
        for batch in file.cloud.samples()
        if batch.size
    ]
    return [
        (boxes[:, 0].min(), boxes[:, 2].max()),
        (boxes[:, 1].min(), boxes[:, 3].max()),
        (min(levels, default=0) - _RELIEF, max(levels, default=0) + _RELIEF),
    ]
