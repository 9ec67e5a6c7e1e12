"""A short, working problem or exam to start from."""

from derive import bundled
from derive.errors import DeriveError, listing


def starter(kind: str, lang: str, called: str) -> str:
    """Its comments tell the commands to run on a file that is `called` so."""
    samples = {path.stem: path for path in (bundled.TEMPLATES / "new" / kind).glob("*.yaml")}
    if lang not in samples:
        raise DeriveError(f"there is no sample in `{lang}`", None, f"Use one of {listing(sorted(samples))}.")
    return samples[lang].read_text(encoding="utf-8").replace("FILE", called.replace("\n", " "))
