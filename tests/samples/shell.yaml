given: {q_v: 2 MW/m^3, lambda: 20 W/(m*K), R: 10 mm, R_1: 4 mm, theta_f: 120 degC, alpha: 500 W/(m^2*K)}
variable: {r: m}
unknown: {theta: {unit: degC, of: r}, theta_0: degC}
laws:
  f: lambda/r^2*diff(r^2*diff(theta, r), r) + q_v = 0
  a: theta'(R_1) = 0
  b: -lambda*theta'(R) = alpha*(theta(R) - theta_f)
  c: theta_0 = theta(R_1)
find: [theta_0]
