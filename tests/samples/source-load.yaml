given:
  E: {value: 12 V, range: [10, 14], step: 0.5}
  R: 2 ohm
  P: {value: 10 W, range: [1, 12], step: 0.5}
unknown:
  I: {unit: A, min: 0, root: smallest}
  U: V
laws:
  terminal: U = E - R*I
  power: P = U*I
find: [I, U]
