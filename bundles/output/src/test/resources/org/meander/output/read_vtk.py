"""Prints what VTK's own reader finds in an image file: a line for each array, its name and values split by tabs."""

import sys
from collections.abc import Iterable

from vtkmodules.vtkIOXML import vtkXMLImageDataReader


def show(name: str, values: Iterable[float]) -> None:
    sys.stdout.buffer.write("\t".join([name, *map(repr, values)]).encode() + b"\n")


def main(path: str) -> None:
    reader = vtkXMLImageDataReader()
    reader.SetFileName(path)
    reader.Update()
    image = reader.GetOutput()
    show("bounds", image.GetBounds())
    for kind, data in (("node", image.GetPointData()), ("cell", image.GetCellData()), ("field", image.GetFieldData())):
        for index in range(data.GetNumberOfArrays()):
            array = data.GetArray(index)
            show(f"{kind}:{array.GetName()}", map(array.GetValue, range(array.GetNumberOfValues())))
    show("position", (x for node in range(image.GetNumberOfPoints()) for x in image.GetPoint(node)))


if __name__ == "__main__":
    main(sys.argv[1])
