given: {R: 10 kohm, C: 47 uF, E: 12 V, U_1: 9 V}
variable: {t: s}
unknown: {u: {unit: V, of: t}, t_1: s, W: mJ}
laws:
  k: E = R*C*diff(u, t) + u
  s: u(0) = 0
  e: u(t_1) = U_1
  w: W = integral((E - u)^2/R, t, 0, t_1)
find: [t_1, W]
