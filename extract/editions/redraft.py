"""The profile for a new edition: the user's edits that still apply, and a fresh draft of the rest.

An edit is whatever the stored profile says otherwise than a draft of the old edition would. A section stays as it
is while it reads the new edition as it read the old one. Otherwise a drafted one takes over its name and its edits.
"""

import re
from collections.abc import Hashable, Iterator
from dataclasses import replace
from pathlib import Path

from extract.editions.edits import BASIS_KEYS, Edits, edits_of
from extract.editions.sections import SectionReading, most_alike, read_sections, unlike_fields
from extract.infer.basis import Measured, measure_bases
from extract.infer.draft import draft_profile
from extract.lines import Line
from extract.profile.text import Item, Keys, ProfileText
from extract.readers import read_lines
from extract.source import Source
from schemas.errors import InputError

_MEASURED_COMMENT = re.compile(r"^# Rating basis, .*?\.\n", re.MULTILINE | re.DOTALL)
Readings = list[SectionReading]


def redraft(old: Source, path: Path, lines: list[Line], scratch: Path) -> tuple[ProfileText, list[str]]:
    """The profile, and a sentence on each thing that was done to it."""
    kept = ProfileText.read(old.profile)
    new = Source(old.maker, path, old.profile)
    try:
        old_lines = read_lines(old.path)
    except InputError:  # with no old edition to compare, every section counts as edited
        old_lines = []
    editions = _Editions(
        kept_on_old=read_sections(old, old_lines),
        draft_on_old=_drafted(old, old_lines, scratch),
        kept_on_new=read_sections(new, lines),
        draft_on_new=_drafted(new, lines, scratch),
        maker=old.maker,
        defaults=kept.data.get("defaults") or {},
    )
    sections = editions.merged()
    corrections = list(editions.corrections(kept.items("corrections"), sections))
    return kept.with_items("sections", sections).with_items("corrections", corrections), editions.remarks


def _drafted(source: Source, lines: list[Line], scratch: Path) -> Readings:
    """None for a file that only a written profile can read."""
    try:
        draft = ProfileText(draft_profile(lines, source.path, source.maker).text)
    except InputError:
        return []
    return read_sections(Source(source.maker, source.path, draft.write(scratch / "draft.yaml")), lines)


def _measured(sections: Readings, maker: str) -> dict[str, Measured]:
    return measure_bases([record for one in sections for record in one.listings], maker)


class _Editions:
    def __init__(
        self,
        kept_on_old: Readings,
        draft_on_old: Readings,
        kept_on_new: Readings,
        draft_on_new: Readings,
        maker: str,
        defaults: Keys,
    ) -> None:
        self.remarks: list[str] = []
        self._kept_on_old, self._draft_on_old = kept_on_old, draft_on_old
        self._kept, self._drafted = kept_on_new, draft_on_new
        self._defaults = defaults
        old_bases = _measured(kept_on_old, maker)
        self._bases = _measured(kept_on_new, maker)
        self._edits = {
            one.name: edits_of(one, most_alike(one, draft_on_old), old_bases.get(one.name), defaults)
            for one in kept_on_old
        }
        self._successors: dict[str, list[Item]] = {}
        self._read_by: dict[str, set[Hashable]] = {}

    def merged(self) -> list[Item]:
        holding = [one for one, before in zip(self._kept, self._kept_on_old, strict=True) if self._holds(one, before)]
        covered = {line for one in holding for line in one.lines_seen}
        fresh = [one for one in self._drafted if not one.is_mostly_in(covered) and not self._was_left_out(one)]
        forerunners = {one.name: self._forerunner(one) for one in fresh}
        replaced = {one.name for one in self._kept if one not in holding and self._has_successor(one, fresh)}
        gone = replaced | self._obsolete()
        placed = [(one, self._remeasured(one)) for one in self._kept if one.name not in gone]
        names = {one.name for one in self._kept}
        for one in fresh:
            item = self._successor(one, forerunners[one.name], replaced, names)
            later = (at for at, (other, _) in enumerate(placed) if other.stands_after(one))
            placed.insert(next(later, len(placed)), (one, item))
        self._report(replaced, sum(forerunner is None for forerunner in forerunners.values()))
        return [item for _, item in placed]

    def corrections(self, corrections: list[Item], sections: list[Item]) -> Iterator[Item]:
        """One goes to the drafted section that now reads its row. A refresh reports those that match no more."""
        names = {item.keys["name"] for item in sections}
        for item in corrections:
            section, wanted = item.keys["section"], item.keys["row"].get("designation")
            successors = self._successors.get(section, [])
            if reader := next((one for one in successors if str(wanted) in self._read_by[one.keys["name"]]), None):
                yield item.with_keys({**item.keys, "section": reader.keys["name"]})
            elif section in names:
                yield item
            elif successors:
                yield item.with_keys({**item.keys, "section": successors[0].keys["name"]})
            else:
                self.remarks.append(f"A correction of '{section}' is dropped with that section.")

    def _holds(self, now: SectionReading, before: SectionReading) -> bool:
        if not now.lines_seen or (before.entries and not now.entries):
            return False
        rivals = [one for one in self._drafted if one.lines_loaded & now.lines_seen]
        # A column that has moved is read without complaint, but no longer as the draft reads it.
        if unlike_fields(now, rivals) - unlike_fields(before, self._draft_on_old):
            return False
        if now.relation and now.share_loaded < before.share_loaded / 2:
            return False
        misses_rows = any(one.lines_loaded - now.lines_loaded for one in rivals)
        return self._edits[now.name].changes_layout or not misses_rows

    def _obsolete(self) -> set[str]:
        """Drafted sections that were left in doubt, and whose table the new edition does not have."""
        return {
            now.name
            for now, before in zip(self._kept, self._kept_on_old, strict=True)
            if now.relation and before.lines_seen and not before.entries and not now.lines_seen
        }

    def _was_left_out(self, drafted: SectionReading) -> bool:
        """The old edition had this table too, and the profile did not read it."""
        before = most_alike(drafted, self._draft_on_old)
        loaded = {line for one in self._kept_on_old for line in one.lines_loaded}
        return before is not None and bool(before.entries) and not before.lines_loaded & loaded

    def _forerunner(self, drafted: SectionReading) -> SectionReading | None:
        overlapping = (
            one for one in self._kept if one.relation == drafted.relation and drafted.is_mostly_in(one.lines_seen)
        )
        return most_alike(drafted, self._kept_on_old) or next(overlapping, None)

    def _has_successor(self, kept: SectionReading, fresh: Readings) -> bool:
        """A section that is lost without one stays, so that a refresh notices an edition that is cut off."""
        before = next(one for one in self._kept_on_old if one.name == kept.name)
        return most_alike(before, fresh) is not None or any(one.lines_loaded & kept.lines_seen for one in fresh)

    def _successor(
        self, drafted: SectionReading, forerunner: SectionReading | None, replaced: set[str], names: set[str]
    ) -> Item:
        """`names` holds those in use, and gains this section's."""
        edits = self._edits[forerunner.name] if forerunner else Edits.none(self._defaults)
        if forerunner and forerunner.name in replaced and forerunner.name not in self._successors:
            name = forerunner.name
        else:
            name = _free_name(drafted.name, names)
        names.add(name)
        keys = {**edits.applied_to(drafted.item.keys), "name": name}
        if edits.states_basis:
            self._compare_bases(name, keys, _basis_keys(drafted.item.keys))
        item = drafted.item.with_keys(keys)
        self._read_by[name] = drafted.identities
        if forerunner:
            self._successors.setdefault(forerunner.name, []).append(item)
        return item

    def _remeasured(self, kept: SectionReading) -> Item:
        """A basis that was only measured does not carry over, since makers change it between editions."""
        item, measured = kept.item, self._bases.get(kept.name)
        if not measured:
            return item
        if self._edits[kept.name].states_basis:
            self._compare_bases(kept.name, item.keys, measured.keys)
        elif measured.keys != _basis_keys(item.keys):
            self.remarks.append(f"The rating basis of '{kept.name}' is measured anew. {measured.comment}")
            others = {name: value for name, value in item.keys.items() if name not in BASIS_KEYS}
            comment = f"{_MEASURED_COMMENT.sub('', item.comment)}# {measured.comment}\n"
            return replace(item.with_keys(others | measured.keys), comment=comment)
        return item

    def _compare_bases(self, name: str, keys: Keys, measured: Keys) -> None:
        stated = {**self._defaults, **keys}.get("rating_basis", "iso_281")
        found = measured.get("rating_basis", "iso_281")
        if "unknown" not in (stated, found) and stated != found and "by_type" not in measured:
            self.remarks.append(f"'{name}' keeps your rating basis {stated}, but this edition's ratings show {found}.")

    def _report(self, replaced: set[str], new_tables: int) -> None:
        if replaced:
            self.remarks.insert(0, f"The layout has changed, so {_counted(len(replaced))} drafted anew.")
        if new_tables:
            self.remarks.append(f"For tables that are new, {_counted(new_tables)} added.")
        for name in sorted(replaced):
            if self._edits[name].changes_layout:
                self.remarks.append(f"Check the columns of '{name}': its old layout does not fit this edition.")


def _basis_keys(keys: Keys) -> Keys:
    return {name: keys[name] for name in BASIS_KEYS if keys.get(name, "iso_281") != "iso_281"}


def _free_name(name: str, used: set[str]) -> str:
    stem, number = name.rstrip("0123456789").rstrip(), 1
    while name in used:
        number += 1
        name = f"{stem} {number}"
    return name


def _counted(sections: int) -> str:
    return "1 section is" if sections == 1 else f"{sections} sections are"
