"""What the demo shows: the house's story, its zones, an automation and a dashboard."""

import yaml

from .client import Client, Json, wait_for
from .house import DAY, HOUR, MINUTE, ROOMS, Fault, Room, Scenario
from .house.plan import FLOW_SENSOR, WEATHER
from .instance import DOMAIN, Instance

ALARM = "binary_sensor.office_anomaly"
ATTENTION = "binary_sensor.building_needs_attention"
AIRING_MINUTES = 8
DASHBOARD = "simulated-house"
ZONES = ("living_room", "bedroom", "office")
"""The kitchen and the bathroom are left for the visitor to add."""
ROLES = {"valve_position": "heating", "humidity": "humidity", "co2": "co2"}

AUTOMATION = {
    "id": "tell_about_problems",
    "alias": "Tell about problems",
    "mode": "queued",
    "triggers": [
        {"trigger": "event", "event_type": f"{DOMAIN}_problem", "event_data": {"type": "raised"}}
    ],
    "actions": [
        {
            "action": "persistent_notification.create",
            "data": {
                "title": "Problem: {{ trigger.event.data.zone or 'The whole building' }}",
                "message": "{{ trigger.event.data.reason }}",
            },
        }
    ],
}


def story(now: float, days: float, time_zone: str) -> Scenario:
    """Return a history with airing and two faults, at the end of which a window is left open."""
    faults = [
        Fault("living_room", "valve_stuck_closed", now - 4 * DAY, now - 4 * DAY + 14 * HOUR),
        Fault("bedroom", "open_window", now - 2 * DAY, now - 2 * DAY + 3 * HOUR),
        Fault("office", "open_window", now - 50 * MINUTE),
    ]
    return Scenario(now - days * DAY, faults, time_zone=time_zone, airing=True)


def prepare(instance: Instance, days: float = 28) -> None:
    """Give a new instance the house, its story and the automation."""
    instance.add_house(story(instance.clock.now(), days, instance.time_zone))
    (instance.folder / "automations.yaml").write_text(yaml.safe_dump([AUTOMATION]), "utf-8")


def add_building(client: Client, rooms: tuple[str, ...] = ZONES) -> str:
    """Set the integration up through its dialogs, with a zone a room. Return the entry's id."""
    building = {"outdoor": WEATHER, "weather": WEATHER, "flow": FLOW_SENSOR, "ignore_notices": True}
    entry_id = str(client.config_flow(DOMAIN, building)["result"]["entry_id"])
    for room in ROOMS:
        if room.key in rooms:
            signals = {ROLES[s]: f"sensor.{room.key}_{s}" for s in room.sensors if s in ROLES}
            answers = {"thermostat": f"climate.{room.key}", "signals": signals}
            client.subentry_flow(entry_id, "zone", answers)
    return entry_id


def wait_for_alarm(client: Client) -> None:
    """Wait until the office has learned from its history, and reports its open window."""
    wait_for(lambda: ALARM in client.states(), f"{ALARM} to exist")
    client.wait_for_state(ALARM, "on", timeout=300)
    client.wait_for_state(ATTENTION, "on", timeout=300)


def add_dashboard(client: Client) -> None:
    """Add a dashboard with the alarms, and buttons that break and mend the boiler and the rooms."""
    client.command(
        "lovelace/dashboards/create",
        url_path=DASHBOARD,
        title="Simulated house",
        icon="mdi:home-thermometer",
    )
    introduction = (
        "**This house is simulated**, and it is always winter there. Break something and watch: "
        "airing is only a notice, and a window that stays open becomes a problem. "
        "A valve or the boiler takes an hour or more. "
        f"[Add a zone or label days](/config/integrations/integration/{DOMAIN})."
    )
    view = {
        "type": "sections",
        "title": "Simulated house",
        "max_columns": 3,
        "header": {"card": {"type": "markdown", "text_only": True, "content": introduction}},
        "sections": [
            {"type": "grid", "cards": cards} for cards in (_building(), *map(_room, ROOMS))
        ],
    }
    client.command("lovelace/config/save", url_path=DASHBOARD, config={"views": [view]})


def _building() -> list[Json]:
    return [
        {"type": "heading", "heading": "The whole building", "icon": "mdi:home"},
        _tile(FLOW_SENSOR, "Flow temperature"),
        _alarm(ATTENTION, "Needs attention"),
        _button("Break boiler", "mdi:water-boiler-off", "break_boiler", columns=6),
        _button("Repair boiler", "mdi:wrench", "repair_boiler", columns=6),
    ]


def _room(room: Room) -> list[Json]:
    alarm = f"binary_sensor.{room.key}_anomaly"
    return [
        {"type": "heading", "heading": room.name, "icon": room.icon},
        _tile(f"climate.{room.key}", "Thermostat"),
        _alarm(alarm, "Anomaly"),
        {
            "type": "markdown",
            "content": f"{{{{ state_attr('{alarm}', 'reason') }}}}",
            "visibility": [{"condition": "state", "entity": alarm, "state": "on"}],
        },
        _button("Air", "mdi:weather-windy", "open_window", room=room.key, minutes=AIRING_MINUTES),
        _button("Open window", "mdi:window-open-variant", "open_window", room=room.key),
        _button("Break valve", "mdi:radiator-off", "stick_valve_closed", room=room.key),
        _button("Repair", "mdi:wrench", "repair", room=room.key),
    ]


def _tile(entity_id: str, name: str) -> Json:
    return {"type": "tile", "entity": entity_id, "name": name, "grid_options": {"columns": "full"}}


def _alarm(entity_id: str, name: str) -> Json:
    """Return a tile that shows only once its entity is there."""
    exists = {"condition": "state", "entity": entity_id, "state": ["on", "off"]}
    return _tile(entity_id, name) | {"color": "red", "visibility": [exists]}


def _button(name: str, icon: str, action: str, columns: int = 3, **data: str | int) -> Json:
    return {
        "type": "button",
        "name": name,
        "icon": icon,
        "icon_height": "24px",
        "grid_options": {"columns": columns, "rows": 2},
        "tap_action": {
            "action": "perform-action",
            "perform_action": f"simulated_house.{action}",
            "data": data,
        },
    }
