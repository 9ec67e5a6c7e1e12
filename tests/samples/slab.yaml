given:
  lambda: 2 W/(m*K)
  q_v: {value: 40 kW/m^3, range: [10, 90], step: 1}
  L: 0.1 m
  alpha: 50 W/(m^2*K)
  theta_a: 20 degC
variable: {x: m}
unknown:
  theta: {unit: degC, of: x}
  theta_m: degC
laws:
  conduction: lambda*diff(theta, x, 2) + q_v = 0
  middle: theta'(0) = 0
  surface: -lambda*theta'(L) = alpha*(theta(L) - theta_a)
  average: theta_m = mean(theta, x, 0, L)
find: [theta, theta_m]
