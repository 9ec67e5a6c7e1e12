given: {P: 100 W, A: 0.5 m^2, theta_a: 20 degC, C: 1.42 W/(m^1.75*K^1.25), L: 0.4 m}
unknown: {theta: degC, alpha: W/(m^2*K)}
laws:
  a: alpha = C*((theta - theta_a)/L)^0.25
  b: P = alpha*A*(theta - theta_a)
find: [theta]
