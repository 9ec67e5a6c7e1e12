given:
  q: 2 uC
  v: {value: [3, 0, -4] km/s, range: [[1, 0, -5], [4, 0, -2]], step: 1}
  B: {choose: ["(0.1, 0.2, 0) T", [0, 0.3, 0.1]]}
  E: [100 V/m, 0, 50]
  m: 2 g
  t_1: 2 s
series:
  loads:
    rows:
      - {r: "(1; 2) m", G: "[0, -5] kN"}
      - {r: [3, 1], G: [2, -1]}
variable: {t: s}
unknown: {F: mN, a: m/s^2, alpha: {unit: deg, min: 0, max: 180}, M: kN*m, R: kN, s: {unit: m, of: t}, s_1: m, u: m/s, w: m/s}
laws:
  lorentz: F = q*(E + cross(v, B))
  newton: F = m*a
  angle: dot(F, v) = abs(F)*abs(v)*cos(alpha)
  moment: M = sum(cross(r_i, G_i), i)
  reaction: R + sum(G_i, i) = 0
  path: s = a*t^2/2
  end: s_1 = s(t_1)
  speed: u = s'(t_1)
  comp: w = u_x
find: [F, alpha, M, R, s_1, w]
