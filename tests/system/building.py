"""Set the integration up in a real Home Assistant, and read it."""

from rig.client import wait_for
from rig.instance import DOMAIN


def add_building(instance, *rooms):
    """Add a zone for each room of the simulated house, and return the zones' reports."""
    client = instance.admin
    client.config_flow(DOMAIN, {"outdoor": "sensor.outdoor_temperature"})
    (entry,) = client.entries(DOMAIN)
    for room in rooms:
        answers = {"thermostat": f"climate.{room}", "temperature": f"sensor.{room}_temperature"}
        client.subentry_flow(entry["entry_id"], "zone", answers)
    return reports(instance, *rooms)


def reports(instance, *rooms):
    """Wait until the rooms' zones run, and return their reports."""

    def running():
        states = instance.admin.states()
        found = (states.get(f"sensor.{room}_status", {}).get("state") for room in rooms)
        return not {None, "starting", "unavailable"} & set(found)

    wait_for(running, "the zones to run", 180)
    return instance.admin.call(f"{DOMAIN}.get_report", {"days": 400}, response=True)["zones"]


def issues(instance):
    found = instance.admin.command("repairs/list_issues")["issues"]
    return {issue["translation_key"] for issue in found if issue["domain"] == DOMAIN}
