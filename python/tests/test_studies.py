import logging
import os
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from support import command_line, width

import fvweld

COLUMNS = {"Weld": ["a, \"b\"", "c"], "Power (kW)": [3.125, 4], "Speed (mm/s)": np.array([5, 6])}


def sweep(*table, **options):
    return fvweld.sweep("gaussian", *table, solver="analytical", **options)


def test_a_sweep_equals_the_command_lines():
    swept = sweep(vary={"power": "3..4 kW count 2", "speed": ["4 mm/s", "30 cm/min"], "losses.emissivity": np.array([0, 0.125])})
    assert os.listdir() == []
    assert swept.summary == command_line("sweep", "gaussian", "--solver", "analytical", "-o", "out", "--vary", "power=3..4 kW count 2",
                                         "--vary", "speed=4, 5 mm/s", "--vary", "losses.emissivity=0, 0.125")
    pd.testing.assert_frame_equal(
        pickle.loads(pickle.dumps(swept)).table().drop(columns=["reason", "warnings"]),
        pd.read_csv("out/sweep.csv").drop(columns=["reason", "warnings"]), check_dtype=False)


@pytest.mark.parametrize("table", [
    COLUMNS, pd.DataFrame(COLUMNS), pd.DataFrame(COLUMNS).set_index("Weld"), pd.DataFrame(COLUMNS).to_dict("records")])
def test_a_table_in_memory_gives_what_its_file_gives(table):
    pd.DataFrame(COLUMNS).to_csv("welds.csv", index=False)
    assert sweep(table).summary["rows"] == sweep(Path("welds.csv")).summary["rows"]


def test_a_sweeps_table_can_be_swept_again():
    first = sweep({"Power (kW)": [3.125, 3.375]}).table()
    assert list(first["process.power [W]"]) == [3125, 3375]
    assert sweep(first).table().equals(first)


def test_a_gap_keeps_the_cases_value_with_a_warning(caplog):
    table = pd.DataFrame({"Power (W)": pd.array([3000, None], dtype="Int64"), "Speed (mm/s)": [4, 5]})
    with pytest.warns(fvweld.WeldWarning, match="<table> row 2: .* is blank") as given, caplog.at_level(logging.INFO, "fvweld"):
        assert list(sweep(table).table()["process.power [W]"]) == [3000, 4000]
    assert given[0].filename == __file__
    assert "as process.power" in caplog.text


def test_a_tables_fault_names_its_row():
    with pytest.raises(fvweld.InputError, match="<table> row 3: ") as caught:
        sweep({"Power (W)": [3000, 3500, "much"]})
    assert (caught.value.problems[0].file, caught.value.problems[0].line) == ("<table>", 3)


@pytest.mark.parametrize("options, error, message", [
    ({"vary": {"power": [3000, 4000]}}, fvweld.InputError, "has no unit"),
    ({"table": {"Power": [3000, 4000]}}, fvweld.InputError, "unit"),
    ({"vary": {"losses.emissivity": [0.5, "60 %"]}}, ValueError, "mixes plain numbers with texts"),
    ({"vary": ["power=3..4 kW"]}, TypeError, "vary takes a dict"),
    ({"table": {"Power (W)": [3000, 4000], "Speed (mm/s)": [5]}}, ValueError, "differ in length"),
    ({"table": [[3000, 5]]}, TypeError, "A table is"),
    ({}, fvweld.InputError, "nothing is swept"),
])
def test_an_unclear_sweep_is_refused(options, error, message):
    with pytest.raises(error, match=message):
        fvweld.sweep("gaussian", **options)


def test_a_failed_weld_is_a_row_and_only_all_failing_is_an_error():
    options = {"set": {"grid.resolution": "coarse"}}
    table = fvweld.sweep("fillet", vary={"joint.thickness": "1.5, 12 mm"}, **options).table()
    assert list(table["status"]) == ["no solution", "ok"]
    assert list(table["bead.width_mm"].isna()) == [True, False]
    assert list(table.columns[-3:]) == ["status", "reason", "warnings"]
    with pytest.raises(fvweld.NoSolutionError) as caught:
        fvweld.sweep("fillet", vary={"joint.thickness": "1.4, 1.5 mm"}, **options)
    assert caught.value.kind == "unmet"


def test_a_sweep_goes_on_from_its_output_folder():
    sweep(vary={"power": "3, 4 kW"}, output="out")
    assert sweep(vary={"power": "3, 4, 5 kW"}, output="out").summary["reused"] == 2


def test_one_setting_follows_the_other():
    for option, varied, follower in (("feed_follows_current", {"current": "300, 330 A"}, "process.feed_speed_m_min"),
                                     ("current_follows_feed", {"feed": "9, 11 m/min"}, "process.current_A")):
        low, high = fvweld.sweep("fillet", vary=varied, set={"grid.resolution": "coarse"}, **{option: True}).table()[follower]
        assert high > 1.05 * low


def test_calibration_finds_the_power_that_made_the_measurement():
    measured = width(fvweld.analytic("gaussian", set={"process.power": "3.3 kW"}))
    fit = fvweld.calibrate("gaussian", [{"Width (mm)": measured}], fit={"power": ("2 kW", "6 kW")}, solver="analytical")
    assert fit.table()["value"][0] == pytest.approx(3300, rel=1e-3)
    assert fit.table("measurements")["measured"][0] == pytest.approx(measured)
    assert width(fvweld.analytic(fit.case)) == pytest.approx(measured, rel=1e-3)
    assert "process.power = 3" in repr(fit)


def test_a_record_is_a_table_in_memory_or_a_file_that_one_names():
    cycles = fvweld.analytic("gaussian", set={"process.power": "3.3 kW"}).table().query("name == 'near'")[::8]
    record = pd.DataFrame({"Time (s)": cycles["time_s"] + 4, "CH7 (K)": cycles["temperature_K"]})
    record.to_csv("record.csv", index=False)
    options = {"fit": {"power": "2..6 kW"}, "solver": "analytical", "probes": {"near": "CH7"}, "time_offset": "4 s"}
    for table in (record, {"Weld": ["a"], "Thermocouples": [Path("record.csv")]}):
        assert fvweld.calibrate("gaussian", table, **options).summary["inputs"][0]["value"] == pytest.approx(3300, rel=1e-3)
