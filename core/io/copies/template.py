"""The layout of one LAS file that can hold all the points of a survey."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ...errors import OutputError
from ...language import tr
from ...progress import Progress
from .. import crs as systems
from ..batch import Cloud
from ..columns import find_sources, plain_name
from ..las.chunks import LASZIP_RECORD
from ..las.cloud import LasCloud, standard_names
from ..las.copc import COPC_USER
from ..las.extra_bytes import EXTRA_BYTES_RECORD, ExtraDimension, new_dimension
from ..las.header import (
    FIRST_EXTENDED_FORMAT,
    MAX_LEGACY_COUNT,
    STANDARD_SIZES,
    SYNTHETIC_RETURNS,
    TIME_OFFSET_FLAG,
    WKT_FLAG,
    Record,
)
from ..las.merged_extras import merge_extras
from ..las.projection import PROJECTION_USER, WKT_RECORD
from ..las.writer import Attachment, Template
from ..outputs import is_copc
from ..survey import CloudFile, Survey
from .gps_time import common_clock
from .lattice import common_lattice

#: A copy has no packets to point to. Each format with waveforms is one without, followed by the pointer.
WITHOUT_WAVEFORMS = {4: 1, 5: 3, 9: 6, 10: 8}

_INDEX_USERS = (COPC_USER, "LAStools", "entwine")  # their records describe an order that a copy does not keep
_PROJECTION_USERS = (PROJECTION_USER, "liblas")
_TEXT_EXTRAS = {"echo_width": new_dimension("Pulse width"), "deviation": new_dimension("Deviation")}


def template_for(survey: Survey, added: Mapping[str, str], output: Path, progress: Progress) -> Template:
    """A layout for `output` with room for all that the files hold, and for float32 dimensions (name: description)."""
    files = [file for file in survey.files if file.count] or list(survey.files)
    clouds = [file.cloud for file in files if isinstance(file.cloud, LasCloud)]
    if any(cloud.header.point_format in WITHOUT_WAVEFORMS for cloud in clouds):
        progress.assume(tr("The waveforms are not copied to the new point cloud."))
    template = Template(_common_format(files, is_copc(output)), *common_lattice(survey, files, progress))
    template = _with_extras(template, files, added, progress)
    if clouds:
        template = _inheriting(template, clouds, survey.count, progress)
    if is_copc(output) and template.minor_version == 5:
        if template.encoding & TIME_OFFSET_FLAG:
            text = tr("COPC has no room for the time offset of these files, which are LAS 1.5. Write a .laz file.")
            raise OutputError(text)
        template = replace(template, minor_version=4)
    # A plain copy keeps the layout of its source, to match the rest of the survey.
    is_new_layout = bool(added) or any(map(_is_padded, clouds)) or not clouds
    padded = is_new_layout and template.minor_version >= 4 and not is_copc(output)
    return _with_crs(replace(template, padded=padded), survey, files)


def extras_of(cloud: Cloud) -> Sequence[ExtraDimension]:
    """A LAS file's extra dimensions, or those that the columns of another kind of file need."""
    if isinstance(cloud, LasCloud):
        return cloud.extras
    return [extra for column, extra in _TEXT_EXTRAS.items() if column in find_sources(cloud.dimensions)]


def _is_padded(cloud: LasCloud) -> bool:
    return cloud.header.point_size > STANDARD_SIZES[cloud.header.point_format] + sum(e.size for e in cloud.extras)


def _common_format(files: Sequence[CloudFile], extended: bool) -> int:
    formats = {file.cloud.header.point_format if isinstance(file.cloud, LasCloud) else -1 for file in files}
    formats = {WITHOUT_WAVEFORMS.get(number, number) for number in formats}
    if len(formats) == 1 and min(formats) >= (FIRST_EXTENDED_FORMAT if extended else 0):
        return formats.pop()
    columns = {column for file in files for column in find_sources(file.cloud.dimensions)}
    return 8 if "nir" in columns else 7 if "red" in columns else 6


def _with_extras(
    template: Template, files: Sequence[CloudFile], added: Mapping[str, str], progress: Progress
) -> Template:
    replaced = set(map(plain_name, added))
    own = [[extra for extra in extras_of(file.cloud) if plain_name(extra.name) not in replaced] for file in files]
    kept = merge_extras(own, standard_names(template.point_format), progress)
    extras, start = [], STANDARD_SIZES[template.point_format]
    for extra in [*kept.values(), *(new_dimension(name, description) for name, description in added.items())]:
        extras.append(replace(extra, start=start))
        start += extra.size
    return replace(template, extras=tuple(extras), extra_keys=tuple(kept))


def _inheriting(template: Template, clouds: Sequence[LasCloud], count: int, progress: Progress) -> Template:
    """The first file's records and identity, in the oldest version that can say all that the files do."""
    header, clock = clouds[0].header, common_clock(clouds, progress)
    records = [record for record in header.records if _stays_true(record)]
    synthetic = max(cloud.header.encoding & SYNTHETIC_RETURNS for cloud in clouds)
    if template.point_format >= FIRST_EXTENDED_FORMAT:
        version = 5 if all(cloud.header.minor_version == 5 for cloud in clouds) else 4
    else:
        version = 2 if header.minor_version < 4 and count <= MAX_LEGACY_COUNT else 4
    has_offset = clock.encoding & TIME_OFFSET_FLAG and "gps_time" in standard_names(template.point_format)
    return replace(
        template,
        attachments=tuple(Attachment(r.user, r.number, r.description, header.payload(r)) for r in records),
        minor_version=5 if has_offset else version,
        encoding=header.encoding & WKT_FLAG | synthetic | clock.encoding,
        source_id=header.source_id if header.count == count else 0,  # a merger of sources has none
        project_id=header.project_id,
        time_offset=clock.offset,
        time_shifts=clock.shifts,
    )


def _stays_true(record: Record) -> bool:
    about_waveforms = record.user == "LASF_Spec" and record.number >= 100
    about_layout = (record.user, record.number) in (LASZIP_RECORD, EXTRA_BYTES_RECORD)
    return not (about_waveforms or about_layout or record.user in _INDEX_USERS)


def _with_crs(template: Template, survey: Survey, files: Sequence[CloudFile]) -> Template:
    """The first file's CRS records stand if they say all that is known and suit the format. Otherwise write WKT."""
    frame, own = survey.frame, files[0].cloud.reference
    datums = systems.distinct_datums(file.reference.vertical for file in files)
    vertical = datums[0] if len(datums) == 1 else ""
    believed = systems.is_same(own.crs, frame.crs) and (own.height_unit or frame.unit) == frame.height_unit
    projection = {record.number for record in template.attachments if record.user in _PROJECTION_USERS}
    needs_wkt = template.point_format >= FIRST_EXTENDED_FORMAT
    suitable = template.encoding & WKT_FLAG and WKT_RECORD in projection if needs_wkt else projection
    if not frame.crs and needs_wkt:
        return replace(template, encoding=template.encoding | WKT_FLAG)  # which these formats must have, CRS or none
    if not frame.crs or (believed and own.vertical == vertical and suitable):
        return template
    others = [record for record in template.attachments if record.user not in _PROJECTION_USERS]
    wkt = systems.with_heights(frame.crs, frame.height_unit, vertical).encode() + b"\0"
    return replace(
        template,
        attachments=(Attachment(PROJECTION_USER, WKT_RECORD, "OGC WKT", wkt), *others),
        minor_version=max(template.minor_version, 4),
        encoding=template.encoding | WKT_FLAG,
    )
