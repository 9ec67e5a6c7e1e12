
given:
  U: {value: 12 V, range: [10, 400], step: 1}
  R_1: {value: 2 ohm, range: [2, 40], step: 1}
  R_2: 4 ohm
unknown: {R: ohm, I: A, P: W}
laws:
  series: R = R_1 + R_2
  ohm: U = R*I
  power: P = U*I
find: [P]
mistakes:
  parallel: {series: R = R_1*R_2/(R_1 + R_2)}
text:
  en:
    statement: "{{ R_1 }} and {{ R_2 }} lie in series across {{ U }}. Find the power."
    mistakes: {parallel: the resistors are put in parallel}
  sr:
    statement: "{{ R_1 }} и {{ R_2 }} везани су на ред на {{ U }}. Одредити снагу."
    mistakes: {parallel: отпорници су везани паралелно}
