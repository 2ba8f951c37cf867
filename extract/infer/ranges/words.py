"""What the words around a table say: its kind, symbols, classes, groups and zones."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from extract.listing.by_header.vocabulary import (
    AXIAL,
    CLEARANCE,
    CYLINDRICAL_BORE,
    RADIAL,
    TAPERED_BORE,
    THRUST,
    types_named,
)
from schemas.iso286 import ZONE


class Word(NamedTuple):
    """Something that a text names, such as the class P5."""

    topic: str  # symbol, class, group, zone, type, family, variant, bore_form, direction or relation
    value: str


def _any(*stems: str) -> re.Pattern[str]:
    return re.compile("|".join(stems), re.IGNORECASE)


# In the order in which tables print them. Longer ones are sought first, as `Vdmp` holds `dmp`.
SYMBOLS = ("dmp", "ds", "Dmp", "Ds", "d1mp-dmp", "Vdp", "VDp", "Vdmp", "VDmp", "Kia", "Kea", "Sd", "SD", "Sia", "Sea",
           "Si", "Bs", "Cs", "VBs", "VCs", "Ts", "T1s", "T2s", "Ws", "Hs", "Fw", "Ew")  # fmt: skip
_SPELLINGS = {"d1mp": "d1mp-dmp", "Vdsp": "Vdp", "VDsp": "VDp", "VDP": "VDp", **{symbol: symbol for symbol in SYMBOLS}}
# Converters turn Δ into D, and part a subscript from its letter.
_SYMBOL = re.compile(
    r"(?<![A-Za-z])(?:t? ?)D??("
    + "|".join(" ?".join(spelling) for spelling in sorted(_SPELLINGS, key=len, reverse=True) if "-" not in spelling)
    + r")(?![A-Za-z])"
)
_LATIN = str.maketrans("АВЕКМНОРСТХаекморсх_", "ABEKMHOPCTXaekmopcx ")
_SHORT_TOKEN = re.compile(r"(?<![^\W\d_])[^\W\d_]{1,3}(?![^\W\d_])")
_A_WORD = re.compile(r"[^\W\d_]{4}|\b[Cc]up\b|[\u3000-\ud7ff]|1 ?: ?\d\d")
_DOTS_FOR_SPACES = re.compile(r"(?<!\d)\.|\.(?!\d)")
_NOTE = re.compile(r"\W*(?:\(?\d\)\s+[a-zа-я]|\d\)|notes?\b|remarks?\b|примечани|anmerkung)", re.IGNORECASE)

_CLASS_CODE = re.compile(r"(?<![^\W_])(?:P ?(6X|[0ON2456])|(SP|UP|P[KNCB]|[579]P)|CL ?(N|7C|00?|[234]))(?![^\W_])")
_CLASS_WORD = r"class(?:es|e)?|clase|klas\w*|класс\w*|třída|级|級"
_CLASS_NUMBER = r"(?:6X|00|[02-6])(?![^\W_])"
_CLASS_LIST = re.compile(rf"(?:{_CLASS_WORD})(?: точности)? ?((?:{_CLASS_NUMBER}[ ,;/]*(?:and |и )?)+)", re.IGNORECASE)
_CLASSES_ALONE = re.compile(rf"(?:(?:{_CLASS_NUMBER}|{_CLASS_WORD}|normal)[ ,]*){{2,}}(?:\(?mm\)?)?", re.IGNORECASE)
_ABEC = re.compile(r"[AR]BEC[ -]?([13579])")
_CLASS_OF_ABEC = {"1": "P0", "3": "P6", "5": "P5", "7": "P4", "9": "P2"}
_NORMAL_WORD = r"norm[aá]l\w*|норм\w*|standard|普通|基本组"
_NORMAL = re.compile(rf"(?<![^\W_])(?:{_NORMAL_WORD})", re.IGNORECASE)
_GROUP = re.compile(
    rf"(?<![^\W_])(?:C ?([0-59NMT])( ?NA)?|(?i:group|gruppe|grupo|gruppo|groupe|группа) ?([1-5N])"
    rf"|(?i:({_NORMAL_WORD})))(?![^\W_])"
)
_ZONE = re.compile(r"(?<![^\W_])(js|J[sS]|[a-hjkmnprsA-HJKMNPRS]) ?(1[0-3]|[3-9])(?=\d\)|[^\w]|$)")

_TOLERANCE = _any(r"toleran[cz]|tolerân|tolér|tolleranz|accuracy|допуск|точност|přesnost|公差|精度|許容")
_EXCEPTED = _any(
    r"(?:except\w*|exclud\w*|other than|ohne|au(?:ß|ss)er|sauf|exception|salvo|esclus\w*|исключением|кроме|除)[^)]*",
    r"\([^()]*(?:excluded|excepted|除外|除く)\)",
)
_FAMILY_WORDS = {
    "radial": _any(
        r"radial (?:\w+ )?bearings|radiallager|радиальн\w+ (?:\w+ )?подшипник", "radiaux|radiales|radiali|向心"
    ),
    "tapered": _any(r"\bcone\b|\bcup\b"),
    "thrust": _any(r"washer|wellenscheibe|gehäusescheibe|тугое|свободное кольцо|(?<!-)упорн\w+ подшипник|axiallager"),
}
_BALL_BEARINGS = _any(
    r"(?<!contact )ball bearing|kugellager|шарик|à billes|de bolas|de esferas|a sfere|kulk|kuličk|球轴承|玉軸受"
)
_ONE_TO_TWELVE = re.compile(r"1 ?: ?(?:12|30)\b")
# The special tables of the bundled makers, by a word of their variant's name. `other` are products with no table here.
_VARIANT_WORDS = {
    "series 0-4": _any(r"0\W+1\W+2\W+3\W+4"),
    "multi-row": _any(r"(?:double|four|multi).row|(?:zwei|vier)reihig|(?:двух|четыр[её]х)рядн"),
    "double-row": _any(r"double.row|zweireihig|двухрядн|deux rangées|双列"),
    "four-row": _any(r"four.row|vierreihig|четыр[её]хрядн|四列"),
    "single-row": _any(r"single.row|einreihig|однорядн"),
    "matched": _any(r"matched|paired|combined|gepaart|спарен|комплект"),
    "motor": _any(r"\bmotor|электродвиг"),
    "inch": _any(r"inch (?:series|design|size)|\bzoll|дюймов"),
    "instrument": _any("instrument"),
    "miniature": _any("miniatur|миниатюр"),
    "precision": _any(r"precision|non.?interchang|невзаимозам"),
    "J series": re.compile(r"\bJ.(?:series|line)"),
    "high-speed": _any(r"high.speed"),
    "needle": _any("needle|nadel|игольчат"),
    "spherical roller": _any(r"spherical (?:thrust )?roller|pendelrollen|сферическ"),
    "other": _any(
        r"magneto|plain bearing|gelenklager|шарнирн|linear (?:ball|bearing|bush)",
        r"toroidal|\bcarb\b|тороидальн|sleeves?\b.*toleranc",
    ),
}
VARIANTS_NAMED_BY_WORDS = tuple(_VARIANT_WORDS)


@lru_cache(maxsize=1 << 12)
def words_in(text: str) -> tuple[Word, ...]:
    """In the order of the text within each topic. A footnote names nothing, as it mostly speaks of other bearings."""
    text = " ".join(_DOTS_FOR_SPACES.sub(" ", text).split())
    if _NOTE.match(text):
        return ()
    # Codes are often typed with Cyrillic letters that look the same.
    codes = _SHORT_TOKEN.sub(lambda token: token[0].translate(_LATIN), text.replace("_", " ")).replace("  ", " ")
    found: dict[str, Iterable[str]] = {
        "symbol": (_SPELLINGS[match[1].replace(" ", "")] for match in _SYMBOL.finditer(codes)),
        "class": _classes(codes),
        "group": map(_group, _GROUP.finditer(codes)),
        "zone": _zones(codes),
    }
    if _A_WORD.search(text):
        found |= _title_topics(text)
    return tuple(Word(topic, value) for topic, values in found.items() for value in values)


def _title_topics(text: str) -> dict[str, Iterable[str]]:
    kept = _EXCEPTED.sub("", _without_bore_forms(text))
    types = list(types_named(kept))
    is_plain_ball = not types and _BALL_BEARINGS.search(text) and not THRUST.search(text)
    return {
        "type": ["deep_groove_ball"] if is_plain_ball else types,
        "family": _families(text, kept, types),
        "variant": (name for name, pattern in _VARIANT_WORDS.items() if pattern.search(text)),
        "bore_form": _bore_forms(text),
        "direction": _directions(text),
        "relation": (name for name, own in (("tolerance", _TOLERANCE), ("clearance", CLEARANCE)) if own.search(text)),
    }


def values_of(words: Iterable[Word], topic: str) -> list[str]:
    return [word.value for word in words if word.topic == topic]


def _classes(text: str) -> Iterator[str]:
    """A bare number is a metric class and an inch class alike; the family tells which."""
    for metric, other, inch in _CLASS_CODE.findall(text):
        if metric:
            yield from ["P0", "PN"] if metric in "0ON" else [f"P{metric}"]
        else:
            yield other or ("P6X" if inch == "N" else inch)
    lists = [text] if _CLASSES_ALONE.fullmatch(text) else _CLASS_LIST.findall(text)
    for number in re.findall(_CLASS_NUMBER, " ".join(lists).upper()):
        yield from (f"P{number}", number)
    yield from (_CLASS_OF_ABEC[number] for number in _ABEC.findall(text))
    if _NORMAL.search(text):
        yield from ("P0", "4")


def _group(match: re.Match[str]) -> str:
    return "C" + (match[1] or match[3] or "N").replace("0", "N") + (match[2] or "").strip()


def _zones(text: str) -> Iterator[str]:
    for letter, grade in _ZONE.findall(text):
        if ZONE.fullmatch(zone := letter.replace("Js", "JS") + grade):
            yield zone


def _without_bore_forms(text: str) -> str:
    return CYLINDRICAL_BORE.sub(" ", TAPERED_BORE.sub(" ", text))


def _families(text: str, kept: str, types: list[str]) -> Iterator[str]:
    """`kept` is the text without what it excepts, and `types` are those that this names."""
    named = {name for name, pattern in _FAMILY_WORDS.items() if pattern.search(kept)}
    if _EXCEPTED.search(text) and "tapered_roller" in types_named(_without_bore_forms(text)).keys() - types:
        named.add("radial")
    for bearing_type in types:
        if "thrust" in bearing_type:
            named.add("thrust")
        else:
            named.add({"tapered_roller": "tapered", "insert_ball": "insert"}.get(bearing_type, "radial"))
    if re.search(r"thrust (?:\w+ )?bearing", kept, re.IGNORECASE):
        named.add("thrust")
    for name in sorted(named):
        yield from ("tapered_metric", "tapered_inch") if name == "tapered" else (name,)


def _bore_forms(text: str) -> Iterator[str]:
    if CYLINDRICAL_BORE.search(text):
        yield "cylindrical"
    if TAPERED_BORE.search(text) or _ONE_TO_TWELVE.search(text):
        yield "tapered"


def _directions(text: str) -> Iterator[str]:
    if CLEARANCE.search(text) and (RADIAL.search(text) or AXIAL.search(text)):
        yield "radial" if RADIAL.search(text) else "axial"
