"""Drawing a problem's figures, and reading a picture back as a student would."""

import math
from itertools import pairwise

from sampling import SAMPLES, model_of, written

from derive.document.figures.canvas import Spot
from derive.document.figures.draw import draw
from derive.document.figures.geometry import inside
from derive.document.figures.words import measured
from derive.document.localised import LocalisedSolution
from derive.page.picture import Lettering, Path
from derive.render.text import inline_text
from derive.solver.evaluation.inputs import choose_inputs
from derive.source.text.language import load_language

CURVE = 1.1  # the thickness of a plotted curve


def sample(name):
    return SAMPLES / "figures" / f"{name}.yaml"


def wording_of(path, language="en", find=(), **pinned):
    model = model_of(path, find, **pinned)
    return LocalisedSolution(model, model.solve(choose_inputs(model.problem)), load_language(language))


def pictures_of(path, language="en", find=(), **pinned):
    localised = wording_of(path, language, find, **pinned)
    return {name: draw(spec, localised) for name, spec in localised.problem.figures.items()}


def with_figure(folder, figure, rest=""):
    """A small problem with one figure, `f`, whose entry is on line 2."""
    problem = """
given: {U: 12 V, R: 4 ohm, theta_a: 20 degC, R_th: 2 K/W}
unknown: {P: W, theta: degC}
laws: {power: P = U^2/R, heat: theta = theta_a + R_th*P}
find: [theta]
"""
    return written(folder, f"figures:\n  f: {figure}{problem}{rest}")


def letterings(picture):
    return [stroke for stroke in picture.strokes if isinstance(stroke, Lettering)]


def paths(picture):
    return [stroke for stroke in picture.strokes if isinstance(stroke, Path)]


def words_of(label):
    return " ".join(" ".join(map(inline_text, label.lines)).split())


def labels(picture):
    return [words_of(label) for label in letterings(picture)]


def box_of(label):
    words = measured(*label.lines, size=label.size)
    size = (words.width, words.height) if label.upright else (words.height, words.width)
    return Spot(label.at, label.anchor).box(*size)


def dots(picture, radius):
    round_ones = (path.runs[0] for path in paths(picture) if path.closed and len(path.runs[0]) > 8)
    middles = ((run, tuple(sum(c) / len(run) for c in zip(*run, strict=True))) for run in round_ones)
    return [middle for run, middle in middles if abs(math.dist(run[0], middle) - radius) < 0.1]


def collisions(picture):
    """Labels that lie on one another, or on a black line other than a hatching."""
    boxes = [(words_of(label), box_of(label).grown(-0.5)) for label in letterings(picture)]
    found = [(a, b) for k, (a, one) in enumerate(boxes) for b, other in boxes[:k] if one.meets(other)]
    lines = [path for path in paths(picture) if path.shade == 0 and path.thickness >= 0.4 and path.thickness != 0.9]
    pieces = [piece for path in lines for run in path.runs for piece in pairwise(run + run[:1] * path.closed)]
    return found + [(text, "a line") for text, box in boxes if any(inside(a, b, box) for a, b in pieces)]


def reader(picture, log=False):
    """From a point of the paper to the values on the axes, going only by the numbers printed along them."""
    forwards, back = (math.log, math.exp) if log else (float, float)

    def ruler(anchor, index):
        numbers = [label for label in letterings(picture) if label.anchor == anchor and label.size < 10]
        numbers = [label for label in numbers if label.at[1 - index] == numbers[0].at[1 - index]]
        (p, a), (q, b) = (
            (n.at[index], forwards(float(words_of(n).replace("−", "-")))) for n in (numbers[0], numbers[-1])
        )
        return lambda at: back(a + (b - a) * (at - p) / (q - p))

    x, y = ruler((0.5, 1), 0), ruler((1, 0.5), 1)
    return lambda point: (x(point[0]), y(point[1]))


def curves(picture, log=False):
    read = reader(picture, log)
    return [[read(point) for point in run] for path in paths(picture) if path.thickness == CURVE for run in path.runs]


def marks(picture):
    return list(map(reader(picture), dots(picture, 2.3)))
