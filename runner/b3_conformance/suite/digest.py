"""A fingerprint of everything that decides a verdict."""

import hashlib
from functools import cache
from pathlib import Path

import b3_reference
from b3_conformance.model.registers import FEATURES

_RUNNER = Path(__file__).resolve().parents[1]
_DECIDING = (".feature", ".toml", ".py", ".xz")


@cache
def suite_digest() -> str:
    """SHA-256 of the features, registers and corpus, the rules, and the topics' generators."""
    roots = {
        "features": FEATURES,
        "rules": Path(b3_reference.__file__).parent,
        "topics": _RUNNER / "topics",
    }
    digest = hashlib.sha256()
    for label, root in roots.items():
        paths = (path for path in root.rglob("*") if path.suffix in _DECIDING)
        for name, path in sorted((path.relative_to(root).as_posix(), path) for path in paths):
            # The same on a checkout with Windows line endings.
            content = path.read_bytes().replace(b"\r\n", b"\n")
            digest.update(f"{label}/{name}\0{len(content)}\0".encode() + content)
    return digest.hexdigest()
