"""Checks on tolerance, clearance and fit tables."""

from schemas.checks.rule import Rule

STANDARDS_RULES: dict[str, list[Rule]] = {}
