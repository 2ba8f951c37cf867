"""What a page gives up, step by step, to stay small enough to mail."""

from typing import NamedTuple


class Detail(NamedTuple):
    quotes_lines: bool = False
    has_data_sheets: bool = True
    # Of one bearing's substitutes, best first; None for no limit. The page lists the rest without a grade.
    graded_per_maker: int | None = None
    graded_per_bearing: int | None = None
    most_changes: int | None = None

    @property
    def has_all_pairs(self) -> bool:
        return self.graded_per_maker is None

    @property
    def left_out(self) -> list[str]:
        parts = [] if self.quotes_lines else ["names each source line without quoting it"]
        if self.graded_per_bearing:
            parts.append(f"grades only a bearing's best {self.graded_per_bearing} substitutes")
        elif self.graded_per_maker:
            parts.append(f"grades only the best {self.graded_per_maker} of each maker's substitutes")
        if not self.has_data_sheets:
            parts.append("has no data sheets")
        return parts


_CHANGES_TO_READ = 1000

DETAILS = (
    Detail(quotes_lines=True),
    Detail(),
    Detail(graded_per_maker=2, most_changes=_CHANGES_TO_READ),
    Detail(graded_per_maker=1, graded_per_bearing=6, most_changes=_CHANGES_TO_READ),
    Detail(graded_per_maker=1, graded_per_bearing=3, most_changes=_CHANGES_TO_READ, has_data_sheets=False),
)
