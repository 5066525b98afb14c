"""A table that may be too large to hold."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from .table import Table


class Batches:
    """Rows in their order, some thousands at a time. They can be gone through again and again.

    No batch is empty, unless there is no row at all: then one empty batch shows the columns.
    """

    def __init__(self, read: Callable[[], Iterable[Table]]) -> None:
        """`read` gives at least one table each time that it is called."""
        self._read = read
        self._count: int | None = None

    @classmethod
    def of(cls, rows: Table | Batches) -> Batches:
        return rows if isinstance(rows, Batches) else cls(lambda: [rows])

    def __iter__(self) -> Iterator[Table]:
        count = 0
        for table in self._read():
            if len(table):
                count += len(table)
                yield table
        if not count:
            yield table
        self._count = count

    @property
    def count(self) -> int:
        """Of the rows. It costs a pass over them, unless one has been made."""
        return sum(map(len, self)) if self._count is None else self._count

    @property
    def first(self) -> Table:
        return next(iter(self))

    def map(self, step: Callable[[Table], Table]) -> Batches:
        """What `step` makes of each batch, which is worked out in each pass."""
        return Batches(lambda: map(step, self))

    def with_ids(self) -> Batches:
        """Like `Table.with_ids`, through all the batches."""

        def numbered() -> Iterator[Table]:
            first = 1
            for table in self:
                yield table.with_ids(first)
                first += len(table)

        return Batches(numbered)

    def whole(self) -> Table:
        return Table.concatenate(list(self))
