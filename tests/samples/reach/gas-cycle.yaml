given: {p_1: 100 kPa, T_1: 27 degC, V_1: 0.8 L, eps: 8, T_3: 1500 degC, kappa: 1.4}
unknown: {p_2: kPa, p_3: kPa, p_4: kPa, T_2: degC, T_4: degC, V_2: L, V_3: L, V_4: L, W: J, n: 1, W_2: J, p: {unit: kPa, of: V}}
variable: {V: L}
laws:
  - V_2 = V_1/eps
  - p_1*V_1^kappa = p_2*V_2^kappa
  - T_1*V_1^(kappa-1) = T_2*V_2^(kappa-1)
  - V_3 = V_2
  - V_4 = V_1
  - p_3/T_3 = p_2/T_2
  - p_4 = p_3*V_3^kappa/V_4^kappa
  - T_3^kappa*p_3^(1-kappa) = T_4^kappa*p_4^(1-kappa)
  - W = integral(p_1*V_1^kappa/V^kappa, V, V_2, V_1)
  - p_1*V_1^n = p_3*V_3^n
  - p*V^kappa = p_1*V_1^kappa
  - W_2 = integral(p, V, V_2, V_1)
results:
  states: {columns: [p, V, T], rows: [1, 2, 3, 4]}
find: [states, W, n, W_2]
