"""What an exam file may hold."""

from derive import limits
from derive.source.problem.schema import NARROWING
from derive.source.yaml.schema import AnyText, Flag, Key, ListOf, MapOf, OneOf, Record, Whole

FORMAT = 1

_WORDS = OneOf((AnyText(), MapOf(AnyText(), least=1)))
_POINTS = Key(
    ListOf(AnyText("a number of points"), 1, 2, lone=True), "Its points; one number for each scale.", required=True
)
_GIVEN = Key(NARROWING, "Givens to fix, or to draw from other values.")
_PROBLEM = Key(AnyText("an id or a path"), "A bundled id, or a path from this file.", required=True)

HEADER_WORDS = {
    "institution": "The university or faculty.",
    "department": "The department or chair.",
    "course": "The name of the course.",
    "code": "The code of the course.",
    "title": "What the exam is called.",
    "lecturer": "The lecturer's name.",
    "student_number": "What the student's number is called, if not as the language has it.",
    "instructions": "A note to the students, under the header.",
}

GRADES = OneOf(
    (
        AnyText("a preset"),
        Record(
            {
                "preset": Key(AnyText("a preset"), "serbia, poland, czechia or russia."),
                "fail": Key(AnyText("a grade"), "The grade below the lowest pass."),
                "from": Key(MapOf(AnyText("a percent"), least=1), "Each pass, with its lowest percent."),
                "outside": Key(MapOf(AnyText("a number of points")), "Other work that counts, with its most points."),
            }
        ),
    )
)

EXAM = Record(
    {
        "format": Key(Whole(1), "The version of the file format."),
        "language": Key(AnyText("a language"), "sr, pl, cs, ru or en. `--lang` overrides it."),
        "header": Key(
            Record(
                {
                    **{
                        name: Key(_WORDS, f"{words} A text, or one for each language.")
                        for name, words in HEADER_WORDS.items()
                    },
                    "date": Key(AnyText("a date"), "2027-01-15, or 15. 1. 2027."),
                    "minutes": Key(
                        ListOf(Whole(1, 10_000), 1, 2, lone=True),
                        "The time allowed; one number, or one for each scale.",
                    ),
                    "logo": Key(AnyText("a path"), "A PNG, JPEG, SVG or PDF in this file's folder."),
                }
            ),
            "The head of each paper.",
        ),
        "scales": Key(ListOf(_WORDS, 2, 2), "The names of two point scales, such as exam and colloquium."),
        "shuffle": Key(Flag(), "Whether each variant has the problems in its own order."),
        "data_block": Key(
            Flag(), "Whether each key opens with the data and the unknowns. By default, as the language has it."
        ),
        "variants": Key(Whole(1, limits.VARIANTS), "How many variants are built without `--variants` or `--roster`."),
        "grades": Key(GRADES, "A preset (serbia, poland, czechia, russia), or your own thresholds."),
        "problems": Key(
            ListOf(
                OneOf(
                    (
                        Record({"problem": _PROBLEM, "points": _POINTS, "given": _GIVEN}),
                        Record(
                            {
                                "one_of": Key(
                                    ListOf(
                                        OneOf(
                                            (AnyText("an id or a path"), Record({"problem": _PROBLEM, "given": _GIVEN}))
                                        ),
                                        1,
                                        100,
                                    ),
                                    "Problems of which each variant gets one.",
                                    required=True,
                                ),
                                "points": _POINTS,
                                "given": _GIVEN,
                            }
                        ),
                    )
                ),
                1,
                100,
            ),
            "The problems of a paper.",
            required=True,
        ),
    }
)
