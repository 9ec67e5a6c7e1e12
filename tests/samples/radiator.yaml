given:
  q: {value: 900 W/m^2, range: [100, 2000], step: 50}
  epsilon: 0.8
  alpha: 7 W/(m^2*K)
  theta_a: {value: 20 degC, range: [-20, 40], step: 1}
unknown: {theta_v: degC, theta_s: degC}
laws:
  vacuum: q = epsilon*sigma_SB*(theta_v^4 - theta_a^4)
  air: q = epsilon*sigma_SB*(theta_s^4 - theta_a^4) + alpha*(theta_s - theta_a)
find: [theta_v, theta_s]
