"""Which form of Unicode a file has, and whether it is text at all."""

import codecs
import re

CONTROL = r"[\x00-\x08\x0e-\x1f]"

_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it begins with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UTF16_SAMPLE_BYTES = 4000
# Digits and separators have a zero byte in UTF-16, so even a Cyrillic table has this share of them, all on one side.
_MIN_ZERO_SHARE = 0.1
_MAX_OTHER_SIDE_SHARE = 0.1

_TEXT_SAMPLE_BYTES = 100_000
# A tenth of random bytes are control characters. Converters leave them in text too, for glyphs that they cannot
# name, so text that is valid Unicode may hold many more than text whose encoding is in doubt.
_MAX_CONTROL_SHARE_IF_INVALID = 0.01
_MAX_CONTROL_SHARE_IF_VALID = 0.15
_CONTROL = re.compile(CONTROL)
_PLACEHOLDER = re.compile(rf"(?<![^ \t\r\n,;|]){CONTROL}{{1,3}}(?![^ \t\r\n,;|])")
_ONLY_CONTROLS = re.compile(rf" *{CONTROL}(?:{CONTROL}| )*")


def unicode_form(data: bytes) -> str | None:
    """The encoding that a byte order mark or the zero bytes of UTF-16 show. None leaves UTF-8 or a code page."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    sample = data[:_UTF16_SAMPLE_BYTES]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > _MIN_ZERO_SHARE * len(sample) and min(even, odd) < _MAX_OTHER_SIDE_SHARE * max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def is_binary(data: bytes, encoding: str | None) -> bool:
    """A control character that stands alone, in the place of a cell, does not count against a file."""
    decoder = codecs.getincrementaldecoder(encoding or "utf-8")(errors="replace")
    sample = decoder.decode(data[:_TEXT_SAMPLE_BYTES])
    sample = sample.rstrip("\x00") or sample  # some exports pad their last block
    limit = _MAX_CONTROL_SHARE_IF_INVALID if "\ufffd" in sample else _MAX_CONTROL_SHARE_IF_VALID
    return len(_CONTROL.findall(_PLACEHOLDER.sub("", sample))) > limit * len(sample)


def is_placeholder(cell: str) -> bool:
    """Whether a cell holds control characters alone. One beside a figure may be a lost digit or sign, and stays."""
    return _ONLY_CONTROLS.fullmatch(cell) is not None
