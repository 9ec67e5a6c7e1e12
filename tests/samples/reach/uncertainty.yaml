given: {U: 12 V, I: 0.5 A, d: 0.5 mm, l: 2 m, u_U: 0.1 V, u_I: 5 mA, u_d: 0.01 mm, c: 1 V}
unknown: {R: ohm, S: mm^2, rho: ohm*mm^2/m, u_rho: ohm*mm^2/m, k: ohm/V, x: 1, y: 1/V}
laws:
  - U = R*I
  - S = pi*d^2/4
  - R = rho*l/S
  - u_rho = sqrt((diff(rho, U)*u_U)^2 + (diff(rho, I)*u_I)^2 + (diff(rho, d)*u_d)^2)
  - k = diff(R, U)
  - x + exp(x) = U/c
  - y = diff(x, U)
find: [rho, u_rho, k, y]
