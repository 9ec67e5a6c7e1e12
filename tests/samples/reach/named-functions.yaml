given: {R_1: 2 kohm, R_2: 3 kohm, R_3: 6 kohm, U: 12 V, P: 5 kW, cos_phi: 0.8, cos_phi_2: 0.95, theta_1: 20 degC, theta_2: 80 degC, lambda_0: 0.5 W/(m*K), b: 0.002 1/K, d: 0.1 m}
functions:
  par(a, b): a*b/(a + b)
  mid(a, b): (a + b)/2
  lambda(theta): lambda_0*(1 + b*celsius(theta))
unknown: {I: mA, Q: kvar, phi_2: deg, Q_C: kvar, R: kohm, q: W/m^2, R_x: kohm}
laws:
  - I = U/(R_1 + par(R_2, R_3))
  - R = par(R_1, par(R_2, R_3))
  - Q = P*tan(phi)
  - cos(phi_2) = cos_phi_2
  - Q_C = Q - P*tan(phi_2)
  - q = lambda(mid(theta_1, theta_2))*(theta_2 - theta_1)/d
  - par(R_x, R_3) = par(R_1, R_2)
find: [I, R, Q_C, q, R_x]
