# Plots of a function of time and of a sweep over a given, and the network behind them.
given: {C: 3350 J/K, R: 0.4 K/W, theta_a: 20 degC, theta_b: 100 degC, t_b: 1 min}
variable: {t: s}
unknown:
  theta: {unit: degC, of: t}
  P: W
laws:
  balance: P = C*diff(theta, t) + (theta - theta_a)/R
  start: theta(0) = theta_a
  boiling: theta(t_b) = theta_b
find: [P]
cases: [{t_b: 1}, {t_b: 3}, {t_b: 5}]
figures:
  network:
    in: statement
    network:
      - ground: theta_a
      - {heat_source: P, to: up}
      - wire: right
      - node: theta
      - {capacitor: C, to: down}
      - {from: theta, wire: right}
      - {resistor: R, to: down, flow: P_loss}
      - wire: 0 0
  course:
    in: key
    plot:
      x: {name: t, unit: min, from: 0, to: 1.2*t_b}
      y: {name: theta, to: 120}
      marks: [{y: theta_b, y_label: theta_b}]
  power:
    in: key
    after: boiling
    plot:
      x: {name: t_b, from: 0.5, to: 6}
      y: {name: P, unit: kW}
      marks: [{x: t_b, y: P}]
  family:
    in: key
    after: boiling
    plot:
      x: {name: t_b, from: 1, to: 100, log: true}
      y: {name: P, log: true}
      legend: true
      curves: [{y: P, for: {R: [0.2, 0.4, 0.8]}}]
text:
  en: {statement: Find the power.}
