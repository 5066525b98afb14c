"""The network's kernels against PyTorch, on the same cells and one core."""

from __future__ import annotations

from importlib.util import find_spec

import numpy as np

from ...core.cover.channels import CHANNELS
from ...core.cover.classifier_file import built_in_network
from ...core.cover.network import u_net
from .measuring import best_time, show, show_ratio

_SIDE = 704  # cells: a tile with its halo


def against_pytorch() -> None:
    print(f"The network on {_SIDE} × {_SIDE} cells, on one core")
    if not find_spec("torch"):
        return show("PyTorch", "is not installed; `make setup-train` does that")
    import torch
    from torch.nn import functional

    def as_tensor(values: np.ndarray) -> torch.Tensor:
        return torch.from_numpy(values).contiguous(memory_format=torch.channels_last)  # its quicker layout

    def layer_of(weights: torch.Tensor, bias: torch.Tensor, rectifies: bool) -> torch.nn.Module:
        convolution = torch.nn.Conv2d(weights.shape[1], len(bias), 3, padding=1)
        convolution.weight.data, convolution.bias.data = weights, bias
        return torch.nn.Sequential(convolution, *[torch.nn.ReLU(inplace=True)] * rectifies)

    def merge(fine: torch.Tensor, coarse: torch.Tensor) -> torch.Tensor:
        return fine.add_(functional.interpolate(coarse, scale_factor=2))

    torch.set_num_threads(1)
    network, channels = built_in_network(), np.random.default_rng(0).random((len(CHANNELS), _SIDE, _SIDE), np.float32)
    layers = [layer_of(as_tensor(own.weights), torch.from_numpy(own.bias), own.rectifies) for own in network.layers]
    maps = as_tensor(channels[None])
    with torch.inference_mode():
        theirs = best_time(lambda: u_net(maps, layers, torch.nn.MaxPool2d(2), merge), repeats=6)
    ours = best_time(lambda: network.log_odds(channels), repeats=6)
    show("Rooftree; PyTorch", f"{ours:.2f} s; {theirs:.2f} s")
    return show_ratio("speed, against PyTorch", theirs / ours)
