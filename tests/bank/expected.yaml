# Defaults and answers of the bundled problems, computed independently of derive.
problems:
  buried-cable:
    given: {S: 95 mm^2, d_ins: 1 mm, lambda_ins: 0.16 W/(m*K), rho_soil: 2.5 m*K/W, D_ref: 1000 mm, sigma_20: 56e6 S/m, alpha_20: 4.29e-3 1/K, theta_max: 70 degC, theta_soil: 20 degC}
    runs:
      - {set: {rho_soil: 2.5 m*K/W}, expect: {R_th: 1.8942 m*K/W, I: 340.04 A}}
      - {set: {rho_soil: 1 m*K/W}, expect: {R_th: 0.8574 m*K/W, I: 505.42 A}}
  cable-insulation:
    given: {S: 95 mm^2, d_ins: 1 mm, lambda_ins: 0.16 W/(m*K), rho_soil: 2.5 m*K/W, D_ref: 1000 mm, sigma: 4.61e7 S/m, theta_max: 70 degC, theta_soil: 10 degC}
    runs:
      - {set: {lambda_ins: 0.16 W/(m*K), sigma: 4.61e7 S/m, theta_max: 70 degC}, expect: {I: 372.46 A}}
      - {set: {lambda_ins: 0.28 W/(m*K), sigma: 4.31e7 S/m, theta_max: 90 degC}, expect: {I: 423.89 A}}
  boiler-shower:
    given: {V: 80 L, m_tank: 20 kg, c_tank: 474 J/(kg*K), rho_w: 1000 kg/m^3, c_w: 4200 J/(kg*K), theta_hot: 75 degC, theta_use: 40 degC, theta_mains: 15 degC, Q: 5 L/min, P_heater: 2 kW}
    runs:
      - {set: {theta_mains: 15 degC}, expect: {C: 345.48 kJ/K, t: 23.032 min}}
      - {set: {theta_mains: 8 degC}, expect: {C: 345.48 kJ/K, t: 17.994 min}}
  radiation-shield:
    given: {epsilon_1: 0.8, epsilon_2: 0.6, epsilon_3: 0.2, theta_1: 500 degC, theta_2: 20 degC}
    runs:
      - {set: {}, expect: {reduction: 82.443 %}}
  cube-node:
    given: {L: 0.3 m, lambda_c: 2 W/(m*K), rho: 2400 kg/m^3, c: 900 J/(kg*K), q_v: 20 kW/m^3, alpha_top: 12 W/(m^2*K), alpha_side: 8 W/(m^2*K), theta_f: 20 degC, theta: 60 degC, theta_1: 66 degC, theta_2: 68 degC, theta_3: 68 degC, dt: 300 s}
    runs:
      - {set: {}, expect: {P_out: 4.6256 W, theta_next: 62.135 degC}}
  heat-sink-forced:
    given: {P: 100 W, R_t: 0.4 K/W, theta_max: 100 degC, theta_a: 40 degC, v_air: 10 m/s}
    runs:
      - {set: {}, expect: {R_natural: 0.2 K/W, l: 220 mm, theta_t: 83.5 degC}}
  heat-sink-length:
    given: {P: 200 W, R_t: 0.4 K/W, theta_max: 150 degC, theta_a: 40 degC}
    runs:
      - {set: {}, expect: {R_single: 0.15 K/W, R_each: 0.3 K/W, l_single: 340 mm, l_each: 100 mm}}
  tank-in-sun:
    given: {theta_1: 80 degC, theta_a1: 30 degC, theta_a2: 0 degC, q_sun: 800 W/m^2, alpha: 7 W/(m^2*K), epsilon: 0.8}
    runs:
      - {set: {}, expect: {q: 32.45 W/m^2, theta_2: 3.0159 degC}}
  peltier-heat-pump:
    given: {N: 126, G: 1.5 mm, U: 15 V, theta_h: 62 degC, theta_c: 11 degC}
    runs:
      - {set: {}, expect: {I: 5.6372 A, P_hot: 105.77 W, P_cold: 21.208 W}}
  peltier-generator:
    given: {N: 126, G: 1.5 mm, P_el: 7 W, theta_h: 100 degC, theta_c: 0 degC}
    runs:
      - {set: {}, expect: {I: 1.4509 A, eta: 7.7859 %}}
  peltier-voltage:
    given: {N: 126, G: 1.5 mm, A: 28.8 cm^2, k_p: 0.33 W/(cm^2*K), theta_hot: 35 degC, theta_cold: 5 degC, P_cold: 20 W}
    runs:
      - {set: {}, expect: {I: 4.3992 A, U: 11.105 V, theta_h: 42.245 degC}}
  storage-heater:
    given: {a: 5 m, b: 4 m, h: 2.5 m, k_plus: 0.45 W/(m^2*K), k_minus: 0.55 W/(m^2*K), theta_max: 700 degC, theta_min: 100 degC, P_n: 4.5 kW}
    runs:
      - {set: {}, expect: {C: 32.965 kJ/K, t_on: 1.8926 h}}
  wire-heating:
    given: {S: 1.5 mm^2, v: 1 m/s, L: 2 m, c_v: 3460 kJ/(m^3*K), sigma: 57e6 S/m, theta_1: 20 degC, theta_2: 80 degC, U_1: 230 V}
    runs:
      - {set: {}, expect: {I: 115.38 A, U_2: 2.6989 V, N_1: 85}}
      - {set: {S: 2.5 mm^2, theta_1: 7 degC}, expect: {I: 212.11 A, U_2: 2.977 V, N_1: 77}}
  foil-winding:
    given: {N: 119, H: 0.75 m, D_in: 363 mm, d_al: 0.2 mm, d_ins: 0.046 mm, lambda_ins: 0.15 W/(m*K), P_turn: 10 W, alpha: 6 W/(m^2*K), theta_a: 20 degC}
    runs:
      - {set: {}, expect: {theta_surface: 127.28 degC, theta_hs: 133.25 degC}}
  foil-winding-asymmetric:
    given: {N: 119, H: 0.75 m, D_in: 363 mm, d_al: 0.2 mm, d_ins: 0.046 mm, lambda_ins: 0.15 W/(m*K), P_turn: 10 W, alpha_in: 6 W/(m^2*K), alpha_out: 8 W/(m^2*K), theta_a: 20 degC}
    runs:
      - {set: {}, expect: {j_hs: 49, theta_hs: 117.66 degC}}
  short-circuit-current:
    given: {S: 95 mm^2, rho: 8933 kg/m^3, c: 385 J/(kg*K), sigma_20: 56e6 S/m, alpha_20: 4.29e-3 1/K, theta_0: 70 degC, theta_end: 180 degC, t_k: 1 s, d_ins: 1 mm, lambda_ins: 0.16 W/(m*K), alpha_air: 10 W/(m^2*K), theta_a: 30 degC}
    runs:
      - {set: {}, expect: {I: 11533 A, E_gen: 35.94 kJ/m, E_lost: 36.328 J/m}}
  short-circuit-temperature:
    given: {S: 95 mm^2, rho: 8933 kg/m^3, c: 385 J/(kg*K), sigma_20: 56e6 S/m, alpha_20: 4.29e-3 1/K, theta_0: 100 degC, t_k: 1.2 s, I: 7600 A}
    runs:
      - {set: {}, expect: {theta_end: 158.42 degC}}
  hot-plate-efficiency:
    given: {P: 1000 W, C_plate: 1200 J/K, C_pot: 100 J/K, R_plate: 0.5 K/W, R_pot: 1 K/W, V: 0.5 L, c_v: 4100 kJ/(m^3*K), theta_a: 20 degC, theta_plate: 20 degC}
    runs:
      - {set: {theta_plate: 20 degC}, expect: {t: 306.45 s, eta: 53.515 %}}
      - {set: {theta_plate: 100 degC}, expect: {t: 206.08 s, eta: 79.583 %}}
  hot-plate-refill:
    given: {P: 1000 W, C_plate: 1200 J/K, C_pot: 100 J/K, R_plate: 0.5 K/W, R_pot: 1 K/W, V: 1 L, c_v: 4100 kJ/(m^3*K), theta_a: 20 degC, f: 30 %, theta_add: 15 degC}
    runs:
      - {set: {}, expect: {theta_mix: 80.639 degC, t: 132.56 s}}
  hot-plate-power:
    given: {C_plate: 1200 J/K, C_pot: 100 J/K, R_plate: 0.5 K/W, R_pot: 1 K/W, V: 0.5 L, c_v: 4100 kJ/(m^3*K), theta_a: 20 degC, t: 1 min}
    runs:
      - {set: {t: 1 min}, expect: {P: 4587.7 W}}
      - {set: {t: 5 min}, expect: {P: 1018.7 W}}
  plywood-press:
    given: {A: 3 m^2, n: 6, l_1: 1 mm, l_2: 0.1 mm, epsilon_1: 4, epsilon_2: 5, tan_1: 0.4, tan_2: 0.5, U: 1000 V, f: 5 MHz}
    runs:
      - {set: {}, expect: {P: 211.88 kW, S: 562.95 kVA, pf: 0.37638}}
  timber-drying:
    given: {A: 1 m^2, l_wood: 0.05 m, l_gap: 0.06 m, f: 500 kHz, epsilon_r: 55, tan_delta: 0.4, U: 6000 V}
    runs:
      - {set: {epsilon_r: 55, tan_delta: 0.4, U: 6000 V}, expect: {E: 10 kV/m, P: 3.0598 kW}}
      - {set: {epsilon_r: 3, tan_delta: 0.05, U: 3000 V}, expect: {E: 37.5 kV/m, P: 0.29337 kW}}
  induction-cylinder:
    given: {d: 4.7 cm, sigma: 57e6 S/m, f_1: 50 Hz, f_2: 3 kHz}
    tolerance: 0.02
    runs:
      - {set: {d: 4.7 cm}, expect: {delta_1: 9.4275 mm, ratio_P: 9.3465, ratio_Q: 7.5621}}
      - {set: {d: 10 cm}, expect: {delta_1: 9.4275 mm, ratio_P: 8.4675, ratio_Q: 7.725}}
  arc-circuit:
    given: {U: 220 V, I_k: 15 A, P_k: 600 W, I_min: 6.5 A}
    runs:
      - {set: {}, expect: {eta_max: 91.291 %, P_max: 1396.2 W}}
  cable-sizing:
    given: {I: 300 A, d_ins: 1 mm, lambda_ins: 0.16 W/(m*K), rho_soil: 2.5 m*K/W, D_ref: 1000 mm, sigma_20: 56e6 S/m, alpha_20: 4.29e-3 1/K, theta_max: 70 degC, theta_soil: 20 degC, theta_air: 40 degC, alpha_air: 7 W/(m^2*K), q_sun: 700 W/m^2, epsilon: 0.8}
    runs:
      - {set: {}, expect: {S_soil: 76.086 mm^2, S_air: 269.71 mm^2}}
  tube-heater:
    given: {P: 1000 W, D: 0.15 m, L: 0.45 m, Q: 0.02 m^3/s, c_v: 1040 J/(m^3*K), alpha: 20 W/(m^2*K), theta_in: 20 degC}
    runs:
      - {set: {}, expect: {theta_out: 68.077 degC, theta_start: 255.79 degC, theta_end: 303.86 degC}}
  duct-convection:
    given: {a: 0.45 m, b: 0.25 m, a_in: 0.2 m, b_in: 0.1 m, L: 25 m, v: 10 m/s, T_air: 300 K, T_wall: 420 K}
    tolerance: 0.02
    runs:
      - {set: {}, expect: {d_h: 0.185 m, Re: 83710, alpha: 26.416 W/(m^2*K), Q: 47.549 kW}}
  insulated-wire:
    given: {S: 10 mm^2, I: 60 A, rho_e: 3e-8 ohm*m, d_ins: 2 mm, lambda_ins: 0.45 W/(m*K), alpha: 10 W/(m^2*K), theta_a: 30 degC}
    runs:
      - {set: {}, expect: {theta_core: 78.295 degC}}
      - {set: {I: 400 A}, expect: {theta_core: 2176.5 degC}}
  heating-season:
    given: {U: 0.5 W/(m^2*K), S: 300 m^2, theta_in: 20 degC, theta_out: 5 degC, t: 200 day}
    runs:
      - {set: {}, expect: {Q: 38.88 GJ}}
  furnace-wall:
    given: {lambda_0: 0.84 W/(m*K), lambda_1: 6e-4 W/(m*K^2), d: 0.25 m, theta_1: 1100 degC, theta_2: 80 degC}
    runs:
      - {set: {}, expect: {lambda_mean: 1.194 W/(m*K), q: 4871.5 W/m^2}}
  electrode-heater:
    given: {U: 230 V, l: 0.3 m, b: 0.05 m, d: 5 mm, Q: 3 L/min, rho: 1000 kg/m^3, c: 4186 J/(kg*K), sigma_0: 0.025 S/m, sigma_1: 8e-4 S/(m*K), theta_1: 12 degC}
    runs:
      - {set: {}, expect: {theta_2: 48.078 degC}}
  carnot-change:
    given: {theta_h1: 1000 degC, theta_c1: 30 degC, theta_h2: 500 degC, theta_c2: 58 degC}
    runs:
      - {set: {}, expect: {eta_1: 0.76189, drop: 0.1902}}
  layered-wall:
    given: {d_1: 120 mm, lambda_1: 0.61 W/(m*K), d_2: 125 mm, lambda_2: 0.048 W/(m*K), d_3: 20 mm, lambda_3: 1.1 W/(m*K), alpha_out: 23 W/(m^2*K), alpha_in: 8.7 W/(m^2*K)}
    runs:
      - {set: {}, expect: {R: 2.9775 m^2*K/W}}
  viscosity-scaling:
    given: {k: 2}
    runs:
      - {set: {}, expect: {ratio: 1.7411}}
  economiser-scaling:
    given: {n: 0.65, k_w: 2, k_d: 2}
    runs:
      - {set: {}, expect: {gain_speed: 1.5692, gain_diameter: 1.2746}}
  fuel-equivalent:
    given: {M: 24000 t, b_e: 0.3445 kg/kWh}
    runs:
      - {set: {}, expect: {E: 69.666 GWh}}
  exchanger-coefficient:
    given: {theta_h1: 130 degC, theta_h2: 65 degC, theta_c1: 10 degC, theta_c2: 50 degC, F: 15 m^2, Q: 125 kW}
    runs:
      - {set: {}, expect: {dT_log: 50.494 K, k: 165.04 W/(m^2*K)}}
  exchanger-effectiveness:
    given: {G_h: 1 kg/s, c_h: 4200 J/(kg*K), theta_h1: 120 degC, theta_h2: 100 degC, G_c: 2 kg/s, c_c: 1000 J/(kg*K), theta_c1: 20 degC}
    runs:
      - {set: {}, expect: {E: 0.42}}
  wall-temperature:
    given: {alpha_h: 200 W/(m^2*K), theta_h: 120 degC, alpha_c: 300 W/(m^2*K), theta_c: 80 degC}
    runs:
      - {set: {}, expect: {theta_w: 96 degC}}
  dew-point:
    given: {theta: 25 degC, phi: 75 %}
    tolerance: 0.01
    runs:
      - {set: {}, expect: {theta_dew: 20.258 degC}}
  transformer-two-node:
    given: {P_w: 6.5 kW, P_Fe: 1 kW, C_w: 200 kJ/K, C_o: 1500 kJ/K, R_w: 3 K/kW, R_o: 6 K/kW, theta_a: 20 degC, t_x: 30 min}
    runs:
      - {set: {}, expect: {theta_w_inf: 84.5 degC, theta_o_inf: 65 degC, tau_1: 171.24 min, tau_2: 8.7596 min, theta_x: 42.083 degC}}
  intermittent-duty:
    given: {P: 900 W, C: 18 kJ/K, R: 0.12 K/W, R_off: 0.25 K/W, t_on: 4 min, t_off: 6 min}
    runs:
      - {set: {t_off: 6 min, t_off.b: 6 min}, expect: {Delta_theta_max: 65.287 K, Delta_theta_min: 60.268 K}}
      - {set: {t_off: 2 min, t_off.b: 2 min}, expect: {Delta_theta_max: 88.241 K, Delta_theta_min: 85.919 K}}
  annealing-cycle:
    given: {C: 400 kJ/K, R: 80 K/kW, P_n: 30 kW, theta_a: 20 degC, theta_h: 620 degC, theta_e: 300 degC, t_h: 3 h}
    runs:
      - {set: {}, expect: {t_1: 2.5572 h, t_3: 12.332 h, W: 99.215 kWh}}
  three-phase-furnace:
    given: {f: 50 Hz, cos_phi: 0.95}
    runs:
      - {set: {}, expect: {P: 207.74 kW, Q: 196.59 kV*A, Q_C: 128.31 kV*A, C: 857.84 uF}}
  gas-cycle:
    given: {p_1: 100 kPa, V_1: 2 L, T_1: 320 K, T_3: 2000 K, epsilon: 10, kappa: 1.4}
    runs:
      - {set: {}, expect: {p_2: 2511.9 kPa, T_2: 803.80 K, p_3: 6250 kPa, p_4: 248.82 kPa, T_4: 796.21 K}}
      - {set: {}, expect: {Q_in: 1869.1 J, Q_out: 744.08 J, W: 1125.0 J, eta: 60.189 %}}
  busbar-force:
    given: {I: 30 kA}
    runs:
      - {set: {}, expect: {F_x: 1440 N, F_y: -510 N, F_z: -810 N, F_abs: 1729.1 N, alpha: 69.981 deg}}
      - {set: {}, expect: {M_x: -237 N*m, M_y: 603 N*m, M_z: -801 N*m, M_abs: 1030.2 N*m}}
  conductivity-uncertainty:
    given: {P: 24 W, d: 25 mm, A: 0.04 m^2, theta_1: 330 degC, theta_2: 130 degC, u_P: 0.3 W, u_d: 0.3 mm, u_theta: 1.5 K}
    runs:
      - {set: {}, expect: {lambda: 0.075 W/(m*K), u_lambda: 0.0015237 W/(m*K)}}
      - {set: {}, expect: {lambda_A: 0.0617 W/(m*K), lambda_B: 0.0756 W/(m*K)}}
  heat-run-extrapolation:
    given: {R_c: 1.5 ohm, theta_c: 20 degC, theta_o: 62 degC, t_1: 1 min, R_1: 1.851 ohm, t_2: 2 min, R_2: 1.836 ohm, t_3: 3 min, R_3: 1.825 ohm, t_4: 4 min, R_4: 1.815 ohm, t_5: 5 min, R_5: 1.805 ohm}
    runs:
      - {set: {}, expect: {Delta_theta_1: 17.67 K, Delta_theta_5: 9.85 K, tau: 6.9535 min, theta_0: 82.341 degC}}
theory: [heat-run-test, cooling-curve, welding-arc-stability, spot-welding, arc-furnace-control, induction-or-direct]
exams:
  sr-colloquium-1: {cube-node: 2.5, boiler-shower: 3, radiation-shield: 2.5, cable-insulation: 3}
  sr-colloquium-2: {peltier-heat-pump: 3, storage-heater: 3, wire-heating: 2.5, welding-arc-stability: 2.5}
  sr-exam: {short-circuit-temperature: 2, hot-plate-power: 2, timber-drying: 2, arc-circuit: 2, induction-or-direct: 2}
  pl-colloquium: {duct-convection: 5, insulated-wire: 5}
  cs-exercises: {heating-season: 3, furnace-wall: 3, electrode-heater: 4}
  ru-entrance: {carnot-change: 1, layered-wall: 1, viscosity-scaling: 1, economiser-scaling: 1, fuel-equivalent: 1, exchanger-coefficient: 1, exchanger-effectiveness: 1, wall-temperature: 1, dew-point: 1}
