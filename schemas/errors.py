"""Errors whose message is meant for the user: one sentence with the cause and the remedy."""


class BearingdbError(Exception):
    exit_status = 1


class InputError(BearingdbError):
    """The user gave something that cannot be used: a file, a profile, a number or an option."""

    exit_status = 2


class RefreshError(BearingdbError):
    """A refresh could not publish. The previous warehouse is untouched."""
