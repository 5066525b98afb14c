"""The `rooftree` command: the main job with no QGIS."""

from __future__ import annotations

import argparse
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path

from .. import __version__
from .errors import Cancelled, DependencyError, OutputError, RooftreeError
from .grid import Bounds
from .io.inputs import RASTER_ENDINGS
from .progress import Progress
from .relay import errors_naming
from .tiling.options import JobOptions
from .workflows.settings import CITY_LAYERS, LAYERS, LAYERS_3D, Method, Settings

_METHODS = {method.name.lower().replace("_", "-"): method for method in Method}
_IN_PLAN = {"buildings_3d": "buildings", "roofs": "buildings", "trees_3d": "trees"}  # as the report shows them
_INTERRUPTED = 130  # what shells expect after Ctrl+C


def main(arguments: Sequence[str] | None = None) -> int:
    asked = _parser().parse_args(arguments)
    flags = {name.upper(): f"--{name.replace('_', '-')}" for name in vars(asked) if name != "input"}
    try:
        with errors_naming(flags), _Terminal(asked.quiet) as progress:
            progress.parameter_names = flags
            lines = _run(asked, progress)
    except RooftreeError as error:
        print(f"rooftree: {error}", file=sys.stderr)
        return _INTERRUPTED if isinstance(error, Cancelled) else 1
    except MemoryError:
        print("rooftree: The memory ran out. Choose a smaller --tile-size, or fewer --threads.", file=sys.stderr)
        return 1
    print(*lines, sep="\n")
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rooftree", description="Find building footprints, vegetation and single trees in an airborne survey."
    )
    add = parser.add_argument
    add("input", metavar="INPUT", help="a point cloud, a folder of them, a .vpc, their address, or a surface model")
    add("-o", "--output", type=Path, required=True, help="a .gpkg for all layers; .shp, .geojson or .fgb for one each")
    add("--report", type=Path, metavar="HTML", help="also write a report")
    add("--city-model", type=Path, metavar="JSON", help="also write CityJSON, or CityJSONSeq for a name in .jsonl")
    offer = f"some of {', '.join(LAYERS)}, which are the default, and of {', '.join(LAYERS_3D)}"
    add("--layers", nargs="+", choices=(*LAYERS, *LAYERS_3D), default=LAYERS, metavar="LAYER", help=offer)
    add("-q", "--quiet", action="store_true", help="show only warnings and the result")
    add("--version", action="version", version=f"rooftree {__version__}")

    add = parser.add_argument_group("inputs").add_argument
    add(
        "--crs",
        help="such as EPSG:27700, or EPSG:2154+6360 for heights in feet, if the input names no CRS or the wrong one",
    )
    add("--image", type=Path, help="an orthoimage")
    add("--image-bands", default="", metavar="ORDER", help="such as NIR,R,G; by default read from the file")
    add("--dtm", type=Path, help="a terrain model; by default the ground is found")
    add("--area", metavar="LAYER", help="polygons, outside which nothing is mapped")
    add("--parcels", metavar="LAYER", help="polygons along which blocks are cut into houses")
    add("--addresses", metavar="LAYER", help="points, each of which gets a house of its own")
    add("--parcel-id", default="", metavar="FIELD", help="the parcels' field that is carried over; by default id")
    add("--address-id", default="", metavar="FIELD", help="the same for the addresses")
    add("--extent", nargs=4, type=float, metavar=("WEST", "SOUTH", "EAST", "NORTH"), help="in the input's CRS")
    add(
        "--surface",
        action="store_true",
        help=f"INPUT is a raster, though it ends in none of {' '.join(RASTER_ENDINGS)}",
    )

    add = parser.add_argument_group("method").add_argument
    add("--method", choices=_METHODS, default="trained", help="how buildings are told from vegetation")
    add("--classifier", type=Path, help="a trained classifier, in place of the built-in one")
    add("--cell-size", type=float, metavar="METRES", help="by default chosen to suit the data")
    add("--use-ground-class", action="store_true", help="take the points of class 2 as the ground")
    add("--no-separate", action="store_true", help="one footprint per block, not per house")
    add("--no-regularise", action="store_true", help="outlines that follow the cells")

    add = parser.add_argument_group("large surveys").add_argument
    add("--tile-size", type=float, metavar="METRES", help="smaller tiles need less memory")
    add("--threads", type=int, default=0, help="by default every core")
    add("--work-folder", type=Path, metavar="FOLDER", help="keep finished tiles here, and resume from them")
    add("--scheduler", default="", metavar="ADDRESS", help="a Dask scheduler that you trust")
    add("--skip-unreadable", action="store_true", help="list files that cannot be read, and go on")
    return parser


def _run(asked: argparse.Namespace, progress: _Terminal) -> list[str]:
    from .api.call import calling  # slow, and not needed for --help
    from .api.main import Companions, delineate, mapping

    _check_outputs(asked)
    method, extent = _METHODS[asked.method], asked.extent and Bounds(*asked.extent)
    settings = Settings(
        method,
        asked.classifier,
        asked.cell_size,
        asked.use_ground_class,
        not asked.no_separate,
        not asked.no_regularise,
    )
    options = JobOptions(
        asked.tile_size, asked.threads, asked.scheduler, asked.work_folder, extent, asked.skip_unreadable
    )
    is_surface = asked.surface or Path(asked.input).suffix.lower() in RASTER_ENDINGS
    given = Companions(**{field.name: getattr(asked, field.name) for field in fields(Companions)})
    reported = [_IN_PLAN.get(name, name) for name in asked.layers] if asked.report else []
    layers = [*asked.layers, *reported, *(CITY_LAYERS if asked.city_model else ())]
    with (
        calling(delineate, progress, options) as call,
        mapping(call, asked.input, is_surface, given, layers, settings) as found,
        progress.stopping_at_once(),
    ):
        written = found.write(asked.output.expanduser(), asked.layers, call.progress)
        if asked.city_model:
            found.write_city_model(asked.city_model.expanduser(), call.progress)
        if asked.report:
            found.write_report(asked.report.expanduser(), reported)
        counts = [f"{name}: {layer.count}" for name, layer in found.layers.items() if name in asked.layers]
    return [*counts, *(f"wrote {path}" for path in (*written, asked.city_model, asked.report) if path)]


def _check_outputs(asked: argparse.Namespace) -> None:
    from .io.cityjson import check_city_name
    from .io.geopackage import check_layers_are_kept
    from .io.outputs import check_holds_solids, check_output
    from .io.vectors import vector_driver

    vector_driver(asked.output)
    if any(name.endswith("_3d") for name in asked.layers):
        check_holds_solids(asked.output)
    if asked.city_model:
        check_city_name(asked.city_model)
    if asked.report and asked.report.suffix.lower() not in (".html", ".htm"):
        raise OutputError(f"--report must end in .html, and {asked.report} does not.")
    layers = [Path(layer.partition("|")[0]) for layer in (asked.area, asked.parcels, asked.addresses) if layer]
    for output in filter(None, (asked.output, asked.report, asked.city_model)):
        check_output(output, (asked.input, asked.image, asked.dtm, asked.classifier, *layers))
    check_layers_are_kept(asked.output, (*LAYERS, *LAYERS_3D))


class _Terminal(Progress):
    """A progress bar on standard error. Ctrl+C or a polite kill cancels, so that temporary files are removed."""

    def __init__(self, quiet: bool) -> None:
        super().__init__()
        try:
            from tqdm import tqdm
        except ImportError as error:
            raise DependencyError('The command needs the extra "standalone": install rooftree[standalone].') from error
        self._quiet, self._stop, self._at_once = quiet, threading.Event(), False
        self._bar = tqdm(total=100, bar_format="{percentage:3.0f} % |{bar}| {elapsed}", mininterval=0.5, disable=quiet)

    def __enter__(self) -> _Terminal:
        self._handlers = {n: signal.signal(n, self._interrupt) for n in (signal.SIGINT, signal.SIGTERM)}
        return self

    def __exit__(self, *_: object) -> None:
        self._bar.close()
        for number, handler in self._handlers.items():
            signal.signal(number, handler)

    def show_fraction(self, fraction: float) -> None:
        self._bar.update(int(100 * fraction) - self._bar.n)

    def show_message(self, text: str) -> None:
        if not self._quiet:
            self._bar.write(text, file=sys.stderr)

    def show_warning(self, text: str) -> None:
        self._bar.write(f"Warning: {text}", file=sys.stderr)

    def is_cancelled(self) -> bool:
        return self._stop.is_set()

    @contextmanager
    def stopping_at_once(self) -> Iterator[None]:
        """For work that never asks whether it is cancelled, and leaves nothing behind if it is broken off."""
        self._at_once = True
        try:
            self.check()
            yield
        finally:
            self._at_once = False

    def _interrupt(self, *_: object) -> None:
        self._stop.set()
        if self._at_once:
            self._at_once = False  # a second signal must not break off the cleaning up
            self.check()


if __name__ == "__main__":
    sys.exit(main())
