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
    **dict.fromkeys(("app_id", "app_name", "manufacturer", "model", "os_name"), "rig"),
    **dict.fromkeys(("app_version", "os_version"), "1"),
}


class Phone:
    """Takes notifications over its websocket, as the app does at home."""

    def __init__(self, socket: ClientConnection) -> None:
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
                    self._shown[tag] = notification
        return list(self._shown.values())


@contextmanager
def connect_phone(client: Client) -> Generator[Phone]:
    """Register a phone for the client's user, and listen."""
    webhook_id = client.request("POST", "mobile_app/registrations", _REGISTRATION)["webhook_id"]
    with client.connection() as socket:
        channel = {"type": "mobile_app/push_notification_channel", "webhook_id": webhook_id}
        socket.send(json.dumps({"id": 1, **channel}))
        if not (answer := json.loads(socket.recv(TIMEOUT)))["success"]:
            raise RuntimeError(f"The phone cannot listen: {answer['error']}")
        yield Phone(socket)
