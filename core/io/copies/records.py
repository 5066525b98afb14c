"""A copy of a survey as one LAS or LAZ file, with new classes or extra dimensions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np

from ...arrays import Array, BoolArray, FloatArray
from ...errors import OutputError
from ...language import tr
from ...points.classes import KEEP_LABEL
from ...progress import Progress
from ..batch import Batch, Cloud
from ..columns import COLOURS, find_sources, make_columns
from ..las.cloud import LasCloud, bit_fields, standard_names
from ..las.extra_bytes import ExtraDimension
from ..las.header import FIRST_EXTENDED_FORMAT, STANDARD_SIZES
from ..las.merged_extras import keyed
from ..las.writer import Template, write_las
from ..outputs import check_output
from ..stale_index import replacing_cloud
from ..survey import CloudFile, Survey
from .lattice import is_in_place
from .template import WITHOUT_WAVEFORMS, extras_of, template_for

_SCAN_ANGLE_STEP = 0.006  # degrees, in formats 6 to 10
_LAS_NAMES = {"return_count": "number_of_returns", "label": "classification"}


def write_copy(
    survey: Survey,
    output: Path | str,
    progress: Progress,
    labels: Array | None = None,
    extras: Mapping[str, FloatArray] | None = None,
    keep: BoolArray | None = None,
) -> int:
    """Write the survey's points in order, with all their attributes, and return their number.

    Each array has one value for every point of every file. `labels` replaces the class except where it
    is `KEEP_LABEL`; `extras` become float32 dimensions; only points where `keep` is true are written.
    """
    check_output(output, survey.paths)
    template = template_for(survey, dict.fromkeys(extras or (), ""), Path(output), progress)

    def batches() -> Iterator[Array]:
        start = 0
        for file in survey.files:
            for batch in file.cloud.batches():
                rows = slice(start, start + batch.size)
                records = convert_batch(batch, file, survey, template)
                if labels is not None:
                    changed = labels[rows] != KEEP_LABEL
                    set_dimension(records, template, "classification", labels[rows][changed], changed)
                for name, values in (extras or {}).items():
                    set_dimension(records, template, name, values[rows])
                yield records if keep is None else take_records(records, keep[rows].astype(bool))
                start += batch.size
                progress.advance(start / survey.count)

    with replacing_cloud(Path(output), survey.paths, progress):
        return write_las(Path(output), template, batches())


def convert_batch(batch: Batch, file: CloudFile, survey: Survey, template: Template) -> Array:
    """A file's points as records of the template."""
    records, cloud = template.blank_records(batch.size), file.cloud
    if isinstance(cloud, LasCloud) and batch.records is not None:
        _copy_standard(batch, cloud, records, template)
        _copy_extras(batch, cloud, records, template)
        if shift := template.time_shifts.get(cloud.path):
            records["gps_time"][records["gps_time"] != 0] += shift
        lattice = (cloud.header.scales, cloud.header.offsets)
        if lattice == (template.scales, template.offsets) and is_in_place(file, survey):
            return records
    else:
        _copy_columns(batch, cloud, records, template)
    set_positions(records, file, survey, template, batch.read("x"), batch.read("y"), batch.read("z"))
    return records


def set_positions(
    records: Array, file: CloudFile, survey: Survey, template: Template, x: FloatArray, y: FloatArray, z: FloatArray
) -> None:
    """Store positions that are in the coordinates of `file`."""
    if not is_in_place(file, survey):
        x, y = survey.frame.from_metres(*survey.frame.to_metres_from(file.reference.crs, x, y))
        z = z * (file.reference.height_unit or 1.0) / survey.frame.height_unit
    for axis, values, scale, offset in zip("XYZ", (x, y, z), template.scales, template.offsets):
        steps = np.rint((values - offset) / scale)
        if not (np.abs(steps) < 2**31).all():
            raise OutputError(tr("{path} lies too far from the rest to share one LAS file with it.", path=file.path))
        records[axis] = steps


def set_dimension(records: Array, template: Template, name: str, values: Array, rows: Array | None = None) -> None:
    """Store a standard dimension, or one of the template's float32 extras, in all records or in `rows`."""
    chosen = slice(None) if rows is None else rows
    if name in bit_fields(template.point_format):
        byte, mask = bit_fields(template.point_format)[name]
        shift = (mask & -mask).bit_length() - 1
        bits = np.minimum(values, mask >> shift).astype(np.uint8) << np.uint8(shift)
        records[byte][chosen] = records[byte][chosen] & np.uint8(0xFF ^ mask) | bits
    elif name in (records.dtype.names or ()):
        records[name][chosen] = values
    else:
        next(extra for extra in template.extras if extra.name == name).raw(records)[chosen] = values


def take_records(records: Array, rows: Array) -> Array:
    """Like `records[rows]`, which would lose the extra bytes, as numpy takes them for padding."""
    return _bytes_of(records)[rows].reshape(-1).view(records.dtype)


def _bytes_of(records: Array) -> Array:
    return records.view(np.uint8).reshape(len(records), records.itemsize)


def _copy_standard(batch: Batch, cloud: LasCloud, records: Array, template: Template) -> None:
    source, own_format = np.asarray(batch.records), cloud.header.point_format
    if WITHOUT_WAVEFORMS.get(own_format, own_format) == template.point_format:
        size = STANDARD_SIZES[template.point_format]
        _bytes_of(records)[:, :size] = _bytes_of(source)[:, :size]
        return
    for axis in "XYZ":
        records[axis] = source[axis]
    own, wanted = set(standard_names(own_format)), set(standard_names(template.point_format)) - {"x", "y", "z"}
    for name in own & wanted:
        set_dimension(records, template, name, batch.read(name))
    if own_format < FIRST_EXTENDED_FORMAT:
        records["scan_angle"] = np.rint(batch.read("scan_angle_rank") / _SCAN_ANGLE_STEP)
    # A colour among the extra bytes would be hidden by the blank one that the new format brings.
    colours = (wanted - own).intersection(COLOURS)
    for name, values in make_columns(colours, find_sources(cloud.dimensions), batch.read, batch.size).items():
        records[name] = values


def _copy_extras(batch: Batch, cloud: LasCloud, records: Array, template: Template) -> None:
    source = np.asarray(batch.records)
    for own, extra in _paired_extras(cloud, records, template):
        if own.meaning[1:] == extra.meaning[1:]:  # but for the name
            _bytes_of(records)[:, extra.start :][:, : extra.size] = _bytes_of(source)[:, own.start :][:, : own.size]
        else:
            extra.raw(records)[:] = own.values(source) if extra.dtype == "<f8" else own.raw(source)


def _copy_columns(batch: Batch, cloud: Cloud, records: Array, template: Template) -> None:
    """Copy from a file that is not LAS, and so has only what we can name."""
    sources = find_sources(cloud.dimensions)
    columns = make_columns({*sources, "return_number", "return_count"}, sources, batch.read, batch.size)
    for own, extra in _paired_extras(cloud, records, template):
        extra.raw(records)[:] = columns[next(iter(find_sources([own.name])))]
    for column, values in columns.items():
        if (name := _LAS_NAMES.get(column, column)) in standard_names(template.point_format):
            set_dimension(records, template, name, values)


def _paired_extras(cloud: Cloud, records: Array, template: Template) -> Iterator[tuple[ExtraDimension, ExtraDimension]]:
    """Each extra dimension of a file, with its place in the copy. Those that the file lacks are left blank."""
    own = keyed(extras_of(cloud))
    for key, extra in zip(template.extra_keys, template.extras):
        if key in own:
            yield own[key], extra
        elif extra.dtype:
            extra.raw(records)[:] = extra.blank
