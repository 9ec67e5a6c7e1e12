given: {U_m: 325 V, omega: 314 rad/s, psi: 30 deg, R: 10 ohm, L: 30 mH, C: 100 uF, t_1: 5 ms}
variable: {t: s}
unknown: {i: {unit: A, of: t}, u: {unit: V, of: t}, u_1: V}
laws:
  - L*diff(i, t) + R*i = U_m*sin(omega*t + psi)
  - i(0) = 0
  - L*C*diff(u, t, 2) + R*C*diff(u, t) + u = U_m*cos(omega*t)
  - u(0) = 0
  - u'(0) = 0
  - u_1 = u(t_1)
find: [i, u_1]
