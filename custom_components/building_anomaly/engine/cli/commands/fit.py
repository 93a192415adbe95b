"""`building-anomaly fit`: identify one CPN model, and show how well it does."""

from __future__ import annotations

import math
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from ...arrays import DAY, HOUR, MINUTE
from ...errors import InputError
from ...files import files_in
from ..arguments import add_settings, add_zone
from ..console import Console
from ..findings import Json
from ..fitting import ScaledFit, fit_recording
from ..loading import Loaded, load

PLOT_FORMATS = (".png", ".svg", ".pdf")


def add_arguments(parser: ArgumentParser) -> None:
    """Add the command's flags."""
    add_zone(parser)
    add = parser.add_argument_group("model").add_argument
    add_settings(add, ["rank", "method", "norm", "nonnegative"])
    add("--shared", action="store_true", help="let all states use the same terms")
    add("--starts", metavar="N", type=int, default=1, help="keep the best of N (default: 1)")
    add(
        "--step-minutes",
        metavar="MINUTES",
        type=int,
        help="the sample time (default: that of the readings, and at least 15)",
    )
    add("--train-days", metavar="DAYS", type=float, help="fit on these first, and test on the rest")
    add = parser.add_argument_group("results").add_argument
    add(
        "--horizon-hours",
        metavar="HOURS",
        type=float,
        default=24.0,
        help="restart the simulation from the measurements this often (default: 24)",
    )
    add("--plot", metavar="FILE", type=Path, help="measured and simulated, as PNG, SVG or PDF")
    add("--save", metavar="FILE", type=Path, help="the model in the signals' own units, as JSON")


def run(arguments: Namespace, console: Console) -> None:
    """Identify a model from the files, and print, plot or save it."""
    _check(arguments)
    loaded = load(arguments, console)
    trial = fit_recording(
        loaded.zone,
        loaded.readings,
        step=arguments.step_minutes and arguments.step_minutes * MINUTE,
        training=math.inf if arguments.train_days is None else arguments.train_days * DAY,
        horizon=arguments.horizon_hours * HOUR,
        shared=arguments.shared,
        starts=arguments.starts,
    )
    for dropped in trial.dropped:
        console.warn(f"{dropped.message}, and is left out")
    if arguments.save:
        with _writing(arguments.save):
            trial.fit.model.scaled(0, 1, to=(trial.low, trial.high)).save(arguments.save)
    if arguments.plot:
        with _writing(arguments.plot):
            _plot(trial, loaded, arguments.plot)
    result = _result(trial, loaded)
    if arguments.json:
        console.json(result)
    else:
        _print(result, console)


def _check(arguments: Namespace) -> None:
    step = arguments.step_minutes
    if step is not None and (step % 5 or not 5 <= step <= DAY // MINUTE):
        raise InputError("--step-minutes must be a multiple of 5, and at most one day")
    for name in ("train_days", "horizon_hours"):
        if (value := getattr(arguments, name)) is not None and not 0 < value < math.inf:
            raise InputError(f"--{name.replace('_', '-')} must be a positive number")
    if arguments.plot and arguments.plot.suffix.lower() not in PLOT_FORMATS:
        raise InputError(f"--plot must end in one of {', '.join(PLOT_FORMATS)}")
    if arguments.plot and not find_spec("matplotlib"):
        raise InputError("--plot needs matplotlib: pip install matplotlib")
    sources = (file.resolve() for path in arguments.files for file in files_in(path))
    if arguments.save and arguments.save.resolve() in sources:
        raise InputError(f"--save would overwrite the readings in {arguments.save}")


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from error


def _result(trial: ScaledFit, loaded: Loaded) -> Json:
    fit, units = trial.fit, {signal.name: signal.unit for signal in loaded.zone.signals}
    names, equations = fit.model.names, fit.model.equations()
    one_step, simulation = trial.errors(trial.predicted), trial.errors(trial.simulated)
    return {
        "step_minutes": trial.step // MINUTE,
        "horizon_hours": trial.horizon / HOUR,
        "tested_from": loaded.reporter.time(trial.tested_from),
        "signals": {
            name: {"low": low, "high": high, "unit": units[name]}
            for name, low, high in zip(names, trial.low.tolist(), trial.high.tolist(), strict=True)
        },
        "dropped": {dropped.signal: dropped.reason for dropped in trial.dropped},
        "states": {
            name: {
                "equation": equations[j],
                "influences": fit.influences[name],
                "uncertainty": {k: _number(v) for k, v in fit.influence_errors[name].items()},
                "cost": float(fit.cost[j]),
                "samples": int(fit.samples[j]),
                "converged": bool(fit.converged[j]),
                "one_step_error": _number(one_step[j]),
                "simulation_error": _number(simulation[j]),
            }
            for j, name in enumerate(fit.influences)
        },
    }


def _number(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _print(result: Json, console: Console) -> None:
    console.line(f"A step is {result['step_minutes']} minutes. Each signal is scaled to [0, 1]:")
    signals = result["signals"]
    console.table(
        ("signal", "0 is", "1 is", "unit"),
        [(name, f"{s['low']:.4g}", f"{s['high']:.4g}", s["unit"]) for name, s in signals.items()],
        "<>>",
    )
    since = f" from {result['tested_from']}" if result["tested_from"] else ""
    for name, state in result["states"].items():
        console.line()
        console.line(state["equation"])
        errors = {
            signal: "not determined" if error is None else f"± {error:.2g}"
            for signal, error in state["uncertainty"].items()
        }
        console.table(
            ("signal", "influence", "standard error"),
            [(signal, f"{h:.4f}", errors[signal]) for signal, h in state["influences"].items()],
            "<>",
        )
        ending = "converged" if state["converged"] else "still improving when it was stopped"
        console.line(f"  Cost {state['cost']:.4g} over {state['samples']} steps, {ending}.")
        one_step, simulation = (
            "unknown" if error is None else f"{error:.3g} {signals[name]['unit']}".strip()
            for error in (state["one_step_error"], state["simulation_error"])
        )
        if state["simulation_error"] is None and state["one_step_error"] is not None:
            simulation = "unbounded"
        console.line(
            f"  RMS error{since}: {one_step} one step ahead, "
            f"{simulation} simulating {result['horizon_hours']:g} hours at a time."
        )


def _plot(trial: ScaledFit, loaded: Loaded, path: Path) -> None:
    from matplotlib import dates
    from matplotlib.figure import Figure

    model, timezone = trial.fit.model, loaded.zone.timezone
    units = {signal.name: signal.unit for signal in loaded.zone.signals}
    figure = Figure(figsize=(10, 0.8 + 2.4 * model.n_states), layout="constrained")
    panels = figure.subplots(model.n_states, sharex=True, squeeze=False)[:, 0]
    days = trial.times / DAY
    for j, (name, panel) in enumerate(zip(model.names, panels, strict=False)):
        measured, simulated = trial.measured[:, j], trial.simulated[:, j]
        panel.plot(days, measured, color="0.2", linewidth=1, label="measured")
        panel.plot(days, simulated, color="tab:orange", linewidth=1, label="simulated")
        if trial.tested_from is not None:
            panel.axvspan(days[0], trial.tested_from / DAY, color="0.92", label="fitted on")
        low, high = np.nanmin(measured), np.nanmax(measured)
        bottom, top = panel.get_ylim()
        if high > low:
            panel.set_ylim(max(bottom, 2 * low - high), min(top, 2 * high - low))
        panel.set_title(name, loc="left", fontsize="medium", parse_math=False)
        panel.set_ylabel(units[name], parse_math=False)
    locator = dates.AutoDateLocator(timezone)  # type: ignore[no-untyped-call]
    panels[-1].xaxis.set_major_locator(locator)
    formatter = dates.ConciseDateFormatter(locator, timezone)  # type: ignore[no-untyped-call]
    panels[-1].xaxis.set_major_formatter(formatter)
    handles, labels = panels[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside upper right", ncols=3, frameon=False)
    figure.savefig(path)
