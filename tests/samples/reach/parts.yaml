given:
  U: {value: 230 V, range: [200, 240], step: 10}
  R: {value: 46 ohm, range: [30, 60], step: 2}
unknown: {I: A, P: kW, W: kWh, G: mS}
laws:
  ohm: U = R*I
  power: P = U*I
  energy: W = P*t
  cond: G = 1/R
parts:
  a: {set_up: [ohm], points: 1}
  b: {find: [P], points: 2}
  c: {find: [P, G], given: {U: {value: 115 V, choose: [110, 115]}}, points: 2}
  d: {find: [W, I], given: {t: 3 h}, points: 3}
text:
  en:
    statement: A heater of {{ R }} works at {{ U }}.
    parts:
      a: Write down Ohm's law.
      b: Find its power.
      c: Find its power at {{ U }}, and its conductance.
      d: How much energy does it use in {{ t }}, and at what current?
