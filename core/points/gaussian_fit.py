"""The kernels of waveform decomposition. An echo is a row of amplitude, time and σ, in counts and samples."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import FloatArray
from ..jit import allocating_kernel, kernel

_NARROWEST = 0.5  # σ: anything narrower is one noisy sample
_REACH = 4.0  # σ, beyond which a Gaussian is taken for zero
_FIRST_SIGMA = 2.0
# No real pulse is quite Gaussian. A misfit under this share of the signal round it is not a hidden echo.
_MISFIT_SHARE, _MISFIT_REACH = 0.1, 6
_ITERATIONS, _CONVERGED = 40, 1e-5


@allocating_kernel
def fit_waveforms(
    signals: FloatArray, ceilings: FloatArray, thresholds: FloatArray, known: FloatArray, fits: FloatArray
) -> None:
    """Fill the head of `fits[row]` with the echoes of each background-free signal."""
    length, most = signals.shape[1], fits.shape[1]
    residual, slopes = np.empty(length), np.empty((3 * most, length))
    system, trial = np.empty((3 * most, 3 * most + 1)), np.empty((most, 3))
    for row in range(len(signals)):
        signal, echoes = signals[row], fits[row]
        count = _seed(signal, thresholds[row], known[row], echoes)
        while count:
            _refine(signal, ceilings[row], echoes[:count], trial[:count], residual, slopes, system)
            hidden = _hidden_echo(signal, residual, thresholds[row])
            if hidden < 0 or count == most:
                break
            echoes[count, 0], echoes[count, 1], echoes[count, 2] = residual[hidden], hidden, _FIRST_SIGMA
            count += 1


@kernel
def _seed(signal: FloatArray, threshold: float, known: FloatArray, echoes: FloatArray) -> int:
    """Start an echo at each peak that stands clear of the dips beside it, and at each known time with none near."""
    count, peak, dip = 0, -1, 0.0
    for at in range(len(signal) + 1):
        value = signal[at] if at < len(signal) else -math.inf
        if peak < 0:
            dip = max(min(dip, value), 0.0)
            if value > dip + threshold:
                peak = at
        elif value > signal[peak]:
            peak = at
        elif value < signal[peak] - threshold:
            if count < len(echoes):
                echoes[count, 0], echoes[count, 1], echoes[count, 2] = signal[peak], peak, _sigma_at(signal, peak)
                count += 1
            peak, dip = -1, value
    for time in known:
        wanted = 0 <= time <= len(signal) - 1 and count < len(echoes)
        for echo in range(count):
            wanted = wanted and abs(echoes[echo, 1] - time) > 1.5 * echoes[echo, 2]
        if wanted:
            echoes[count, 0], echoes[count, 1], echoes[count, 2] = max(signal[round(time)], 1.0), time, _FIRST_SIGMA
            count += 1
    return count


@kernel
def _sigma_at(signal: FloatArray, peak: int) -> float:
    """From the nearer of the two places where the signal falls to half."""
    half = 1
    while half <= peak < len(signal) - half and min(signal[peak - half], signal[peak + half]) > signal[peak] / 2:
        half += 1
    return max((half - 0.5) / 1.1774, 1.0)


@kernel
def _hidden_echo(signal: FloatArray, residual: FloatArray, threshold: float) -> int:
    """The sample that the fit falls furthest short of, if that is by enough to be an echo; or -1."""
    best = -1
    for at in range(len(signal)):
        if residual[at] > threshold and (best < 0 or residual[at] > residual[best]):
            nearby = 0.0
            for other in range(max(at - _MISFIT_REACH, 0), min(at + _MISFIT_REACH + 1, len(signal))):
                nearby = max(nearby, signal[other])
            if residual[at] > _MISFIT_SHARE * nearby:
                best = at
    return best


@kernel
def _refine(
    signal: FloatArray,
    ceiling: float,
    echoes: FloatArray,
    trial: FloatArray,
    residual: FloatArray,
    slopes: FloatArray,
    system: FloatArray,
) -> None:
    """Levenberg–Marquardt on all the echoes at once. `residual` is left as that of the result."""
    size, damping = 3 * len(echoes), 1e-3
    cost = _evaluate(signal, ceiling, echoes, residual, slopes)
    for _ in range(_ITERATIONS):
        _solve_step(slopes, residual, size, damping, system)
        for echo in range(len(echoes)):
            amplitude, time, sigma = echoes[echo, 0], echoes[echo, 1], echoes[echo, 2]
            trial[echo, 0] = max(amplitude + system[3 * echo, size], amplitude / 4)
            trial[echo, 1] = time + min(max(system[3 * echo + 1, size], -sigma), sigma)
            trial[echo, 2] = min(max(sigma + system[3 * echo + 2, size], sigma / 2, _NARROWEST), 2 * sigma, len(signal))
        trial_cost = _evaluate(signal, ceiling, trial, residual, slopes)
        if not trial_cost < cost:
            damping *= 10
            _evaluate(signal, ceiling, echoes, residual, slopes)
            continue
        for index in range(size):
            echoes[index // 3, index % 3] = trial[index // 3, index % 3]
        if cost - trial_cost < _CONVERGED * cost:
            return
        cost, damping = trial_cost, damping / 10


@kernel
def _evaluate(
    signal: FloatArray, ceiling: float, echoes: FloatArray, residual: FloatArray, slopes: FloatArray
) -> float:
    """Fill in what the echoes leave unexplained and the model's derivatives, and return the sum of squares."""
    for at in range(len(signal)):
        residual[at] = signal[at] if signal[at] < ceiling else 0.0
    for echo in range(len(echoes)):
        amplitude, time, sigma = echoes[echo, 0], echoes[echo, 1], echoes[echo, 2]
        for at in range(len(signal)):
            distance = (at - time) / sigma
            shape = math.exp(-0.5 * distance**2) if abs(distance) < _REACH and signal[at] < ceiling else 0.0
            residual[at] -= amplitude * shape
            slopes[3 * echo, at] = shape
            slopes[3 * echo + 1, at] = amplitude * shape * distance / sigma
            slopes[3 * echo + 2, at] = amplitude * shape * distance**2 / sigma
    cost = 0.0
    for at in range(len(signal)):
        cost += residual[at] ** 2
    return cost


@kernel
def _solve_step(slopes: FloatArray, residual: FloatArray, size: int, damping: float, system: FloatArray) -> None:
    """Solve the damped normal equations into `system[:size, size]`. Being positive definite, they need no pivots."""
    for row in range(size):
        for col in range(row, size + 1):
            other = slopes[col] if col < size else residual
            total = 0.0
            for at in range(len(residual)):
                total += slopes[row, at] * other[at]
            system[row, col] = total
        system[row, row] = system[row, row] * (1 + damping) + 1e-9
    for row in range(size):
        for below in range(row + 1, size):
            factor = system[row, below] / system[row, row]
            for col in range(below, size + 1):
                system[below, col] -= factor * system[row, col]
    for row in range(size - 1, -1, -1):
        for col in range(row + 1, size):
            system[row, size] -= system[row, col] * system[col, size]
        system[row, size] /= system[row, row]
