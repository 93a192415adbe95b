"""One model for each window and state."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints
from .forms import Norm, expand, normalize


@dataclass(frozen=True)
class WindowFits:
    """Diagonal rank-n models of W windows."""

    parameters: Floats
    gains: Floats
    uncertainty: Floats
    cost: Floats
    samples: Ints
    converged: Bools
    norm: Norm


def identify_windows(
    states: ArrayLike,
    inputs: ArrayLike,
    *,
    method: Literal["als", "nonlinear", "full_tensor"] = "als",
    rank: int = 1,
    norm: Norm = 1,
    nonnegative: bool = False,
    weights: ArrayLike | None = None,
    structure: ArrayLike | None = None,
    start: ArrayLike | None = None,
    prior: tuple[ArrayLike, ArrayLike] | None = None,
    shrinkage: float = 0.0,
) -> WindowFits:
    """Identify by CPN-ALS."""
    x = np.asarray(states, float)
    z = np.concatenate([x, np.asarray(inputs, float)], axis=2)[:, None, :-1]
    y = x[:, 1:].transpose(0, 2, 1)
    count, n, _ = y.shape
    p = z.shape[-1]
    used = np.ones((n, p), bool) if structure is None else np.asarray(structure, bool)
    z = np.where(used[None, :, None], z, 0.0)
    w = np.isfinite(y) & np.isfinite(z).all(-1)
    w = w * (1.0 if weights is None else np.asarray(weights, float)[:, None, 1:])
    z, y = np.where(w[..., None] > 0, z, 0.0), np.where(w > 0, y, 0.0)
    samples, real = (w > 0).sum(-1), y.shape[-1]
    if prior is not None and start is None:
        start = prior[0]
    if prior is not None and shrinkage:
        points = np.random.default_rng(0).random((64, p)) * used[:, None]
        c, s = expand(np.broadcast_to(prior[0], (count, n, p))[:, :, None], norm)
        z = np.concatenate([z, np.broadcast_to(points, (count, n, 64, p))], 2)
        y = np.concatenate([y, np.asarray(prior[1])[..., None] * (c + s * points).prod(-1)], 2)
        w = np.concatenate([w, np.full((count, n, 64), shrinkage / 64)], 2)
    h = np.broadcast_to(0.0 if start is None else start, (count, n, p)) * used
    c, s = (part.copy() for part in expand(np.nan_to_num(h), norm))
    cost = np.full((count, n), np.inf)
    with np.errstate(all="ignore"):
        for _ in range(200):
            for i in range(p):
                g = np.delete(c[:, :, None] + s[:, :, None] * z, i, -1).prod(-1)
                v = z[..., i]
                a, b, d = ((w * g * g * v**k).sum(-1) for k in range(3))
                e, f = ((w * g * y * v**k).sum(-1) for k in range(2))
                det = a * d - b * b
                ci, si = (d * e - b * f) / det, (a * f - b * e) / det
                if nonnegative:
                    outside, flat = (ci < 0) | (si < 0), e * e / a >= f * f / d
                    ci, si = np.where(outside, flat, ci), np.where(outside, ~flat, si)
                ci, si = expand(normalize(ci, si, norm)[0], norm)
                free = det > 1e-10 * a * d
                c[..., i], s[..., i] = np.where(free, ci, c[..., i]), np.where(free, si, s[..., i])
            factors = c[:, :, None] + s[:, :, None] * z
            g = factors.prod(-1)
            gains = (w * g * y).sum(-1) / (w * g * g).sum(-1)
            errors = w * (y - gains[..., None] * g) ** 2
            converged, cost = cost - errors.sum(-1) <= 1e-7 * errors.sum(-1), errors.sum(-1)
            if (converged | np.isnan(cost)).all():
                break
        cost = errors[..., :real].sum(-1)
        dc, ds = (-np.where(s < 0, -1, 1), np.ones_like(s)) if norm == 1 else (-s, c)
        others = np.stack([np.delete(factors, i, -1).prod(-1) for i in range(p)], -1)
        jac = gains[..., None, None] * others * (dc[:, :, None] + ds[:, :, None] * z)
        jac = np.concatenate([jac * used[:, None], g[..., None]], -1) * np.sqrt(w)[..., None]
        jac = np.nan_to_num(jac[:, :, :real])
        inverse = np.linalg.inv(jac.swapaxes(-1, -2) @ jac + 1e-12 * np.eye(p + 1))
        spread = np.diagonal(inverse, axis1=-2, axis2=-1)[..., :p]
        noise = cost / np.maximum(samples - used.sum(1) - 1, 1)
        uncertainty = np.where(spread > 1e9, np.inf, np.sqrt(spread * noise[..., None]))
    enough = samples > used.sum(1) + 1
    return WindowFits(
        np.where(enough[..., None], normalize(c, s, norm)[0], np.nan),
        np.where(enough, gains, np.nan),
        np.where(used, np.where(enough[..., None], uncertainty, np.inf), 0.0),
        np.where(enough, cost, np.nan),
        samples,
        converged & enough,
        norm,
    )
