given: {G_warm: 10 W/K, G_cold: 12 W/K, theta_in: 20 degC}
series:
  day:
    index: i
    rows:
      - {t: 8 h, theta: {value: -5 degC, range: [-9, 3], step: 1}}
      - {t: 10, theta: 4}
      - {t: 6, theta: 0}
unknown: {P_i: W, W: kWh}
laws:
  loss: P_i = if(theta_i >= 0 degC, G_warm, G_cold)*(theta_in - theta_i)
  energy: W = sum(P_i*t_i, i)
find: [W]
