"""The text of a CSV file, which seldom says what encoding it has."""

import codecs
import re
from pathlib import Path

from schemas.errors import InputError

_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1e]")
_ASCII_WORD_EDGE = re.compile(rb"[\x00-\x40]+")

# Statistical detectors need prose, and a table has a few accented words. So a code page is judged by whether
# those words are spelled in the alphabet of one language. The earlier code page wins a tie.
_SIGNS = "\u00a0°±µ×Øø²³½¼¾€£§®©™–—‘’“”„«»…•·№"
_WESTERN = ("äöüß", "àâçéèêëîïôùûœ", "áéíóúñüºª", "áàâãçéêíóôõúºª", "àèéìòù", "åäöæé")
_CENTRAL = ("ąćęłńóśźż", "áäčďéěíľňóôřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž")
_CYRILLIC = ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ",)
_GREEK = ("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώ",)
_CODE_PAGES = {
    "cp1252": _WESTERN,
    "cp1250": _CENTRAL,
    "cp1251": _CYRILLIC,
    "cp1254": ("çğıİöşü",),
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
    "cp852": _CENTRAL,
    "iso8859_2": _CENTRAL,
    "cp866": _CYRILLIC,
    "koi8_r": _CYRILLIC,
    "cp1253": _GREEK,
}
_EAST_ASIAN = ["cp932", "gb18030", "cp949", "cp950", "euc_jp"]
_NOT_LATIN = re.compile(r"[^\x00-\x7f\W]{4}")
_MIXED_SCRIPTS = re.compile(r"[a-z][\u0370-\u04ff]|[\u0370-\u04ff][a-z]")
_SIGN_IN_WORD = re.compile(r"[^\W\d][°±²³½¼¾€£§®©™“”„«»…•№][^\W\d]")


def decode(data: bytes, path: Path) -> str:
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None) or _unmarked_utf16(data)
    sample = data[:100_000].decode(encoding or "utf-8", errors="replace").rstrip("\x00")
    if len(_CONTROL.findall(sample)) > len(sample) / 100:
        raise InputError(f"{path} is damaged or is not a spreadsheet; save it again as CSV or XLSX.")
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if not encoding and not _is_mostly_utf8(data):
            return data.decode(_code_page(data), errors="replace")
        line = error.object[: error.start].decode(error.encoding, errors="replace").count("\n") + 1
        raise InputError(f"{path} is cut off or mixes encodings at line {line}; save it again as UTF-8.") from None


def _unmarked_utf16(data: bytes) -> str | None:
    sample = data[:4000]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 10 and min(even, odd) < max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", errors="replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", errors="ignore")) - broken > 3 * broken


def _code_page(data: bytes) -> str:
    words = [word for word in dict.fromkeys(_ASCII_WORD_EDGE.split(data)) if not word.isascii()][:500]
    fits = {name: _fit([word.decode(name, errors="replace") for word in words], name) for name in _CODE_PAGES}
    best = max(fits, key=lambda name: fits[name])
    if fits[best] < 0.9:
        from charset_normalizer import from_bytes

        if match := from_bytes(b" ".join(words), cp_isolation=[*_EAST_ASIAN, best]).best():
            return match.encoding
    return best


def _fit(words: list[str], code_page: str) -> float:
    """The share of words that the code page's likeliest language could have written."""
    alphabets = _CODE_PAGES[code_page]
    foreign = _MIXED_SCRIPTS if alphabets in (_CYRILLIC, _GREEK) else _NOT_LATIN
    letters = [
        {letter for letter in word if not letter.isascii()}
        for word in words
        if not (foreign.search(word) or _SIGN_IN_WORD.search(word) or _has_odd_case(word))
    ]
    allowed = [set(alphabet + alphabet.upper() + _SIGNS) for alphabet in alphabets]
    return max(sum(used <= known for used in letters) for known in allowed) / len(words)


def _has_odd_case(word: str) -> bool:
    """A capital beyond ASCII after two small letters, or capitals after a small initial; `кН` and `µm` are neither."""
    return any(
        not third.isascii() and third.isupper() and first.islower() and second.isalpha()
        for first, second, third in zip(word, word[1:], word[2:], strict=False)
    )
