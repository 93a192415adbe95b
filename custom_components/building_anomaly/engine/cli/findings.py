"""Print what was found, as JSON or as tables. Both come from the same data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..monitoring.building.monitor import BuildingMonitor
from ..monitoring.monitor import Monitor
from ..results import Review, Verdict
from ..texts.report import Reporter
from ..zone import Signals
from .console import Console

Json = dict[str, Any]

COUNTER_NOTE = "a counter, so its rate is used"


class Shown(NamedTuple):
    """How findings are printed, and with what."""

    as_json: bool
    sight: bool = False
    case: Json | None = None  # the incident of a saved case, and the alarm that is it again


def show_findings(
    monitor: Monitor, review: Review, reporter: Reporter, console: Console, shown: Shown
) -> None:
    """Print the signals, windows, alarms and the detector's review."""
    found: Json = {
        "signals": _described(monitor.zone),
        "windows": [reporter.window(window) for window in monitor.windows],
        "alarms": [reporter.incident(incident) for incident in monitor.incidents],
        "review": reporter.review(review),
        **_evidence(monitor, reporter, shown),
        **({"case": shown.case} if shown.case else {}),
    }
    if monitor.windows and not any(
        window.verdict is not Verdict.UNDECIDED for window in monitor.windows
    ):
        why = Counter(window["reason"] for window in found["windows"]).most_common(1)[0][0]
        console.warn(f"no window could be judged: {why}")
    if shown.as_json:
        console.json(found)
        return
    daily = monitor.zone.settings.window_hours == 24
    _signals(found["signals"], found["review"]["dropped"], console)
    _windows(found["windows"], daily, monitor.zone.settings.timezone, console)
    show_alarms(found["alarms"], console)
    _review(found["review"], daily, console)
    _show_evidence(found, "", console)
    _show_case(shown.case, console)


def show_building(
    building: BuildingMonitor,
    zones: Mapping[str, Monitor],
    reporter: Reporter,
    console: Console,
    shown: Shown,
) -> None:
    """Print the alarms of a building and of its zones together, in time order."""
    owned = [(incident, None, list(incident.zones)) for incident in building.incidents]
    alarms = [
        {**reporter.incident(incident), "zone": owner, "zones": concerned}
        for incident, owner, concerned in sorted(
            [*owned, *((i, key, [key]) for key, zone in zones.items() for i in zone.incidents)],
            key=lambda entry: entry[0].start,
        )
    ]
    found: list[Json] = [
        {
            "name": key,
            "status": str(zone.snapshot().status),
            "signals": _described(zone.zone),
            "windows": [reporter.window(window) for window in zone.windows],
            **_evidence(zone, reporter, shown),
        }
        for key, zone in zones.items()
    ]
    if shown.as_json:
        whole = {"signals": _described(building.building), "zones": found, "alarms": alarms}
        console.json(whole | ({"case": shown.case} if shown.case else {}))
        return
    console.line("Zones")
    rows = [(z["name"], z["status"], ", ".join(s["role"] for s in z["signals"])) for z in found]
    console.table(("name", "status", "signals"), rows)
    problems = [alarm for alarm in alarms if alarm["problem_since"]]
    console.line()
    console.line(f"Problems: {len(problems) or 'none'}")
    if problems:
        header = ("since", "end", "kind", "zones", "reason")
        console.table(header, [row for alarm in problems for row in _problem(alarm)])
    notices = Counter(a["corrected_kind"] or a["kind"] for a in alarms if not a["problem_since"])
    console.line()
    console.line("Notices: " + (", ".join(f"{n} {k}" for k, n in notices.most_common()) or "none"))
    for zone in found:
        _show_evidence(zone, f" ({zone['name']})", console)
    _show_case(shown.case, console)


def _evidence(monitor: Monitor, reporter: Reporter, shown: Shown) -> Json:
    """Return the record of a zone that has contacts, and what it can see if that is asked for."""
    found: Json = {}
    if monitor.zone.contacts:
        record = monitor.contact_record()
        found["contacts"] = record and reporter.contact_record(record)
    if shown.sight:
        sight = monitor.sight()
        found["sight"] = sight and reporter.sight(sight)
    return found


def _show_evidence(found: Json, whose: str, console: Console) -> None:
    if record := found.get("contacts"):
        console.line()
        console.line(f"Contacts{whose}: {record['sentence']}")
    if "sight" not in found:
        return
    console.line()
    if (sight := found["sight"]) is None:
        console.line(f"Sight{whose}: unknown, until live alarms have some healthy days behind them")
        return
    console.line(f"Sight{whose}: {sight['sentence']}")
    console.table(("fault", ""), [(fault["name"], fault["sentence"]) for fault in sight["faults"]])
    if sight["advice"]:
        console.line(sight["advice"])


def _show_case(case: Json | None, console: Console) -> None:
    if case:
        outcome = "came again" if case["alarm"] else "did not come again"
        console.line()
        console.line(f"The saved alarm, {case['kind']} at {local_time(case['start'])}, {outcome}.")


def _problem(alarm: Json) -> Iterator[tuple[str, ...]]:
    end = local_time(alarm["end"]) if alarm["end"] else "still on"
    reason = alarm["corrected_reason"] or alarm["reason"]
    yield (
        local_time(alarm["problem_since"]),
        end,
        alarm["problem_kind"],
        ", ".join(alarm["zones"]),
        reason,
    )
    if alarm["advice"]:
        yield "", "", "", "", alarm["advice"]


def _described(owner: Signals) -> list[Json]:
    return [
        {"name": s.name, "role": str(s.role), "unit": s.unit, "counter": s.counter}
        for s in owner.signals
    ]


def show_alarms(alarms: list[Json], console: Console) -> None:
    """Print each alarm as it was raised, and below it any correction."""
    console.line()
    console.line(f"Alarms: {len(alarms) or 'none'}")
    rows = []
    for alarm in alarms:
        end = local_time(alarm["end"]) if alarm["end"] else "still on"
        rows.append(
            (local_time(alarm["start"]), end, alarm["kind"], alarm["signal"], alarm["reason"])
        )
        if alarm["corrected_kind"]:
            rows.append(("", "later:", alarm["corrected_kind"], "", alarm["corrected_reason"]))
    if rows:
        console.table(("start", "end", "kind", "signal", "reason"), rows)


def local_time(stamp: str, *, day: bool = False) -> str:
    """Shorten an ISO time to its minute or its day."""
    return stamp[: 10 if day else 16].replace("T", " ")


def _signals(signals: list[Json], dropped: dict[str, str], console: Console) -> None:
    def note(signal: Json) -> str:
        if signal["name"] in dropped:
            return f"dropped: {dropped[signal['name']]}"
        return COUNTER_NOTE if signal["counter"] else ""

    console.line("Signals")
    rows = [(s["name"], s["role"], s["unit"], note(s)) for s in signals]
    console.table(("name", "role", "unit", ""), rows)


def _windows(windows: list[Json], daily: bool, timezone: str, console: Console) -> None:
    counts = Counter(window["verdict"] for window in windows)
    console.line()
    console.line(f"Windows ({timezone}): " + ", ".join(f"{counts[v]} {v}" for v in Verdict))
    header = ["day" if daily else "start", "verdict", "score", "label", "fault", "reason"]
    rows = [
        [
            local_time(window["start"], day=daily),
            window["verdict"],
            "" if window["score"] is None else f"{window['score']:z.2f}",
            *(window[field] or "" for field in header[3:]),
        ]
        for window in windows
    ]
    used = [c for c in range(len(header)) if c < 3 or any(row[c] for row in rows)]
    console.table([header[c] for c in used], [[row[c] for c in used] for row in rows], "<<>")


def _review(review: Json, daily: bool, console: Console) -> None:
    if counts := review["confusion"]:
        console.line()
        kernel = ""
        if review["gamma"] and review["sigma2"]:
            kernel = f" (γ = {review['gamma']:.3g}, σ² = {review['sigma2']:.3g})"
        console.line(f"Cross-validated on the labels: accuracy {review['accuracy']:.0%}{kernel}")
        rows = [
            ("labelled anomalous", str(counts["true_positive"]), str(counts["false_negative"])),
            ("labelled normal", str(counts["false_positive"]), str(counts["true_negative"])),
        ]
        console.table(("", "found anomalous", "found normal"), rows, "<>>")
    if review["notes"] or review["suggested"]:
        console.line()
    for note in review["notes"]:
        console.line(note)
    if starts := [local_time(window["start"], day=daily) for window in review["suggested"]]:
        console.line(f"{'Days' if daily else 'Windows'} worth labelling: {', '.join(starts)}")
