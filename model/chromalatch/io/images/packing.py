"""How DPX and Cineon lay samples out in 32-bit words. Arrays are `(rows, samples or bytes)`.

`order` is "<" or ">". `packing` is DPX's: 0 leaves no gaps, 1 pads the low bits of each word, and
2 pads the high bits.
"""

import numpy as np

from chromalatch.io.images.image import Samples

_WHOLE_TYPES = {8: "u1", 12: "u2", 16: "u2", 32: "f4"}


def row_bytes(samples: int, bits: int, packing: int) -> int:
    """Before any padding at the end of the row."""
    if bits in (10, 12) and packing == 0:
        return -(-samples * bits // 32) * 4
    return -(-samples // 3) * 4 if bits == 10 else samples * -(-bits // 8)


def unpack(
    rows: Samples, samples: int, bits: int, packing: int, order: str, *, low_first: bool = False
) -> Samples:
    """`low_first` says that the first of three 10-bit samples is lowest in its word."""
    if bits in (10, 12) and packing == 0:
        return _unpack_gapless(rows.view(f"{order}u4"), samples, bits)
    if bits == 10:
        words = rows.view(f"{order}u4").astype(np.uint32)
        values = np.empty((*words.shape, 3), dtype=np.uint16)
        for i, shift in enumerate((0, 10, 20) if low_first else (20, 10, 0)):
            values[..., i] = words >> shift + (2 if packing == 1 else 0)
        values &= 0x3FF
        return values.reshape(len(rows), -1)[:, :samples]
    values = rows.view(order + _WHOLE_TYPES[bits]).astype(_WHOLE_TYPES[bits])
    if bits == 12:
        return values >> 4 if packing == 1 else values & 0xFFF
    return values


def _unpack_gapless(words: Samples, samples: int, bits: int) -> Samples:
    """Samples run from the low end of each word into the next. None spans three bytes."""
    stream = words.astype("<u4").view(np.uint8)
    byte, shift = np.divmod(np.arange(samples) * bits, 8)
    pairs = stream[:, byte] | stream[:, byte + 1].astype(np.uint16) << 8
    return pairs >> shift.astype(np.uint16) & (1 << bits) - 1


def pack(values: Samples, bits: int, order: str) -> Samples:
    """The bytes of packing 1."""
    if bits != 10:
        shifted = values << 4 if bits == 12 else values
        return np.ascontiguousarray(shifted, dtype=order + _WHOLE_TYPES[bits]).view(np.uint8)
    if spare := -values.shape[1] % 3:
        values = np.pad(values, ((0, 0), (0, spare)))
    words = values[:, 0::3].astype(np.uint32)
    for i in (1, 2):
        words <<= 10
        words |= values[:, i::3]
    words <<= 2
    return words.astype(f"{order}u4").view(np.uint8)
