"""Whether simulated rooms get the right alarms under conditions that people report from home."""

from __future__ import annotations

import argparse
from concurrent.futures import ProcessPoolExecutor

from benchmarks.scoreboard.cases import Case
from benchmarks.scoreboard.condition_scoring import Told, score_condition
from benchmarks.scoreboard.conditions import ALSO_FAULTY, CONDITIONS
from benchmarks.scoreboard.replays import replay_room


def acted_on(case: Case) -> Told:
    """Return what reaches a person or a thermostat: problems, and open windows from their start."""
    found = []
    for incident in replay_room(case):
        if incident.kind == "open_window":
            found.append((incident.start, str(incident.kind)))
        elif incident.problem_since is not None:
            found.append((incident.problem_since, str(incident.problem_kind)))
    return sorted(found)


def trial(name: str, faulty: bool, seed: int) -> tuple[Case, Told]:
    """Simulate a condition and replay it. `faulty` adds the usual faults."""
    room = CONDITIONS[name](seed)
    if faulty:
        room.usual_faults()
    case = room.case(name)
    return case, acted_on(case)


def main() -> None:
    """Print one line for each condition, and how many pass."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(CONDITIONS))
    parser.add_argument("--seeds", nargs="+", type=int, default=[0, 1, 2, 3])
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in CONDITIONS]:
        parser.error(f"there is no condition {unknown[0]!r}; --help lists them")
    if min(options.seeds) < 0 or options.jobs < 1:
        parser.error("a seed is at least 0, and --jobs at least 1")
    passed = []
    with ProcessPoolExecutor(options.jobs) as pool:
        for name in options.names or CONDITIONS:
            for faulty in (False, True) if name in ALSO_FAULTY else (False,):
                trials = [pool.submit(trial, name, faulty, seed) for seed in options.seeds]
                ok, figures = score_condition([one.result() for one in trials])
                print("pass" if ok else "FAIL", name + " with faults" * faulty, figures, flush=True)
                passed.append(ok)
    print(f"{sum(passed)} of {len(passed)} pass")


if __name__ == "__main__":
    main()
