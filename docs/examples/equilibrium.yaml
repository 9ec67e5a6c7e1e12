# A quadratic, of whose roots only one is possible.
given:
  K: {value: 4, choose: [3.6, 4, 4.4]}
  n_acid: {value: 1 mol, range: [0.5, 1.5], step: 0.1}
  n_alcohol: {value: 2 mol, range: [1.6, 3], step: 0.2}
unknown:
  xi: {unit: mol, min: 0}
  n_left: {unit: mol, min: 0}
  X: "%"
laws:
  left: n_left = n_acid - xi
  mass_action: K = xi^2/(n_left*(n_alcohol - xi))
  conversion: X = xi/n_acid
find: [xi, X]
reference:
  - expect: {xi: 0.8453 mol}         # 2 - 2/sqrt(3)
text:
  en:
    title: Equilibrium of an esterification
    statement: >-
      Acetic acid ({{ n_acid }}) and ethanol ({{ n_alcohol }}) react as
      $\mathrm{CH_3COOH + C_2H_5OH \rightleftharpoons CH_3COOC_2H_5 + H_2O}$, with {{ K }}. Find the amount
      {{ xi.symbol }} of ester at equilibrium, and the share {{ X.symbol }} of the acid that has reacted.
    steps:
      left: "Each mole of ester uses up one of acid:"
      mass_action: "The volume cancels from the law of mass action:"
      conversion: "The share of the acid that has reacted is:"
    roots: {xi: More acid cannot react than was there.}
