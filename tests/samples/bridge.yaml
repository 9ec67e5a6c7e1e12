given:
  U: {value: 10 V, range: [5, 24], step: 1}
  R_1: {value: 1 ohm, range: [1, 9], step: 1}
  R_2: 2 ohm
  R_3: 3 ohm
  R_4: 4 ohm
  R_5: 5 ohm
unknown: {I_1: A, I_2: A, I_3: A, I_4: A, I_5: A}
laws:
  left_node: I_1 = I_2 + I_5
  right_node: I_4 = I_3 + I_5
  left_loop: U = R_1*I_1 + R_2*I_2
  right_loop: U = R_3*I_3 + R_4*I_4
  top_loop: R_1*I_1 + R_5*I_5 = R_3*I_3
find: [I_5]
