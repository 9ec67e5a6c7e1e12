given: {C_w: 400 kJ/K, C_o: 5000 kJ/K, R_w: 2 K/kW, R_o: 4 K/kW, P_w: 10 kW, P_o: 2 kW, theta_a: 20 degC, t_1: 2 h}
variable: {t: min}
unknown: {theta_w: {unit: degC, of: t}, theta_o: {unit: degC, of: t}, theta_1: degC, theta_2: degC, tau_1: min, tau_2: min}
laws:
  winding: {law: "C_w*diff(theta_w, t) = P_w - (theta_w - theta_o)/R_w", time_constant: [tau_1, tau_2]}
  oil: C_o*diff(theta_o, t) = P_o + (theta_w - theta_o)/R_w - (theta_o - theta_a)/R_o
  a: theta_w(0) = theta_a
  b: theta_o(0) = theta_a
  c: theta_1 = theta_w(t_1)
  d: theta_2 = theta_o(t_1)
find: [tau_1, tau_2, theta_w, theta_1, theta_2]
