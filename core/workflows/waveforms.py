"""From a survey with waveforms to one with each echo's amplitude and width."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ..arrays import Array, BoolArray, FloatArray
from ..io.batch import Batch
from ..io.columns import find_sources
from ..io.copies.records import convert_batch, set_dimension, set_positions, take_records
from ..io.copies.template import template_for
from ..io.las.echoes import along_beam, in_units, known_times, nearest_points, return_numbers
from ..io.las.packets import Packets, Waveforms
from ..io.las.writer import Template, write_las
from ..io.outputs import check_output
from ..io.stale_index import replacing_cloud
from ..io.survey import CloudFile, Survey
from ..language import tr
from ..points.waveforms import DEFAULT_THRESHOLD, Echoes, decompose
from ..progress import Progress

AMPLITUDE, WIDTH = "Echo amplitude", "Echo width"

_DIMENSIONS = {AMPLITUDE: "Peak above the background", WIDTH: "Full width at half maximum [ns]"}
_COMPARED = 100_000  # points: enough for a median


@dataclass
class Decomposition:
    """What was written. `differences` are our widths less the scanner's own, where the file has them."""

    points: int = 0
    measured: int = 0
    differences: list[FloatArray] = field(default_factory=list)

    @property
    def median_difference(self) -> float | None:
        sizes = np.abs(np.concatenate([np.empty(0), *self.differences]))
        return float(np.nanmedian(sizes)) if np.isfinite(sizes).any() else None


def decompose_survey(
    survey: Survey, output: Path, progress: Progress, every_echo: bool = False, threshold: float = DEFAULT_THRESHOLD
) -> Decomposition:
    """Write the survey's points with `AMPLITUDE` and `WIDTH`, or with `every_echo` a point for each echo found."""
    sources = [(file, Packets.open(file.cloud)) for file in survey.files]
    check_output(output, [*survey.paths, *(packets.path for _, packets in sources)])
    template, result = template_for(survey, _DIMENSIONS, output, progress), Decomposition()

    def batches() -> Iterator[Array]:
        done = 0
        for file, packets in sources:
            decomposer = _Decomposer(survey, file, packets, template, threshold, progress, result)
            for batch in file.cloud.batches():
                for records in decomposer.new_points(batch) if every_echo else [decomposer.own_points(batch)]:
                    result.measured += np.count_nonzero(np.isfinite(template.extras[-1].raw(records)))
                    yield records
                done += batch.size
                progress.advance(done / survey.count)

    with replacing_cloud(output, survey.paths, progress):
        result.points = write_las(output, template, batches())
    progress.assume(
        tr("Points with a fitted echo: {measured} of {count}.", measured=result.measured, count=result.points)
    )
    if (difference := result.median_difference) is not None:
        text = tr(
            "The widths differ from the scanner's own by a median of {difference} ns.", difference=f"{difference:.2f}"
        )
        progress.assume(text)
    return result


class _Decomposer:
    """Turns the batches of one file into records of the output."""

    def __init__(
        self,
        survey: Survey,
        file: CloudFile,
        packets: Packets,
        template: Template,
        threshold: float,
        progress: Progress,
        result: Decomposition,
    ) -> None:
        self._survey, self._file, self._packets, self._template = survey, file, packets, template
        self._threshold, self._progress, self._result = threshold, progress, result
        # Packets do not overlap, so a start divided by the smallest size is a packet's own number.
        sizes = (descriptor.samples * descriptor.sample_bytes for descriptor in packets.descriptors.values())
        self._slot_bytes = min(filter(None, sizes), default=1)
        self._seen = np.zeros(max(packets.size, 0) // self._slot_bytes + 1, bool)

    def own_points(self, batch: Batch) -> Array:
        """The file's points, each with the echo that lies at its place in the waveform."""
        amplitude, width = np.full((2, batch.size), np.nan)
        for waveforms, echoes in self._decomposed(batch):
            echo = echoes.nearest(waveforms.packet_of_point, waveforms.time_of_point)
            points = waveforms.points[echo >= 0]
            amplitude[points], width[points] = (values[echo[echo >= 0]] for values in in_units(echoes, waveforms))
        self._compare(batch, width)
        return self._with_echoes(convert_batch(batch, self._file, self._survey, self._template), amplitude, width)

    def new_points(self, batch: Batch) -> Iterator[Array]:
        """A point for each echo, with the attributes of a point of the same pulse. Those with no waveform stay."""
        records = self._with_echoes(convert_batch(batch, self._file, self._survey, self._template), math.nan, math.nan)
        yield take_records(records, batch.read("wavepacket_index") == 0)
        for waveforms, echoes in self._decomposed(batch):
            parent = nearest_points(echoes, waveforms)
            points = waveforms.points[parent]
            echo_records = self._with_echoes(take_records(records, points), *in_units(echoes, waveforms))
            earlier = (waveforms.time_of_point[parent] - echoes.time) * waveforms.descriptor.spacing
            set_positions(echo_records, self._file, self._survey, self._template, *along_beam(batch, points, earlier))
            for name, values in return_numbers(batch, echoes, waveforms).items():
                set_dimension(echo_records, self._template, name, values)
            is_own = echoes.nearest(echoes.waveform, waveforms.time_of_point[parent]) == np.arange(len(echoes))
            set_dimension(echo_records, self._template, "classification", np.zeros((~is_own).sum(), np.uint8), ~is_own)
            yield take_records(echo_records, self._first_sight(waveforms)[echoes.waveform])

    def _decomposed(self, batch: Batch) -> Iterator[tuple[Waveforms, Echoes]]:
        for waveforms in self._packets.waveforms(np.asarray(batch.records)):
            self._progress.check()
            ceiling = 2**waveforms.descriptor.bits - 1
            yield waveforms, decompose(waveforms.samples, known_times(waveforms), self._threshold, ceiling)

    def _with_echoes(self, records: Array, amplitude: FloatArray | float, width: FloatArray | float) -> Array:
        set_dimension(records, self._template, AMPLITUDE, np.asarray(amplitude))
        set_dimension(records, self._template, WIDTH, np.asarray(width))
        return records

    def _first_sight(self, waveforms: Waveforms) -> BoolArray:
        """Which packets no earlier batch has had. The points of a pulse need not be together in the file."""
        slots = waveforms.starts.astype(np.int64) // self._slot_bytes
        new = ~self._seen[slots]
        self._seen[slots] = True
        return new

    def _compare(self, batch: Batch, width: FloatArray) -> None:
        theirs = find_sources(self._file.cloud.dimensions).get("echo_width")
        if theirs and sum(map(len, self._result.differences)) < _COMPARED:
            self._result.differences.append(width - batch.read(theirs))
