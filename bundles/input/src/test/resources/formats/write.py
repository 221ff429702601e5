"""Writes the files of BinaryFormatsTest into this folder, with NumPy, SciPy, h5py and Pillow.

Each holds the numbers from 1 on 5 x 4 cells, or 5 x 4 x 3, with x fastest.
"""

import struct
import zlib
from pathlib import Path
from typing import Any

import h5py
import numpy as np
from PIL import Image, TiffImagePlugin
from scipy import io, sparse

HERE = Path(__file__).parent
CUBE = np.arange(1.0, 61).reshape(3, 4, 5)
PLANE = CUBE[0]
PICTURE = PLANE[::-1]


def archives() -> None:
    np.savez(HERE / "one.npz", PLANE)
    np.savez_compressed(HERE / "many.npz", k=PLANE, K=2 * PLANE, cube=np.asfortranarray(CUBE))
    np.savez_compressed(HERE / "large.npz", np.zeros((1000, 1000), "u1"))
    variables = {
        "k": PLANE,
        "cube": CUBE.astype("f4"),
        "xyz": CUBE.T.astype("i2"),
        "bytes": (4 * CUBE).astype("u1"),
        "mask": PLANE > 10,
        "sparse": sparse.csc_matrix(PLANE),
        "rock": {"perm": PLANE, "name": "sand", "parts": np.array([1, "a"], object)},
        "wave": 1j * PLANE,
        "title": "text",
    }
    io.savemat(HERE / "v6.mat", variables)
    io.savemat(HERE / "v7.mat", variables, do_compression=True)
    io.savemat(HERE / "one.mat", {"title": "text", "k": PLANE})


def version_73() -> None:
    def add(group: Any, name: str, array: Any, kind: str, **storage: Any) -> None:
        dataset = group.create_dataset(name, data=array.T, **storage)
        dataset.attrs["MATLAB_class"] = np.bytes_(kind)

    with h5py.File(HERE / "v73.mat", "w", userblock_size=512) as file:
        add(file, "k", PLANE, "double")
        packed = {"chunks": (2, 3, 2), "compression": "gzip", "shuffle": True}
        add(file, "cube", CUBE.astype("f4"), "single", **packed)
        add(file, "xyz", CUBE.T.astype("i2"), "int16")
        add(file, "bytes", (4 * CUBE).astype("u1"), "uint8")
        add(file, "mask", (PLANE > 10).astype("u1"), "logical")
        add(file.create_group("rock"), "perm", PLANE, "double")
        add(file, "wave", 1j * PLANE, "double")
        add(file, "title", PLANE.astype("u2"), "char")
        add(file, "lzf", PLANE, "double", compression="lzf")
        file.create_dataset("large", (100_000, 100_000), "f8", chunks=(10, 10))
        file["elsewhere"] = h5py.ExternalLink("other.mat", "k")
    with open(HERE / "v73.mat", "r+b") as start:
        start.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def images() -> None:
    grey = Image.fromarray(PICTURE.astype("u1"))
    for mode in ("L", "LA", "RGB", "RGBA", "P"):
        grey.convert(mode).save(HERE / f"{mode.lower()}.png")
    for name in ("deep.png", "deep.tif"):
        Image.fromarray((3000 * PICTURE).astype("u2")).save(HERE / name)
    for name in ("bits.png", "bits.tif"):
        Image.fromarray(PICTURE > 10).save(HERE / name)
    Image.fromarray(-PICTURE.astype("i4")).save(HERE / "signed.tif")
    for packing in ("raw", "tiff_lzw", "tiff_adobe_deflate", "packbits"):
        Image.fromarray(PICTURE.astype("f4")).save(HERE / f"{packing}.tif", compression=packing)
    layers = [Image.fromarray(layer[::-1].astype("u1")) for layer in CUBE]
    layers[0].save(HERE / "stack.tif", save_all=True, append_images=layers[1:])
    layers[1].save(HERE / "second.png")
    layers[2].save(HERE / "third.png")
    colours = np.where(PICTURE[..., None] > 10, [255, 0, 0, 255], [9, 9, 9, 255])
    colours[0, 0, 3] = 0
    Image.fromarray(colours.astype("u1")).save(HERE / "colours.png")
    grey.save(HERE / "turned.tif", tiffinfo={274: 4})
    tags = TiffImagePlugin.ImageFileDirectory_v2()
    tags[33550], tags[33922] = (2.0, 2.0, 0.0), (0.0, 0.0, 0.0, 100.0, 208.0, 0.0)
    tags.tagtype[33550] = tags.tagtype[33922] = 12
    tags[42113] = "-9999.9"
    holed = np.where(PICTURE == 16, -9999.9, PICTURE).astype("f4")
    Image.fromarray(holed).save(HERE / "geo.tif", tiffinfo=tags)


def huge() -> None:
    """Copies whose headers declare 60 000 x 60 000 values."""

    def copy(name: str, *edits: tuple[bytes, bytes]) -> None:
        data = (HERE / name).read_bytes()
        for old, new in edits:
            data = data.replace(old, new)
        (HERE / name).with_stem("huge").write_bytes(data)

    def png_header(width: int, height: int) -> bytes:
        chunk = b"IHDR" + struct.pack(">II5B", width, height, 8, 0, 0, 0, 0)
        return chunk + struct.pack(">I", zlib.crc32(chunk))

    def tiff_tag(tag: int, value: int) -> bytes:
        return struct.pack("<HHII", tag, 4, 1, value)

    side = 60_000
    copy("l.png", (png_header(5, 4), png_header(side, side)))
    copy("raw.tif", (tiff_tag(256, 5), tiff_tag(256, side)), (tiff_tag(257, 4), tiff_tag(257, side)))
    copy("one.mat", (struct.pack("<3I", 8, 4, 5), struct.pack("<3I", 8, side, side)))


archives()
version_73()
images()
huge()
