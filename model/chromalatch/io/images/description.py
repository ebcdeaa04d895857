"""TIFF, PNG and JPEG have no field for a timecode or our own keys: description lines stand in."""

import re
from dataclasses import replace

from chromalatch.io.images.image import OWN_PREFIX, Metadata

_KEY = "ImageDescription"
_OWN_LINE = re.compile(rf"\n?^({OWN_PREFIX}[\w.:-]+)=(.*)$", re.MULTILINE)
_TIMECODE_LINE = re.compile(
    r"\n?^timecode=((?:[0-9a-f]{2}:){3}[0-9a-f]{2}) ([0-9a-f]{8})$", re.MULTILINE
)


def describe(meta: Metadata) -> str:
    lines = [meta.attributes.get(_KEY, "")]
    lines += [
        f"{key}={text}" for key, text in meta.attributes.items() if key.startswith(OWN_PREFIX)
    ]
    if meta.timecode:
        time, user_bits = meta.timecode
        lines.append(f"timecode={time.to_bytes(4).hex(':')} {user_bits:08x}")
    return "\n".join(filter(None, lines))


def with_description_parsed(meta: Metadata) -> Metadata:
    attributes = dict(meta.attributes)
    text = attributes.pop(_KEY, "")
    attributes |= dict(_OWN_LINE.findall(text))
    if rest := _TIMECODE_LINE.sub("", _OWN_LINE.sub("", text)):
        attributes[_KEY] = rest
    match = _TIMECODE_LINE.search(text)
    timecode = (int(match[1].replace(":", ""), 16), int(match[2], 16)) if match else None
    return replace(meta, attributes=attributes, timecode=meta.timecode or timecode)
