"""An engineering check on whole rows."""

from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd


@dataclass(frozen=True)
class Rule:
    """`broken` marks the offending rows; a comparison with NULL marks none. `message` is formatted with the row."""

    name: str
    fields: str
    message: str
    broken: Callable[[pd.DataFrame], "pd.Series[bool]"]
    impossible: bool = False  # rejects the row; otherwise it is loaded and marked suspect
