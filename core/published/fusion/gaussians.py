"""The normal distribution of a class's colours, which both supervised classifiers use."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import FloatArray

_NOISE = 0.015  # a floor under each channel's spread, so that a few alike samples do not give a spike


@dataclass(frozen=True)
class Gaussian:
    """Sums of products of (1, colour) over the samples. They add up over tiles and regions."""

    moments: FloatArray

    @classmethod
    def of(cls, samples: FloatArray) -> Gaussian:
        """From one row of channels for each sample."""
        extended = np.column_stack([np.ones(len(samples)), samples])
        return cls(extended.T @ extended)

    @property
    def count(self) -> float:
        return float(self.moments[0, 0])

    def backed_by(self, wider: Gaussian, weight: float) -> Gaussian:
        """These samples, and `weight` more that are distributed like `wider`."""
        return Gaussian(self.moments + wider.moments * (weight / wider.count)) if wider.count else self

    def log_likelihood(self, colours: FloatArray) -> FloatArray:
        """The log density at each row of channels, less a constant. With no samples it is minus infinity."""
        if not self.count:
            return np.full(len(colours), -np.inf)
        mean = self.moments[0, 1:] / self.count
        covariance = self.moments[1:, 1:] / self.count - np.outer(mean, mean) + _NOISE**2 * np.eye(len(mean))
        root = np.linalg.cholesky(covariance)
        standard = (colours - mean) @ np.linalg.inv(root).T
        return -0.5 * (standard**2).sum(axis=1) - np.log(np.diag(root)).sum()
