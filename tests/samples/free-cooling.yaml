given: {C: 500 J/K, k: 0.2 W/K^1.25, theta_a: 20 degC, theta_0: 100 degC, theta_1: 40 degC}
variable: {t: s}
unknown: {theta: {unit: degC, of: t}, t_1: min}
laws:
  b: C*diff(theta, t) = -k*(theta - theta_a)^1.25
  s: theta(0) = theta_0
  e: theta(t_1) = theta_1
find: [t_1]
