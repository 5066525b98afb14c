"""One run of an algorithm: its values, and the ways from them into the core and back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from . import common
from .destinations import Destination, check_destination
from .inputs import HeightRaster, PointCloud, Raster, Vector
from .outputs import RasterOutput, VectorOutput
from .parameters import Arguments, Parameter

if TYPE_CHECKING:
    from ...core.arrays import IntArray
    from ...core.batches import Batches
    from ...core.grid import Bounds
    from ...core.io.frame import Frame
    from ...core.io.survey import Survey
    from ...core.io.survey_pair import Opener, SurveyPair
    from ...core.table import Table
    from ...core.tiling.engine import Engine
    from ...core.tiling.export import Exportable
    from ...core.tiling.job import Job, Placed
    from ...core.tiling.options import JobOptions
    from .features import Features

Value = TypeVar("Value")

_SURROUNDINGS = 50.0  # metres


class Run(Arguments):
    """The core is imported inside the methods, because this module loads when QGIS starts."""

    _first_input: Any = None  # the survey or raster that the others accompany

    def check_destinations(self) -> None:
        """Refuse, before any work, an output that cannot be written or would replace an input or another output."""
        sources = [source for parameter in self.algorithm.parameters if (source := parameter.source(self))]
        destinations = self._destinations()
        for number, destination in enumerate(destinations):
            check_destination(destination, sources, destinations[:number])

    def survey(self, cloud: PointCloud = common.INPUT, skip_unreadable: bool = False) -> Survey:
        """Open a point-cloud parameter, heeding WHOLE_FOLDER and CRS."""
        from ...core.io.survey import open_survey

        source, crs = self[cloud], self._shared(common.CRS) or cloud.assigned_crs(self)
        if self._shared(common.WHOLE_FOLDER) and isinstance(source, Path) and source.is_file():
            source = source.parent
        survey = open_survey(self.local(source, crs), self.progress, crs, skip_unreadable)
        self._protect([file.path for file in survey.files])
        self._first_input = self._first_input or survey
        return survey

    def local(self, cloud: Path | str, crs: str | None) -> Path:
        """Where a point cloud can be read, once what is needed of one on the web has been fetched."""
        from ...core.tiling.scratch import Scratch
        from ...core.workflows.remote import on_this_computer
        from .proxy import qgis_proxy

        def scratch() -> Path:
            self.at_end.callback((made := Scratch()).remove)
            return made.folder

        proxy = partial(qgis_proxy, self.progress)
        return on_this_computer(
            cloud, crs, self.job_options, self._shared(common.WORK_FOLDER), scratch, self.progress, proxy
        )

    def raster(self, parameter: Raster, frame: Frame | None = None, *, heights: bool = True) -> Any:
        """A raster as a layer, in `frame` or else its own; None if it is optional and not given."""
        from ...core.io.raster_warnings import warn_unless_above_ground
        from ...core.io.rasters import open_raster

        if not self[parameter]:
            return None
        crs = (None if frame else self._shared(common.CRS)) or parameter.assigned_crs(self)
        raster = open_raster(self[parameter], self.progress, frame, crs, heights, model=parameter.model)
        if isinstance(parameter, HeightRaster):
            warn_unless_above_ground(raster, self.progress)
        return self._placed(raster)

    def pair(self, before: Opener, after: Opener, crs: str | None) -> SurveyPair:
        """Open two surveys in the later one's frame."""
        from ...core.io.survey_pair import open_pair

        pair = open_pair(before, after, crs, self.progress)
        self._protect([*pair.before.paths, *pair.after.paths])
        return pair

    def image(self, parameter: Raster = common.IMAGE, frame: Frame | None = None) -> Any:
        """An image as a layer, heeding IMAGE_BANDS; None if it is optional and not given."""
        from ...core.io.images import open_image

        if not self[parameter]:
            return None
        bands = self._shared(common.IMAGE_BANDS) or ""
        return self._placed(open_image(self[parameter], self.progress, frame, bands, parameter.assigned_crs(self)))

    def features(self, parameter: Vector, frame: Frame | None = None, within: Bounds | None = None) -> Features:
        """A vector layer's features, with their geometry in metres in `frame` or else their own."""
        from .features import read_features

        return read_features(self[parameter], frame, self.context, self.progress, within)

    def surroundings(self) -> Bounds | None:
        """A box in metres round the first input, beyond which other layers need not be read."""
        import numpy as np

        from ...core.grid import Bounds
        from ...core.io.survey_pair import header_boxes

        boxes = header_boxes(self._first_input)
        return Bounds.around(np.array(boxes)).padded(_SURROUNDINGS) if boxes else None

    def job_options(self, frame: Frame, **others: Any) -> JobOptions:
        """TILE_SIZE, THREADS, EXTENT and AREA, for data in `frame`."""
        from ...core.tiling.options import JobOptions

        extent = common.EXTENT.read(self, frame.crs)
        tiling = self._shared(common.TILE_SIZE), self._shared(common.THREADS) or 0
        is_bounded = common.AREA in self.algorithm.parameters and self.is_given(common.AREA)
        area = self.features(common.AREA, frame).as_area() if is_bounded else None
        return JobOptions(*tiling, extent=extent, area=area, **others)

    def engine(self, frame: Frame, **options: Any) -> AbstractContextManager[Engine]:
        """An engine for data in `frame`."""
        from ...core.tiling.engine import start_engine

        return start_engine(self.job_options(frame, **options), self.progress)

    @contextmanager
    def job(self, raster: Placed, cell: float | None = None) -> Iterator[Job]:
        """A job on a raster's own cells, or on others of `cell` metres that cover it."""
        from ...core.tiling.job import Job

        with self.engine(raster.frame) as engine:
            yield Job.over_raster(engine, raster, cell)

    def write_raster(
        self, output: RasterOutput, layer: Exportable, job: Job, *, heights: bool = False, dtype: str | None = None
    ) -> None:
        """Write a layer, if `output` is wanted. With `heights`, metres become the input's unit of height."""
        from ...core.tiling.export import export_raster

        if self[output]:
            export_raster(job, layer, self[output], heights=heights, dtype=dtype)

    def write_layer(
        self,
        output: VectorOutput,
        table: Table | Batches,
        frame: Frame,
        source: Features | None = None,
        rows: IntArray | Sequence[int] | None = None,
    ) -> None:
        """Write a table in metres, if `output` is wanted, with the fields that `output` declares.

        With a `source`, each row also keeps the fields of the source's feature `rows[row]`, or `row`.
        """
        from ...core.batches import Batches
        from .sinks import write_layer

        if self.is_given(output) or not output.optional:
            self.results[output.name] = write_layer(self, output, Batches.of(table), frame, source, rows)

    def _placed(self, raster: Any) -> Any:
        from ...core.io.raster_warnings import warn_if_apart

        self._protect(raster.paths)
        self._first_input = self._first_input or raster
        warn_if_apart(raster, self._first_input, self.progress)
        return raster

    def _protect(self, members: list[Path]) -> None:
        """Refuse to replace a file of a folder or of a virtual mosaic, which is known only once that is open."""
        from ...core.io.outputs import check_output

        for destination in self._destinations():
            if not destination.layer:
                check_output(destination.path, members)

    def _destinations(self) -> list[Destination]:
        return [place for parameter in self.algorithm.parameters if (place := parameter.destination(self))]

    def _shared(self, parameter: Parameter[Value]) -> Value | None:
        return self[parameter] if self.algorithm.parameterDefinition(parameter.name) else None
