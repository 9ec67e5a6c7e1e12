given:
  epsilon_1: {value: 0.8, range: [0.5, 0.9], step: 0.05}
  epsilon_2: 0.6
  epsilon_3: 0.2
  theta_1: 500 degC
  theta_2: 20 degC
unknown: {q_a: W/m^2, q_b: W/m^2, r: "%"}
laws:
  bare: q_a = sigma_SB*(theta_1^4 - theta_2^4)/(1/epsilon_1 + 1/epsilon_2 - 1)
  screened: q_b = sigma_SB*(theta_1^4 - theta_2^4)/(1/epsilon_1 + 1/epsilon_2 + 2/epsilon_3 - 2)
  share: {law: r = 1 - q_b/q_a, substitute: [q_a, q_b]}
find: [r]
