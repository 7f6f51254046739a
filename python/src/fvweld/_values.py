"""Makes Python's many kinds of number, text and list into the few that a file can hold."""
import numbers
import os
from collections.abc import Mapping
from typing import Any


def plain(value: Any, where: str) -> Any:
    """None, a bool, int, float or str, or a list or dict of those."""
    # Only these libraries' arrays are unwrapped: another's may carry a unit, which would be lost.
    library = type(value).__module__.partition(".")[0]
    if library in ("numpy", "pandas") and hasattr(value, "tolist") and getattr(value.dtype, "kind", "") not in ("m", "M"):
        value = value.tolist()
    elif library == "numpy":
        raise TypeError(f"{where}: give a time as a text with its unit, such as \"2.5 s\", not as {value!r}")
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, Mapping):
        return {str(key): plain(item, f"{where}.{key}".lstrip(".")) for key, item in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [plain(item, where) for item in value]
    raise TypeError(f"{where}: a {type(value).__name__} cannot be used. Give a number, a text such as \"340 A\", a list or a dict")
