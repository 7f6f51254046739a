"""The optional libraries, which are loaded on first use."""
import importlib
from typing import Any


def need(module: str, extra: str) -> Any:
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        if error.name != module:
            raise
        raise ModuleNotFoundError(f"This needs {module}. Install it, or fvweld with its extra [{extra}].", name=module) from None
