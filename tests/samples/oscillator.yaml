given:
  R: {value: 20 ohm, choose: [20, 50, 200, 500]}
  L: 10 mH
  C: 1 uF
  U: 10 V
  t_1: 0.2 ms
variable: {t: ms}
unknown:
  u: {unit: V, of: t}
  u_1: V
laws:
  loop: L*C*diff(u, t, 2) + R*C*diff(u, t) + u = U
  empty: u(0) = 0
  still: u'(0) = 0
  later: u_1 = u(t_1)
find: [u_1]
