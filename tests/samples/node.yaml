given:
  L: 0.3 m
  q_v: {value: 20 kW/m^3, range: [5, 40], step: 1}
  c_v: 2160 kJ/(m^3*K)
  G: 0.1 W/K
  theta: 60 degC
  theta_f: 20 degC
  dt: 300 s
unknown:
  V: m^3
  P_out: W
  theta_next: {unit: degC, answer: formula}
laws:
  volume: V = (L/3)^3
  out: P_out = G*(theta - theta_f)
  balance: q_v*V = c_v*V*(theta_next - theta)/dt + P_out
find: [theta_next]
