"""The physical constants that need no declaration. Like every given, they are used as printed."""

from collections.abc import Collection

from derive.errors import Place
from derive.formula.quantities.numbers import parse_quantity
from derive.source.spec.problem import Given

# The value, the symbol in full, and the name whose symbol it borrows where the problem does not use that.
CONSTANTS = {
    "sigma_SB": ("5.67e-8 W/(m^2*K^4)", r"\sigma_{\mathrm{SB}}", ("sigma", r"\sigma")),
    "epsilon_0": ("8.854e-12 F/m", r"\varepsilon_0", None),
    "mu_0": ("1.2566e-6 H/m", r"\mu_0", None),
    "g_n": ("9.81 m/s^2", r"g_{\mathrm{n}}", ("g", "g")),
    "R_gas": ("8.314 J/(mol*K)", r"R_{\mathrm{m}}", ("R", "R")),
    "c_0": ("2.998e8 m/s", "c_0", None),
    "k_B": ("1.381e-23 J/K", r"k_{\mathrm{B}}", None),
    "N_A": ("6.022e23 1/mol", r"N_{\mathrm{A}}", None),
    "q_e": ("1.602e-19 C", r"q_{\mathrm{e}}", ("e", "e")),
}


def constant(name: str, place: Place, taken: Collection[str] = ()) -> Given:
    """`taken` holds the problem's own names and symbols."""
    value, symbol, short = CONSTANTS[name]
    if short and not any(spelling in taken for spelling in short):
        symbol = short[1]
    return Given(name, parse_quantity(value), place, symbol=symbol, constant=True)
