given: {W_1: 2 kW/K, W_2: 3 kW/K, k: 500 W/(m*K), L: 5 m, theta_1: 90 degC, theta_2: 10 degC}
variable: {x: m}
unknown: {theta_h: {unit: degC, of: x}, theta_c: {unit: degC, of: x}, theta_e: degC}
laws:
  - W_1*diff(theta_h, x) = -k*(theta_h - theta_c)
  - W_2*diff(theta_c, x) = -k*(theta_h - theta_c)
  - theta_h(0) = theta_1
  - theta_c(L) = theta_2
  - theta_e = theta_h(L)
find: [theta_e]
