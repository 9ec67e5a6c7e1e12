series:
  data:
    rows:
      - {theta: 20 degC, R: 107.9 ohm}
      - {theta: 40, R: 115.4}
      - {theta: 60, R: 123.3}
      - {theta: 85, R: 132.7}
unknown: {R_0: ohm, alpha: 1/K, a: degC, b: K/ohm, c: ohm/K}
laws:
  line: {law: R_i = R_0*(1 + alpha*theta_i), method: least_squares}
  back: {law: theta_i = a + b*R_i, method: least_squares}
  zero: {law: R_i = c*kelvin(theta_i), method: least_squares}
find: [R_0, alpha, a, b, c]
