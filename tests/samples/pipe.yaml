given: {r_1: 10 mm, r_2: 30 mm, r_x: 20 mm, theta_1: 120 degC, theta_2: 40 degC}
variable: {r: m}
unknown: {theta: {unit: degC, of: r}, theta_x: degC}
laws:
  f: diff(theta, r, 2) + diff(theta, r)/r = 0
  a: theta(r_1) = theta_1
  b: theta(r_2) = theta_2
  c: theta_x = theta(r_x)
find: [theta_x]
