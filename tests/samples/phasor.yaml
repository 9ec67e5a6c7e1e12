given:
  U: 230 V
  R: {value: 30 ohm, range: [10, 90], step: 1}
  X_L: 40 ohm
  X_C: 100 ohm
unknown:
  Z: {unit: ohm, complex: true}
  I_L: {unit: A, complex: true}
  I_C: {unit: A, complex: true}
  I: A
  phi: deg
laws:
  coil: Z = R + j*X_L
  branch: U = Z*I_L
  capacitor: U = -j*X_C*I_C
  total: I = abs(I_L + I_C)
  angle: phi = arg(I_L + I_C)
find: [I, phi]
