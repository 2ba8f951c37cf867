"""Names the bearing type of a clearance table, and the group and bore form of each pair of columns."""

from itertools import accumulate, pairwise

from extract.infer.ranges import thresholds
from extract.infer.ranges.context import Context
from extract.infer.ranges.matches import Match
from extract.infer.ranges.naming import Entry, Naming, Proposal, best_naming, column_entry, evidence_of
from extract.infer.ranges.tolerances import is_unsupported_variant, variant_score
from extract.infer.ranges.words import Word, values_of
from extract.ranges.by_first_row.section import ALTERNATIVE
from extract.ranges.by_first_row.table import RangeTable
from schemas.standard_limits import Subject

_GROUP_ORDER = "901MT2N345"  # by the letter or digit after C
_SPECIAL_TABLES = frozenset(("matched", "motor", "precision", "miniature", "inch", "other"))
_LEAST_GROUPS = 2


def propose_clearance(table: RangeTable, matches: list[Match], context: Context) -> Proposal | None:
    scores = {match: match.score + _words_for(match, context) for match in matches if _is_credible(match, context)}
    namings = {
        kind: best_naming({match: score for match, score in scores.items() if _kind(match.subject) == kind}, _order)
        for kind in sorted({_kind(match.subject) for match in scores})
    }
    ranked = sorted(namings.items(), key=lambda item: -item[1].score)
    if not ranked or not _is_enough(ranked[0][1], table, context):
        below = context.with_caption_below()
        return _by_header_alone(table, context) or (_by_header_alone(table, below) if below else None)
    (_, direction), naming = ranked[0]
    types = [kind[0] for kind, other in ranked if other.score > naming.score - thresholds.CLEAR_LEAD]
    types += [kind[0] for kind, other in ranked if kind[0] not in types and _shares_table(other, naming, context)]
    proposal = Proposal("clearance", settings=_settings(types, direction), evidence=evidence_of(naming))
    for one in naming.columns:
        groups = ALTERNATIVE.join(dict.fromkeys(match.subject.name for match in one.options))
        proposal.columns[one.match.columns] = _column(one.match.subject._replace(name=groups), one.match.limits)
    _add_groups_of_the_header(proposal, naming, table, context)
    _add_shared_boundaries(proposal, naming, list(scores))
    if len(types) > 1 and not all(context.score("type", name) for name in types):
        proposal.doubt = f"its figures fit {' and '.join(types)}, and no words tell which is its bearing_type"
    elif any(
        len({(match.subject.bore_form, match.subject.variant) for match in one.options}) > 1 for one in naming.columns
    ):
        proposal.doubt = "its figures fit more than one bore form or special table, and no words tell which"
    elif _contradicts_words(naming, table, context):
        proposal.doubt = "its figures are those of another bearing_type or group than its caption names"
    return proposal


def _kind(subject: Subject) -> tuple[str, str]:
    return subject.kind, subject.direction


def _in_the_title(context: Context, topic: str) -> list[str]:
    """Prose near a table may speak of other bearings; its title names both a type and the clearance."""
    titles = (
        words for words in context.caption_lines if Word("relation", "clearance") in words and values_of(words, "type")
    )
    return list(dict.fromkeys(value for words in titles for value in values_of(words, topic)))


def _contradicts_words(naming: Naming, table: RangeTable, context: Context) -> bool:
    """Titles and headers can be wrong, but only several columns that equal the consensus show it."""
    matches = [one.match for one in naming.columns]
    if sum(match.is_proven and match.has_consensus for match in matches) >= thresholds.COLUMNS_THAT_PROVE:
        return False
    titled, groups = _in_the_title(context, "type"), _groups_of_the_header(table, context)
    is_other_type = bool(titled) and matches[0].subject.kind not in context.in_caption("type")
    return is_other_type or any(
        groups[match.columns.start // 2][:2] != match.subject.name[:2] for match in matches if groups
    )


def _shares_table(other: Naming, best: Naming, context: Context) -> bool:
    """As cylindrical and needle roller bearings do, where the caption names both."""

    def names(naming: Naming) -> list[tuple[range, Subject]]:
        return [(one.match.columns, one.match.subject._replace(kind="")) for one in naming.columns]

    return names(other) == names(best) and other.columns[0].match.subject.kind in context.in_caption("type")


def _is_credible(match: Match, context: Context) -> bool:
    subject = match.subject
    if is_unsupported_variant(match, context):
        return False
    is_named = context.score("type", subject.kind) and context.score("group", subject.name, match.columns)
    is_known = match.agreeing + match.differing >= thresholds.LEAST_KNOWN_SHARE * match.printed
    agrees = match.share >= thresholds.LEAST_AGREEING_SHARE or match.agreeing >= thresholds.ROWS_THAT_PROVE_A_GROUP
    return bool(is_named) or (is_known and agrees)


def _is_enough(naming: Naming, table: RangeTable, context: Context) -> bool:
    """One pair of columns can equal a group by chance, as the reduction of clearance in a mounting table does."""
    if len(naming.columns) >= _LEAST_GROUPS:
        return True
    subject = naming.columns[0].match.subject
    is_named = context.score("type", subject.kind) and context.score("group", subject.name)
    return bool(is_named) and (table.width == 2 or naming.columns[0].match.is_proven)


def _words_for(match: Match, context: Context) -> float:
    subject = match.subject
    bore_forms = context.in_caption("bore_form") or ["cylindrical"]
    return (
        context.score("type", subject.kind)
        + context.score("group", subject.name, match.columns)
        + (thresholds.ON_THE_PAGE if subject.bore_form in bore_forms else 0.0)
        + (thresholds.ON_THE_PAGE if subject.direction in context.in_caption("direction") else 0.0)
        + variant_score(subject.variant, context)
    )


def _order(first: Match, second: Match) -> float | None:
    one, other = first.subject, second.subject
    if (one.bore_form, one.variant, one.name[2:]) != (other.bore_form, other.variant, other.name[2:]):
        return thresholds.OTHER_TABLE
    rises = _rank(one.name) < _rank(other.name)
    return thresholds.IN_ORDER if rises else thresholds.OUT_OF_ORDER


def _rank(group: str) -> int:
    return _GROUP_ORDER.find(group[1])


def _settings(types: list[str], direction: str) -> Entry:
    named = {"bearing_type": types[0] if len(types) == 1 else types} if types else {}
    return {**named, "direction": direction}


def _column(subject: Subject, limits: str = "lower upper") -> Entry | str:
    return column_entry(
        subject.name,
        subject.variant,
        limits=None if limits == "lower upper" else limits,
        bore_form=None if subject.bore_form == "cylindrical" else subject.bore_form,
    )


def _groups_of_the_header(table: RangeTable, context: Context) -> list[str]:
    """The groups of a header line that has one for each pair of columns, if every pair rises."""
    rows = [[figure.value for figure in row.figures] for row in table.full_rows]
    pairs = [pair for row in rows for pair in zip(row[0::2], row[1::2], strict=False)]
    rising = [0 <= least < most for least, most in pairs if least is not None and most is not None]
    if sum(rising) <= thresholds.LEAST_AGREEING_SHARE * len(rising):
        return []
    for words in context.caption_lines:
        groups = values_of(words, "group")
        if len(groups) == table.width and groups[0::2] == groups[1::2]:
            groups = groups[0::2]  # a merged heading stands over both its columns
        if 2 * len(groups) == table.width and len(set(groups)) >= _LEAST_GROUPS:
            return groups
    return []


def _add_groups_of_the_header(proposal: Proposal, naming: Naming, table: RangeTable, context: Context) -> None:
    """A group with limits of the maker's own is named by a header that the other groups bear out."""
    groups = _groups_of_the_header(table, context)
    subjects = {one.match.columns.start: one.match.subject for one in naming.columns}
    if not groups or any(start % 2 or groups[start // 2] != subject.name for start, subject in subjects.items()):
        return
    # The groups begin again for the other bore form.
    restarts = [_rank(other) <= _rank(one) for one, other in pairwise(groups)]
    run = list(accumulate(restarts, initial=0))
    for at, group in enumerate(groups):
        beside = [subject for start, subject in subjects.items() if run[start // 2] == run[at]]
        if 2 * at not in subjects and beside:
            proposal.columns[range(2 * at, 2 * at + 2)] = _column(beside[0]._replace(name=group))


def _add_shared_boundaries(proposal: Proposal, naming: Naming, matches: list[Match]) -> None:
    """Some tables print each figure once, as the maximum of one group and the minimum of the next."""
    for one in naming.columns:
        run = [one.match]
        while following := [match for match in matches if _follows_at_once(run[-1], match)]:
            run.append(max(following, key=lambda match: match.score))
        if len(run) > _LEAST_GROUPS and one.match.columns in proposal.columns:
            span = range(one.match.columns.start, run[-1].columns.stop)
            proposal.columns = {own: entry for own, entry in proposal.columns.items() if not set(own) & set(span)}
            groups = " ".join(match.subject.name for match in run)
            proposal.columns[span] = _column(one.match.subject._replace(name=groups), "boundaries")


def _follows_at_once(first: Match, second: Match) -> bool:
    is_alike = second.subject._replace(name="") == first.subject._replace(name="")
    is_next = _rank(second.subject.name) == _rank(first.subject.name) + 1
    return is_alike and is_next and second.columns.start == first.columns.start + 1 and second.limits == "lower upper"


def _by_header_alone(table: RangeTable, context: Context) -> Proposal | None:
    """A table of limits that no bundled maker prints needs a caption that leaves no doubt."""
    groups = _groups_of_the_header(table, context)
    if not groups or "clearance" not in context.in_caption("relation") or table.key.ranges_from or table.part:
        return None
    types = _in_the_title(context, "type") or context.in_caption("type")
    directions = _in_the_title(context, "direction") or context.in_caption("direction")
    bore_forms = context.in_caption("bore_form") or ["cylindrical"]
    variants = set(
        _in_the_title(context, "variant") if _in_the_title(context, "type") else context.in_caption("variant")
    )
    variant = "double-row" if "double-row" in variants and types == ["angular_contact_ball"] else ""
    proposal = Proposal("clearance", settings=_settings(types, (directions or ["radial"])[0]))
    for at, group in enumerate(groups):
        proposal.columns[range(2 * at, 2 * at + 2)] = _column(Subject("", "", group, variant, "", bore_forms[0]))
    if len(types) != 1:
        proposal.doubt = "its figures are no standard ones, and its caption does not name one bearing_type"
    elif len(directions) > 1 or len(bore_forms) > 1 or len(set(groups)) < len(groups):
        proposal.doubt = "its figures are no standard ones, and its direction or bore form is not clear"
    elif variants & _SPECIAL_TABLES or (types == ["angular_contact_ball"] and not variant):
        proposal.doubt = "its figures are no standard ones, and it seems to be a special table that needs a `variant`"
    return proposal
