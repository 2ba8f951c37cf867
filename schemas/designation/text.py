"""One alphabet for designations, however they were typed."""

import re
import unicodedata

CYRILLIC_LOOK_ALIKES = ("АВЕКМНОРСТХУЗ", "ABEKMHOPCTXYZ")
DASHES = "‐‑‒–—―−ー_"

_LATIN = str.maketrans(*CYRILLIC_LOOK_ALIKES)
_SIGNS = str.maketrans({**dict.fromkeys(DASHES.replace("ー", ""), "-"), "⁄": "/", "\\": "/", "×": "X"})
_LONG_VOWEL_AS_DASH = re.compile(r"(?<=[A-Z\d])ー")
_FRACTION = re.compile("(?=[¼½¾⅛⅜⅝⅞])")
_LATIN_I_IN_CYRILLIC = re.compile("(?<=[А-Я])I(?=[А-Я])")
_RUN = re.compile(r"\w+")
_DECIMAL_COMMA = re.compile(r"((?:^K|[/XT])\d{1,4}),(?=\d{1,3}(?![\dRZ]))")


def plain(text: str) -> str:
    """Capitals without accents or full-width forms; Cyrillic look-alikes become Latin where they are no word."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", _FRACTION.sub(" ", text).replace("№", " ").upper())
        text = "".join(char for char in letters if unicodedata.category(char) not in ("Mn", "Cf"))
        text = _LONG_VOWEL_AS_DASH.sub("-", unicodedata.normalize("NFC", text).translate(_SIGNS))
        text = _LATIN_I_IN_CYRILLIC.sub("І", text)
        text = _RUN.sub(_latinised, re.sub(r"(?<=[А-Я]{5})(?=\d)", " ", text))
    text = " ".join(text.upper().replace("_", "-").replace("\\", "/").split())
    return _DECIMAL_COMMA.sub(r"\1.", text) if "," in text else text


def in_latin(code: str) -> str:
    """A code in which only the letters that have no look-alike stay Cyrillic."""
    return code.translate(_LATIN)


def _latinised(run: re.Match[str]) -> str:
    # РС is how RS sounds, not how it looks. З is Z by its sound, but 3 by its look in C3.
    latin = re.sub(r"(?<=[СC])З$", "3", re.sub(r"(?<![А-Я])РС", "RS", run[0])).translate(_LATIN)
    is_word = run[0].isalpha() and len(run[0]) > 3 and not re.search("[A-Z]", run[0])
    return latin if latin.isascii() and not is_word else run[0]
