"""Prints what VTK, meshio or NumPy finds in files: a line for each array, with its name and values split by tabs."""

import sys
from collections.abc import Iterable


def show(name: str, values: Iterable[float]) -> None:
    cells = [name, *(repr(float(value)).replace("nan", "NaN") for value in values)]
    sys.stdout.buffer.write("\t".join(cells).encode() + b"\n")


def with_vtk(path: str) -> None:
    from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
    from vtkmodules.vtkIOXML import vtkXMLGenericDataObjectReader

    reader = vtkXMLGenericDataObjectReader()
    reader.SetFileName(path)
    reader.Update()
    sizes = vtkCellSizeFilter()
    sizes.SetInputData(reader.GetOutput())
    sizes.Update()
    grid = sizes.GetOutput()
    show("bounds", grid.GetBounds())
    for kind, data in (("node", grid.GetPointData()), ("cell", grid.GetCellData()), ("field", grid.GetFieldData())):
        for index in range(data.GetNumberOfArrays()):
            array = data.GetArray(index)
            show(f"{kind}:{array.GetName()}", map(array.GetValue, range(array.GetNumberOfValues())))
    show("position", (x for node in range(grid.GetNumberOfPoints()) for x in grid.GetPoint(node)))


def with_meshio(path: str) -> None:
    import meshio

    mesh = meshio.read(path)
    show("position", mesh.points.flat)
    show("centre", mesh.points[mesh.cells[0].data].mean(axis=1).flat)
    for name, values in mesh.point_data.items():
        show(f"node:{name}", values.flat)
    for name, blocks in mesh.cell_data.items():
        show(f"cell:{name}", blocks[0].flat)


def with_numpy(path: str) -> None:
    import numpy

    array = numpy.load(path)
    show("shape", array.shape)
    show("values", array.flat)


if __name__ == "__main__":
    for file in sys.argv[2:]:
        show("file", [])
        {"vtk": with_vtk, "meshio": with_meshio, "numpy": with_numpy}[sys.argv[1]](file)
