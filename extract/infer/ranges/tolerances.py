"""Names the family of a tolerance table, and the symbol and class of each column."""

from collections import Counter
from functools import partial
from itertools import pairwise

from extract.infer.ranges import thresholds
from extract.infer.ranges.context import Context
from extract.infer.ranges.matches import Match
from extract.infer.ranges.naming import Entry, Named, Naming, Proposal, best_naming, column_entry, evidence_of
from extract.infer.ranges.words import SYMBOLS, VARIANTS_NAMED_BY_WORDS
from extract.ranges.by_first_row.section import ALTERNATIVE

_ISO_CLASSES = ("P0", "P6X", "P6", "P5", "SP", "P4", "UP", "P2")
_CLASSES = (*_ISO_CLASSES, "PK", "PN", "PC", "PB", "5P", "7P", "9P", "4", "2", "3", "0", "00")  # from coarse to fine
_SERIES = ("series 7-9", "series 0-1", "series 0-4", "series 2-4", "sealed")  # columns of the ordinary table
_OUTER_RING = frozenset(("Dmp", "Ds", "VDp", "VDmp", "Kea", "SD", "Sea"))
_INNER_RING = frozenset(("dmp", "ds", "Vdp", "Vdmp", "Kia", "Sd", "Sia"))
_OWN_TABLES = frozenset(("other", "J series", "instrument"))  # products that the ordinary tables do not hold for
# Inch tables limit each single diameter, and are stored under the symbol of the mean one.
_ALSO_PRINTED_AS = {"dmp": "ds", "Dmp": "Ds"}
# One column often holds for both of these.
_TWINS = ({"Bs", "Cs"}, {"VBs", "VCs"}, {"Kia", "Kea"}, {"dmp", "ds"}, {"Dmp", "Ds"}, {"Ts", "Ws"})


def propose_tolerance(matches: list[Match], context: Context) -> Proposal | None:
    credible = _without_needless_variants([match for match in matches if _is_credible(match, context)], context)
    families, naming = _named(credible, context)
    if _has_stray_classes(naming, context):
        credible = [match for match in credible if not _is_of_another_class(match, context)]
        families, naming = _named(credible, context)
    if name := _class_of_the_table(naming):
        credible = _of_one_class(name, naming, credible, context)
        families, naming = _named(credible, context)
    naming = _with_shared_classes(naming, credible, context)
    has_symbols = any(_symbol_score(one.match, context) for one in naming.columns)
    if not has_symbols and sum(one.match.is_proven for one in naming.columns) < thresholds.COLUMNS_THAT_PROVE:
        return None
    proposal = Proposal("tolerance", settings={"family": ALTERNATIVE.join(families)}, evidence=evidence_of(naming))
    proposal.columns = {one.match.columns: _column(one, context) for one in naming.columns}
    if len(families) > 1:
        proposal.doubt = f"its figures fit the families {' and '.join(families)}, and no words tell which"
    elif _names_another_product(naming, context):
        proposal.doubt = "its figures are those of ordinary bearings, but its caption names another product"
    elif all(ALTERNATIVE in str(column) for column in proposal.columns.values()):
        proposal.doubt = "its figures fit several classes or symbols, and no words tell which"
    return proposal


def _classes_named(context: Context) -> list[str]:
    return [name for name in context.in_caption("class") if name in _ISO_CLASSES]


def _likeliest_families(namings: dict[str, Naming], context: Context) -> list[str]:
    """Some makers print one family's limits for another, so the caption wins unless the figures refute it."""
    best = max((naming.score for naming in namings.values()), default=0)
    titled = {
        family: naming
        for family, naming in namings.items()
        if family in context.in_caption("family") and naming.score * thresholds.LEAD_OVER_THE_TITLE > best
    }
    ranked = sorted((titled or namings).items(), key=lambda item: -item[1].score)
    return [family for family, naming in ranked if naming.score > ranked[0][1].score - thresholds.CLEAR_LEAD]


def _symbol_score(match: Match, context: Context) -> float:
    subject = match.subject
    symbols = [subject.name]
    if subject.kind == "tapered_inch" or subject.variant == "J series":
        symbols.append(_ALSO_PRINTED_AS.get(subject.name, subject.name))
    return max(context.score("symbol", symbol, match.columns) for symbol in symbols)


def _is_credible(match: Match, context: Context) -> bool:
    """The fewer words name a column, the better its figures must agree."""
    symbol = _symbol_score(match, context)
    if (match.limits == "lower" and not symbol) or is_unsupported_variant(match, context):
        return False
    family = context.score("family", match.subject.kind)
    named_class = context.score("class", match.subject.tolerance_class, match.columns)
    if min(symbol, named_class) >= thresholds.IN_THE_CAPTION and family and not match.subject.variant:
        return match.share >= thresholds.LEAST_AGREEING_SHARE_IF_NAMED
    if not symbol and len(context.in_caption("symbol")) > 1:
        return match.is_proven
    if match.agreeing < thresholds.ROWS_THAT_PROVE - 1 and not (symbol and family):
        return False
    return match.share >= thresholds.LEAST_AGREEING_SHARE


def _without_needless_variants(matches: list[Match], context: Context) -> list[Match]:
    """A special table covers fewer sizes, and so can differ less. It counts where it is named or fits alone."""
    ordinary = {(match.columns, match.subject) for match in matches if not match.subject.variant}
    return [
        match
        for match in matches
        if variant_score(match.subject.variant, context) >= 0
        or (match.columns, match.subject._replace(variant="")) not in ordinary
    ]


def _named(matches: list[Match], context: Context) -> tuple[list[str], Naming]:
    """The families that fit best, and the columns as the first of them names them."""
    scores = {match: match.score + _words_for(match, context) for match in matches}
    order = partial(_order, symbols=context.in_caption("symbol"), has_one_class=len(_classes_named(context)) < 2)
    namings = {
        family: best_naming({match: score for match, score in scores.items() if match.subject.kind == family}, order)
        for family in sorted({match.subject.kind for match in scores})
    }
    families = _likeliest_families(namings, context)
    return families, namings[families[0]] if families else Naming([], 0.0)


def _is_of_another_class(match: Match, context: Context) -> bool:
    name = match.subject.tolerance_class
    return bool(name and context.in_caption("class")) and context.score("class", name) < thresholds.ON_THE_PAGE


def _has_stray_classes(naming: Naming, context: Context) -> bool:
    """A class of the maker's own equals others in a column or two. It takes more to show that a title is wrong."""
    others = [one.match for one in naming.columns if _is_of_another_class(one.match, context)]
    proven = sum(match.is_proven for match in others)
    return bool(others) and proven < max(thresholds.COLUMNS_THAT_PROVE, len(others) / 2)


def _class_of_the_table(naming: Naming) -> str | None:
    classes = Counter(one.match.subject.tolerance_class for one in naming.columns)
    if classes.total() <= thresholds.COLUMNS_THAT_PROVE:
        return None
    name, count = classes.most_common(1)[0]
    return name if count >= thresholds.LEAST_SHARE_OF_ONE_CLASS * classes.total() else None


def _of_one_class(name: str, naming: Naming, matches: list[Match], context: Context) -> list[Match]:
    """In a table of one class, another counts only if it fits every column too, or has its own for a symbol."""
    own = [one.match for one in naming.columns if one.match.subject.tolerance_class == name]
    fitted = Counter(
        match.subject.tolerance_class
        for match in matches
        for one in own
        if (match.columns, match.subject._replace(tolerance_class=name)) == (one.columns, one.subject)
    )
    repeated = [
        other.match
        for one, other in pairwise(naming.columns)
        if context.score("class", other.match.subject.tolerance_class) >= thresholds.IN_THE_CAPTION
        and other.match.subject._replace(tolerance_class="") == one.match.subject._replace(tolerance_class="")
    ]
    return [match for match in matches if fitted[match.subject.tolerance_class] == len(own) or match in repeated]


def _names_another_product(naming: Naming, context: Context) -> bool:
    """A short table proves little, so a word anywhere on its page counts against it."""
    is_long = any(one.match.agreeing >= thresholds.ROWS_THAT_PROVE for one in naming.columns)
    least = thresholds.IN_THE_CAPTION if is_long else thresholds.ON_THE_PAGE
    variants = {one.match.subject.variant for one in naming.columns}
    return any(context.score("variant", word) >= least for word in _OWN_TABLES - variants)


def _with_shared_classes(naming: Naming, matches: list[Match], context: Context) -> Naming:
    """A class that the caption names, and that has no column for a symbol, shares the one that has its limits."""
    taken = {option.subject for one in naming.columns for option in one.options}
    for one in naming.columns:
        for other in matches:
            name = other.subject.tolerance_class
            is_alike = (other.columns, other.subject) == (
                one.match.columns,
                one.match.subject._replace(tolerance_class=name),
            )
            fits = other.agreeing >= one.match.agreeing and name in context.in_caption("class")
            if is_alike and fits and other.subject not in taken:
                one.rivals.append(other)
                taken.add(other.subject)
    return naming


def _words_for(match: Match, context: Context) -> float:
    subject = match.subject
    return (
        _symbol_score(match, context)
        + context.score("family", subject.kind)
        + context.score("class", subject.tolerance_class, match.columns)
        + variant_score(subject.variant, context)
        + (0.0 if match.limits == "upper lower" else -thresholds.UNUSUAL_LIMITS)
    )


def is_unsupported_variant(match: Match, context: Context) -> bool:
    """A special table that the caption does not name must agree in nearly every row."""
    is_unnamed = variant_score(match.subject.variant, context) < 0
    return is_unnamed and match.agreeing < thresholds.LEAST_SHARE_OF_A_VARIANT * match.printed


def variant_score(variant: str, context: Context) -> float:
    """A special table is preferred to the ordinary one only where the caption names it."""
    words = [word for word in VARIANTS_NAMED_BY_WORDS if word in variant]
    if words and all(word in context.in_caption("variant") for word in words):
        return thresholds.ON_AN_EARLIER_PAGE
    if variant.startswith("tapered bore") and "tapered" in context.in_caption("bore_form"):
        return 0.0
    return 0.0 if not variant or (variant in _SERIES and not words) else thresholds.UNNAMED_VARIANT


def _rank(value: str, order: tuple[str, ...] | list[str]) -> int:
    return order.index(value) if value in order else len(order)


def _order(first: Match, second: Match, symbols: list[str], has_one_class: bool) -> float | None:
    """A table runs through the classes of each symbol, or through the symbols of each class."""
    one, other = first.subject, second.subject
    class_step = _rank(other.tolerance_class, _CLASSES) - _rank(one.tolerance_class, _CLASSES)
    if (one.name, one.variant) == (other.name, other.variant):
        return thresholds.IN_ORDER if class_step > 0 else thresholds.OUT_OF_ORDER
    if has_one_class:
        score = thresholds.OTHER_CLASS if class_step else thresholds.IN_ORDER
    else:
        score = 0.0 if class_step else thresholds.SAME_CLASS
    if one.name == other.name:
        is_in_order = class_step > 0 or _rank(one.variant, _SERIES) < _rank(other.variant, _SERIES) or not one.variant
    else:
        sequence = symbols if one.name in symbols and other.name in symbols else SYMBOLS
        is_in_order = _rank(one.name, sequence) < _rank(other.name, sequence)
    score += thresholds.SYMBOL_ORDER if is_in_order else -thresholds.IN_ORDER
    names = {one.name, other.name}
    if not (names & _INNER_RING and names & _OUTER_RING):
        return score
    may_hold_both = one.kind in ("thrust", "tapered_inch") or names <= set(symbols)
    return score + thresholds.OTHER_TABLE if may_hold_both else thresholds.OUT_OF_ORDER - thresholds.FULL_SCORE


def _column(named: Named, context: Context) -> Entry | str:
    """A column that fits several names holds for them all if the words have them all. Else it offers them."""
    match = named.match
    subjects = [option.subject for option in named.options]
    subjects = [one for one in subjects if one.tolerance_class in context.in_caption("class")] or subjects
    if {subject.variant for subject in subjects} >= {"series 0-1", "series 2-4"}:
        parts = ("series 0-1", "series 2-4")
        subjects = list(
            dict.fromkeys(one._replace(variant="series 0-4") if one.variant in parts else one for one in subjects)
        )
    symbols = list(dict.fromkeys(subject.name for subject in subjects))
    classes = sorted({subject.tolerance_class for subject in subjects}, key=lambda name: _rank(name, _CLASSES))
    limits = match.limits if match.limits in ("lower upper", "lower") else None
    is_shared = (
        len({subject.variant for subject in subjects}) == 1
        and len(subjects) == len(symbols) * len(classes)
        and (len(symbols) == 1 or (set(symbols) in _TWINS and all(context.score("symbol", one) for one in symbols)))
        and (len(classes) == 1 or all(context.score("class", name) for name in classes))
    )
    if is_shared:
        return column_entry(f"{'+'.join(symbols)} {'+'.join(classes)}".strip(), subjects[0].variant, limits=limits)
    options = (column_entry(f"{one.name} {one.tolerance_class}".strip(), one.variant) for one in subjects)
    return column_entry(ALTERNATIVE.join(map(str, options)), limits=limits)
