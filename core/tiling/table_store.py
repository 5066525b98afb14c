"""A stage's objects: put on disk as the tiles finish, and read back in an order that does not depend on the tiles."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby, repeat
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ..arrays import Array, FloatArray, Geometries, IntArray, object_array
from ..batches import Batches
from ..grid import Bounds
from ..table import Table
from .workspace import cannot_work_in

_BATCH = 2000  # rows
_KEYS = 4
_SET_UP = """
    PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
    CREATE TABLE objects (row INTEGER PRIMARY KEY, a, b, c, d, west, south, east, north, geometry, numbers, texts);
    CREATE INDEX in_order ON objects (a, b, c, d);
"""


class TableStore:
    """Tables with the same columns, in a file of SQLite. Only the thread that runs the stages may use it.

    Rows are numbered from 0 as they are added.
    """

    def __init__(self, path: Path) -> None:
        self._path, self._count = path, 0
        self._model = Table(np.empty(0, object))  # has the columns, and no rows
        self._starts: list[int] = []
        self._boxes: list[FloatArray] = []
        with self._explained():
            self._database = sqlite3.connect(path)
            self._database.executescript(_SET_UP)

    def __len__(self) -> int:
        return self._count

    def close(self) -> None:
        self._database.close()
        self._path.unlink(missing_ok=True)

    def add(self, table: Table, *keys: Array) -> None:
        """Store rows, with up to four numbers for each to order them by. The first counts most."""
        if not self._count and (len(table) or not self._model.columns):
            self._model = table.take(np.empty(0, int))
        if not len(table):
            return
        numbers, boxes = np.empty(len(table), self._layout), shapely.bounds(table.geometry)
        for name in self._layout.names or ():
            numbers[name] = table[name]
        texts = zip(*(table[name].tolist() for name in self._text_columns))
        rows = zip(
            range(self._count, self._count + len(table)),
            *(key.tolist() for key in keys),
            *[repeat(0)] * (_KEYS - len(keys)),
            *boxes.T.tolist(),
            shapely.to_wkb(table.geometry),
            (record.tobytes() for record in numbers),
            map(json.dumps, texts) if self._text_columns else repeat(None),
        )
        with self._explained(), self._database:
            self._database.executemany("INSERT INTO objects VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", rows)
        self._starts.append(self._count)
        self._boxes.append(shapely.total_bounds(table.geometry))
        self._count += len(table)

    def reshape(self, rows: IntArray, geometry: Geometries) -> None:
        """Replace the geometry of these rows by some that lies within it."""
        with self._explained(), self._database:
            changes = zip(shapely.to_wkb(geometry), rows.tolist())
            self._database.executemany("UPDATE objects SET geometry = ? WHERE row = ?", changes)

    def in_order(self) -> Batches:
        """All the rows, by their keys."""

        def read() -> Iterator[Table]:
            cursor = self._in_order()
            while rows := cursor.fetchmany(_BATCH):
                yield self._table(rows)
            yield self._model

        return Batches(read)

    def groups(self) -> tuple[int, Iterator[Table]]:
        """The rows that have the same first two keys, as a table each; and before that, how many those are."""
        (count,) = self._database.execute("SELECT count(*) FROM (SELECT DISTINCT a, b FROM objects)").fetchone()
        return count, (self._table(list(rows)) for _, rows in groupby(self._in_order(), lambda row: row[3:]))

    def take(self, rows: IntArray) -> Table:
        query = "SELECT geometry, numbers, texts FROM objects WHERE row = ?"
        return self._table([self._database.execute(query, [row]).fetchone() for row in rows.tolist()])

    def neighbourhoods(self, reach: float) -> Iterator[tuple[IntArray, Table]]:
        """For each table that was added, the numbers and the rows of all that lies within `reach` of its box."""
        query = """
            SELECT geometry, numbers, texts, row FROM objects
            WHERE row >= ? AND row < ? AND east >= ? AND north >= ? AND west <= ? AND south <= ?
        """
        boxes, ends = np.reshape(self._boxes, (-1, 4)), [*self._starts[1:], self._count]
        tree = shapely.STRtree(shapely.box(*boxes.T))
        for box in boxes.tolist():
            around = Bounds(*box).padded(reach)
            spans = ((self._starts[part], ends[part]) for part in np.sort(tree.query(shapely.box(*around))))
            rows = [row for span in spans for row in self._database.execute(query, (*span, *around))]
            yield np.array([row[3] for row in rows]), self._table(rows)

    @property
    def _text_columns(self) -> list[str]:
        return [name for name in self._model if self._model[name].dtype.kind in "OU"]

    @property
    def _layout(self) -> np.dtype[Any]:
        numeric = {name: values for name, values in self._model.columns.items() if name not in self._text_columns}
        return np.dtype([(name, values.dtype, values.shape[1:]) for name, values in numeric.items()])

    def _in_order(self) -> sqlite3.Cursor:
        return self._database.execute("SELECT geometry, numbers, texts, a, b FROM objects ORDER BY a, b, c, d, row")

    def _table(self, rows: Sequence[tuple[Any, ...]]) -> Table:
        geometry, records, texts, *_ = zip(*rows)
        numbers: Array = np.ndarray(len(rows), self._layout, b"".join(records))
        columns = {name: numbers[name].copy() for name in self._layout.names or ()}
        if names := self._text_columns:
            columns |= dict(zip(names, map(object_array, zip(*json.loads(f"[{','.join(texts)}]")))))
        return Table(shapely.from_wkb(object_array(geometry)), {name: columns[name] for name in self._model})

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.OperationalError as error:
            raise cannot_work_in(self._path.parent, error) from error
