"""What one language of a problem lacks that another has."""

from derive.errors import DeriveError, listing, raise_all
from derive.source.spec.problem import Problem, Text
from derive.source.text.prose import slots
from derive.source.text.texts import sentences


def require_translation(problem: Problem, code: str) -> None:
    """Raise unless the problem can be built in this language. One without any words can, in all."""
    if code in problem.texts:
        raise_all(missing_translations(problem, code))
    elif written := [other for other, text in problem.texts.items() if _parts(text)]:
        remedy = f"Add `{code}:` under `text`, or use one of its languages: {listing(written)}."
        raise DeriveError(f"`{problem.id}` has no text in `{code}`", problem.texts[written[0]].place, remedy)


def missing_translations(problem: Problem, code: str) -> list[DeriveError]:
    text = problem.texts[code]
    own = _parts(text)
    missing: dict[str, str] = {}  # the part, and a language that has it
    for other, theirs in problem.texts.items():
        missing |= {part: other for part in _parts(theirs) if part not in own and part not in missing}
    faults = []
    if missing:
        cause = f"the translation into `{code}` lacks {listing(missing)}"
        remedy = f"Add under `text.{code}` what {listing(dict.fromkeys(missing.values()))} has."
        faults.append(DeriveError(cause, text.place, remedy))
    labels = [case.label for case in problem.cases]
    for slot in (slot for prose in sentences(text) for slot in slots(prose) if slot.path[0] in problem.groups):
        form = "" if len(slot.path) == 1 or slot.path[-1] in labels else slot.path[-1]
        for option in problem.groups[slot.path[0]].options:
            if form not in text.names.get(option, {}) and f"names.{option}" not in missing:
                cause = f"the option `{option}` has no {f'form `{form}` of its ' * bool(form)}name in `{code}`"
                faults.append(DeriveError(cause, slot.place, f"Add it under `text.{code}.names`."))
    return faults


def _parts(text: Text) -> list[str]:
    """Symbols, subscripts, units and grammatical forms are each language's own affair."""
    whole = ("title", "statement", "approach", "conclusion")
    keyed = ("parts", "steps", "roots", "answer", "mistakes", "captions", "labels", "names")
    return [
        *(key for key in whole if getattr(text, key)),
        *(f"{key}.{name}" for key in keyed for name in getattr(text, key)),
        *(f"verdicts.{name}.{outcome}" for name, outcomes in text.verdicts.items() for outcome in outcomes),
    ]
