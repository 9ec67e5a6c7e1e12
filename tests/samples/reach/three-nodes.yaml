given: {C: 400 kJ/K, R: 2 K/kW, P: 10 kW, theta_a: 20 degC, t_1: 2 h, theta_x: 50 degC}
variable: {t: s}
unknown: {theta_w: {unit: degC, of: t}, theta_o: {unit: degC, of: t}, theta_k: {unit: degC, of: t}, theta_1: degC, t_x: {unit: min, min: 0}}
laws:
  - C*diff(theta_w, t) = P - (theta_w - theta_o)/R
  - 2*C*diff(theta_o, t) = (theta_w - theta_o)/R - (theta_o - theta_k)/R
  - C*diff(theta_k, t) = (theta_o - theta_k)/R - (theta_k - theta_a)/R
  - theta_w(0) = theta_a
  - theta_o(0) = theta_a
  - theta_k(0) = theta_a
  - theta_1 = theta_w(t_1)
  - theta_w(t_x) = theta_x
find: [theta_1, t_x]
