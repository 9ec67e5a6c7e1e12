given: {C: 40 kJ/K, R: 0.1 K/W, P_0: 3 kW, theta_a: 20 degC, theta_h: 150 degC, theta_e: 50 degC, t_h: 30 min, t_x: 80 min}
variable: {t: s}
unknown: {theta: {unit: degC, of: t}, P: {unit: kW, of: t}, t_1: min, t_c: min, t_3: min, W: kWh, theta_x: degC}
laws:
  balance: C*diff(theta, t) = P - (theta - theta_a)/R
  start: theta(0) = theta_a
  energy: W = integral(P, t, 0, t_3)
  probe: theta_x = theta(t_x)
stages:
  heating: {law: P = P_0, until: theta = theta_h, lasts: t_1}
  holding: {law: theta = theta_h, lasts: t_h}
  cooling: {law: P = 0, until: theta = theta_e, lasts: t_c, ends: t_3}
find: [t_1, t_c, t_3, W, theta_x]
