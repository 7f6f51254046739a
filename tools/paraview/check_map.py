"""Plays a mapped.xdmf in ParaView, and holds it against the HDF5 file and the volume of the mesh."""
import sys

import h5py
from paraview import servermanager, simple
from paraview.vtk.util.numpy_support import vtk_to_numpy

folder, volume = sys.argv[1], float(sys.argv[2])
reader = simple.XDMFReader(FileNames=[f"{folder}/mapped.xdmf"])
sized = simple.CellSize(Input=simple.MergeBlocks(Input=reader, MergePoints=0))
with h5py.File(f"{folder}/mapped.h5") as mapped:
    assert len(reader.TimestepValues) == len(mapped["time"])
    for step in (0, len(mapped["time"]) // 3, len(mapped["time"]) - 1):
        sized.UpdatePipeline(mapped["time"][step])
        data = servermanager.Fetch(sized)
        assert (vtk_to_numpy(data.GetPointData().GetArray("temperature")) == mapped["temperature"][step]).all()
volumes = vtk_to_numpy(data.GetCellData().GetArray("Volume"))
assert volumes.min() > 0 and abs(volumes.sum() / volume - 1) < 1e-5, volumes
print(f"{folder}: {len(reader.TimestepValues)} times on {len(volumes)} elements")
