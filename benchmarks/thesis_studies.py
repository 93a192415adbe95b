"""Repeat the studies of Schnelle 2026, chapters 4 and 5, on its example room, and plot them."""

import argparse
import json
from pathlib import Path
from typing import Any

import numpy as np
from building_anomaly.arrays import Floats
from building_anomaly.methods.classifiers.lssvm import LSSVM
from building_anomaly.mti import CPNModel, identify, identify_tensor, identify_windows
from matplotlib.figure import Figure

from .example_room import LOSS, NAMES, NOMINAL_U, inputs, room, scale, simulate, with_noise

Result = dict[str, Any]
IMAGES = Path(__file__).parent.parent / "docs" / "images"
RUNS = 50
DECIBELS = (40, 30, 25, 20, 18)
GAMMAS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20)
SIGMAS = (0.01, 0.03, 0.1, 0.3, 1, 2.8, 5, 10, 20)
HALF_DAYS, FAULTS, PER_HALF_DAY = 730, 46, 48


def four_days(seed: int, loss: float = LOSS) -> Floats:
    """Return the hourly signals (96, 4) of Example 12."""
    return simulate(inputs(4, 24, seed), 1, loss)


def ranks(seed: int, figure: Figure) -> Result:
    """Identify rank 6 from 100 random starts (4-3-3), and by the other methods."""
    z = scale(four_days(seed))
    x, u = z[:, :2], z[:, 2:]
    weather = inputs(4, 24, seed)
    integrated = scale(np.hstack([room().simulate([20, 0], weather, np.arange(96)), weather]))
    random = np.random.default_rng(seed)
    starts = [CPNModel(random.uniform(-1, 1, (4, 6)), np.ones((2, 6))) for _ in range(100)]

    def costs(data: Floats, method: Any, count: int = 100) -> Floats:
        options = {"rank": 6, "shared": True, "method": method}
        fits = (identify(data[:, :2], data[:, 2:], start=s, **options) for s in starts[:count])
        return np.array([fit.cost.sum() for fit in fits])

    als = costs(z, "als")
    panel = figure.subplots()
    panel.plot(x[:, 0], color="0.75", linewidth=4, label="room")
    for label, fit in (
        ("rank 6", identify(x, u, rank=6, shared=True)),
        ("diagonal, one term a state", identify(x, u, nonnegative=True)),
    ):
        panel.plot(fit.model.simulate(x[0], u)[:, 0], linewidth=1.2, label=label)
    panel.set(xlabel="hours", ylabel="scaled temperature")
    figure.legend(loc="outside upper center", ncols=3, frameon=False)
    return {
        "rank_6_mean_cost": als.mean(),
        "rank_6_worst_cost": als.max(),
        "rank_6_mean_cost_on_integrated_data": costs(integrated, "als").mean(),
        "nonlinear_mean_cost_of_20": costs(z, "nonlinear", 20).mean(),
        "decomposed_tensor_mean_cost_of_20": costs(z, "full_tensor", 20).mean(),
        "full_tensor_cost": identify_tensor(x, u).cost.sum(),
    }


def room_parameters(z: Floats, random: np.random.Generator) -> Floats:
    """Return h (W, 4) of the room's temperature, each window from a random start."""
    start = random.random((len(z), 2, 4))
    return identify_windows(z[..., :2], z[..., 2:], nonnegative=True, start=start).parameters[:, 0]


def heat_loss(seed: int, figure: Figure) -> Result:
    """Raise the heat transfer coefficient U (5-1-2)."""
    coefficients, random = np.linspace(0, 1, 11), np.random.default_rng(seed)
    data = scale(np.array([four_days(seed, LOSS * u / NOMINAL_U) for u in coefficients]))
    found = np.array([room_parameters(np.repeat(z[None], RUNS, axis=0), random) for z in data])
    median = np.median(found, axis=1)
    panel = figure.subplots()
    panel.plot(coefficients, median, marker=".", label=NAMES)
    panel.set(xlabel="heat transfer coefficient U", ylabel="h of the room's temperature")
    figure.legend(loc="outside upper center", ncols=4, frameon=False)
    return {
        "u": coefficients,
        **dict(zip(NAMES, median.T, strict=True)),
        "fewest_of_50_starts_in_one_bin": (np.abs(found - median[:, None]) < 0.025).sum(1).min(),
    }


def noise(seed: int, figure: Figure) -> Result:
    """Add white noise to the states (5-1-3), a new draw for each run."""
    z, random = np.repeat(scale(four_days(seed))[None], RUNS, axis=0), np.random.default_rng(seed)
    clean = np.median(room_parameters(z, random), axis=0)
    found = np.array([room_parameters(with_noise(z, level, random), random) for level in DECIBELS])
    for i, panel in enumerate(figure.subplots(1, 4, sharey=True)):
        panel.axhline(clean[i], color="tab:orange", linewidth=1)
        panel.boxplot(found[..., i].T, medianprops={"color": "black"}, flierprops={"markersize": 2})
        panel.set(title=NAMES[i], xticklabels=DECIBELS, ylabel="" if i else "h")
    figure.supxlabel("signal-to-noise ratio in dB (orange: no noise)", fontsize="medium")
    return {
        "decibels": DECIBELS,
        "without_noise": clean,
        "largest_shift_of_a_median": np.abs(np.median(found, axis=1) - clean).max(axis=1),
        "largest_spread": np.ptp(found, axis=1).max(axis=1),
    }


def year_with_open_windows(seed: int) -> tuple[Floats, Floats]:
    """Return scaled half days (730, 48, 4) at 40 dB, and in which of them a window is open."""
    random = np.random.default_rng(seed)
    u = inputs(HALF_DAYS // 2, 2 * PER_HALF_DAY, seed)
    faulty = np.isin(np.arange(HALF_DAYS), random.choice(HALF_DAYS, FAULTS, replace=False))
    loss = np.full((HALF_DAYS, PER_HALF_DAY), LOSS)
    for half_day in np.flatnonzero(faulty):
        steps = random.integers(8, PER_HALF_DAY + 1)
        first = random.integers(PER_HALF_DAY - steps + 1)
        loss[half_day, first : first + steps] *= random.uniform(2, 5)
    z, model = np.hstack([np.full((len(u), 2), [20.0, 0.0]), u]), room(0).discretized(0.25)
    for k, rate in enumerate(loss.ravel()[:-1]):
        z[k + 1, :2] = model.evaluate(z[k])
        z[k + 1, 0] += 0.25 * rate * (z[k, 2] - z[k, 0])
    return with_noise(scale(z), 40, random).reshape(HALF_DAYS, PER_HALF_DAY, 4), faulty


def classifier(seed: int, figure: Figure) -> Result:
    """Map the LS-SVM's γ and σ² (5-2), trained on four stretches that make a tenth of the year."""
    z, faulty = year_with_open_windows(seed)
    angles = identify_windows(z[..., :2], z[..., 2:], norm=2, nonnegative=True).parameters[:, 0]
    training = np.arange(HALF_DAYS) % (HALF_DAYS / 4) < HALF_DAYS / 40
    # Standardizing puts the useful values of σ² into the range that the thesis maps.
    spread = angles[training].std(axis=0)
    features = (angles - angles[training].mean(axis=0)) / np.where(spread > 0, spread, 1)

    def outcome(gamma: float | None, sigma2: float | None) -> list[int]:
        found = LSSVM(gamma, sigma2).fit(features[training], faulty[training]).predict(features)
        return [int((found & faulty).sum()), int((found & ~faulty).sum())]

    counts = np.array([[outcome(gamma, sigma2) for sigma2 in SIGMAS] for gamma in GAMMAS])
    titles = (f"anomalies found, of {FAULTS}", f"false alarms, of {HALF_DAYS - FAULTS}")
    for i, panel in enumerate(figure.subplots(1, 2, sharey=True)):
        top = max(counts[..., i].max(), 1)
        colours = ("Blues", "Oranges")[i]
        panel.imshow(counts[..., i], colours, origin="lower", aspect="auto", vmax=1.6 * top)
        for (row, column), count in np.ndenumerate(counts[..., i]):
            panel.text(column, row, count, ha="center", va="center", fontsize="small")
        panel.set_xticks(range(len(SIGMAS)), map(str, SIGMAS), fontsize="small")
        panel.set_yticks(range(len(GAMMAS)), map(str, GAMMAS), fontsize="small")
        panel.set(title=titles[i], xlabel="σ²", ylabel="" if i else "γ")
    accuracy = 1 - (FAULTS - counts[..., 0] + counts[..., 1]) / HALF_DAYS
    row, column = np.unravel_index(accuracy.argmax(), accuracy.shape)
    return {
        "anomalies_in_training": faulty[training].sum(),
        **{
            f"found_and_false_at_gamma_{gamma}_sigma2_{sigma2}": outcome(gamma, sigma2)
            for gamma, sigma2 in ((2, 0.01), (20, 0.1), (1.5, 5), (5, 2.8))
        },
        "best_gamma_and_sigma2": [GAMMAS[row], SIGMAS[column]],
        "found_and_false_at_best": counts[row, column],
        "best_accuracy": accuracy.max(),
        "found_and_false_by_cross_validation": outcome(None, None),
    }


def main() -> None:
    """Run the studies."""
    studies = {study.__name__: study for study in (ranks, heat_loss, noise, classifier)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument("--only", choices=list(studies))
    parser.add_argument("--seed", type=int, default=0, help="of the weather, faults and noise")
    parser.add_argument("--images", type=Path, default=IMAGES, help="the folder for the plots")
    arguments = parser.parse_args()

    arguments.images.mkdir(parents=True, exist_ok=True)
    results = {}
    for name in [arguments.only] if arguments.only else studies:
        figure = Figure(figsize=(8, 3), dpi=90, layout="constrained")
        found = studies[name](arguments.seed, figure)
        results[name] = {key: np.asarray(value).tolist() for key, value in found.items()}
        figure.savefig(arguments.images / f"thesis-{name.replace('_', '-')}.png")
        if not arguments.json:
            print(name.replace("_", " "))
            for key, value in found.items():
                print(f"  {key.replace('_', ' ')}:", *(f"{v:.3g}" for v in np.ravel(value)))
    if arguments.json:
        print(json.dumps(results, indent=2))


if __name__ == "__main__":
    main()
