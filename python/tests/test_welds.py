import os
import pickle
import re
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest
from support import command_line, timeless, width

import fvweld


@pytest.mark.parametrize("command, case", [("run", "three-pass"), ("analytic", "goldak")])
def test_everything_equals_the_command_lines(command, case):
    weld = getattr(fvweld, command)(case, set={"process.travel_speed": "6 mm/s"})
    assert os.listdir() == []
    assert timeless(weld.summary) == timeless(command_line(command, case, "--set", "process.travel_speed=6 mm/s", "-o", "out"))
    assert weld.figure() == Path("out/section.svg").read_text()
    pd.testing.assert_frame_equal(weld.table("section"), pd.read_csv("out/section.csv"))
    stored = {}
    for path in Path("out").glob("*.h5"):
        with h5py.File(path) as file:
            stored |= {name: {key: array[...] for key, array in group.items()} for name, group in file.items()}
    np.testing.assert_equal(weld.arrays(), stored)


def test_fields_have_coordinates_and_units():
    weld = fvweld.run("three-pass", set={"grid.resolution": "coarse"})
    fields, points = weld.fields(), weld.arrays()["block1"]["points"]
    block = fields["block1"]
    for n, axis in enumerate("xyz"):
        np.testing.assert_array_equal(block[axis].broadcast_like(block.temperature), points[..., n])
    assert block.temperature.units == "K"
    assert fields["surface0"].temperature.dims == ("y", "x")
    section, last = (fields[name].to_dataframe().set_index(["y", "z"]) for name in ("section", "pass3"))
    melted_last = last.index[last["peak_temperature"] > float(weld.case["material"]["solidus"].removesuffix(" K"))]
    in_last_bead = section.index[section["bead"] == 3]
    # The section also gives values to the points that it moves onto the surface.
    assert melted_last.isin(in_last_bead).all() and len(melted_last) > 0.9 * len(in_last_bead)


def test_two_pictures_in_a_notebook_share_no_names():
    first, second = (fvweld.analytic(case)._repr_svg_() for case in ("point", "gaussian"))
    named = set(re.findall('id="(.*?)"', first))
    assert named and named == set(re.findall(r"url\(#(.*?)\)", first))
    assert named.isdisjoint(re.findall('id="(.*?)"', second))


def test_a_velocity_has_named_components():
    block = fvweld.run("sulphur", set={"grid.resolution": "coarse"}).fields()["block0"]
    assert block.velocity.sel(component="z").dims == block.temperature.dims


def test_a_result_outlives_its_files_its_folder_and_pickling(case_with_table):
    case_with_table("first", 15)
    os.chdir("first")
    kept = fvweld.run("case.toml")
    late = pickle.loads(pickle.dumps(kept))
    expected = kept.figure(), kept.table(), kept.arrays()
    case_with_table(".", 45)
    assert width(fvweld.run("case.toml")) != width(kept)
    shutil.rmtree(os.getcwd())
    late.summary["bead"].clear()
    assert late.figure() == expected[0]
    assert late.table().equals(expected[1])
    np.testing.assert_equal(late.arrays(), expected[2])


def test_a_result_that_this_tool_cannot_reproduce_is_refused(plate):
    weld = fvweld.run(plate)
    from_elsewhere = pickle.loads(pickle.dumps(weld).replace(b"5 mm/s", b"6 mm/s"))
    with pytest.raises(fvweld.ToolError, match="no longer gives this summary"):
        from_elsewhere.table()


def test_relative_paths_follow_the_current_folder(case_with_table, plate):
    case_with_table("first", 15)
    case_with_table("second", 45)
    first, second = (width(fvweld.run(Path(folder, "case.toml"))) for folder in ("first", "second"))
    assert first != second
    plate["material"] = {"name": "304l", "conductivity": {"file": Path("k.csv")}}
    for folder, expected in (("first", first), ("../second", second)):
        os.chdir(folder)
        assert width(fvweld.run("case.toml")) == width(fvweld.run(plate)) == expected


def test_output_writes_the_usual_folder():
    Path("-é folder").mkdir()
    Path("-é folder/report.html").write_text("mine")
    with pytest.warns(fvweld.WeldWarning, match="report.kept.html"):
        fvweld.analytic("goldak", output=Path("-é folder"))
    command_line("analytic", "goldak", "-o", "out")
    assert set(os.listdir("-é folder")) == {*os.listdir("out"), "report.kept.html"}


def test_a_dict_gives_what_its_file_gives():
    weld = fvweld.run("three-pass", set={"grid.resolution": "coarse"})
    assert len(weld.case["pass"]) == 3
    assert timeless(fvweld.run(weld.case).summary) == timeless(weld.summary)


def test_a_dict_takes_numpy_and_odd_texts(plate):
    title = 'a "b" \\ \n\t\x7f\u00a0é 🔥 = # {'
    plate |= {"title": title, "wire": None, "losses.emissivity": np.float32(0.5), "grid": {"cells": np.array([30, 20, 10])},
              "probe": [{"name": name, "y": "9 mm", "z": "-1 mm", "times": np.array(["1 s", "2 s"])} for name in ("NA", "-1")]}
    weld = fvweld.run(plate, set={"grid.symmetry": np.bool_(False)}, threads=np.int64(1))
    assert (weld.summary["title"], weld.case["losses"]["emissivity"], weld.case["grid"]["cells"]) == (title, 0.5, [30, 20, 10])
    assert weld.case["grid"]["symmetry"] is False
    assert list(weld.table()["name"].unique()[-2:]) == ["NA", "-1"]


def test_set_takes_lists_tables_and_none():
    changes = {"title": "'[x]'", "output.isotherms": ["900 K", "800 C"], "probe": None, "source": {"type": "gaussian", "sigma": "3 mm"}}
    weld = fvweld.analytic("gaussian", set=changes)
    assert [isotherm["temperature_K"] for isotherm in weld.summary["isotherms"]] == [900, 1073.15]
    assert (weld.summary["title"], weld.summary["probes"], weld.summary["process"]["sigma_mm"]) == ("'[x]'", [], 3)


@pytest.mark.parametrize("value, cause", [(5, "5 has no unit"), (np.float64(0.005), "0.005 has no unit"), (np.nan, "not a finite number"),
                                          (-np.inf, "not a finite number"), ("5 A", "is a current")])
def test_a_unit_is_never_guessed(plate, value, cause):
    with pytest.raises(fvweld.InputError, match=f"process.travel_speed: .*{cause}"):
        fvweld.run(plate, set={"process.travel_speed": value})
    plate["process"]["travel_speed"] = value
    with pytest.raises(fvweld.InputError, match=f"^process.travel_speed: .*{cause}") as caught:
        fvweld.run(plate)
    assert [(problem.file, problem.line, problem.key) for problem in caught.value.problems] == [(None, None, "process.travel_speed")]


@pytest.mark.parametrize("value", [object(), {1, 2}, b"5 mm/s", 1j, np.timedelta64(5, "ns"), ["1 s", None]])
def test_a_value_that_no_file_can_hold_is_named(plate, value):
    plate["process"]["travel_speed"] = value
    with pytest.raises(TypeError, match="^process.travel_speed: "):
        fvweld.run(plate)


def test_bad_input_is_placed_and_can_be_pickled():
    Path("bad.toml").write_text('[process]\npower = "4 kW"\ntravel_sped = "5 mm/s"\n')
    with pytest.raises(fvweld.InputError, match="bad.toml:3: ") as caught:
        fvweld.run("bad.toml")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), str(copy), copy.exit, copy.kind) == (fvweld.InputError, str(caught.value), 2, "bad_input")
    assert ("bad.toml", 3, "process.travel_sped") in [(problem.file, problem.line, problem.key) for problem in copy.problems]


def test_other_failures_keep_their_kind(plate):
    with pytest.raises(fvweld.NoSolutionError) as unsolved:
        fvweld.run("fillet", set={"joint.thickness": "1.5 mm", "process.current": "450 A", "grid.resolution": "coarse"})
    assert (unsolved.value.exit, unsolved.value.kind) == (3, "burn_through")
    assert "contradict" in pickle.loads(pickle.dumps(unsolved.value)).warnings[0]
    Path("file").touch()
    with pytest.raises(fvweld.Error) as unwritten:
        fvweld.run(plate, output="file/folder")
    assert (unwritten.value.exit, unwritten.value.kind) == (1, "not_written")


def test_warnings_come_once_and_point_at_the_call():
    with warnings.catch_warnings(record=True) as given:
        warnings.simplefilter("always", fvweld.WeldWarning)
        weld = fvweld.run("fillet", set={"process.current": "400 A", "grid.resolution": "coarse"})
        weld.figure()
    assert "contradict" in weld.summary["warnings"][0]
    assert [(str(one.message), one.filename) for one in given] == [(text, __file__) for text in weld.summary["warnings"]]


def test_a_missing_table_lists_those_there_are(plate):
    with pytest.raises(LookupError, match="It has: cycles, section"):
        fvweld.run(plate).table("hardness")


def test_it_runs_without_the_extras():
    script = "import fvweld; weld = fvweld.analytic('point'); print(weld.figure()[:4]); weld.table()"
    done = subprocess.run([sys.executable, "-S", "-c", script], capture_output=True, text=True,
                          env=os.environ | {"PYTHONPATH": str(Path(fvweld.__file__).parents[1])})
    assert done.stdout == "<svg\n"
    assert "This needs pandas" in done.stderr


def test_a_dict_for_a_table_keeps_the_tables_other_keys():
    nested = fvweld.analytic("gaussian", set={"joint": {"width": "80 mm"}})
    dotted = fvweld.analytic("gaussian", set={"joint.width": "80 mm"})
    assert nested.case == dotted.case and "thickness" in nested.case["joint"]
