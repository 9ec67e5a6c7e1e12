given:
  C: 3350 J/K
  R: {value: 0.4 K/W, range: [0.2, 0.6], step: 0.01}
  P: 1000 W
  theta_a: 20 degC
  theta_0: 20 degC
  theta_b: 100 degC
variable: {t: s}
unknown:
  theta: {unit: degC, of: t}
  t_b: s
laws:
  balance: P = C*diff(theta, t) + (theta - theta_a)/R
  start: theta(0) = theta_0
  boiling: theta(t_b) = theta_b
cases:
  - {theta_0: 20}
  - {theta_0: 50}
find: [t_b]
