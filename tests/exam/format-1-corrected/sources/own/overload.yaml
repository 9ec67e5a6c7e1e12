given: {T: 40 min, theta_1: 30 K, theta_2: 120 K, t_1: 5 h, t_2: 330 min, t_3: 6 h}
variable: {t: min}
unknown: {theta: {unit: K, of: t}, theta_3: K}
laws:
  balance: T*diff(theta, t) + theta = if(t > t_1 and t < t_2, theta_2, theta_1)
  start: theta(0) = theta_1
  end: theta_3 = theta(t_3)
find: [theta_3]
text: {en: {statement: Find it.}}
