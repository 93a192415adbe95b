"""Errors that people see, in their language."""

import re

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from .const import DOMAIN


def refusal(key: str, **placeholders: object) -> ServiceValidationError:
    """Return the error for a request that cannot be met as it was made."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={name: str(value) for name, value in placeholders.items()},
    )


def failure(key: str, **placeholders: object) -> HomeAssistantError:
    """Return the error for a sound request that went wrong."""
    return HomeAssistantError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={name: str(value) for name, value in placeholders.items()},
    )


def form_error(error: HomeAssistantError) -> tuple[dict[str, str], dict[str, str]]:
    """Return the errors and the placeholders with which a form shows one of the above."""
    return {"base": error.translation_key or "unknown"}, error.translation_placeholders or {}


def literal(text: str) -> str:
    """Return `text` so that Markdown shows it as it is."""
    return re.sub(r"[\\`*_\[\]<>&~|#]", lambda match: f"&#{ord(match[0])};", text)
