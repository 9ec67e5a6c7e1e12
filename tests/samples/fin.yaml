given:
  lambda: 200 W/(m*K)
  A: 1 cm^2
  p: 4 cm
  alpha: {value: 25 W/(m^2*K), range: [5, 50], step: 1}
  L: 0.1 m
  theta_b: 100 degC
  theta_a: 20 degC
variable: {x: m}
unknown:
  theta: {unit: degC, of: x}
  P: W
  theta_L: degC
laws:
  fin: lambda*A*diff(theta, x, 2) = alpha*p*(theta - theta_a)
  base: theta(0) = theta_b
  tip: theta'(L) = 0
  flow: P = -lambda*A*theta'(0)
  end: theta_L = theta(L)
find: [theta, P, theta_L]
