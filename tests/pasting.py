"""Following a warning as an author would: pasting one of its texts over the formula that it points at."""

import re


def offers(warning):
    """For each of the two readings, the results that it promises and its texts by line."""
    line = int(re.match(r".*?:(\d+):\d+: ", warning)[1])
    found = []
    for results, texts in re.findall(
        r"(?:used now|\n    Read [^\n]*?): ([^\n]*)\. If that is meant, write:((?:\n {8}.*)+)", warning
    ):
        numbered = [re.fullmatch(r"(?:line (\d+): )?(.*)", text.strip()) for text in texts.strip("\n").split("\n")]
        promised = {name: float(value) for name, value in re.findall(r"([\w.]+) = (-?[\d.]+(?:e-?\d+)?)", results)}
        found.append((promised, [(int(one[1] or line), one[2]) for one in numbered]))
    return found


def pasted(text, places, texts):
    """`places` are those of the formulas, in the order of `texts`."""
    lines = text.split("\n")
    for place, (line, new) in sorted(zip(places, texts, strict=True), key=lambda pair: -pair[0].column):
        assert place.line == line
        start = place.column - 1
        lines[line - 1] = lines[line - 1][:start] + new + lines[line - 1][start + place.width :]
    return "\n".join(lines)
