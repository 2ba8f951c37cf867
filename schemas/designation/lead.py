"""What stands before a typed number, which often tells that the number is not a bearing's at all."""

from itertools import groupby

from schemas.designation.description import (
    SECOND_NUMBER,
    Token,
    figure,
    is_bearing_number,
    known_word,
    with_neighbours,
    word,
)
from schemas.designation.reading import Part, unknown
from schemas.designation.words import words_of

_LINKS = ("purpose", "with")
_THINGS = ("part", "other_product", "other_part", "housing", "accessory")
_LONGEST_POSITION = 2  # digits of a line's number or a count
_SHORTEST_WORD = 5  # fewer unknown letters are taken for a product code


def lead_parts(lead: list[Token], bearing_type: str) -> list[Part]:
    parts: list[Part] = []
    in_application = False
    last_bearing = max((place for place, token in enumerate(lead) if token.kind == "bearing"), default=-1)
    for place, (previous, token, following) in enumerate(with_neighbours(lead)):
        is_position = token.text.isdigit() and (place < last_bearing or len(token.text) <= _LONGEST_POSITION)
        if token.kind:
            parts.append(known_word(token, in_application, bearing_type))
            in_application = token.kind in ("purpose", "machine") or (in_application and token.kind != "bearing")
        elif explained := figure(previous, token, following):
            parts.append(explained)
        elif is_bearing_number(token.text):
            parts.append(unknown(token.text, SECOND_NUMBER))
        elif is_position or (following and (in_application or len(token.text) == 1)):
            parts.append(word(token.text))
        else:
            parts.append(unknown(token.text, "before the number is not known"))
    return parts


def other_thing(lead: list[Token], is_unit: bool) -> str | None:
    """The word that names what the text is about, if that is not the bearing: SPACER in `spacer for bearing`."""
    phrases = [list(phrase) for is_link, phrase in groupby(lead, lambda it: it.kind in _LINKS) if not is_link]
    things = [kind for kind in _THINGS if not (is_unit and kind == "housing")]
    for place, phrase in enumerate(phrases):
        kinds = [token.kind for token in phrase]
        if "bearing" in kinds:
            after = phrase[len(kinds) - kinds[::-1].index("bearing") :]
            return next((token.text for token in after if token.kind in things), None)
        for token in phrase:
            if token.kind in things or token.text in words_of("other_product_if_first"):
                return token.text
        is_for_a_bearing = any(token.kind == "bearing" for later in phrases[place + 1 :] for token in later)
        nouns = [token.text for token in phrase if token.kind in (None, "machine") and token.text.isalpha()]
        if is_for_a_bearing and nouns:
            return nouns[-1]
    return None


def product_code(lead: list[Token], gap: str) -> str | None:
    """Unknown letters straight before the number, which make it another product's: VKBA 6905, TIH 220."""
    if not lead or lead[-1].kind or gap.strip(" ") not in ("", "-", "/", "."):
        return None
    last = lead[-1].text
    says_bearing = any(token.kind == "bearing" for token in lead)
    is_word_of_a_description = says_bearing and last.isalpha() and len(last) >= _SHORTEST_WORD
    is_figure = last.isdigit() or figure(None, lead[-1], None) is not None
    return None if is_figure or is_word_of_a_description else last
