"""Holds the guide's stress analysis to what is known of any weld, and CalculiX's own temperatures to the mapped ones.

Usage: check_stress.py FOLDER
"""
import sys
from pathlib import Path

import h5py
import numpy as np
from plot_stress import read_section

YIELD = 355  # MPa, in stress.inp
COLD = 600  # K: metal that stayed below this has not yielded in tension

folder = Path(sys.argv[1])
section = read_section(folder)
print(f"Weld metal {section.in_weld_metal:.0f} MPa; tension {section.tension:.0f} N, compression {section.compression:.0f} N")
assert 0.8 * YIELD < section.in_weld_metal < 1.25 * YIELD, "the weld is not in tension near its yield strength"
assert abs(section.tension / section.compression - 1) < 0.02, "the section does not balance"
assert np.average(section.stress, weights=section.area * (section.peak < COLD)) < -10, "the plate beside the weld is not in compression"

# The deck leaves out the nodes that have not changed, and CalculiX must have kept those.
blocks = (folder / "watched.dat").read_text(encoding="ascii").split("temperatures for set")[2:]
with h5py.File(folder / "mapped.h5") as mapped:
    time, temperature = mapped["time"][:], mapped["temperature"][:]
assert len(blocks) == len(time) - 1, f"{len(blocks)} steps for {len(time)} times"
for step, block in enumerate(blocks, 1):
    node, used = np.loadtxt(block.splitlines()[1:], unpack=True)
    assert len(node) == temperature.shape[1] and abs(used - temperature[step, node.astype(int) - 1]).max() < 0.06, f"step {step} differs"
print(f"CalculiX had the mapped temperatures in all {len(blocks)} steps.")
