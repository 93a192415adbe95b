import numpy as np
import pytest
from building_anomaly.methods.transformer.encoder import Encoder, Shape
from building_anomaly.methods.transformer.masking import markov_mask
from building_anomaly.methods.transformer.preprocessing import LONG, Extent
from building_anomaly.methods.transformer.training import masked_loss, shape_for
from scipy.special import softmax

SHAPE = Shape(steps=6, inputs=3, outputs=2, width=14)


def random_encoder(shape=SHAPE, size=0.4):
    return Encoder(shape, np.random.default_rng(0).normal(0, size, shape.size))


def batch():
    random = np.random.default_rng(1)
    return random.normal(size=(2, 6, 3)), random.random((2, 6))


def by_the_book(weights, features, times):
    """Equations 2 to 7 for one window, head by head. It also takes complex weights."""
    p = {name: value for name, (value, _) in Encoder(SHAPE, weights).parameters.items()}

    def dense(x, name):
        return x @ p[name][:-1] + p[name][-1]

    def norm(x, name):
        x = x - x.mean(axis=1, keepdims=True)
        return x / np.sqrt((x * x).mean(axis=1, keepdims=True) + 1e-5) * p[name][0] + p[name][1]

    angles = np.outer(times, p["clock"][0]) + p["clock"][1]
    x = dense(np.hstack([features, angles[:, :1], np.sin(angles[:, 1:])]), "input")
    x, maps = x + p["positions"], []
    for layer in range(2):
        q, k, v = (np.split(m, 7, axis=1) for m in np.split(dense(x, f"qkv{layer}"), 3, axis=1))
        maps += [softmax(a @ b.T / np.sqrt(2), axis=1) for a, b in zip(q, k, strict=True)]
        heads = np.hstack([a @ b for a, b in zip(maps[-7:], v, strict=True)])
        x = norm(x + dense(heads, f"merge{layer}"), f"first_norm{layer}")
        wide = dense(x, f"widen{layer}")
        x = norm(x + dense(wide * (wide.real > 0), f"narrow{layer}"), f"second_norm{layer}")
    return dense(x, "output"), np.mean(maps, axis=0).sum(axis=0)


@pytest.mark.parametrize("size", [0.4, 3], ids=["mild", "logits that would overflow"])
def test_outputs_and_attention_follow_the_equations(size):
    encoder, (features, times) = random_encoder(size=size), batch()
    run = encoder.forward(features, times)
    for i in range(2):
        outputs, attention = by_the_book(encoder.weights, features[i], times[i])
        np.testing.assert_allclose(run.outputs[i], outputs, atol=1e-7)
        np.testing.assert_allclose(run.attention()[i], attention, atol=1e-9)


def test_each_parameters_gradient_equals_the_complex_step_derivative_of_the_equations():
    encoder, (features, times) = random_encoder(), batch()
    random = np.random.default_rng(2)
    slopes = random.normal(size=(2, 6, 2))
    gradient = encoder.forward(features, times).backward(slopes)
    for name in SHAPE.layout():
        direction = Encoder(SHAPE, np.zeros(SHAPE.size))
        part = direction.parameters[name].value
        part[:] = random.normal(size=part.shape)
        moved = encoder.weights + 1e-20j * direction.weights
        outputs = np.stack([by_the_book(moved, features[i], times[i])[0] for i in range(2)])
        expected = (outputs * slopes).sum().imag / 1e-20
        assert gradient @ direction.weights == pytest.approx(expected, rel=1e-8), name


def test_single_precision_agrees_with_double_at_full_size():
    random = np.random.default_rng(0)
    single = Encoder.untrained(shape_for(LONG, 14), random)
    single.weights += random.normal(0, 0.05, single.shape.size).astype(np.float32)
    double = Encoder(single.shape, single.weights.astype(float))
    given = random.normal(size=(2, 96, 56)), random.random((2, 96))
    slopes = random.normal(size=(2, 96, 28))
    found, exact = (e.forward(*given).backward(slopes) for e in (single, double))
    assert found.dtype == np.float32
    assert np.linalg.norm(found - exact) < 1e-4 * np.linalg.norm(exact)


def loss_of(weights, shape, values, hidden, whole):
    clock = np.linspace(0, 1, values[..., 0].size).reshape(values.shape[:2])
    units = np.array([0.02, 1.0])  # the first makes some errors outlying
    return masked_loss(Encoder(shape, weights), values, clock, hidden, whole, units)


def test_the_gradient_of_the_masked_loss_equals_its_finite_difference():
    random, shape = np.random.default_rng(3), shape_for(Extent(12, 1), 2)
    weights, values = random_encoder(shape, 0.2).weights, random.normal(size=(3, 12, 2))
    values[0, 3:5] = np.nan
    hidden, whole = markov_mask(random, values.shape, 0.4), np.zeros(values.shape, bool)
    whole[1, :, 1] = True
    direction = random.normal(0, 1e-7, shape.size)
    above, below = (
        loss_of(weights + d, shape, values, hidden, whole)[0] for d in (direction, -direction)
    )
    gradient = loss_of(weights, shape, values, hidden, whole)[1]
    assert gradient @ direction == pytest.approx((above - below) / 2, rel=1e-5)


def test_only_hidden_values_that_were_measured_count_in_the_loss():
    shape, values = shape_for(Extent(12, 1), 2), np.random.default_rng(4).normal(size=(1, 12, 2))
    values[0, 3:5] = np.nan
    weights, gaps = random_encoder(shape).weights, np.isnan(values)
    loss, gradient = loss_of(weights, shape, values, gaps, np.zeros_like(gaps))
    assert loss == 0
    assert not gradient.any()
