given: {R: 20 ohm, L: 50 mH, C: 100 uF, E: 10 V, t_1: 5 ms}
variable: {t: ms}
unknown: {u: {unit: V, of: t}, i: {unit: A, of: t}, u_1: V, i_1: A}
laws:
  - L*diff(i, t) + R*i + u = E
  - i = C*diff(u, t)
  - u(0) = 0
  - i(0) = 0
  - u_1 = u(t_1)
  - i_1 = i(t_1)
find: [u_1, i_1, i]
