"""The text of a CSV file, which seldom says what encoding it has."""

import re
from pathlib import Path

from extract.readers.unicode import is_binary, unicode_form
from schemas.errors import InputError

_ASCII_WORD_EDGE = re.compile(rb"[\x00-\x40]+")
_VALID_PER_BROKEN = 3  # a code page seldom forms valid UTF-8 by chance, so more valid letters than this mean UTF-8
_SAMPLE_WORDS = 500
_GOOD_FIT = 0.9  # below this share of well-spelled words, the text may be East Asian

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
    encoding = unicode_form(data)
    if is_binary(data, encoding):
        raise InputError(f"{path} is damaged or is not a spreadsheet; save it again as CSV or XLSX.")
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if not encoding and not _is_mostly_utf8(data):
            return data.decode(_code_page(data), errors="replace")
        line = error.object[: error.start].decode(error.encoding, errors="replace").count("\n") + 1
        raise InputError(f"{path} is cut off or mixes encodings at line {line}; save it again as UTF-8.") from None


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", errors="replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", errors="ignore")) - broken > _VALID_PER_BROKEN * broken


def _code_page(data: bytes) -> str:
    words = [word for word in dict.fromkeys(_ASCII_WORD_EDGE.split(data)) if not word.isascii()][:_SAMPLE_WORDS]
    fits = {name: _fit([word.decode(name, errors="replace") for word in words], name) for name in _CODE_PAGES}
    best = max(fits, key=lambda name: fits[name])
    if fits[best] < _GOOD_FIT:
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
