from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import NumberOutput, PointCloudOutput
from ..framework.parameters import Choice, Number
from ..framework.run import Run

INPUT = replace(
    common.INPUT,
    help=tr(
        "A LAS or LAZ file of point format 4, 5, 9 or 10, with its waveforms inside it or in a .wdp file beside it."
    ),
)
ECHOES = Choice(
    "ECHOES",
    tr("Points to write"),
    tr(
        "The file's own points keep their place, order and attributes. Every echo found gives new points along "
        "the beam, including weak ones that the scanner's software left out."
    ),
    options=(tr("The file's own points"), tr("Every echo found")),
)
THRESHOLD = Number(
    "THRESHOLD",
    tr("Weakest echo (× noise)"),
    tr("How many standard deviations of the noise an echo must rise above the background, if no point marks it."),
    default=5.0,
    minimum=2,
    maximum=1000,
    advanced=True,
)
OUTPUT = PointCloudOutput(
    "OUTPUT",
    tr("Echoes"),
    tr("The points with “Echo width” (full width at half maximum, in ns) and “Echo amplitude”, and no waveforms."),
)
WIDTH_DIFFERENCE = NumberOutput(
    "WIDTH_DIFFERENCE",
    tr("Median difference from the scanner's widths (ns)"),
    tr("Given when the file's own points are written and already have a width."),
)


class DecomposeWaveforms(Algorithm):
    key = "decomposewaveforms"
    title = tr("Decompose waveforms")
    keywords = tr("full-waveform,Gaussian,decomposition,echo width,pulse width,amplitude,wdp")
    manual = tr(
        "Fits a sum of Gaussian pulses to each recorded waveform, and writes each echo's amplitude and width.\n"
        "Foliage widens an echo and a roof does not, so the other tools use the width where they find it. "
        "The amplitude is the height of the peak above the background, times the digitiser's gain. "
        "A point with no echo at its place gets no value.\n"
        "Compressed waveforms (.wdz) must be unpacked first."
    )
    parameters = (INPUT, common.WHOLE_FOLDER, common.CRS, ECHOES, THRESHOLD, OUTPUT, WIDTH_DIFFERENCE)

    def execute(self, run: Run) -> None:
        from ...core.workflows.waveforms import decompose_survey

        result = decompose_survey(run.survey(INPUT), run[OUTPUT], run.progress, run[ECHOES] == 1, run[THRESHOLD])
        run.results[WIDTH_DIFFERENCE.name] = result.median_difference
