"""A stand-in for Home Assistant's app on a phone. The instance needs `mobile_app` in its config."""

import json
from collections.abc import Generator
from contextlib import contextmanager, suppress

from websockets.sync.client import ClientConnection

from .client import TIMEOUT, Client, Json

_REGISTRATION = {
    "device_id": "phone",
    "device_name": "Phone",
    "app_data": {"push_websocket_channel": True},
    "supports_encryption": False,
    "os_name": "Android",
    **dict.fromkeys(("app_id", "app_name", "manufacturer", "model"), "rig"),
    **dict.fromkeys(("app_version", "os_version"), "1"),
}


class Phone:
    """Takes notifications over its websocket, as the app does at home."""

    def __init__(self, client: Client, webhook_id: str, socket: ClientConnection) -> None:
        self.rings = 0
        """How often it has made a sound."""
        self._client = client
        self._webhook_id = webhook_id
        self._socket = socket
        self._shown: dict[str, Json] = {}

    def shown(self) -> list[Json]:
        """Return the notifications on its screen, where each replaces the one with its tag."""
        with suppress(TimeoutError):
            while True:
                notification = json.loads(self._socket.recv(0.1))["event"]
                tag = notification["data"]["tag"]
                if notification["message"] == "clear_notification":
                    self._shown.pop(tag, None)
                else:
                    self.rings += not (tag in self._shown and notification["data"]["alert_once"])
                    self._shown[tag] = notification
        return list(self._shown.values())

    def press(self, title: str) -> None:
        """Press a button of the only notification, which puts it away."""
        (data,) = (notification["data"] for notification in self.shown())
        (action,) = (button["action"] for button in data["actions"] if button["title"] == title)
        del self._shown[data["tag"]]
        event = {"event_type": "mobile_app_notification_action", "event_data": {"action": action}}
        body = {"type": "fire_event", "data": event}
        self._client.request("POST", f"webhook/{self._webhook_id}", body)


@contextmanager
def connect_phone(client: Client) -> Generator[Phone]:
    """Register a phone for the client's user, and listen."""
    webhook_id = client.request("POST", "mobile_app/registrations", _REGISTRATION)["webhook_id"]
    with client.connection() as socket:
        channel = {"type": "mobile_app/push_notification_channel", "webhook_id": webhook_id}
        socket.send(json.dumps({"id": 1, **channel}))
        if not (answer := json.loads(socket.recv(TIMEOUT)))["success"]:
            raise RuntimeError(f"The phone cannot listen: {answer['error']}")
        yield Phone(client, webhook_id, socket)
