"""The network's arithmetic, on feature maps: float32 arrays of channels, rows and columns, in a border of zeros."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray
from ..jit import fused_kernel, vector_kernel

GROUP = 4  # output channels that are worked out together, so a layer has a multiple of this many
_BLOCK = 512  # cells at a time, whose sums stay in the fastest cache


def bordered(values: FloatArray, rows: tuple[int, int] = (0, 0), cols: tuple[int, int] = (0, 0)) -> FloatArray:
    """Feature maps of the values, with so many more `rows` and `cols` of zeros before and after."""
    return np.pad(values.astype(np.float32, copy=False), np.add([(0, 0), rows, cols], [[0], [1], [1]]))


def inner(maps: FloatArray) -> FloatArray:
    """A view of feature maps without their border."""
    return maps[:, 1:-1, 1:-1]


def convolve(maps: FloatArray, weights: FloatArray, bias: FloatArray, rectify: bool) -> FloatArray:
    """Correlate with `weights` of outputs, inputs and 3 × 3 taps. With `rectify`, negative results become 0."""
    result = np.empty((len(weights), *maps.shape[1:]), np.float32)
    floor, sums = np.float32(0 if rectify else -np.inf), np.empty((GROUP, _BLOCK), np.float32)
    _convolve(_flat(maps), maps.shape[2], _flat(weights), bias, floor, sums, _flat(result))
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


@fused_kernel
def _convolve(
    maps: FloatArray,
    width: int,
    weights: FloatArray,
    bias: FloatArray,
    floor: np.float32,
    sums: FloatArray,
    result: FloatArray,
) -> None:
    """The rows are laid end to end, so that the inner loop is long however narrow the maps are."""
    end = maps.shape[1] - width - 1
    for start in range(width + 1, end, _BLOCK):
        count = min(_BLOCK, end - start)
        for first in range(0, len(result), GROUP):
            for member in range(GROUP):
                for at in range(count):
                    sums[member, at] = bias[first + member]
            for channel in range(len(maps)):
                taps = weights[first : first + GROUP, 9 * channel :]
                for line in range(3):
                    _add_line(maps[channel, start + (line - 1) * width - 1 :], taps[:, 3 * line :], count, sums)
            for member in range(GROUP):
                row = result[first + member, start:]
                for at in range(count):
                    row[at] = max(sums[member, at], floor)


@fused_kernel
def _add_line(cells: FloatArray, taps: FloatArray, count: int, sums: FloatArray) -> None:
    a0, a1, a2, b0, b1, b2 = taps[0, 0], taps[0, 1], taps[0, 2], taps[1, 0], taps[1, 1], taps[1, 2]
    c0, c1, c2, d0, d1, d2 = taps[2, 0], taps[2, 1], taps[2, 2], taps[3, 0], taps[3, 1], taps[3, 2]
    for at in range(count):
        left, middle, right = cells[at], cells[at + 1], cells[at + 2]
        sums[0, at] = sums[0, at] + a0 * left + a1 * middle + a2 * right
        sums[1, at] = sums[1, at] + b0 * left + b1 * middle + b2 * right
        sums[2, at] = sums[2, at] + c0 * left + c1 * middle + c2 * right
        sums[3, at] = sums[3, at] + d0 * left + d1 * middle + d2 * right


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
