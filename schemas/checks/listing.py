"""Checks on bearings."""

from schemas.checks.rule import Rule

LISTING_RULES: list[Rule] = []
