"""One call of the API: the ways from its arguments into the core and back, as `Run` is for an algorithm."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import shapely

from ..errors import InputError
from ..io import crs as systems
from ..io.crs import Reference
from ..io.frame import Frame
from ..io.height_bands import HeightModel
from ..io.images import ImageSource, open_image
from ..io.placement import overrule
from ..io.raster_warnings import warn_if_apart
from ..io.rasters import RasterSource, open_raster
from ..io.survey import Survey, open_survey
from ..io.survey_pair import Opener, SurveyPair, open_pair
from ..io.user_layers import box_around, frame_of_layer
from ..language import message_of, reworded, tr
from ..progress import Progress
from ..relay import Relay, keywords_of, relayed
from ..table import Table
from ..tiling.engine import Engine, start_engine
from ..tiling.export import Exportable, export_raster
from ..tiling.job import Job
from ..tiling.options import JobOptions
from ..tiling.scratch import Scratch
from ..tiling.workspace import describe_file
from ..workflows.choices import instance_of
from ..workflows.remote import on_this_computer
from ..workflows.results import Features, Noted
from ..workflows.settings import Settings
from .layers import CallersLayer, FeaturesLike, Given, take_layer
from .raster import Raster, read_result
from .staging import CloudLike, RasterLike, Staging, is_raster

#: Text such as "EPSG:27700", an EPSG number, or a CRS of pyproj's or rasterio's.
CrsLike: TypeAlias = str | int | Any | None


@contextmanager
def calling(
    function: Callable[..., object], progress: Progress | None, options: JobOptions | None = None
) -> Iterator[Call]:
    """A call of `function`, in which errors and warnings name its keywords."""
    own = keywords_of(function)
    keywords = {"INPUT": next(iter(own.values())), **keywords_of(JobOptions, Settings), **own}
    with relayed(instance_of("progress", progress, Progress), keywords) as relay, ExitStack() as stack:
        yield Call(function.__name__, relay, instance_of("options", options, JobOptions) or JobOptions(), stack)
        relay.advance(1.0)


class Call:
    """The first cloud or raster that is opened sets the frame, and those after it are read into that."""

    def __init__(self, name: str, progress: Relay, options: JobOptions, stack: ExitStack) -> None:
        self.progress, self.options, self._name, self._stack = progress, options, name, stack
        self._opened: list[Survey | RasterSource | ImageSource] = []
        self._area: Given | None = None

    @cached_property
    def scratch(self) -> Path:
        """A folder that lasts as long as the call."""
        scratch = Scratch()
        self._stack.callback(scratch.remove)
        return scratch.folder

    @cached_property
    def staging(self) -> Staging:
        return Staging(lambda: self.scratch, self.options.work_folder, self.progress)

    @property
    def paths(self) -> list[Path]:
        """The files of all that has been opened."""
        return [path for source in self._opened for path in source.paths]

    @property
    def notes(self) -> Noted:
        return Noted(assumptions=self.progress.assumptions, warnings=self.progress.warnings)

    def within(self, area: FeaturesLike | None) -> None:
        """Keep to a layer of polygons, from when the first input is opened."""
        self._area = None if area is None else take_layer("area", area)

    def cloud(self, source: CloudLike, crs: CrsLike, keyword: str = "points") -> Survey:
        paths = self._paths_of(keyword, source, crs)
        self._opened.append(
            survey := open_survey(paths, self.progress, systems.as_text(crs), self.options.skip_unreadable)
        )
        self.options = self._options_in(survey.frame)
        return survey

    def surface(self, keyword: str, source: RasterLike, crs: CrsLike, model: HeightModel | None = None) -> RasterSource:
        path = self.staging.raster(keyword, source)
        self._opened.append(raster := open_raster(path, self.progress, crs=systems.as_text(crs), model=model))
        self.options = self._options_in(raster.frame)
        return raster

    def survey(self, source: CloudLike | RasterLike, crs: CrsLike) -> Survey | RasterSource:
        """A point cloud or a surface model."""
        return self.surface("survey", source, crs) if is_raster(source) else self.cloud(source, crs, "survey")

    def pair(self, before: CloudLike | RasterLike, after: CloudLike | RasterLike, crs: CrsLike) -> SurveyPair:
        """Two surveys in the later one's frame."""

        def opener(keyword: str, source: CloudLike | RasterLike) -> Opener:
            if is_raster(source):
                path = self.staging.raster(keyword, source)
                return lambda progress, crs: open_raster(path, progress, crs=crs)
            return partial(
                open_survey, self._paths_of(keyword, source, crs), skip_unreadable=self.options.skip_unreadable
            )

        return open_pair(opener("before", before), opener("after", after), systems.as_text(crs), self.progress)

    def dtm(self, source: RasterLike | None) -> RasterSource | None:
        if _is_left_out(source):
            return None
        raster = open_raster(self.staging.raster("dtm", source), self.progress, self._opened[0].frame, model="terrain")
        self._accompany(raster)
        return raster

    def image(self, source: RasterLike | None, bands: str) -> ImageSource | None:
        if _is_left_out(source):
            return None
        order = bands if isinstance(bands, str) else ",".join(bands or ())
        image = open_image(self.staging.raster("image", source), self.progress, self._opened[0].frame, order)
        self._accompany(image)
        return image

    def layer(self, given: Given, frame: Frame | None, polygons: bool = True) -> CallersLayer:
        """A layer in the metres of `frame`, or else of its own. Bare geometries are in the frame's CRS."""
        if frame and given.is_bare:
            given = given.in_crs(frame.crs)
        table, flat = given.table, shapely.force_2d(given.table.geometry)
        dimensions = shapely.get_dimensions(flat[~shapely.is_empty(flat)])
        if polygons and 0 <= np.max(dimensions, initial=-1) < 2:
            raise InputError(tr("{name} must hold polygons, and has only points or lines.", name=given.name))
        try:
            frame = frame_of_layer(given.name, table.crs, box_around(flat), frame, self.progress)
        except InputError as error:
            if frame:  # `crs` is that of the first input, and would not help
                error.args = (str(reworded(message_of(error), {"CRS": tr("its CRS")})),)
            raise
        metres = frame.geometries_to_metres_from(table.crs, flat)
        return CallersLayer(given.name, frame, metres, given.ids, replace(table, crs=table.crs or frame.crs))

    def first_layer(self, given: Given, crs: CrsLike, *others: Given | None) -> CallersLayer:
        """The layer that sets the frame. Bare geometries with no `crs` take that of the `others`."""
        chosen = systems.chosen_reference(systems.as_text(crs))
        if chosen.crs:
            given = given.in_crs(overrule(given.name, Reference(given.table.crs), chosen, self.progress).crs)
        elif given.is_bare:
            given = given.in_crs(next((other.table.crs for other in others if other and other.table.crs), ""))
        return self.layer(given, None)

    def engine(self) -> AbstractContextManager[Engine]:
        """Each function has a folder of its own in a work folder, so that the same options can serve several."""
        folder = self.options.work_folder and Path(self.options.work_folder) / self._name
        identity = {
            "files": [describe_file(path) for path in self.paths if not path.is_dir()],
            "frame": repr(self._opened[0].frame),
        }
        return start_engine(replace(self.options, work_folder=folder), self.progress, identity, self.paths)

    def raster_of(self, layer: Exportable, job: Job, *, heights: bool = False) -> Raster:
        """What an algorithm would write. With `heights`, metres become the input's unit of height."""
        export_raster(job, layer, path := self.scratch / "result.tif", heights=heights)
        return read_result(path, self.notes)

    def features_of(self, table: Table, frame: Frame | None = None) -> Features:
        """A result, from a table that is in the metres of `frame` or else in its own CRS."""
        geometry, crs = (
            (frame.geometries_from_metres(table.geometry), frame.crs) if frame else (table.geometry, table.crs)
        )
        return Features(geometry, table.columns, crs, **vars(self.notes))

    def _paths_of(self, keyword: str, source: CloudLike, crs: CrsLike) -> list[Path]:
        settings = systems.as_text(crs), self._options_in, self.options.work_folder, lambda: self.scratch, self.progress
        return [on_this_computer(one, *settings) for one in self.staging.clouds(keyword, source)]

    def _options_in(self, frame: Frame) -> JobOptions:
        return replace(self.options, area=self.layer(self._area, frame).as_area()) if self._area else self.options

    def _accompany(self, raster: RasterSource | ImageSource) -> None:
        warn_if_apart(raster, self._opened[0], self.progress)
        self._opened.append(raster)


def _is_left_out(source: object) -> bool:
    return source is None or (isinstance(source, str) and not source)
