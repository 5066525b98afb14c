"""The network's kernels against PyTorch, and what makes tiles and turning harmless."""

import numpy as np
import pytest
from scipy.special import expit

from rooftree.core.cover.cells import cells_of_surface
from rooftree.core.cover.channels import CHANNELS, channels_of, turned, turned_channels
from rooftree.core.cover.classifier_file import built_in_network
from rooftree.core.cover.examples import Example
from rooftree.core.cover.fine_tuning import gradients
from rooftree.core.cover.network import REACH, STRIDE, Network
from rooftree.core.cover.truth import truth_of_houses
from rooftree.core.grid import Grid
from rooftree.scripts.training.examples import make_examples

torch = pytest.importorskip("torch")
training = pytest.importorskip("rooftree.scripts.training.model")
torch.set_num_threads(1)


def noise(*shape, seed=0):
    return np.random.default_rng(seed).normal(size=shape).astype(np.float32)


@pytest.fixture
def model():
    """With a batch normalisation that has something to fold."""
    torch.manual_seed(0)
    model = training.Model()
    for layer in model.layers[:-1]:
        for values in (layer.norm.weight, layer.norm.running_var):
            values.data.uniform_(0.7, 1.4)
        for values in (layer.norm.bias, layer.norm.running_mean):
            values.data.normal_(0, 0.2)
    return model.eval()


@pytest.mark.parametrize("shape", [(8, 8), (24, 136), (72, 40)])
def test_the_kernels_agree_with_pytorch(model, shape):
    channels = noise(len(CHANNELS), *shape)
    expected = model(torch.from_numpy(channels)[None])[0].detach().numpy()
    np.testing.assert_allclose(model.network().log_odds(channels), expected, atol=1e-4)


def test_the_gradients_agree_with_pytorch(model):
    truth = np.where(noise(3, 32, 40, seed=1) > 0.5, np.nan, noise(3, 32, 40, seed=2) > 0).astype(np.float32)
    example, network = Example(noise(len(CHANNELS), 32, 40), truth), model.network()
    training.loss_of(model(torch.from_numpy(example.channels)[None]), torch.from_numpy(truth)[None]).sum().backward()
    found = gradients(network, example)
    for layer, folded, weights, bias in zip(model.layers, network.layers, found[::2], found[1::2]):
        scale = (
            np.linalg.norm(folded.weights.reshape(len(bias), -1), axis=1) / layer.weights.norm(dim=1).detach().numpy()
        )
        expected = layer.weights.grad.view(len(bias), 3, 3, -1).permute(0, 3, 1, 2).numpy()
        np.testing.assert_allclose(weights * scale[:, None, None, None], expected, atol=1e-3 * np.abs(expected).max())
        expected = (layer.norm or layer).bias.grad.numpy()
        np.testing.assert_allclose(bias, expected, atol=1e-3 * np.abs(expected).max())


def town(side):
    surface = np.kron(np.maximum(6 * noise(side // 10, side // 10), 0), np.ones((10, 10), np.float32))
    surface += 0.05 * noise(side, side, seed=1)
    surface[noise(side, side, seed=2) > 2] = np.nan
    return surface


@pytest.mark.parametrize("shift", range(0, STRIDE, 3))
def test_a_window_with_its_halo_gives_the_very_same_bits(shift):
    surface, whole = town(240), Grid(0.5, -1003, 77, 240, 240)

    def probabilities(grid):
        own = np.ascontiguousarray(surface[whole.slices(grid)])
        return built_in_network().probabilities(cells_of_surface(own, np.zeros_like(own), 0.5, 0.5), grid)

    tile = whole.window(slice(90 + shift, 120), slice(100, 131 + shift))
    window, expected = tile.padded(REACH * 0.5), probabilities(whole)
    for name, values in probabilities(window).items():
        np.testing.assert_array_equal(values[window.slices(tile)], expected[name][whole.slices(tile)])


def test_open_ground_is_skipped_and_changes_no_bit(monkeypatch):
    surface, grid, network, seen = np.zeros((420, 400), np.float32), Grid(0.5, -3, 5, 420, 400), built_in_network(), []
    surface[10:40, 20:50] = surface[300:330, 290:320] = surface[310:340, 200:230] = town(30)
    cells = cells_of_surface(surface, np.zeros_like(surface), 0.5, 0.5)
    expected, log_odds = network.log_odds(channels_of(cells), grid.top, grid.left), Network.log_odds
    monkeypatch.setattr(Network, "log_odds", lambda *given: (seen.append(given[1][0].size), log_odds(*given))[1])
    for found, values in zip(network.probabilities(cells, grid).values(), expected):
        np.testing.assert_array_equal(found, cells.raster(expit(values.take(cells.candidates))))
    assert len(seen) == 2
    assert sum(seen) < surface.size / 2


@pytest.mark.parametrize("turn", range(8))
def test_turned_channels_are_those_of_the_turned_survey(turn):
    def channels(surface):
        return channels_of(cells_of_surface(np.ascontiguousarray(surface), np.zeros_like(surface), 0.5, 0.5))

    surface = np.nan_to_num(town(40))
    expected = channels(turned(surface[None], turn)[0])
    np.testing.assert_allclose(turned_channels(channels(surface), turn), expected, atol=0.02)


def test_a_party_wall_is_two_cells_wide_and_an_outer_wall_is_none():
    truth = truth_of_houses(np.array([[0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 3, 3]]), 0.5)
    np.testing.assert_array_equal(truth[0], [np.nan, np.nan, 0, 0, 0, 1, 1, 0, *truth[0, 8:11], 0])
    assert truth[0, 8:11].sum() == 2  # the narrow gap counts as a wall


def test_training_learns_from_simulated_streets_and_resumes_where_it_stopped(tmp_path, monkeypatch):
    examples = make_examples([], 1, 0, tmp_path / "examples")
    assert any((example.truth[2] == 1).any() for example in examples)
    monkeypatch.setattr(training, "_CHECKPOINT_STEPS", 4)
    monkeypatch.setattr(training, "_CROPS", 2)

    def trained(checkpoint):
        torch.manual_seed(0)
        training.fit(model := training.Model(), examples, 8, 0.004, checkpoint)
        return model.network()

    batch, calls = training._batch, iter(range(6))
    with monkeypatch.context() as patch:
        patch.setattr(training, "_batch", lambda *given: (next(calls), batch(*given))[1])
        with pytest.raises(StopIteration):
            trained(tmp_path / "broken.pt")
    resumed, unbroken = trained(tmp_path / "broken.pt"), trained(tmp_path / "unbroken.pt")
    for ours, theirs in zip(resumed.layers, unbroken.layers):
        np.testing.assert_array_equal(ours.weights, theirs.weights)
    assert unbroken.layers[-1].bias[2] < 0  # party walls are rare
