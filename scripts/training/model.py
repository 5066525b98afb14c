"""The network in PyTorch, which only its training needs."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from ...core.cover.channels import CHANNELS
from ...core.cover.examples import LOSS_WEIGHTS, Example
from ...core.cover.network import LAYER_SHAPES, OUTPUTS, PARTY_WALL, Convolution, Network, u_net
from ...core.tiling.workspace import work_file
from .muon import Muon

_CROPS, _SIDE = 12, 80  # in a step, and their cells across
_WARM_UP, _COOL_DOWN = 0.02, 0.85  # shares of the steps
_DECAY = 0.08
_CHECKPOINT_STEPS = 500
_HAS_BFLOAT16 = torch.cpu.get_capabilities().get("avx512_bf16", False)  # a third faster; emulated, it is far slower


class Layer(nn.Module):
    """The weights are a matrix, as Muon wants them. Batch normalisation is folded into them at the end."""

    def __init__(self, outputs: int, inputs: int, last: bool) -> None:
        super().__init__()
        self.weights = nn.Parameter(torch.randn(outputs, 9 * inputs) * (0.01 if last else (2 / 9 / inputs) ** 0.5))
        self.bias = nn.Parameter(torch.zeros(outputs)) if last else None
        self.norm = None if last else nn.BatchNorm2d(outputs, momentum=0.02)

    @property
    def taps(self) -> torch.Tensor:
        return self.weights.view(len(self.weights), 3, 3, -1).permute(0, 3, 1, 2)

    def forward(self, maps: torch.Tensor) -> torch.Tensor:
        maps = functional.conv2d(maps, self.taps, self.bias, padding=1)
        return maps if self.norm is None else functional.relu(self.norm(maps), inplace=True)

    @torch.no_grad()
    def folded(self) -> Convolution:
        weights = self.taps
        bias: torch.Tensor = self.bias
        if norm := self.norm:
            scale = norm.weight / torch.sqrt(norm.running_var + norm.eps)
            weights, bias = weights * scale[:, None, None, None], norm.bias - norm.running_mean * scale
        return Convolution(weights.contiguous().numpy().copy(), bias.detach().numpy().copy())


class Model(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        last = len(LAYER_SHAPES) - 1
        self.layers = nn.ModuleList(Layer(*shape, number == last) for number, shape in enumerate(LAYER_SHAPES))

    def forward(self, channels: torch.Tensor) -> torch.Tensor:
        return u_net(channels, self.layers, lambda maps: functional.max_pool2d(maps, 2), _merge)[:, : len(OUTPUTS)]

    def network(self) -> Network:
        return Network([layer.folded() for layer in self.layers])


def loss_of(log_odds: torch.Tensor, truth: torch.Tensor) -> torch.Tensor:
    """The cross-entropy of each output, summed over its labelled cells."""
    losses = functional.binary_cross_entropy_with_logits(log_odds, truth.nan_to_num(), reduction="none")
    return (losses * truth.isfinite()).sum(dim=(0, 2, 3)) * torch.tensor(LOSS_WEIGHTS)


def fit(model: Model, examples: Sequence[Example], steps: int, rate: float, checkpoint: Path) -> None:
    """Train `model`, or go on from `checkpoint`. Each step's crops depend on its number alone."""
    matrices = [layer.weights for layer in model.layers[:-1]]
    others = [values for values in model.parameters() if not any(values is matrix for matrix in matrices)]
    optimisers = Muon(matrices, _DECAY), torch.optim.AdamW(others, weight_decay=0.0)
    parts: list[nn.Module | torch.optim.Optimizer] = [model, *optimisers]
    done = 0
    if checkpoint.exists():
        done, *states = torch.load(checkpoint, weights_only=True)
        for part, state in zip(parts, states):
            part.load_state_dict(state)
    recent, drawn = torch.zeros(len(OUTPUTS)), [*examples, *filter(_shows_party_walls, examples)]
    for step in range(done, steps):
        channels, truth = _batch(drawn, np.random.default_rng([steps, step]))
        with torch.autocast("cpu", enabled=_HAS_BFLOAT16):
            log_odds = model(channels)
        losses = loss_of(log_odds.float(), truth) / (_CROPS * _SIDE**2)
        model.zero_grad()
        losses.sum().backward()
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = (
                rate * min((step + 1) / _WARM_UP, (steps - step) / _COOL_DOWN, steps) / steps
            )
            optimiser.step()
        recent += losses.detach() / _CHECKPOINT_STEPS
        if (step + 1) % _CHECKPOINT_STEPS == 0 or step + 1 == steps:
            with work_file(checkpoint) as stream:
                torch.save([step + 1, *(part.state_dict() for part in parts)], stream)
            print(f"Step {step + 1} of {steps}: losses {recent.numpy().round(4)}", flush=True)
            recent.zero_()


def _shows_party_walls(example: Example) -> bool:
    """On fine cells. Those are drawn twice as often, as walls take longest to learn."""
    is_fine = not example.channels[CHANNELS.index("cell_size")].max() > 0
    return is_fine and np.count_nonzero(example.truth[PARTY_WALL] > 0.5) > _SIDE


def _merge(fine: torch.Tensor, coarse: torch.Tensor) -> torch.Tensor:
    return fine + functional.interpolate(coarse, scale_factor=2)


def _batch(examples: Sequence[Example], random: np.random.Generator) -> tuple[torch.Tensor, torch.Tensor]:
    crops = [examples[number].crop(_SIDE, random) for number in random.integers(len(examples), size=_CROPS)]
    channels = torch.from_numpy(np.stack([crop.channels for crop in crops]))
    truth = torch.from_numpy(np.stack([crop.truth for crop in crops]))
    return channels.contiguous(memory_format=torch.channels_last), truth
