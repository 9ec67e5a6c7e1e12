"""Reading, saving and starting files, and the labels of the screens."""

from pathlib import Path

from derive.api.starting import starter
from derive.errors import DeriveError
from derive.source.bank import SUFFIXES
from derive.source.text.language import available_languages, load_language
from derive.studio.answers import Json
from derive.studio.workspace import BUNDLED, Workspace, file_name


def labels(space: Workspace, wishes: list[str]) -> Json:
    """In the first language of the browser's that there is. English stands in for what a user's own file lacks."""
    languages = {code: load_language(code, space.templates) for code in available_languages(space.templates)}
    language = languages[next((code for code in wishes if code in languages), "en")]
    return {
        "language": language.code,
        "languages": {code: one.studio.get("language_name", code) for code, one in languages.items()},
        "decimal": language.decimal,
        "folder": space.root.name,
        "labels": {
            **{key: text for key, text in language.phrases.items() if isinstance(text, str)},
            **languages["en"].studio,
            **language.studio,
        },
    }


def read(space: Workspace, name: str) -> Json:
    text, version = space.read(name)
    return {"text": text, "version": version}


def write(space: Workspace, name: str, text: str, version: str) -> Json:
    return {"version": space.write(name, text, version)}


def copy(space: Workspace, name: str, text: str | None = None) -> Json:
    """Of a file, or of the text that could not be saved into it. A bundled id goes on meaning the bundled file."""
    wish = f"my-{name.removeprefix(BUNDLED)}.yaml" if name.startswith(BUNDLED) else space.name(space.own_source(name))
    return {"name": space.create(wish, space.read(name)[0] if text is None else text)}


def new(space: Workspace, kind: str, title: str, lang: str) -> Json:
    name = file_name(title)
    if not name or kind not in ("problem", "exam"):
        raise DeriveError("the file needs a name", remedy="Type one, such as `wall`.")
    name += ".yaml" * (Path(name).suffix.lower() not in SUFFIXES)
    code = lang if lang in available_languages() else "en"
    return {"name": space.create(name, starter(kind, code, f'"{name}"' if " " in name else name))}
