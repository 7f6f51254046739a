"""Writes keyword arguments as the values of the command line's options."""
from collections.abc import Iterator, Mapping
from typing import Any

from . import _toml
from ._values import plain


def overrides(changes: Mapping[str, Any] | None) -> list[str]:
    return [_assign(key, "" if value is None else _toml.literal(value, key)) for key, value in _flattened(_items("set", changes))]


def _flattened(changes: list[tuple[str, Any]]) -> Iterator[tuple[str, Any]]:
    """A dict for a whole table, such as "joint" or "pass.0", changes the keys that it has and keeps the table's others."""
    for key, value in changes:
        if isinstance(value, Mapping) and value and ("." not in key or key.rpartition(".")[2].isdigit()):
            yield from _flattened([(f"{key}.{name}", part) for name, part in value.items()])
        else:
            yield key, value


def varied(values: Mapping[str, Any] | None) -> list[str]:
    return [_assign(key, given if isinstance(given, str) else _listed(key, given)) for key, given in _items("vary", values)]


def bounds(ranges: Mapping[str, Any] | None) -> list[str]:
    return [_assign(key, given if isinstance(given, str) else _range(key, given)) for key, given in _items("fit", ranges)]


def pairings(probes: Mapping[str, str] | None) -> list[str]:
    return [_assign(probe, column) for probe, column in _items("probes", probes)]


def _items(argument: str, given: Mapping[str, Any] | None) -> list[tuple[str, Any]]:
    if given is not None and not isinstance(given, Mapping):
        raise TypeError(f"{argument} takes a dict, not {given!r}")
    return list((given or {}).items())


def _assign(key: str, value: str) -> str:
    if "=" in key:
        raise ValueError(f"{key!r} is not a key: give the value apart from it")
    return f"{key}={value}"


def _listed(key: str, values: Any) -> str:
    texts = _texts(key, values)
    # The tool splits at semicolons or, if there is none, at commas.
    if any(";" in text for text in texts) or (len(texts) == 1 and "," in texts[0]):
        raise ValueError(f"{key}: a value in {texts} would be taken for several. Give it in a table")
    return "; ".join(texts)


def _range(key: str, ends: Any) -> str:
    texts = _texts(key, ends)
    if len(texts) != 2:
        raise ValueError(f"{key}: give a lower and an upper bound, not {ends!r}")
    return "..".join(texts)


def _texts(key: str, values: Any) -> list[str]:
    items = plain(values, key)
    if not isinstance(items, list) or not all(isinstance(item, (str, int, float)) for item in items):
        raise TypeError(f"{key}: give a text such as \"2..8 mm\", or a list of numbers or of texts, not {values!r}")
    # The tool lends the last value's unit to the others, so [0.5, "60 %"] would begin at 0.5 %.
    if len({isinstance(item, str) for item in items}) > 1:
        raise ValueError(f"{key}: {items} mixes plain numbers with texts. Give every value its unit, or none")
    return [item if isinstance(item, str) else repr(item).lower() for item in items]
