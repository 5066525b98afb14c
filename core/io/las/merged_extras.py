"""The extra dimensions of a copy: every one that any of its files has."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import count

import numpy as np

from ...language import tr
from ...progress import Progress
from .extra_bytes import ExtraDimension, new_dimension

#: What makes dimensions of two files one dimension of the copy.
Key = tuple[object, ...]

_NAME_BYTES = 32


def keyed(extras: Sequence[ExtraDimension]) -> dict[Key, ExtraDimension]:
    """Numbers are matched by name. Bytes that we cannot read must also mean the same, as they cannot be converted."""
    seen: Counter[Key] = Counter()
    found = {}
    for extra in extras:
        key = (extra.name,) if extra.dtype else extra.meaning
        found[(*key, seen[key])] = extra
        seen[key] += 1
    return found


def merge_extras(
    files: Sequence[Sequence[ExtraDimension]], reserved: Collection[str], progress: Progress
) -> dict[Key, ExtraDimension]:
    """One dimension for each that the files have, under a name of its own that is not `reserved`."""
    if len(files) == 1 and not any(extra.name in reserved for extra in files[0]):
        return keyed(files[0])
    versions: dict[Key, list[ExtraDimension]] = {}
    for extras in files:
        for key, extra in keyed(extras).items():
            versions.setdefault(key, []).append(extra)
    if partial := sorted({group[0].name for group in versions.values() if len(group) < len(files)}):
        text = tr(
            "Only some files have these attributes. The other points get no data, or else zero: {names}.",
            names=", ".join(partial),
        )
        progress.assume(text)

    merged, taken = {}, set(reserved)
    for key, group in versions.items():
        extra = _holding_all(group)
        if extra.name in taken:
            stem = extra.name.encode()[: _NAME_BYTES - 4].decode(errors="ignore")
            name = next(name for name in (f"{stem}_{number}" for number in count(2)) if name not in taken)
            progress.assume(
                tr("An attribute {old} is copied as {new}, as its name is taken.", old=extra.name, new=name)
            )
            extra = extra.renamed(name)
        taken.add(extra.name)
        merged[key] = extra
    return merged


def _holding_all(group: Sequence[ExtraDimension]) -> ExtraDimension:
    """The files' own dimension if they agree, or else one of a type that holds the values of each."""
    first = group[0]
    if all(extra.meaning == first.meaning for extra in group):
        return first.without_range()  # one file's least and greatest value are not those of several
    plain = all((extra.scale, extra.offset, extra.no_data) == (1, 0, None) for extra in group)
    dtype = np.result_type(*(extra.dtype for extra in group)) if plain else np.dtype("<f8")
    return new_dimension(first.name, first.description, dtype)
