given:
  U: 220 V
  I_k: {value: 15 A, range: [12, 20], step: 0.5}
  P_k: 600 W
  I_min: {value: 6.5 A, range: [5, 11.5], step: 0.5}
variable: {R_a: ohm}
unknown:
  R: ohm
  X: {unit: ohm, min: 0}
  I: {unit: A, of: R_a}
  P: {unit: W, of: R_a}
  eta: {unit: "%", of: R_a}
  R_lim: {unit: ohm, min: 0}
  eta_max: "%"
  P_max: W
laws:
  losses: P_k = R*I_k^2
  impedance: U = I_k*sqrt(R^2 + X^2)
  current: I = U/sqrt((R + R_a)^2 + X^2)
  limit: I(R_lim) = I_min
  power: P = R_a*I^2
  efficiency: eta = P/((R + R_a)*I^2)
  best: eta_max = maximum(eta, R_a, 0, R_lim)
  most: P_max = maximum(P, R_a, 0, R_lim)
find: [eta_max, P_max]
