given: {z: 0.08 + 0.41j ohm/km, y: 2.8j uS/km, l: 300 km, U_2: 127 kV, I_2: 262 - 127j A}
unknown: {Z_c: {unit: ohm, complex: true}, gamma: {unit: 1/km, complex: true}, U_1: {unit: kV, complex: true}}
laws:
  - Z_c = sqrt(z/y)
  - gamma = sqrt(z*y)
  - U_1 = U_2*cosh(gamma*l) + Z_c*I_2*sinh(gamma*l)
find: [U_1]
