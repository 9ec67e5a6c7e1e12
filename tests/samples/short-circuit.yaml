given:
  S: {value: 95 mm^2, choose: [50, 70, 95, 120]}
  rho: 8933 kg/m^3
  c: 385 J/(kg*K)
  sigma_20: 56e6 S/m
  alpha_20: 4.29e-3 1/K
  theta_0: {value: 70 degC, range: [20, 90], step: 5}
  theta_end: 180 degC
  t_k: 1 s
variable: {t: s}
unknown:
  C: J/(m*K)
  theta: {unit: degC, of: t}
  p_gen: {unit: W/m, of: t}
  I: {unit: A, min: 0}
laws:
  capacity: C = rho*S*c
  joule: p_gen = (1 + alpha_20*(theta - 20 degC))*I^2/(sigma_20*S)
  balance: C*diff(theta, t) = p_gen
  start: theta(0) = theta_0
  end: theta(t_k) = theta_end
find: [I]
