"""Third-party images, read and written again, against decoders that we do not read with."""

import imagecodecs
import numpy as np
import PIL.Image
import pytest
import tifffile

from chromalatch.io.images.reading import read_image
from chromalatch.io.images.writing import write_image


def independent(path, shape, bits, ffmpeg):
    if path.suffix == ".cin":
        data = path.read_bytes()
        words = np.frombuffer(data, ">u4", offset=int.from_bytes(data[4:8])).reshape(shape[:2])
        return np.dstack([words >> shift & 1023 for shift in (22, 12, 2)])
    if path.suffix == ".dpx":
        return ffmpeg.decode(path, shape, bits)
    if path.suffix == ".png":
        return imagecodecs.png_decode(path.read_bytes()).reshape(shape)
    if path.suffix == ".jpg" or path.stem in ("ycbcr-cat", "flower-palette-08"):
        picture = PIL.Image.open(path)
        return np.array(picture if picture.mode == "CMYK" else picture.convert("RGB"))
    with tifffile.TiffFile(path) as file:
        page = file.pages[0]
        samples = page.asarray()
        return (np.moveaxis(samples, 0, 2) if page.planarconfig == 2 else samples).reshape(shape)


@pytest.mark.parametrize("kind", ["cineon", "dpx", "jpeg", "png", "tiff"])
def test_samples_are_read_and_written_as_others_decode_them(sample_data, ffmpeg, tmp_path, kind):
    paths = sorted((sample_data / "images" / kind).iterdir())
    assert paths
    for path in paths:
        image = read_image(path)
        ours = image.pixels if image.alpha is None else np.dstack([image.pixels, image.alpha])
        theirs = independent(path, ours.shape, image.bits, ffmpeg)
        np.testing.assert_array_equal(ours, theirs, err_msg=path.name)
        copy = tmp_path / f"copy{'.tif' if kind == 'jpeg' else path.suffix}"
        write_image(copy, image.pixels, image.bits, image)
        written = independent(copy, ours.shape, image.bits, ffmpeg)
        np.testing.assert_array_equal(written, ours, err_msg=path.name)
