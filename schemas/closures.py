"""The closures that a user may ask for, and the values of `bearing.closure` that each stands for."""

from schemas.relations.listing import CLOSURES

CLOSURE_GROUPS = {
    **{closure: (closure,) for closure in CLOSURES},
    "sealed": tuple(closure for closure in CLOSURES if closure.endswith("_seal")),
    "closed": tuple(closure for closure in CLOSURES if closure != "open"),
}
