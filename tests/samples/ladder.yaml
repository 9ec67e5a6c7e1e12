given:
  n: {value: 60, range: [10, 90], step: 1}
  R: 3.3e-4 K/W
  P: 10 W
  theta_s: 127 degC
unknown: {theta_hs: degC}
laws:
  drops: theta_hs - theta_s = sum(R*(P/2 + (k - 1)*P), k, 1, n)
find: [theta_hs]
