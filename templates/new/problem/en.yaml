# One problem. To see its key, and to check it:
#   derive solve FILE
#   derive check FILE
format: 1

# Givens. Each variant draws from `choose` or `range`; bare numbers take the unit of `value`.
given:
  d: {value: 25 cm, choose: [12, 25, 38, 51]}
  lambda: 0.8 W/(m*K)
  S: {value: 12 m^2, range: [8, 20], step: 0.5}
  theta_1: 18 degC
  theta_2: {value: -5 degC, range: [-15, 5], step: 1}

# Unknowns, each with the unit in which it is printed.
unknown:
  R: K/W
  P: W

# One equation for each unknown, in any order and in any form.
laws:
  resistance: R = d/(lambda*S)
  flow: theta_1 - theta_2 = R*P

find: [P]

# Numbers that fail these tests are drawn again.
require:
  - 200 W < P < 3000 W

# {{ d }} prints a given with its value, and {{ P.symbol }} a symbol alone. Math goes between $ signs.
text:
  en:
    title: Heat flow through a wall
    statement: >-
      A wall has the thickness {{ d }}, the area {{ S }} and the thermal conductivity {{ lambda }}.
      Its faces are at {{ theta_1 }} and {{ theta_2 }}. Find the steady heat flow {{ P.symbol }} through it.
    steps:
      resistance: 'The thermal resistance of a plane wall is:'
      flow: 'The temperature difference drives the heat through this resistance:'
