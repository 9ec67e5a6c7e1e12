given: {delta: 250 mm, theta_1: 1100 degC, theta_2: 150 degC}
functions:
  lambda(theta):
    formula: 0.84 + 0.0006*theta
    units: {theta: degC, lambda: W/(m*K)}
variable: {x: m}
unknown: {theta: {unit: degC, of: x}, q: W/m^2, theta_m: degC}
laws:
  - q = -lambda(theta)*diff(theta, x)
  - theta(0) = theta_1
  - theta(delta) = theta_2
  - theta_m = theta(delta/2)
find: [q, theta_m]
