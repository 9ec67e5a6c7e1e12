given: {q_v: 2 MW/m^3, lambda: 20 W/(m*K), R: 10 mm, theta_s: 120 degC}
variable: {r: m}
unknown: {theta: {unit: degC, of: r}, theta_0: degC}
laws:
  f: diff(r*diff(theta, r), r)/r + q_v/lambda = 0
  a: theta'(0) = 0
  b: theta(R) = theta_s
  c: theta_0 = theta(0)
find: [theta_0]
