"""Patterns that Python and SQL both apply to a typed text. They keep to the syntax that both engines read."""

import re
from functools import cache
from typing import NamedTuple

from schemas.designation.words import words_of


class Rewrite(NamedTuple):
    pattern: str
    replacement: str

    def __call__(self, text: str) -> str:
        return compiled(self.pattern).sub(self.replacement, text)


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    """DuckDB knows only ASCII letters and digits as word characters."""
    return re.compile(pattern, re.ASCII)


DOUBLE_CLOSURE = r"2(?:R[SZUDK]|Z(?:[^Z]|$)|NS|NK|HRS|BRS|[LC]S|ELS|DU)"
_GOST_CLASS = "[1-9]?[02456]"
# The standards that Russian lists cite after a number. Any other figure after the word is the number itself.
GOST_STANDARD = (
    r"(?:GOST|ГОСТ) (?:[RР] )?"
    r"(?:\d+-\d\d+|(?:333|520|831|832|3189|3478|3635|4060|4657|572[01]|6874|7242|7872|83[23]8|8882|24696|27365|28428)\b)"
)

# NSK's lists end in a packing code: after the grease and its filling, after a run of spaces, or as a lone 5.
PACKING = Rewrite(
    r"((?:NS[7C]|AS2|AV2|PS2|SRL|ENS|EA\d|B32)[SLKM]) *\d{1,3}\b|(\d{3}(?:.*\S)?)(?:\s{2,}\d| 5)\s*($|NSK)", r"\1\2 \3"
)
# These apply in order, to text in one alphabet and without its brand.
CODE_REWRITES = (
    # GOST's class stands after the number as well as before it: 46205 Л6-.
    Rewrite(rf"([ )][AEKMЛДБГ]?)({_GOST_CLASS})-($|[^\d])", r"\1 CLASS\2 \3"),
    # Dealers sort inserts and units by size, and so write 205 UCP.
    Rewrite(r"\b([23]\d\d)[ -]?(U[CK][A-Z]{0,2}|UEL|SA|SB)\b", r"\2\1"),
    # In 60042RS the 2 belongs to the seals, and in 6082RS too, since closed bearings are seldom so large as 6082.
    Rewrite(rf"\b([A-Z]*6(?:[0234789]\d\d|\d[3-9]))({DOUBLE_CLOSURE})|\b([2-5][23]\d\d)(2RS|2Z\b)", r"\1\3 \2\4"),
    # Codes that people write with a gap: 2 RS, C 3, W-33, ABEC 5, + H 313.
    Rewrite(
        r"\b(2)[ .,-](RS|ZR?\b|RZ|NSE)|([ /.,-][CP])[ -]([0-6]\b)|\b(W|ABEC)[ -](33|\d\b)"
        r"|(\+ ?(?:H[AEJS]?|AHX?|OH|U)) (\d{3})",
        r"\1\2\3\4\5\6\7\8",
    ),
)

# What marks a number as one of the old system: the word, a class with its dash, or a letter that only GOST has.
OLD_SIGN = (
    rf"GOST|ГОСТ|GPZ|ГПЗ|(?:^|[ (]){_GOST_CLASS}-\d{{3}}|[ )][AEKMАЕКМЛ]?{_GOST_CLASS}-(?:$|[^\d])"
    r"|\d ?(?:КМ|[ЛДБГЮШ]\d?)(?:$|[ *(])"
)
CYRILLIC = "[А-Я]"
# Codes that follow an old number as readily as one of today, and so do not tell the two apart.
NEUTRAL_CODES = r"(?:[ /.,-]*(?:2?RS|ZZ|2?Z|NR?|PP|KDD|C[1-5]|[AEKM]))*[ )]*"
# Codes, each followed by a space, that are more likely a word or an unknown code that happens to divide:
# single letters alone, three single letters, or three codes of letters that start as no run of suffixes does.
DIVIDES_BY_CHANCE = (
    r"^(?:[^ ] ){2,} *$|^(?:(?:[A-Z]{2,} )*[A-Z] ){3}(?:[A-Z]+ )* *$|^[FGHJMPSTUWY][A-Z]* (?:[A-Z]+ ){2,} *$"
)
MOST_CODES_IN_A_RUN = 8


@cache
def starred_brand() -> Rewrite:
    """Dealers put the brand or the works' number after a star, so it is dropped though it is not known.

    A size such as 5*13*4, a brand whose codes are known, and a code or word that matters are kept.
    """
    meaningful = words_of("part", "housing", "other_design", "closure", "arrangement", "construction=stainless")
    kept = [word for word in (*words_of("brand"), *meaningful) if len(word) <= 4 and word.isalpha() and word.isascii()]
    codes = "ZZE?|RS[HR]?|DDU|LL[UBH]|VV|NR|[ZNK]|FKM|FPM|UU"
    return Rewrite(
        rf"(\d(?:\*[\d.,]+)+|\*(?:{codes}|{'|'.join(kept)})\b)|\*(?:[A-ZА-Я]{{1,4}}|\d\d?)($|[ ,;(])", r"\1 \2"
    )
