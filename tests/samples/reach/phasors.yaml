given:
  U: 230∠30° V
  Z_1: {value: 3 + j4 ohm, range: [2 + 2j, 6 + 8j], step: 0.5}
  Z_2: {value: 10∠-30° kohm, range: [5∠-60°, 12∠-20°], step: 1∠5°}
  Z_3: 100 - j50 ohm
  f: 50 Hz
  Z_m: 12 ohm
unknown: {I: {unit: A, form: polar}, S: {unit: kVA, complex: true}, P: kW, Q: kvar, R_x: ohm, L_x: mH, C: uF, E: V, delta: deg, R_a: {unit: ohm, min: 0}, omega: 1/s, Z_0: {unit: ohm, complex: true}, U_2: {unit: V, form: polar}}
laws:
  - I = U/Z_1
  - S = U*conj(I)
  - S = P + j*Q
  - omega = 2*pi*f
  - Z_3*(R_x + j*omega*L_x) = Z_1*Z_2
  - im(1/Z_1 + j*omega*C) = 0
  - E∠delta = U + Z_1*I*0.1
  - abs(Z_1 + R_a) = Z_m
  - Z_0 = Z_2*Z_3/(Z_2 + Z_3)
  - U_2 = U*1∠-120°
find: [I, P, Q, R_x, L_x, C, E, delta, R_a, Z_0, U_2]
figures:
  d:
    in: key
    phasors: [U, {phasor: re(Z_1)*I, label: U_R}, {phasor: j*im(Z_1)*I, label: U_L, from: U_R}, I, U_2]
