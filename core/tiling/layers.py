"""What a tile's work reads from, and how a step is bound to it.

A step is a plain function. Its inputs are given by name: a layer arrives as its window, and any other value as it
is. A step that has a parameter called `grid` or `cell` also gets the window's grid or its cell size.
scripts/mypy_stages.py makes mypy check each binding against the step's signature.
"""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar, runtime_checkable

import numpy as np

from ..arrays import Array
from ..grid import Grid
from .scope import Scope

Window = TypeVar("Window", covariant=True)
Result = TypeVar("Result")
Raster = TypeVar("Raster", bound=Array)


@runtime_checkable
class Layer(Protocol[Window]):
    """Survey-wide data that any thread or worker can read a window of."""

    def read(self, grid: Grid) -> Window: ...


@dataclass(frozen=True)
class Derived(Generic[Window]):
    """A step with its inputs. As a layer, it is worked out whenever it is read, and never stored."""

    step: Callable[..., Window]
    inputs: Mapping[str, object]
    asks_for: frozenset[str]  # the step's other parameters

    def read(self, grid: Grid, **offered: object) -> Window:
        """Run the step on one window. Of what is `offered`, it gets only what it has a parameter for."""
        offered = {"grid": grid, "cell": grid.cell, **offered}
        windows = {name: value.read(grid) if isinstance(value, Layer) else value for name, value in self.inputs.items()}
        return self.step(**windows, **{name: value for name, value in offered.items() if name in self.asks_for})


def derive(step: Callable[..., Result], /, **inputs: object) -> Derived[Result]:
    """The layer of what `step` makes of `inputs`. It sees no halo, unless the stage that reads it has one."""
    return Derived(step, inputs, frozenset(inspect.signature(step).parameters) - set(inputs))


@dataclass(frozen=True)
class Each(Generic[Window]):
    """Any number of layers as one input, whose window is a list of theirs."""

    layers: Sequence[Layer[Window]]

    def read(self, grid: Grid) -> list[Window]:
        return [layer.read(grid) for layer in self.layers]


@dataclass(frozen=True)
class Named(Generic[Window]):
    """Like `Each`, for a window that is a dict of theirs."""

    layers: Mapping[str, Layer[Window]]

    def read(self, grid: Grid) -> dict[str, Window]:
        return {name: layer.read(grid) for name, layer in self.layers.items()}


@dataclass(frozen=True)
class Within(Generic[Raster]):
    """A raster layer that is NaN, or 0, outside `scope`, if there is one."""

    layer: Layer[Raster]
    scope: Scope | None

    def read(self, grid: Grid) -> Raster:
        values = self.layer.read(grid)
        if self.scope is not None:
            values[~self.scope.holds(*grid.centres)] = np.nan if values.dtype.kind == "f" else 0
        return values


@dataclass(frozen=True)
class Coarsened(Generic[Result]):
    """A raster of fine cells on a coarser grid, each cell of which `reduce` makes from a square block of them."""

    layer: Layer[Any]
    fine_cell: float
    reduce: Callable[[Any, Grid], Result]

    def read(self, grid: Grid) -> Result:
        return self.reduce(self.layer.read(grid.divided(self.fine_cell)), grid)
