given:
  U: 0.5 W/(m^2*K)
  S: 300 m^2
  theta_in: 20 degC
  theta_m: {value: 5 degC, range: [-5, 8], step: 0.5}
  t: 200 day
variable:
  tau: s
  theta_e: {unit: degC, of: tau}
unknown: {Q: GJ}
laws:
  heat: Q = integral(U*S*(theta_in - theta_e), tau, 0, t)
  average: theta_m = mean(theta_e, tau, 0, t)
find: [Q]
