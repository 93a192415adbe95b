"""Users with passwords and tokens, written into a configuration folder before its first start."""

import base64
import json
import secrets
from dataclasses import asdict, dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

import bcrypt
import jwt

from .storage import write_store

ACCOUNTS_FILE = "accounts.json"
TOKEN_LIFE = timedelta(days=3650)
GROUPS = {"admin": "system-admin", "guest": "system-users"}


@dataclass(frozen=True)
class Account:
    """A login for the front end and a long-lived token for the APIs."""

    username: str
    password: str
    token: str


def load_accounts(folder: Path, now: float) -> dict[str, Account]:
    """Return `admin` and `guest`, creating them and finishing the onboarding on first use."""
    path = folder / ACCOUNTS_FILE
    if not path.exists():
        created = datetime.fromtimestamp(now, UTC)
        accounts = [asdict(account) for account in _create_accounts(folder, created)]
        path.touch(mode=0o600)
        path.write_text(json.dumps(accounts, indent=2), encoding="utf-8")
    return {a["username"]: Account(**a) for a in json.loads(path.read_text(encoding="utf-8"))}


def _create_accounts(folder: Path, now: datetime) -> list[Account]:
    accounts, logins = [], []
    auth: dict[str, list[dict[str, Any]]] = {
        "users": [],
        "groups": [{"id": group, "name": group} for group in GROUPS.values()],
        "credentials": [],
        "refresh_tokens": [],
    }
    for username, group in GROUPS.items():
        user_id, token_id, key = secrets.token_hex(16), secrets.token_hex(16), secrets.token_hex(64)
        password = secrets.token_hex(6)
        auth["users"].append(
            {
                "id": user_id,
                "name": username.title(),
                "group_ids": [group],
                "is_owner": username == "admin",
                "is_active": True,
                "system_generated": False,
            }
        )
        auth["credentials"].append(
            {
                "id": secrets.token_hex(16),
                "user_id": user_id,
                "auth_provider_type": "homeassistant",
                "auth_provider_id": None,
                "data": {"username": username},
            }
        )
        auth["refresh_tokens"].append(
            {
                "id": token_id,
                "user_id": user_id,
                "client_id": None,
                "client_name": "Rig",
                "token_type": "long_lived_access_token",
                "created_at": now.isoformat(),
                "access_token_expiration": TOKEN_LIFE.total_seconds(),
                "token": secrets.token_hex(64),
                "jwt_key": key,
            }
        )
        hashed = bcrypt.hashpw(password.encode(), bcrypt.gensalt(rounds=4))
        logins.append({"username": username, "password": base64.b64encode(hashed).decode()})
        claims = {"iss": token_id, "iat": now, "exp": now + TOKEN_LIFE}
        accounts.append(Account(username, password, jwt.encode(claims, key, algorithm="HS256")))

    write_store(folder, "auth", 1, auth)
    write_store(folder, "auth_provider.homeassistant", 1, {"users": logins})
    # Onboarding in the browser would add integrations that call outside services.
    write_store(
        folder, "onboarding", 4, {"done": ["user", "core_config", "analytics", "integration"]}
    )
    return accounts
