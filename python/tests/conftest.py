"""The tests need the package installed, the variable FVWELD, and Linux's /proc."""
import os
import tempfile
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def in_own_folders(tmp_path, monkeypatch):
    """Each test starts in an empty folder, and must leave nothing in its folder for temporary files."""
    (tmp_path / "work").mkdir()
    (temporary := tmp_path / "temporary").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    monkeypatch.setenv("TMPDIR", str(temporary))
    monkeypatch.setenv("DOTNET_EnableDiagnostics", "0")  # or the runtime puts its debugger's sockets there
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    yield
    assert os.listdir(temporary) == []


@pytest.fixture
def plate():
    return {
        "process": {"power": "4 kW", "travel_speed": "5 mm/s"},
        "joint": {"type": "plate", "thickness": "15 mm"},
        "material": {"name": "carbon-steel"},
        "grid": {"resolution": "coarse"},
    }


@pytest.fixture
def case_with_table():
    def write(folder, conductivity):
        Path(folder).mkdir(exist_ok=True)
        Path(folder, "case.toml").write_text(
            '[process]\npower = "4 kW"\ntravel_speed = "5 mm/s"\n[joint]\ntype = "plate"\nthickness = "15 mm"\n'
            '[material]\nname = "304l"\nconductivity = { file = "k.csv" }\n[grid]\nresolution = "coarse"\n')
        Path(folder, "k.csv").write_text(f"T (C),k (W/(m K))\n20,{conductivity}\n1400,35\n")
        os.utime(Path(folder, "k.csv"), (1e9, 1e9))  # so that only its content tells one table from another
    return write
