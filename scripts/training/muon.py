"""The Muon optimiser (Jordan and others, 2024), which steps along the orthogonal matrix nearest to the momentum.

PyTorch's own works in bfloat16, which on a processor without that type takes as long as the network itself.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import torch

_MOMENTUM = 0.95
_QUINTIC = 3.4445, -4.7750, 2.0315  # five rounds of it bring every singular value near 1
_ADAM_STEP = 0.2  # the usual root mean square of Adam's steps, so that the two can share a rate


class Muon(torch.optim.Optimizer):
    """For matrices that are no taller than wide."""

    def __init__(self, matrices: Iterable[torch.Tensor], decay: float) -> None:
        super().__init__(matrices, {"lr": 0.0, "decay": decay})

    @torch.no_grad()
    def step(self, closure: Any = None) -> Any:
        (group,) = self.param_groups
        for matrix in group["params"]:
            momentum = self.state[matrix].setdefault("momentum", torch.zeros_like(matrix))
            momentum.lerp_(matrix.grad, 1 - _MOMENTUM)
            direction = _orthogonalised(matrix.grad.lerp(momentum, _MOMENTUM))
            matrix.mul_(1 - group["lr"] * group["decay"])
            matrix.sub_(direction, alpha=group["lr"] * _ADAM_STEP * matrix.shape[1] ** 0.5)


def _orthogonalised(matrix: torch.Tensor) -> torch.Tensor:
    linear, cubic, quintic = _QUINTIC
    matrix = matrix / matrix.norm().clamp(min=1e-7)
    for _ in range(5):
        gram = matrix @ matrix.T
        matrix = linear * matrix + (cubic * gram + quintic * gram @ gram) @ matrix
    return matrix
