# A differential equation of the second order, and an answer that is a function.
given:
  L: {value: 2 m, range: [1.5, 3], step: 0.25}
  q: {value: 5 kN/m, range: [2, 8], step: 0.5}
  E: 210 GPa
  I: {value: 1943 cm^4, choose: [869, 1317, 1943, 2772]}
variable:
  x: m
unknown:
  M: {unit: kN*m, of: x}
  w: {unit: mm, of: x}
  w_max: mm
laws:
  moment: M = -q*(L - x)^2/2
  bending: E*I*diff(w, x, 2) = -M
  held: w(0) = 0
  level: w'(0) = 0
  tip: w_max = w(L)
find: [w, w_max]
reference:
  - expect: {w_max: 2.451 mm}        # q L^4 / (8 E I)
text:
  en:
    title: Deflection of a cantilever
    statement: >-
      A cantilever of length {{ L }} carries the uniform load {{ q }}. It has the modulus {{ E }} and the second moment
      of area {{ I }}. Find its deflection $w(x)$, with $x$ measured from the wall, and the deflection of its tip.
    steps:
      moment: "The load beyond a section acts at half of the remaining length:"
      bending: "The curvature is proportional to the bending moment:"
      held: "The wall allows no deflection:"
      level: "Nor does it allow any slope:"
      tip: "The deflection is largest at the tip:"
