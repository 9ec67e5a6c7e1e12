given: {C: 40 kJ/K, R: 0.1 K/W, P: 3 kW, theta_a: 20 degC, t_on: 10 min, t_off: 15 min}
variable: {t: s}
unknown: {theta: {unit: degC, of: t}, theta_max: degC, theta_min: degC, P_m: kW}
laws:
  balance: C*diff(theta, t) = P - (theta - theta_a)/R
  start: theta(0) = theta_min
  peak: theta_max = theta(t_on)
  again: theta(t_on + t_off) = theta_min
  avg: P_m = mean(P, t, 0, t_on + t_off)
stages:
  "on": {lasts: t_on}
  "off": {law: P = 0, lasts: t_off}
find: [theta_max, theta_min, P_m]
