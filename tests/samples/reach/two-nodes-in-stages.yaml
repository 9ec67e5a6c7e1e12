given: {C_w: 300 kJ/K, C_o: 2400 kJ/K, R_w: 1.5 K/kW, R_o: 4 K/kW, P: 15 kW, theta_a: 20 degC, t_1: 2 h, t_2: 1 h}
variable: {t: s}
unknown: {theta_w: {unit: degC, of: t}, theta_o: {unit: degC, of: t}, theta_e: degC}
laws:
  - C_w*diff(theta_w, t) = P - (theta_w - theta_o)/R_w
  - C_o*diff(theta_o, t) = (theta_w - theta_o)/R_w - (theta_o - theta_a)/R_o
  - theta_w(0) = theta_a
  - theta_o(0) = theta_a
  - theta_e = theta_o(t_1 + t_2)
stages:
  load: {lasts: t_1}
  pause: {law: P = 0, lasts: t_2}
find: [theta_e]
