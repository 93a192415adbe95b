"""A blocking client for Home Assistant's REST and websocket APIs."""

import json
import time
from collections.abc import Callable, Generator
from contextlib import contextmanager
from typing import Any

import requests
from websockets.sync.client import ClientConnection, connect

type Json = dict[str, Any]

TIMEOUT = 120.0


class ApiError(Exception):
    """Home Assistant refused a request. `code` is an HTTP status or a websocket error code."""

    def __init__(self, code: int | str, message: str) -> None:
        super().__init__(f"{code}: {message}")


def wait_for[T](probe: Callable[[], T | None], what: str, timeout: float = 60.0) -> T:
    """Poll until `probe` returns something true, and return that."""
    deadline = time.monotonic() + timeout
    while not (result := probe()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {timeout:g} s for {what}")
        time.sleep(0.2)
    return result


class Client:
    """Acts as one user. It keeps no connection open, so it outlives restarts."""

    def __init__(self, url: str, token: str) -> None:
        self.url = url
        self._token = token

    def request(self, method: str, path: str, body: Json | None = None) -> Any:
        """Call `/api/PATH` and return the JSON answer."""
        with requests.Session() as session:
            session.trust_env = False
            response = session.request(
                method,
                f"{self.url}/api/{path}",
                json=body,
                headers={"Authorization": f"Bearer {self._token}"},
                timeout=TIMEOUT,
            )
        if not response.ok:
            raise ApiError(response.status_code, response.text)
        return response.json()

    @contextmanager
    def connection(self) -> Generator[ClientConnection]:
        """Open a websocket and log in."""
        address = f"ws{self.url.removeprefix('http')}/api/websocket"
        with connect(address, proxy=None, max_size=None, open_timeout=TIMEOUT) as socket:
            socket.recv(TIMEOUT)
            socket.send(json.dumps({"type": "auth", "access_token": self._token}))
            greeting = json.loads(socket.recv(TIMEOUT))
            if greeting["type"] != "auth_ok":
                raise ApiError(greeting["type"], greeting["message"])
            yield socket

    def command(self, command: str, /, **fields: Any) -> Any:
        """Send one websocket command and return its result."""
        with self.connection() as socket:
            socket.send(json.dumps({"id": 1, "type": command, **fields}))
            while (answer := json.loads(socket.recv(TIMEOUT)))["type"] != "result":
                pass
        if not answer["success"]:
            raise ApiError(answer["error"]["code"], answer["error"]["message"])
        return answer["result"]

    def call(self, action: str, data: Json | None = None, *, response: bool = False) -> Any:
        """Perform `domain.action`, wait for it, and return its response if asked to."""
        domain, service = action.split(".")
        result = self.command(
            "call_service",
            domain=domain,
            service=service,
            service_data=data or {},
            return_response=response,
        )
        return result.get("response")

    def states(self) -> dict[str, Json]:
        """Return every state object by entity id."""
        return {state["entity_id"]: state for state in self.request("GET", "states")}

    def wait_for_state(self, entity_id: str, state: str, timeout: float = 60.0) -> Json:
        """Wait until an entity exists and has a state, and return its state object."""
        current: Json = {}

        def probe() -> Json | None:
            nonlocal current
            current = self.states().get(entity_id, {})
            return current if current.get("state") == state else None

        try:
            return wait_for(probe, f"{entity_id} to be {state!r}", timeout)
        except TimeoutError as error:
            error.add_note(f"Last seen: {current or 'no such entity'}")
            raise

    def entries(self, domain: str) -> list[Json]:
        """Return an integration's config entries."""
        return list(self.command("config_entries/get", domain=domain))

    def subentries(self, entry_id: str) -> list[Json]:
        """Return a config entry's subentries."""
        return list(self.command("config_entries/subentries/list", entry_id=entry_id))

    def config_flow(self, domain: str, *answers: Json) -> Json:
        """Set an integration up by answering its dialogs in turn."""
        return self._flow("flow", domain, *answers)

    def subentry_flow(self, entry_id: str, kind: str, *answers: Json) -> Json:
        """Add a subentry likewise."""
        return self._flow("subentries/flow", [entry_id, kind], *answers)

    def _flow(self, route: str, handler: str | list[str], *answers: Json) -> Json:
        """Run a flow and return its last step. Answer a menu with `{"next_step_id": ...}`."""
        path = f"config/config_entries/{route}"
        step: Json = self.request("POST", path, {"handler": handler})
        for answer in answers:
            if step["type"] not in ("form", "menu"):
                raise ApiError(step["type"], f"The flow ended before {answer}: {step}")
            step = self.request("POST", f"{path}/{step['flow_id']}", answer)
            if step.get("errors"):
                raise ApiError("form", f"{step['errors']} {step['description_placeholders']}")
        return step
