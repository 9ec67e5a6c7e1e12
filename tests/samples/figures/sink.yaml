# A chart on the paper, and the same chart with its reading in the key.
given: {P: 100 W, R: 0.25 K/W}
unknown: {l: mm}
tables:
  R_sink:
    columns: {l: mm, R_sink: K/W}
    across: {P: [50 W, 100 W, 200 W]}
    chart: true
    rows:
      - 50   0.50  0.44  0.38
      - 100  0.34  0.30  0.26
      - 200  0.24  0.20  0.18
      - 300  0.20  0.17  0.155
      - 400  0.18  0.16  0.14
laws:
  length: R = R_sink(l, P)
find: [l]
figures:
  chart: {in: statement, plot: {curves: [{table: R_sink}]}}
  reading: {in: key, after: length, plot: {repeat: chart}}
  chain:
    in: key
    network:
      - node: theta_t
      - {resistor: R_t, flow: P}
      - node: theta_h
      - parallel: [resistor: '$\frac{1}{\alpha S}$', [resistor: R_1, node: theta_s, resistor: R_2]]
      - dots
      - resistor: '$\frac{1 - \varepsilon_1}{\varepsilon_1 S}$'
      - node: air
text:
  en: {statement: Find the length., labels: {air: ambient air}}
  ru: {statement: Найдите длину., labels: {air: окружающий воздух}, subscripts: {sink: рад}}
