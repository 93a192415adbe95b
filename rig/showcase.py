"""What the demo shows: the house's story, its zones, an automation and a dashboard."""

import yaml

from .client import Client, Json
from .house import DAY, HOUR, MINUTE, ROOMS, Fault, Room, Scenario
from .house.plan import WEATHER
from .instance import DOMAIN, Instance

ALARM = "binary_sensor.office_anomaly"
DASHBOARD = "simulated-house"
ZONES = ("living_room", "bedroom", "office")
"""The kitchen and the bathroom are left for the visitor to add."""

AUTOMATION = {
    "id": "tell_about_alarms",
    "alias": "Tell about alarms",
    "mode": "queued",
    "triggers": [
        {"trigger": "event", "event_type": f"{DOMAIN}_incident", "event_data": {"type": "raised"}}
    ],
    "actions": [
        {
            "action": "persistent_notification.create",
            "data": {
                "title": "Alarm: {{ trigger.event.data.zone }}",
                "message": "{{ trigger.event.data.reason }}",
            },
        }
    ],
}


def story(now: float, days: float, time_zone: str) -> Scenario:
    """Return a history with two past faults, at the end of which the office window is open."""
    faults = [
        Fault("living_room", "valve_stuck_closed", now - 4 * DAY, now - 4 * DAY + 14 * HOUR),
        Fault("bedroom", "open_window", now - 2 * DAY, now - 2 * DAY + 3 * HOUR),
        Fault("office", "open_window", now - 40 * MINUTE),
    ]
    return Scenario(now - days * DAY, faults, time_zone=time_zone)


def prepare(instance: Instance, days: float = 28) -> None:
    """Give a new instance the house, its story and the automation."""
    instance.add_house(story(instance.clock.now(), days, instance.time_zone))
    (instance.folder / "automations.yaml").write_text(yaml.safe_dump([AUTOMATION]), "utf-8")


def add_building(client: Client, rooms: tuple[str, ...] = ZONES) -> str:
    """Set the integration up through its dialogs, with a zone a room. Return the entry's id."""
    entry_id = str(client.config_flow(DOMAIN, {"outdoor": WEATHER})["result"]["entry_id"])
    for room in ROOMS:
        if room.key in rooms:
            answers: Json = {"thermostat": f"climate.{room.key}"}
            if room.modulates:
                answers["signals"] = {"heating": f"sensor.{room.key}_valve_position"}
            client.subentry_flow(entry_id, "zone", answers)
    return entry_id


def wait_for_alarm(client: Client) -> None:
    """Wait until the office has learned from its history, and reports its open window."""
    client.wait_for_state(ALARM, "on", timeout=300)


def add_dashboard(client: Client) -> None:
    """Add a dashboard with each room's alarm, and buttons that break and mend the room."""
    client.command(
        "lovelace/dashboards/create",
        url_path=DASHBOARD,
        title="Simulated house",
        icon="mdi:home-thermometer",
    )
    introduction = (
        "**This house is simulated**, and it is always winter there. Break something and watch: "
        "a window shows within minutes, a valve takes longer. "
        f"[Add a zone or label days](/config/integrations/integration/{DOMAIN})."
    )
    view = {
        "type": "sections",
        "title": "Simulated house",
        "max_columns": 3,
        "header": {"card": {"type": "markdown", "text_only": True, "content": introduction}},
        "sections": [{"type": "grid", "cards": _cards(room)} for room in ROOMS],
    }
    client.command("lovelace/config/save", url_path=DASHBOARD, config={"views": [view]})


def _cards(room: Room) -> list[Json]:
    alarm = f"binary_sensor.{room.key}_anomaly"
    wide = {"grid_options": {"columns": "full"}}
    buttons = (
        ("Open window", "mdi:window-open-variant", "open_window"),
        ("Break valve", "mdi:radiator-off", "stick_valve_closed"),
        ("Repair", "mdi:wrench", "repair"),
    )
    return [
        {"type": "heading", "heading": room.name, "icon": room.icon},
        {"type": "tile", "entity": f"climate.{room.key}", "name": "Thermostat", **wide},
        {
            "type": "tile",
            "entity": alarm,
            "name": "Anomaly",
            "color": "red",
            "visibility": [{"condition": "state", "entity": alarm, "state": ["on", "off"]}],
            **wide,
        },
        {
            "type": "markdown",
            "content": f"{{{{ state_attr('{alarm}', 'reason') }}}}",
            "visibility": [{"condition": "state", "entity": alarm, "state": "on"}],
        },
        *(
            {
                "type": "button",
                "name": name,
                "icon": icon,
                "icon_height": "24px",
                "grid_options": {"columns": 4, "rows": 2},
                "tap_action": {
                    "action": "perform-action",
                    "perform_action": f"simulated_house.{action}",
                    "data": {"room": room.key},
                },
            }
            for name, icon, action in buttons
        ),
    ]
