"""The network's arithmetic, on feature maps: float32 arrays of channels, rows and columns, in a border of zeros."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray
from ..jit import kernel, vector_kernel
from .lanes import LANES, greater, load, multiply_add, repeated, store

GROUP = 4  # output channels that are worked out together, so a layer has a multiple of this many


def bordered(values: FloatArray, rows: tuple[int, int] = (0, 0), cols: tuple[int, int] = (0, 0)) -> FloatArray:
    """Feature maps of the values, with so many more `rows` and `cols` of zeros before and after."""
    return np.pad(values.astype(np.float32, copy=False), np.add([(0, 0), rows, cols], [[0], [1], [1]]))


def inner(maps: FloatArray) -> FloatArray:
    """A view of feature maps without their border."""
    return maps[:, 1:-1, 1:-1]


def convolve(maps: FloatArray, weights: FloatArray, bias: FloatArray, rectify: bool) -> FloatArray:
    """Correlate with `weights` of outputs, inputs and 3 × 3 taps. With `rectify`, negative results become 0."""
    height, width = maps.shape[1:]
    spare = max(-(-(LANES + 2) // width) + 2 - height, 0)  # rows, without which tiny maps would not fill one run
    maps = np.pad(maps, ((0, 0), (0, spare), (0, 0))) if spare else np.ascontiguousarray(maps)
    result, floor = np.empty((len(weights), *maps.shape[1:]), np.float32), np.float32(0 if rectify else -np.inf)
    _convolve(_flat(maps), width, np.ascontiguousarray(weights), bias, floor, _flat(result))
    result = np.ascontiguousarray(result[:, :height])
    result[:, [0, -1]] = result[:, :, [0, -1]] = 0
    return result


def weight_gradients(maps: FloatArray, gradients: FloatArray) -> FloatArray:
    """The gradient of `convolve`'s weights, given the `maps` that it took and the `gradients` of its result."""
    result = np.empty((len(gradients), len(maps), 3, 3), np.float32)
    _correlate(_flat(maps), maps.shape[2], _flat(gradients), _flat(result))
    return result


def pooled(maps: FloatArray) -> FloatArray:
    """The greatest value in each block of 2 × 2 cells."""
    result = np.zeros((len(maps), maps.shape[1] // 2 + 1, maps.shape[2] // 2 + 1), np.float32)
    _pool(maps, result)
    return result


def add_enlarged(fine: FloatArray, coarse: FloatArray) -> FloatArray:
    """Add each cell of `coarse` to its 2 × 2 cells of `fine`, in place."""
    _add_enlarged(fine, coarse)
    return fine


def _flat(values: FloatArray) -> FloatArray:
    return values.reshape(len(values), -1)


@kernel
def _convolve(
    maps: FloatArray, width: int, weights: FloatArray, bias: FloatArray, floor: np.float32, result: FloatArray
) -> None:
    """The rows are laid end to end, so that a run of lanes is full however narrow the maps are."""
    size, least = maps.shape[1], repeated(floor)
    last = size - width - 1 - LANES
    for step in range(width + 1, last + LANES, LANES):
        start = min(step, last)
        for first in range(0, len(result), GROUP):
            a, b = repeated(bias[first]), repeated(bias[first + 1])
            c, d = repeated(bias[first + 2]), repeated(bias[first + 3])
            for channel in range(len(maps)):
                for line in range(3):
                    for side in range(3):
                        cells = load(maps, channel * size + start + (line - 1) * width + side - 1)
                        a = multiply_add(repeated(weights[first, channel, line, side]), cells, a)
                        b = multiply_add(repeated(weights[first + 1, channel, line, side]), cells, b)
                        c = multiply_add(repeated(weights[first + 2, channel, line, side]), cells, c)
                        d = multiply_add(repeated(weights[first + 3, channel, line, side]), cells, d)
            store(result, first * size + start, greater(a, least))
            store(result, (first + 1) * size + start, greater(b, least))
            store(result, (first + 2) * size + start, greater(c, least))
            store(result, (first + 3) * size + start, greater(d, least))


@vector_kernel
def _correlate(maps: FloatArray, width: int, gradients: FloatArray, result: FloatArray) -> None:
    count = maps.shape[1] - 2 * width - 2
    for output in range(len(gradients)):
        own = gradients[output, width + 1 :]
        for channel in range(len(maps)):
            for line in range(3):
                cells = maps[channel, line * width :]
                left = middle = right = np.float32(0)
                for at in range(count):
                    left += own[at] * cells[at]
                    middle += own[at] * cells[at + 1]
                    right += own[at] * cells[at + 2]
                tap = 9 * channel + 3 * line
                result[output, tap], result[output, tap + 1], result[output, tap + 2] = left, middle, right


@vector_kernel
def _pool(maps: FloatArray, result: FloatArray) -> None:
    for channel in range(len(result)):
        for row in range(1, result.shape[1] - 1):
            upper, lower, line = maps[channel, 2 * row - 1, 1:], maps[channel, 2 * row, 1:], result[channel, row, 1:]
            for col in range(len(line) - 1):
                line[col] = max(upper[2 * col], upper[2 * col + 1], lower[2 * col], lower[2 * col + 1])


@vector_kernel
def _add_enlarged(fine: FloatArray, coarse: FloatArray) -> None:
    for channel in range(len(fine)):
        for row in range(1, fine.shape[1] - 1):
            line, source = fine[channel, row, 1:], coarse[channel, (row + 1) // 2, 1:]
            for col in range(len(source) - 1):
                line[2 * col] += source[col]
                line[2 * col + 1] += source[col]
