given:
  lambda_0: 0.84 W/(m*K)
  lambda_1: 6e-4 W/(m*K^2)
  d: {value: 0.25 m, range: [0.2, 0.5], step: 0.01}
  theta_1: {value: 1100 degC, range: [800, 1200], step: 10}
  theta_2: 80 degC
variable: {x: m}
functions:
  lambda(theta): lambda_0 + lambda_1*(theta - 0 degC)
unknown:
  theta: {unit: degC, of: x}
  q: W/m^2
  lambda_m: W/(m*K)
laws:
  fourier: q = -lambda(theta)*diff(theta, x)
  inner: theta(0) = theta_1
  outer: theta(d) = theta_2
  average: lambda_m = mean(lambda(theta), theta, theta_2, theta_1)
find: [q, lambda_m]
