"""Writes a dict as a case file. The tool then reads it by the case file's rules, units included."""
import re
from collections.abc import Mapping
from typing import Any

from ._values import plain

# Besides what TOML forbids in a string, the invisible letters that the tool tidies out of a typed file.
ESCAPED = re.compile('["\\\\\x00-\x1f\x7f-\xa0\u2028\u2029\ufeff]')


def document(case: Mapping[str, Any]) -> str:
    return "\n".join(_pairs(plain(case, ""), ""))


def literal(value: Any, key: str) -> str:
    return _literal(plain(value, key), key)


def _pairs(table: dict[str, Any], where: str) -> list[str]:
    return [f"{_quoted(key)} = {_literal(value, f'{where}.{key}'.lstrip('.'))}" for key, value in table.items() if value is not None]


def _literal(value: Any, key: str) -> str:
    if value is None:
        raise TypeError(f"{key}: a list cannot hold None")
    if isinstance(value, dict):
        return "{" + ", ".join(_pairs(value, key)) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_literal(item, key) for item in value) + "]"
    return _quoted(value) if isinstance(value, str) else repr(value).lower()


def _quoted(text: str) -> str:
    return '"' + ESCAPED.sub(lambda match: f"\\u{ord(match[0]):04X}", text) + '"'
