"""Content, styles and scripts as one file, under a policy that lets it load nothing else."""

import base64
import gzip
import hashlib
import json
from importlib.resources import files
from string import Template

from schemas.relations.base import Record

# They share one scope, and `main` starts the page.
_SCRIPTS = (
    "dom", "data", "lookup", "sizes", "shapes", "section", "provenance", "compare", "sheet", "lists", "substitutes",
    "quality", "main",
)  # fmt: skip


def render(content: Record) -> bytes:
    style = _asset("page.css")
    script = "\n".join(_asset(f"{name}.js") for name in _SCRIPTS)
    policy = (
        f"default-src 'none'; script-src {_digest(script)}; style-src {_digest(style)}; base-uri 'none'; "
        "form-action 'none'; require-trusted-types-for 'script'"
    )
    # In base64, no catalogue text can reach the HTML parser.
    packed = gzip.compress(json.dumps(content, separators=(",", ":")).encode(), compresslevel=6, mtime=0)
    data = base64.b64encode(packed).decode()
    return Template(_asset("page.html")).substitute(policy=policy, style=style, script=script, data=data).encode()


def _asset(name: str) -> str:
    return (files(__package__) / "assets" / name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
