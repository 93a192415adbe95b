"""Write past states into a recorder database, using Home Assistant's own schema."""

from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

import numpy as np
from homeassistant.components.recorder import db_schema as schema
from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.components.recorder.statistics import STATISTIC_UNIT_TO_UNIT_CONVERTER
from homeassistant.helpers.json import json_bytes
from sqlalchemy import create_engine, insert
from sqlalchemy.orm import Session

from .house import HOUR, MINUTE
from .house.history import StateRow


def write_history(
    db_url: str, histories: Mapping[str, Sequence[StateRow]], *, purged_before: float = 0.0
) -> None:
    """Fill a new database with each entity's states, oldest first, before Home Assistant starts.

    Measurement sensors get hourly statistics too. Of the time before `purged_before` only those
    remain, as after the recorder's nightly purge.
    """
    start = min(rows[0][0] for rows in histories.values())
    end = max(rows[-1][0] for rows in histories.values())
    engine = create_engine(db_url)
    try:
        schema.Base.metadata.create_all(engine)
        with Session(engine) as session, session.begin():
            session.add(
                schema.RecorderRuns(
                    start=datetime.fromtimestamp(start, UTC), end=datetime.fromtimestamp(end, UTC)
                )
            )
            for entity_id, rows in histories.items():
                _write_states(session, entity_id, [row for row in rows if row[0] >= purged_before])
                if rows[0][2].get("state_class") == "measurement":
                    _write_statistics(session, entity_id, rows, end)
    finally:
        engine.dispose()


def _write_states(session: Session, entity_id: str, rows: Sequence[StateRow]) -> None:
    if not rows:
        return
    meta = schema.StatesMeta(entity_id=entity_id)
    encoded = [json_bytes(attributes) for _, _, attributes in rows]
    shared = {
        text: schema.StateAttributes(
            shared_attrs=text.decode(), hash=schema.StateAttributes.hash_shared_attrs_bytes(text)
        )
        for text in dict.fromkeys(encoded)
    }
    session.add_all([meta, *shared.values()])
    session.flush()

    records: list[dict[str, Any]] = []
    last_state, last_changed = None, 0.0
    for (time, state, _), text in zip(rows, encoded, strict=True):
        if state != last_state:
            last_state, last_changed = state, time
        records.append(
            {
                "metadata_id": meta.metadata_id,
                "attributes_id": shared[text].attributes_id,
                "state": state,
                "last_updated_ts": time,
                "last_changed_ts": None if last_changed == time else last_changed,
                "origin_idx": 0,
            }
        )
    session.connection().execute(insert(schema.States), records)


def _write_statistics(
    session: Session, entity_id: str, rows: Sequence[StateRow], end: float
) -> None:
    """Store each whole hour's mean, minimum and maximum, holding a value through outages."""
    numeric = [(t, float(state)) for t, state, _ in rows if state not in ("unavailable", "unknown")]
    times, values = np.array(numeric).reshape(-1, 2).T
    hours = np.arange(np.ceil(times.min(initial=end) / HOUR), end // HOUR) * HOUR
    if not hours.size:
        return
    minutes = hours[:, None] + np.arange(0, HOUR, MINUTE)
    held = values[np.searchsorted(times, minutes, side="right") - 1]

    unit = rows[0][2].get("unit_of_measurement")
    converter = STATISTIC_UNIT_TO_UNIT_CONVERTER.get(unit)
    meta = schema.StatisticsMeta(
        statistic_id=entity_id,
        source="recorder",
        unit_of_measurement=unit,
        unit_class=converter.UNIT_CLASS if converter else None,
        mean_type=StatisticMeanType.ARITHMETIC,
        has_sum=False,
    )
    session.add(meta)
    session.flush()
    table = np.column_stack([hours, held.mean(axis=1), held.min(axis=1), held.max(axis=1)])
    session.connection().execute(
        insert(schema.Statistics),
        [
            {"metadata_id": meta.id, "start_ts": hour, "mean": mean, "min": low, "max": high}
            for hour, mean, low, high in table.tolist()
        ],
    )
