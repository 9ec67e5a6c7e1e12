"""Bounds far above real use. Past one of them an input is refused at once, so that no file can hang the program."""

FILE_BYTES = 1_000_000
IMAGE_BYTES = 20_000_000
ROSTER_BYTES = 20_000_000
YAML_DEPTH = 30
YAML_NODES = 100_000  # counted with every alias written out
EXTENDS_DEPTH = 10

FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 40
EXPONENT = 1_000  # of a power written with numbers alone
EXPANDED_NODES = 5_000  # of a formula with its functions written out
LAWS = 500
STAGES = 20
CASES = 26
POOL = 1_000_000_000  # values of one range
REGIME_COMBINATIONS = 64
SUM_TERMS = 100_000
CORNERS = 20_000  # of a function within the range of one integral

DRAWS = 2_000  # attempts at one variant of one problem
DRAW_SECONDS = 10
VARIANTS = 10_000

SYMPY_CALLS = 3_000_000  # Python calls for one closed form; then the step is done numerically
SYMPY_TOTAL_CALLS = 8_000_000  # for all closed forms of one plan
SYMPY_SECONDS = 60  # for arithmetic that makes no calls; then the problem is refused
SOLVE_SECONDS = 10  # for the numbers of one variant
CONFIRM_SECONDS = 60  # for the second opinion on them
TEX_SECONDS = 120  # for one run of XeLaTeX
