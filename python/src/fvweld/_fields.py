"""Reads the HDF5 files of a weld, and labels their arrays for xarray. The manual's page on field files gives their layout."""
import io
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import xarray

IN_MM = {"units": "mm"}
GEOMETRY = ("points", "cells")


@dataclass(frozen=True)
class Group:
    arrays: dict[str, Any]
    units: dict[str, str]
    attributes: dict[str, Any]  # its own, and its file's


def read(files: Iterable[bytes]) -> dict[str, Group]:
    import h5py

    groups = {}
    for content in files:
        with h5py.File(io.BytesIO(content), "r") as file:
            for name, group in file.items():
                groups[name] = Group(
                    {key: array[...] for key, array in group.items()},
                    {key: _decoded(array.attrs["units"]) for key, array in group.items()},
                    {key: _decoded(value) for key, value in [*file.attrs.items(), *group.attrs.items()]})
    return groups


def datasets(groups: dict[str, Group]) -> dict[str, "xarray.Dataset"]:
    # A pass that heated nothing has no arrays.
    return {name: _dataset(group, _coordinates(name, groups)) for name, group in groups.items() if group.arrays}


def _dataset(group: Group, coordinates: dict[str, Any]) -> "xarray.Dataset":
    import xarray

    dimensions = (*coordinates["z"][0], "component")
    variables = {name: (dimensions[:array.ndim], array, {"units": group.units[name]})
                 for name, array in group.arrays.items() if name not in GEOMETRY}
    if any("component" in variable[0] for variable in variables.values()):
        coordinates = coordinates | {"component": ["x", "y", "z"]}
    return xarray.Dataset(variables, coordinates, group.attributes)


def _coordinates(name: str, groups: dict[str, Group]) -> dict[str, Any]:
    group = groups[name]
    if name == "section":
        return _on_lattice(group.arrays["points"])
    if name.startswith("pass"):
        rows, columns = group.arrays["peak_temperature"].shape
        from_corner = groups["section"].arrays["points"][group.attributes["first_row"]:, group.attributes["first_column"]:]
        return _on_lattice(from_corner[:rows, :columns])
    # The grid's columns are upright, so only z differs from node to node.
    points = group.arrays["points"]
    layer = points[0] if name.startswith("block") else points
    dimensions = ("layer", "y", "x") if name.startswith("block") else ("y", "x")
    return {"x": ("x", layer[0, :, 0], IN_MM), "y": ("y", layer[:, 0, 1], IN_MM), "z": (dimensions, points[..., 2], IN_MM)}


def _on_lattice(points: Any) -> dict[str, Any]:
    return {"y": (("row", "column"), points[..., 1], IN_MM), "z": (("row", "column"), points[..., 2], IN_MM)}


def _decoded(value: Any) -> Any:
    return value.decode() if isinstance(value, bytes) else value
