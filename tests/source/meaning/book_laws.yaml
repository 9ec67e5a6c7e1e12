# Laws as books state them, model-written. Each expected value was computed by plain arithmetic, in the unknown's unit.
# A customary law is one between numbers in particular units; a quantity law holds in any.
synchronous-speed-and-slip:
  kind: customary
  expect: {n_1: 1000, s: 3.5}
  problem: |
    given: {f: 50 Hz, p: 3, n: 965 rpm}
    unknown: {n_1: rpm, s: "%"}
    laws:
      a: n_1 = 60*f/p
      b: s = (n_1 - n)/n_1*100
    find: [n_1, s]

hoist-motor-power:
  kind: customary
  expect: {P: 23.8586}
  problem: |
    given: {M: 310 N*m, n: 735 rpm}
    unknown: {P: kW}
    laws:
      a: P = M*n/9550
    find: [P]

shaft-angular-speed:
  kind: customary
  expect: {omega: 304.734, M: 24.6116}
  problem: |
    given: {n: 2910 rpm, P: 7500 W}
    unknown: {omega: rad/s, M: N*m}
    laws:
      a: omega = pi*n/30
      b: P = M*omega
    find: [omega, M]

run-up-time-gd2:
  kind: customary
  expect: {t: 1.74222}
  problem: |
    given: {GD2: 12 kgf*m^2, n: 980 rpm, M_d: 18 kgf*m}
    unknown: {t: s}
    laws:
      a: t = GD2*n/(375*M_d)
    find: [t]

motor-rated-current:
  kind: customary
  expect: {I_n: 54.7286}
  problem: |
    given: {P_n: 30 kW, U: 400 V, eta: 0.92, cos_phi: 0.86}
    unknown: {I_n: A}
    laws:
      a: I_n = 1000*P_n/(sqrt(3)*U*eta*cos_phi)
    find: [I_n]

winding-distribution-factor:
  kind: customary
  expect: {alpha: 20, k_d: 0.959795}
  problem: |
    given: {p: 2, Z: 36, q: 3}
    unknown: {alpha: deg, k_d: 1}
    laws:
      a: alpha = 360*p/Z
      b: k_d = sin(q*alpha/2)/(q*sin(alpha/2))
    find: [alpha, k_d]

insulation-life-eight-degrees:
  kind: customary
  expect: {L: 1.45616}
  problem: |
    given: {A: 15000 year, theta: 105 degC}
    unknown: {L: year}
    laws:
      a: L = A*exp(-0.088*theta)
    find: [L]

turns-per-volt:
  kind: customary
  expect: {w: 616.688}
  problem: |
    given: {f: 50 Hz, B: 1.2 T, S: 14 cm^2, U: 230 V}
    unknown: {w: 1}
    laws:
      a: U = 4.44*f*w*B*S*1e-4
    find: [w]

transformer-reactance-kva:
  kind: customary
  expect: {X_T: 8.73016}
  problem: |
    given: {u_k: 5.5 %, U_n: 10 kV, S_n: 630 kVA}
    unknown: {X_T: ohm}
    laws:
      a: X_T = 10*u_k*U_n^2/S_n
    find: [X_T]

overhead-line-reactance:
  kind: customary
  expect: {x_0: 0.400871}
  problem: |
    given: {D_sr: 5000 mm, r: 10.8 mm}
    unknown: {x_0: ohm/km}
    laws:
      a: x_0 = 0.1445*log10(D_sr/r) + 0.0157
    find: [x_0]

annual-capacity-factor:
  kind: customary
  expect: {k: 0.296804}
  problem: |
    given: {W: 5200 MWh, P_inst: 2 MW}
    unknown: {k: 1}
    laws:
      a: W = 8760*k*P_inst
    find: [k]

resonance-in-megahertz:
  kind: customary
  expect: {f: 3.42114}
  problem: |
    given: {L: 12 uH, C: 180 pF}
    unknown: {f: MHz}
    laws:
      a: f = 159/sqrt(L*C)
    find: [f]

oscilloscope-phase:
  kind: customary
  expect: {phi: 234}
  problem: |
    given: {dt: 13 ms, T: 20 ms}
    unknown: {phi: deg}
    laws:
      a: phi = 360*dt/T
    find: [phi]

joule-lenz-calories:
  kind: customary
  expect: {Q: 69984}
  problem: |
    given: {I: 4.5 A, R: 48 ohm, t: 300 s}
    unknown: {Q: cal}
    laws:
      a: Q = 0.24*I^2*R*t
    find: [Q]

meter-disc-power:
  kind: customary
  expect: {P: 2.5}
  problem: |
    given: {N: 20, c: 600 1/kWh, t: 48 s}
    unknown: {P: kW}
    laws:
      a: P = 3600*N/(c*t)
    find: [P]

dead-time-phase:
  kind: customary
  expect: {phi: -229.2}
  problem: |
    given: {omega: 2.5 rad/s, T_t: 1.6 s}
    unknown: {phi: deg}
    laws:
      a: phi = -57.3*omega*T_t
    find: [phi]

proportional-band:
  kind: customary
  expect: {K_p: 2.5, u: 3.75}
  problem: |
    given: {X_p: 40 %, e: 1.5 V}
    unknown: {K_p: 1, u: V}
    laws:
      a: X_p = 100/K_p
      b: u = K_p*e
    find: [K_p, u]

water-heater-860:
  kind: customary
  expect: {P: 2.59486}
  problem: |
    given: {m: 120 kg, c: 1 kcal/(kg*K), t_1: 12 degC, t_2: 65 degC, tau: 3 h, eta: 0.95}
    unknown: {P: kW}
    laws:
      a: 860*P*tau*eta = m*c*(t_2 - t_1)
    find: [P]

ventilation-loss:
  kind: customary
  expect: {Phi: 1468.8}
  problem: |
    given: {n: 0.5 1/h, V: 240 m^3, t_i: 20 degC, t_e: -16 degC}
    unknown: {Phi: W}
    laws:
      a: Phi = 0.34*n*V*(t_i - t_e)
    find: [Phi]

magnus-vapour-pressure:
  kind: customary
  expect: {p_v: 14.5058}
  problem: |
    given: {t: 22 degC, phi: 55 %}
    unknown: {p_v: hPa}
    functions:
      E(t): 6.112*exp(17.62*t/(243.12 + t))
    laws:
      a: p_v = phi/100*E(t)
    find: [p_v]

normal-gas-volume:
  kind: customary
  expect: {V_0: 548.557}
  problem: |
    given: {V: 850 m^3, p: 742 mmHg, t: 140 degC}
    unknown: {V_0: m^3}
    laws:
      a: V_0 = V*273/(273 + t)*p/760
    find: [V_0]

mean-heat-capacities:
  kind: customary
  expect: {Q: 3926.4}
  problem: |
    given: {m: 6 kg, c_1: 1.012 kJ/(kg*K), c_2: 1.071 kJ/(kg*K), t_1: 200 degC, t_2: 800 degC}
    unknown: {Q: kJ}
    laws:
      a: Q = m*(c_2*t_2 - c_1*t_1)
    find: [Q]

siegert-flue-loss:
  kind: customary
  expect: {q_A: 8.08421, eta: 91.9158}
  problem: |
    given: {f: 0.48, t_A: 180 degC, t_L: 20 degC, CO2: 9.5 %}
    unknown: {q_A: "%", eta: "%"}
    laws:
      a: q_A = f*(t_A - t_L)/CO2
      b: eta = 100 - q_A
    find: [q_A, eta]

mendeleev-heating-value:
  kind: customary
  expect: {Q_n: 22143.4}
  problem: |
    given: {C: 55.2 %, H: 3.8 %, O: 5.8 %, S: 3.2 %, W: 8 %}
    unknown: {Q_n: kJ/kg}
    laws:
      a: Q_n = 339*C + 1030*H - 109*(O - S) - 25*W
    find: [Q_n]

poiseuille-water-viscosity:
  kind: customary
  expect: {nu: 0.00726464}
  problem: |
    given: {t: 35 degC, nu_0: 0.0178 cm^2/s}
    unknown: {nu: cm^2/s}
    laws:
      a: nu = nu_0/(1 + 0.0337*t + 0.000221*t^2)
    find: [nu]

heating-curve-rise:
  kind: customary
  expect: {tau: 38.9266}
  problem: |
    given: {tau_y: 80 degC, T: 45 min, t: 30 min}
    unknown: {tau: degC}
    laws:
      a: tau = tau_y*(1 - exp(-t/T))
    find: [tau]

pump-power-367:
  kind: customary
  expect: {P: 10.6046}
  problem: |
    given: {Q: 90 m^3/h, H: 32 m, eta: 0.74}
    unknown: {P: kW}
    laws:
      a: P = Q*H/(367*eta)
    find: [P]

hydro-plant-power:
  kind: customary
  expect: {N: 24103.2}
  problem: |
    given: {Q: 42 m^3/s, H: 65 m, eta: 0.9}
    unknown: {N: kW}
    laws:
      a: N = 9.81*Q*H*eta
    find: [N]

pipe-bore-18-8:
  kind: customary
  expect: {d: 92.1008}
  problem: |
    given: {Q: 36 m^3/h, w: 1.5 m/s}
    unknown: {d: mm}
    laws:
      a: d = 18.8*sqrt(Q/w)
    find: [d]

cutting-speed:
  kind: customary
  expect: {n: 707.355}
  problem: |
    given: {v_c: 140 m/min, d: 63 mm}
    unknown: {n: rpm}
    laws:
      a: v_c = pi*d*n/1000
    find: [n]

belt-wrap-angle:
  kind: customary
  expect: {alpha_1: 156.097}
  problem: |
    given: {d_1: 140 mm, d_2: 400 mm, a: 620 mm}
    unknown: {alpha_1: deg}
    require:
      - alpha_1 >= 120
    laws:
      a: alpha_1 = 180 - 57*(d_2 - d_1)/a
    find: [alpha_1]

braking-distance:
  kind: customary
  expect: {S: 83.1496}
  problem: |
    given: {v: 90 km/h, phi: 0.6, t_r: 1.2 s}
    unknown: {S: m}
    laws:
      a: S = v*t_r/3.6 + v^2/(254*phi)
    find: [S]

rankine-earth-pressure:
  kind: customary
  expect: {K_a: 0.307259, E_a: 44.2452}
  problem: |
    given: {phi: 32 deg, gamma: 18 kN/m^3, h: 4 m}
    unknown: {K_a: 1, E_a: kN/m}
    laws:
      a: K_a = tan(45 - phi/2)^2
      b: E_a = 0.5*gamma*h^2*K_a
    find: [K_a, E_a]

beam-uniform-load:
  kind: quantity
  expect: {f: 10.9269}   # verdict stiff: enough
  problem: |
    given: {q: 12 kN/m, l: 5.4 m, E: 210 GPa, I: 5790 cm^4}
    unknown: {f: mm}
    verdicts:
      stiff: {enough: f <= l/300, soft: otherwise}
    laws:
      a: f = 5*q*l^4/(384*E*I)
    find: [f, stiff]

euler-round-strut:
  kind: quantity
  expect: {F_k: 74.5014}
  problem: |
    given: {d: 36 mm, l: 1.5 m, E: 206 GPa}
    unknown: {I: mm^4, F_k: kN}
    laws:
      a: I = pi*d^4/64
      b: F_k = pi^2*E*I/l^2
    find: [F_k]

triangular-load-deflection:
  kind: quantity
  expect: {w: 2.17166}
  problem: |
    given: {q: 8 kN/m, l: 240 cm, E: 210 GPa, I: 1940 cm^4}
    unknown: {w: mm}
    laws:
      a: w = q*l^4/(30*E*I)
    find: [w]

bridge-deflection-limit:
  kind: quantity
  expect: {f_lim: 24, u: 54.1667}
  problem: |
    given: {L: 24 m, f_0: 13 mm}
    unknown: {f_lim: mm, u: "%"}
    laws:
      a: f_lim = L/1000
      b: u = f_0/f_lim
    find: [f_lim, u]

belt-speed:
  kind: quantity
  expect: {v: 17.0651, F: 322.295}
  problem: |
    given: {d: 224 mm, n: 1455 rpm, P: 5.5 kW}
    unknown: {v: m/s, F: N}
    laws:
      a: v = pi*d*n
      b: P = F*v
    find: [v, F]

power-screw-efficiency:
  kind: quantity
  expect: {gamma: 3.7679, eta: 38.255}
  problem: |
    given: {P_h: 6 mm, d_2: 29 mm, rho: 6 deg}
    unknown: {gamma: deg, eta: "%"}
    laws:
      a: gamma = atan(P_h/(pi*d_2))
      b: eta = tan(gamma)/tan(gamma + rho)
    find: [gamma, eta]

involute-function:
  kind: quantity
  expect: {inv: 0.0149044, d_b: 90.2105}
  problem: |
    given: {alpha: 20 deg, d: 96 mm}
    unknown: {inv: 1, d_b: mm}
    laws:
      a: inv = tan(alpha) - alpha
      b: d_b = d*cos(alpha)
    find: [inv, d_b]

bearing-life-revolutions:
  kind: quantity
  expect: {L_h: 10006.2}
  problem: |
    given: {C: 29.6 kN, P: 3100 N, n: 1450 rpm}
    unknown: {L: 1, L_h: h}
    laws:
      a: L = 10^6*(C/P)^3
      b: L = n*L_h
    find: [L_h]

blasius-pressure-drop:
  kind: quantity
  expect: {dp: 0.361532}
  problem: |
    given: {w: 1.4 m/s, d: 25 mm, nu: 1 mm^2/s, l: 40 m, rho: 998 kg/m^3}
    unknown: {Re: 1, lambda: 1, dp: bar}
    laws:
      a: Re = w*d/nu
      b: lambda = 0.316/Re^0.25
      c: dp = lambda*l/d*rho*w^2/2
    find: [dp]

altshul-friction:
  kind: quantity
  expect: {lambda: 0.0223724}
  problem: |
    given: {k: 0.2 mm, d: 0.15 m, Re: 180000}
    unknown: {lambda: 1}
    laws:
      a: lambda = 0.11*(k/d + 68/Re)^0.25
    find: [lambda]

pump-shaft-power:
  kind: quantity
  expect: {P: 11.6171}
  problem: |
    given: {rho: 1000 kg/m^3, Q: 72 m^3/h, H: 45 m, eta: 76 %}
    unknown: {P: kW}
    laws:
      a: P = rho*g_n*Q*H/eta
    find: [P]

v-notch-weir:
  kind: quantity
  expect: {Q: 10.8742}
  problem: |
    given: {C_d: 0.58, theta: 60 deg, H: 180 mm}
    unknown: {Q: L/s}
    laws:
      a: Q = 8/15*C_d*sqrt(2*g_n)*tan(theta/2)*H^2.5
    find: [Q]

dittus-boelter-tube:
  kind: quantity
  expect: {alpha: 5.72429}
  problem: |
    given: {w: 1.2 m/s, d: 21 mm, nu: 0.66 cSt, Pr: 4.3, lambda: 0.63 W/(m*K)}
    unknown: {Re: 1, alpha: kW/(m^2*K)}
    require:
      - Re > 10000
    laws:
      a: Re = w*d/nu
      b: alpha*d/lambda = 0.023*Re^0.8*Pr^0.4
    find: [alpha]

heater-wire-temperature:
  kind: quantity
  expect: {t: 752.857}
  problem: |
    given: {P: 1.2 kW, eps: 85 %, d: 8 mm, l: 90 cm, t_0: 20 degC}
    unknown: {t: {unit: degC, min: 0}}
    laws:
      a: P = eps*sigma_SB*pi*d*l*(t^4 - t_0^4)
    find: [t]

heat-pump-cop:
  kind: quantity
  expect: {COP: 2.86335, P: 3.14317}
  problem: |
    given: {theta_h: 45 degC, theta_c: -5 degC, Q: 9 kW}
    unknown: {COP: 1, P: kW}
    laws:
      a: COP = 0.45*theta_h/(theta_h - theta_c)
      b: P = Q/COP
    find: [COP, P]

tyre-warming:
  kind: quantity
  expect: {t_2: 45.3937}
  problem: |
    given: {p_1: 3.2 bar, p_2: 3.6 bar, t_1: 10 degC}
    unknown: {t_2: degC}
    laws:
      a: p_1/t_1 = p_2/t_2
    find: [t_2]

water-entropy-integral:
  kind: quantity
  expect: {dS: 22.7801}
  problem: |
    given: {m: 25 kg, c: 4.19 kJ/(kg*K), T_1: 15 degC, T_2: 85 degC}
    unknown: {dS: kJ/K}
    variable: {T: K}
    laws:
      a: dS = integral(m*c/T, T, T_1, T_2)
    find: [dS]

boiling-point-on-a-mountain:
  kind: quantity
  expect: {T_2: 89.769}
  problem: |
    given: {p_1: 1 atm, p_2: 700 hPa, T_1: 100 degC, r: 40.7 kJ/mol}
    unknown: {T_2: degC}
    laws:
      a: ln(p_2/p_1) = r/R_gas*(1/T_1 - 1/T_2)
    find: [T_2]

quenching-balance:
  kind: quantity
  expect: {t: 37.6278}
  problem: |
    given: {m_1: 800 g, c_1: 0.46 kJ/(kg*K), t_1: 820 degC, m_2: 12 kg, c_2: 1900 J/(kg*K), t_2: 25 degC}
    unknown: {t: degC}
    laws:
      a: t = (m_1*c_1*t_1 + m_2*c_2*t_2)/(m_1*c_1 + m_2*c_2)
    find: [t]

condenser-cooling-water:
  kind: quantity
  expect: {W: 473.422}
  problem: |
    given: {D: 36 t/h, h_1: 2320 kJ/kg, h_2: 138 kJ/kg, c: 4.19 kJ/(kg*K), t_1: 15 degC, t_2: 26 degC}
    unknown: {W: kg/s}
    laws:
      a: D*h_1 + W*c*t_1 = D*h_2 + W*c*t_2
    find: [W]

grashof-film-temperature:
  kind: quantity
  expect: {Gr: 1.2143e+09}
  problem: |
    given: {t_w: 80 degC, t_f: 20 degC, H: 60 cm, nu: 18 mm^2/s}
    unknown: {T_m: degC, beta: 1/K, Gr: 1}
    laws:
      a: T_m = (t_w + t_f)/2
      b: beta = 1/T_m
      c: Gr = g_n*beta*(t_w - t_f)*H^3/nu^2
    find: [Gr]

stagnation-temperature:
  kind: quantity
  expect: {T_0: 144.041}
  problem: |
    given: {T: -20 degC, Ma: 1.8}
    unknown: {T_0: degC}
    laws:
      a: T_0 = T*(1 + 0.2*Ma^2)
    find: [T_0]

boiler-heating-time:
  kind: quantity
  expect: {tau: 2.23079}
  problem: |
    given: {V: 80 L, rho: 1 kg/L, c: 4.19 kJ/(kg*K), t_1: 14 degC, t_2: 60 degC, P: 2 kW, eta: 96 %}
    unknown: {tau: h}
    laws:
      a: eta*P*tau = rho*V*c*(t_2 - t_1)
    find: [tau]

planck-total-emission:
  kind: quantity
  expect: {E: 267.321}
  problem: |
    given: {h: 6.626e-34 J*s, T: 1200 degC}
    unknown: {sigma: W/(m^2*K^4), E: kW/m^2}
    laws:
      a: sigma = pi^2*k_B^4/(60*(h/(2*pi))^3*c_0^2)
      b: E = sigma*T^4
    find: [E]

induction-motor-slip:
  kind: quantity
  expect: {n_s: 1800, s: 3, f_2: 1.8}
  problem: |
    given: {f: 60 Hz, p: 2, n: 1746 rpm}
    unknown: {n_s: rpm, s: "%", f_2: Hz}
    laws:
      a: n_s = f/p
      b: s = 1 - n/n_s
      c: f_2 = s*f
    find: [n_s, s, f_2]

short-circuit-current:
  kind: quantity
  expect: {Z: 9.6, I_k: 26.4619}
  problem: |
    given: {S_n: 1000 kVA, U_n: 0.4 kV, u_k: 6 %}
    unknown: {Z: mohm, I_k: kA}
    laws:
      a: Z = u_k*U_n^2/S_n
      b: I_k = 1.1*U_n/(sqrt(3)*Z)
    find: [Z, I_k]

load-angle:
  kind: quantity
  expect: {delta: 37.7282}
  problem: |
    given: {P: 80 MW, E: 18 kV, U: 13.8 kV, X: 1.9 ohm}
    unknown: {delta: {unit: deg, min: 0, max: 90}}
    laws:
      a: P = E*U/X*sin(delta)
    find: [delta]

phase-control-rms:
  kind: quantity
  expect: {U_L: 123.128}
  problem: |
    given: {U: 230 V, alpha: 110 deg}
    unknown: {U_L: V}
    laws:
      a: U_L = U*sqrt(1 - alpha/pi + sin(2*alpha)/(2*pi))
    find: [U_L]

copper-resistance-warm:
  kind: quantity
  expect: {R: 0.730207}
  problem: |
    given: {rho_20: 0.0178 ohm*mm^2/m, l: 1.2 km, S: 35 mm^2, alpha: 0.393 %/K, theta: 70 degC, theta_0: 20 degC}
    unknown: {R: ohm}
    laws:
      a: R = rho_20*l/S*(1 + alpha*(theta - theta_0))
    find: [R]

ntc-thermistor:
  kind: quantity
  expect: {R: 1086.67}
  problem: |
    given: {R_25: 10 kohm, B: 3950 K, T_25: 25 degC, T: 85 degC}
    unknown: {R: ohm}
    laws:
      a: R = R_25*exp(B*(1/T - 1/T_25))
    find: [R]

overshoot-and-settling:
  kind: quantity
  expect: {zeta: 0.559416, t_s: 328.914}
  problem: |
    given: {M_p: 12 %, omega_n: 25 rad/s}
    unknown: {zeta: {unit: 1, min: 0, max: 1}, t_s: ms}
    laws:
      a: M_p = exp(-pi*zeta/sqrt(1 - zeta^2))
      b: t_s = 4.6/(zeta*omega_n)
    find: [zeta, t_s]

phase-margin-in-radians:
  kind: quantity
  expect: {gamma: 23.1063}
  problem: |
    given: {omega_c: 3 rad/s, T_1: 400 ms, T_2: 0.1 s}
    unknown: {phi: deg, gamma: deg}
    require:
      - gamma > 20 deg
    laws:
      a: phi = -pi/2 - atan(omega_c*T_1) - atan(omega_c*T_2)
      b: gamma = pi + phi
    find: [gamma]

hydro-generator-pole-pairs:
  kind: customary
  expect: {p: 24}
  problem: |
    given: {f: 50 Hz, n: 125 rpm}
    unknown: {p: 1}
    laws:
      a: f = p*n/60
    find: [p]

moment-in-kilogram-metres:
  kind: customary
  expect: {M: 22.1134}
  problem: |
    given: {P: 22 kW, n: 970 rpm}
    unknown: {M: kgf*m}
    laws:
      a: M = 975*P/n
    find: [M]

dc-armature-emf:
  kind: customary
  expect: {E: 224.75}
  problem: |
    given: {p: 2, N: 372, a: 1, Phi: 0.0125 Wb, n: 1450 rpm}
    unknown: {C_e: 1, E: V}
    laws:
      a: C_e = p*N/(60*a)
      b: E = C_e*Phi*n
    find: [E]

run-up-time-inertia:
  kind: customary
  expect: {t_A: 2.03043}
  problem: |
    given: {J: 0.85 kg*m^2, n: 1460 rpm, M_B: 64 N*m}
    unknown: {t_A: s}
    laws:
      a: M_B = J*n/(9.55*t_A)
    find: [t_A]

winding-temperature-by-resistance:
  kind: customary
  expect: {theta_2: 91.0493}
  problem: |
    given: {R_1: 1.42 ohm, R_2: 1.83 ohm, theta_1: 18 degC}
    unknown: {theta_2: degC}
    laws:
      a: R_2/R_1 = (235 + theta_2)/(235 + theta_1)
    find: [theta_2]

winding-pitch-factor:
  kind: customary
  expect: {k_y: 0.939693}
  problem: |
    given: {y: 7, tau: 9}
    unknown: {k_y: 1}
    laws:
      a: k_y = sin(90*y/tau)
    find: [k_y]

transformer-relative-ageing:
  kind: customary
  expect: {theta_h: 108, V: 3.1748}
  problem: |
    given: {theta_a: 30 degC, Delta_theta_o: 52 degC, Delta_theta_h: 26 degC}
    unknown: {theta_h: degC, V: 1}
    laws:
      a: theta_h = theta_a + Delta_theta_o + Delta_theta_h
      b: V = 2^((theta_h - 98)/6)
    find: [theta_h, V]

transformer-reactance:
  kind: customary
  expect: {X_T: 55.545}
  problem: |
    given: {u_k: 10.5 %, U_n: 115 kV, S_n: 25 MVA}
    unknown: {X_T: ohm}
    laws:
      a: X_T = u_k*U_n^2/(100*S_n)
    find: [X_T]

single-phase-voltage-drop:
  kind: customary
  expect: {dU: 2.6465}   # verdict check: allowed
  problem: |
    given: {P: 3500 W, l: 28 m, gamma: 56 m/(ohm*mm^2), S: 2.5 mm^2, U: 230 V}
    unknown: {dU: "%"}
    verdicts:
      check: {allowed: dU <= 3, too_large: otherwise}
    laws:
      a: dU = 200*P*l/(gamma*S*U^2)
    find: [dU, check]

loss-hours:
  kind: customary
  expect: {tau: 2886.21, dW: 245328}
  problem: |
    given: {T_max: 4500 h, dP: 85 kW}
    unknown: {tau: h, dW: kWh}
    laws:
      a: tau = (0.124 + T_max/10000)^2*8760
      b: dW = dP*tau
    find: [tau, dW]

still-economic-voltage:
  kind: customary
  expect: {U: 125.785}
  problem: |
    given: {L: 120 km, P: 45 MW}
    unknown: {U: kV}
    laws:
      a: U = 4.34*sqrt(L + 16*P)
    find: [U]

capacitor-reactance-microfarads:
  kind: customary
  expect: {C: 39.7887}
  problem: |
    given: {f: 50 Hz, X_C: 80 ohm}
    unknown: {C: uF}
    laws:
      a: X_C = 10^6/(2*pi*f*C)
    find: [C]

two-wattmeter-reading:
  kind: customary
  expect: {P_1: 4727.08, P_2: 1641.7}
  problem: |
    given: {U: 400 V, I: 12 A, phi: 40 deg}
    unknown: {P_1: W, P_2: W}
    laws:
      a: P_1 = U*I*cos(30 - phi)
      b: P_2 = U*I*cos(30 + phi)
    find: [P_1, P_2]

pt100-temperature:
  kind: customary
  expect: {t: 148.831}
  problem: |
    given: {R_0: 100 ohm, A: 0.00385 1/K, R_t: 157.3 ohm}
    unknown: {t: degC}
    laws:
      a: R_t = R_0*(1 + A*t)
    find: [t]

phase-margin-three-lags:
  kind: customary
  expect: {phi: -192.095, gamma: -12.0948}
  problem: |
    given: {omega: 4 rad/s, T_1: 0.5 s, T_2: 0.2 s}
    unknown: {phi: deg, gamma: deg}
    laws:
      a: phi = -90 - atan(omega*T_1) - atan(omega*T_2)
      b: gamma = 180 + phi
    find: [phi, gamma]

damping-from-phase-margin:
  kind: customary
  expect: {zeta: 0.48, M_p: 17.9258}
  problem: |
    given: {PM: 48 deg}
    unknown: {zeta: 1, M_p: "%"}
    laws:
      a: zeta = PM/100
      b: M_p = 100*exp(-pi*zeta/sqrt(1 - zeta^2))
    find: [zeta, M_p]

stepper-speed:
  kind: customary
  expect: {n: 240}
  problem: |
    given: {beta: 1.8 deg, f: 800 Hz}
    unknown: {n: rpm}
    laws:
      a: n = beta*f/6
    find: [n]

heating-water-flow:
  kind: customary
  expect: {V: 1.97764}
  problem: |
    given: {Q: 46 kW, dt: 20 degC}
    unknown: {V: m^3/h}
    laws:
      a: Q = 1.163*V*dt
    find: [V]

moist-air-enthalpy:
  kind: customary
  expect: {h: 54.1448}
  problem: |
    given: {t: 26 degC, d: 11 g/kg}
    unknown: {h: kJ/kg}
    laws:
      a: h = 1.005*t + (2500 + 1.8*t)*d/1000
    find: [h]

radiation-with-273:
  kind: customary
  expect: {q: 5251.37}
  problem: |
    given: {eps: 0.8, C_0: 5.67 W/(m^2*K^4), t_1: 320 degC, t_2: 25 degC}
    unknown: {q: W/m^2}
    laws:
      a: q = eps*C_0*(((t_1 + 273)/100)^4 - ((t_2 + 273)/100)^4)
    find: [q]

firebrick-conductivity-integral:
  kind: customary
  expect: {q: 3833.21}
  problem: |
    given: {t_1: 950 degC, t_2: 120 degC, delta: 0.25 m, lambda_0: 0.84 W/(m*K), b: 0.0007 1/K}
    unknown: {q: W/m^2}
    variable: {t: degC}
    laws:
      a: q*delta = integral(lambda_0*(1 + b*t), t, t_2, t_1)
    find: [q]

steam-pressure-rule:
  kind: customary
  expect: {p: 6.5536}
  problem: |
    given: {t_s: 160 degC}
    unknown: {p: bar}
    laws:
      a: p = (t_s/100)^4
    find: [p]

excess-air-from-oxygen:
  kind: customary
  expect: {alpha: 1.25}
  problem: |
    given: {O2: 4.2 %}
    unknown: {alpha: 1}
    require:
      - O2 < 21
    laws:
      a: alpha = 21/(21 - O2)
    find: [alpha]

engine-efficiency-from-consumption:
  kind: customary
  expect: {eta_e: 0.392136}
  problem: |
    given: {b_e: 0.215 kg/kWh, H_u: 42700 kJ/kg}
    unknown: {eta_e: 1}
    laws:
      a: eta_e = 3600/(b_e*H_u)
    find: [eta_e]

oil-rise-at-overload:
  kind: customary
  expect: {theta: 82.7781}
  problem: |
    given: {theta_n: 55 degC, K: 1.3, d: 5}
    unknown: {theta: degC}
    laws:
      a: theta = theta_n*((1 + d*K^2)/(1 + d))^0.9
    find: [theta]

solar-declination:
  kind: customary
  expect: {delta: 18.7919, h: 63.7919}
  problem: |
    given: {N: 135, phi: 45 deg}
    unknown: {delta: deg, h: deg}
    laws:
      a: delta = 23.45*sin(360*(284 + N)/365)
      b: h = 90 - phi + delta
    find: [delta, h]

hydraulic-drive-600:
  kind: customary
  expect: {Q: 31.1667}
  problem: |
    given: {P: 11 kW, p: 180 bar, eta: 0.85}
    unknown: {Q: L/min}
    laws:
      a: P = p*Q/(600*eta)
    find: [Q]

valve-kv:
  kind: customary
  expect: {k_v: 10.987}
  problem: |
    given: {Q: 6.5 m^3/h, dp: 0.35 bar}
    unknown: {k_v: m^3/h}
    laws:
      a: Q = k_v*sqrt(dp)
    find: [k_v]

pump-specific-speed:
  kind: customary
  expect: {n_s: 101.97}
  problem: |
    given: {n: 1450 rpm, Q: 0.055 m^3/s, H: 28 m}
    unknown: {n_s: rpm}
    require:
      - 80 < n_s < 150
    laws:
      a: n_s = 3.65*n*sqrt(Q)/H^0.75
    find: [n_s]

bearing-life-hours:
  kind: customary
  expect: {L_h: 10133.3}
  problem: |
    given: {C: 35.1 kN, P: 4.2 kN, n: 960 rpm}
    unknown: {L_h: h}
    laws:
      a: L_h = 10^6/(60*n)*(C/P)^3
    find: [L_h]

shaft-twist-in-degrees:
  kind: customary
  expect: {phi: 1.79211}
  problem: |
    given: {T: 850000 N*mm, l: 1200 mm, G: 81000 N/mm^2, I_p: 402600 mm^4}
    unknown: {phi: deg}
    laws:
      a: phi = 180/pi*T*l/(G*I_p)
    find: [phi]

capstan-turns:
  kind: customary
  expect: {alpha: 900, F_2: 10150.8}
  problem: |
    given: {F_1: 200 N, mu: 0.25, z: 2.5}
    unknown: {alpha: deg, F_2: N}
    laws:
      a: alpha = 360*z
      b: F_2 = F_1*exp(mu*alpha*pi/180)
    find: [alpha, F_2]

shaft-diameter-torsion:
  kind: quantity
  expect: {M: 245.364, d: 34.6646}
  problem: |
    given: {P: 18.5 kW, n: 720 rpm, tau: 30 MPa}
    unknown: {M: N*m, d: {unit: mm, min: 0}}
    laws:
      a: P = 2*pi*n*M
      b: tau = 16*M/(pi*d^3)
    find: [M, d]

timber-beam-point-load:
  kind: quantity
  expect: {I: 6666.67, f: 4.18909}
  problem: |
    given: {F: 4.5 kN, l: 3.2 m, E: 11 GPa, b: 100 mm, h: 20 cm}
    unknown: {I: cm^4, f: mm}
    laws:
      a: I = b*h^3/12
      b: f = F*l^3/(48*E*I)
    find: [I, f]

shaft-twist-angle:
  kind: quantity
  expect: {phi: 1.12053}
  problem: |
    given: {T: 1.2 kN*m, l: 80 cm, G: 80 GPa, d: 50 mm}
    unknown: {phi: deg}
    laws:
      a: phi = 32*T*l/(pi*G*d^4)
    find: [phi]

allowed-span-360:
  kind: quantity
  expect: {I: 2700}
  problem: |
    given: {F: 20 kN, l: 6 m, E: 200 GPa}
    unknown: {I: cm^4}
    laws:
      a: F*l^3/(48*E*I) = l/360
    find: [I]

flywheel-energy:
  kind: quantity
  expect: {E: 0.086359}
  problem: |
    given: {m: 140 kg, D: 600 mm, n: 3000 rpm}
    unknown: {J: kg*m^2, omega: rad/s, E: kWh}
    laws:
      a: J = m*D^2/8
      b: omega = 2*pi*n
      c: E = J*omega^2/2
    find: [E]

rope-friction-wrap:
  kind: quantity
  expect: {F_1: 6.76081}
  problem: |
    given: {F_2: 0.4 kN, mu: 0.3, alpha: 540 deg}
    unknown: {F_1: kN}
    laws:
      a: F_1/F_2 = exp(mu*alpha)
    find: [F_1]

rotor-coast-down-turns:
  kind: quantity
  expect: {N: 1500}
  problem: |
    given: {n: 1500 rpm, t: 2 min}
    unknown: {phi: rad, N: 1}
    laws:
      a: phi = 2*pi*n*t/2
      b: N = phi/(2*pi)
    find: [N]

car-on-grade:
  kind: quantity
  expect: {P: 22.89}
  problem: |
    given: {m: 1.4 t, v: 72 km/h, i: 6 %, f: 0.015, eta: 90 %}
    unknown: {P: kW}
    laws:
      a: P*eta = m*g_n*(f + i)*v
    find: [P]

laminar-oil-line:
  kind: quantity
  expect: {Re: 248.68, lambda: 0.257359}
  problem: |
    given: {Q: 3 L/min, d: 8 mm, nu: 32 cSt}
    unknown: {Re: 1, lambda: 1}
    require:
      - Re < 2320
    laws:
      a: Re = 4*Q/(pi*d*nu)
      b: lambda = 64/Re
    find: [Re, lambda]

hagen-poiseuille-flow:
  kind: quantity
  expect: {Q: 0.1309}
  problem: |
    given: {dp: 1.5 bar, d: 2 mm, l: 60 cm, mu: 45 cP}
    unknown: {Q: L/min}
    laws:
      a: dp = 128*mu*l*Q/(pi*d^4)
    find: [Q]

ergun-bed:
  kind: quantity
  expect: {dp: 0.867675}
  problem: |
    given: {mu: 0.018 cP, rho: 1.2 kg/m^3, w: 40 cm/s, d: 4 mm, eps: 42 %, H: 0.9 m}
    unknown: {dp: kPa}
    laws:
      a: dp/H = 150*mu*(1 - eps)^2*w/(eps^3*d^2) + 1.75*rho*(1 - eps)*w^2/(eps^3*d)
    find: [dp]

gear-pump-delivery:
  kind: quantity
  expect: {Q: 21.576, M: 46.2996}
  problem: |
    given: {V_g: 16 cm^3, n: 1450 rpm, eta_v: 93 %, dp: 160 bar, eta_m: 88 %}
    unknown: {Q: L/min, M: N*m}
    laws:
      a: Q = V_g*n*eta_v
      b: M = V_g*dp/(2*pi*eta_m)
    find: [Q, M]

petroff-bearing-loss:
  kind: quantity
  expect: {P: 210.967}
  problem: |
    given: {mu: 28 cP, n: 1800 rpm, r: 30 mm, l: 50 mm, c: 40 um}
    unknown: {M: N*m, P: W}
    laws:
      a: M = 4*pi^2*mu*n*r^3*l/c
      b: P = 2*pi*n*M
    find: [P]

radiation-hundreds:
  kind: quantity
  expect: {Q: 6.90299}
  problem: |
    given: {C_12: 4.6 W/(m^2*K^4), A: 35 dm^2, T_1: 540 degC, T_2: 30 degC}
    unknown: {Q: kW}
    laws:
      a: Q = C_12*A*((T_1/100)^4 - (T_2/100)^4)
    find: [Q]

carnot-engine:
  kind: quantity
  expect: {eta: 62.4731, P: 468.548}
  problem: |
    given: {T_1: 540 degC, T_2: 32 degC, Q_1: 750 MW}
    unknown: {eta: "%", P: MW}
    laws:
      a: eta = 1 - T_2/T_1
      b: P = eta*Q_1
    find: [eta, P]

oxygen-bottle-mass:
  kind: quantity
  expect: {m: 7.95919}
  problem: |
    given: {p: 150 bar, V: 40 L, T: 17 degC, M: 32 g/mol}
    unknown: {m: kg}
    laws:
      a: p*V = m/M*R_gas*T
    find: [m]

adiabatic-compression:
  kind: quantity
  expect: {T_2: 266.933}
  problem: |
    given: {T_1: 25 degC, p_1: 100 kPa, p_2: 8 bar, kappa: 1.4}
    unknown: {T_2: degC}
    laws:
      a: T_2 = T_1*(p_2/p_1)^((kappa - 1)/kappa)
    find: [T_2]

arrhenius-ageing:
  kind: quantity
  expect: {L_2: 3821.94}
  problem: |
    given: {E_a: 95 kJ/mol, T_1: 130 degC, T_2: 155 degC, L_1: 20000 h}
    unknown: {L_2: h}
    functions:
      k(T): exp(-E_a/(R_gas*T))
    laws:
      a: L_2*k(T_2) = L_1*k(T_1)
    find: [L_2]

bath-mixing:
  kind: quantity
  expect: {t_m: 35.2}
  problem: |
    given: {m_1: 60 kg, t_1: 70 degC, m_2: 90 kg, t_2: 12 degC}
    unknown: {t_m: degC}
    laws:
      a: m_1*t_1 + m_2*t_2 = (m_1 + m_2)*t_m
    find: [t_m]

mixing-valve-flows:
  kind: quantity
  expect: {G_h: 9.81818, G_c: 8.18182}
  problem: |
    given: {G: 18 L/min, t: 40 degC, t_h: 65 degC, t_c: 10 degC}
    unknown: {G_h: L/min, G_c: L/min}
    laws:
      a: G = G_h + G_c
      b: G*t = G_h*t_h + G_c*t_c
    find: [G_h, G_c]

counterflow-area:
  kind: quantity
  expect: {dT_m: 53.6082, A: 5.26697}
  problem: |
    given: {Q: 240 kW, k: 850 W/(m^2*K), t_1: 130 degC, t_2: 60 degC, t_3: 20 degC, t_4: 60 degC}
    unknown: {dT_m: K, A: m^2}
    laws:
      a: dT_m = ((t_1 - t_4) - (t_2 - t_3))/ln((t_1 - t_4)/(t_2 - t_3))
      b: Q = k*A*dT_m
    find: [dT_m, A]

speed-of-sound-mach:
  kind: quantity
  expect: {a: 299.436, Ma: 0.788521}
  problem: |
    given: {kappa: 1.4, R: 287 J/(kg*K), t: -50 degC, v: 850 km/h}
    unknown: {a: m/s, Ma: 1}
    laws:
      a: a = sqrt(kappa*R*t)
      b: Ma = v/a
    find: [a, Ma]

exergy-of-hot-water:
  kind: quantity
  expect: {E: 22.2098}
  problem: |
    given: {m: 2 t, c: 4.19 kJ/(kg*K), T: 90 degC, T_0: 10 degC}
    unknown: {E: kWh}
    laws:
      a: E = m*c*(T - T_0 - T_0*ln(T/T_0))
    find: [E]

four-stroke-power:
  kind: quantity
  expect: {P: 69.6667, B: 15.675}
  problem: |
    given: {p_e: 11 bar, V_h: 1.9 L, n: 4000 rpm, b_e: 225 g/kWh}
    unknown: {P: kW, B: kg/h}
    laws:
      a: P = p_e*V_h*n/2
      b: B = b_e*P
    find: [P, B]

bypass-humid-air:
  kind: quantity
  expect: {x: 12.184}
  problem: |
    given: {phi: 60 %, p_s: 31.7 hPa, p: 0.99 bar}
    unknown: {x: g/kg}
    laws:
      a: x = 0.622*phi*p_s/(p - phi*p_s)
    find: [x]

transformer-emf-4-44:
  kind: quantity
  expect: {N: 844.595}
  problem: |
    given: {E: 6.3 kV, f: 50 Hz, B: 1.6 T, A: 210 cm^2}
    unknown: {N: 1}
    laws:
      a: E = 4.44*f*N*B*A
    find: [N]

peak-factor-kappa:
  kind: quantity
  expect: {i_p: 37.1742}
  problem: |
    given: {R: 4 mohm, X: 0.015 ohm, I_k: 18 kA}
    unknown: {kappa: 1, i_p: kA}
    laws:
      a: kappa = 1.02 + 0.98*exp(-3*R/X)
      b: i_p = kappa*sqrt(2)*I_k
    find: [i_p]

thyristor-mean-voltage:
  kind: quantity
  expect: {U_d: 155.176}
  problem: |
    given: {U_m: 325 V, alpha: 60 deg}
    unknown: {U_d: V}
    variable: {x: rad}
    laws:
      a: U_d = 1/pi*integral(U_m*sin(x), x, alpha, pi)
    find: [U_d]

third-phase-voltage:
  kind: quantity
  expect: {u: -67.5713}
  problem: |
    given: {U_m: 325 V, f: 50 Hz, t: 4 ms, psi: 240 deg}
    unknown: {u: V}
    laws:
      a: u = U_m*sin(2*pi*f*t - psi)
    find: [u]

diode-forward-voltage:
  kind: quantity
  expect: {U: 0.761986}
  problem: |
    given: {I: 12 mA, I_s: 2 nA, n: 1.7, theta: 60 degC}
    unknown: {U_T: mV, U: V}
    laws:
      a: U_T = k_B*theta/q_e
      b: I = I_s*(exp(U/(n*U_T)) - 1)
    find: [U]

eddy-loss-in-sheet:
  kind: quantity
  expect: {p: 7.11192}
  problem: |
    given: {f: 400 Hz, B: 900 mT, d: 0.35 mm, rho: 0.48 ohm*mm^2/m, gamma: 7.65 g/cm^3}
    unknown: {p: W/kg}
    laws:
      a: p = (2*pi*f)^2*B^2*d^2/(24*rho*gamma)
    find: [p]

lag-with-delay-phase:
  kind: quantity
  expect: {phi: -220.453}
  problem: |
    given: {f: 2 Hz, T: 150 ms, T_d: 220 ms}
    unknown: {omega: rad/s, phi: deg}
    laws:
      a: omega = 2*pi*f
      b: phi = -atan(omega*T) - omega*T_d
    find: [phi]

triangular-bar-torsion:
  kind: quantity
  expect: {tau: 46.875, phi: 3.53304}
  problem: |
    given: {M: 0.15 kN*m, a: 40 mm, l: 1.8 m, G: 79 GPa}
    unknown: {tau: MPa, phi: deg}
    laws:
      a: tau = 20*M/a^3
      b: phi = 80*M*l/(sqrt(3)*G*a^4)
    find: [tau, phi]

half-wave-mean-over-degrees:
  kind: customary
  expect: {U_d: 84.9738}
  problem: |
    given: {U_m: 325 V, alpha: 50 deg}
    unknown: {U_d: V}
    variable: {x: deg}
    laws:
      a: U_d = 1/360*integral(U_m*sin(x), x, alpha, 180)
    find: [U_d]

gas-thermometer-charles:
  kind: customary
  expect: {p: 888.699}
  problem: |
    given: {p_0: 720 mmHg, gamma: 0.003661 1/K, t: 64 degC}
    unknown: {p: mmHg}
    laws:
      a: p = p_0*(1 + gamma*t)
    find: [p]

trouton-rule:
  kind: quantity
  expect: {r: 395.243}
  problem: |
    given: {t_b: 80 degC, M: 78 g/mol}
    unknown: {r: kJ/kg}
    laws:
      a: r*M = 10.5*R_gas*t_b
    find: [r]

hertz-ball-on-flat:
  kind: quantity
  expect: {p_0: 3641.76}
  problem: |
    given: {F: 1.2 kN, E: 210 GPa, R: 8 mm}
    unknown: {p_0: MPa}
    laws:
      a: p_0 = 0.388*cbrt(F*E^2/R^2)
    find: [p_0]

probe-rise-time:
  kind: customary
  expect: {t_r: 5, t_m: 9.43398}
  problem: |
    given: {B: 70 MHz, t_s: 8 ns}
    unknown: {t_r: ns, t_m: ns}
    laws:
      a: t_r = 350/B
      b: t_m = sqrt(t_r^2 + t_s^2)
    find: [t_r, t_m]

rail-length-in-summer:
  kind: customary
  expect: {t: 45}
  problem: |
    given: {l_0: 25 m, alpha: 1.2e-5 1/K, l: 25.0135 m}
    unknown: {t: degC}
    laws:
      a: l = l_0*(1 + alpha*t)
    find: [t]

duty-cycle-rerating:
  kind: quantity
  expect: {P_2: 14.2009}
  problem: |
    given: {P_1: 22 kW, ED_1: 25 %, ED_2: 60 %}
    unknown: {P_2: kW}
    laws:
      a: P_2 = P_1*sqrt(ED_1/ED_2)
    find: [P_2]

lift-winch-6120:
  kind: customary
  expect: {N: 15.6863}
  problem: |
    given: {G: 3200 kgf, v: 24 m/min, eta: 0.8}
    unknown: {N: kW}
    laws:
      a: 6120*eta*N = G*v
    find: [N]

track-gradient-per-mille:
  kind: customary
  expect: {i: 8.75, W: 210000}
  problem: |
    given: {h: 14 m, L: 1600 m, G: 24000 kN}
    unknown: {i: permille, W: N}
    laws:
      a: i = 1000*h/L
      b: W = G*i
    find: [i, W]

wall-luminance-percent:
  kind: customary
  expect: {L: 66.2085}
  problem: |
    given: {rho: 65 %, E: 320 lx}
    unknown: {L: cd/m^2}
    laws:
      a: L = rho*E/(100*pi)
    find: [L]

combustion-products-enthalpy:
  kind: customary
  expect: {I: 9872.88}
  problem: |
    given: {t: 950 degC}
    unknown: {I: kJ/kg}
    series:
      items:
        index: i
        rows:
          - {V: 1.1 m^3/kg, c: 2.19 kJ/(m^3*K)}
          - {V: 4.9, c: 1.385}
          - {V: 0.7, c: 1.71}
    laws:
      a: I = sum(V_i*c_i, i)*t
    find: [I]

cylinder-stroke-speed:
  kind: customary
  expect: {v: 0.119284, t: 3.35333}
  problem: |
    given: {Q: 36 L/min, A: 50.3 cm^2, s: 400 mm}
    unknown: {v: m/s, t: s}
    laws:
      a: v = Q/(6*A)
      b: t = s/(1000*v)
    find: [v, t]

kelley-heat-capacity:
  kind: quantity
  expect: {dH: 20.9354}
  problem: |
    given: {a: 28.6 J/(mol*K), b: 0.0038 J/(mol*K^2), T_1: 25 degC, T_2: 700 degC}
    unknown: {dH: kJ/mol}
    variable: {T: K}
    functions:
      c(T): a + b*T
    laws:
      a: dH = integral(c(T), T, T_1, T_2)
    find: [dH]

jeffcott-sag-speed:
  kind: quantity
  expect: {n_k: 2227.14}
  problem: |
    given: {f: 0.18 mm}
    unknown: {n_k: rpm}
    laws:
      a: n_k = 0.159*sqrt(g_n/f)
    find: [n_k]

polygon-of-bolts:
  kind: quantity
  expect: {phi: 30, t: 56.9402}
  problem: |
    given: {D: 220 mm, z: 12}
    unknown: {phi: deg, t: mm}
    laws:
      a: phi = 360 [deg]/z
      b: t = D*sin(phi/2)
    find: [phi, t]

helical-gear-forces:
  kind: customary
  expect: {F_t: 5138.89, F_a: 1092.3}
  problem: |
    given: {T: 185 N*m, d: 72 mm, beta: 12 deg}
    unknown: {F_t: N, F_a: N}
    laws:
      a: F_t = 2000*T/d
      b: F_a = F_t*tan(beta)
    find: [F_t, F_a]

coupling-capacitor-159:
  kind: customary
  expect: {C: 1.69149}
  problem: |
    given: {R: 4.7 kohm, f_c: 20 Hz}
    unknown: {C: uF}
    laws:
      a: f_c = 159/(R*C)
    find: [C]

conical-governor-height:
  kind: quantity
  expect: {h: 159.034}
  problem: |
    given: {n: 75 rpm}
    unknown: {h: mm}
    laws:
      a: h = g_n/(4*pi^2*n^2)
    find: [h]

encoder-count-speed:
  kind: customary
  expect: {n: 2414.06}
  problem: |
    given: {m: 412, Z: 1024, T: 10 ms}
    unknown: {n: rpm}
    laws:
      a: n = 60000*m/(Z*T)
    find: [n]

balance-grade-eccentricity:
  kind: customary
  expect: {e_per: 20.3928, U: 917.675}
  problem: |
    given: {G: 6.3 mm/s, n: 2950 rpm, m: 45 kg}
    unknown: {e_per: um, U: g*mm}
    laws:
      a: e_per = 9549*G/n
      b: U = e_per*m
    find: [e_per, U]

whirling-of-a-disc:
  kind: customary
  expect: {n_k: 2399.86}
  problem: |
    given: {c: 2.4e6 N/m, m: 38 kg}
    unknown: {n_k: rpm}
    laws:
      a: n_k = 30/pi*sqrt(c/m)
    find: [n_k]

lead-network-design:
  kind: customary
  expect: {phi_m: 37, a: 4.02279}
  problem: |
    given: {gamma_0: 18 deg}
    unknown: {phi_m: deg, a: 1}
    laws:
      a: phi_m = 50 - gamma_0 + 5
      b: a = (1 + sin(phi_m))/(1 - sin(phi_m))
    find: [phi_m, a]

six-pulse-bridge-1-35:
  kind: quantity
  expect: {U_d: 432.888}
  problem: |
    given: {U: 0.4 kV, alpha: 35 deg, X: 45 mohm, I_d: 220 A}
    unknown: {U_d: V}
    laws:
      a: U_d = 1.35*U*cos(alpha) - 0.955*X*I_d
    find: [U_d]

noon-sun-illuminance:
  kind: customary
  expect: {h: 53, E_h: 67884}
  problem: |
    given: {phi: 52 deg, delta: 15 deg, E_n: 85000 lx}
    unknown: {h: deg, E_h: lx}
    laws:
      a: h = 90 - phi + delta
      b: E_h = E_n*sin(h)
    find: [h, E_h]

gearbox-output-torque:
  kind: quantity
  expect: {n_2: 24, M_2: 1.57568}
  problem: |
    given: {P: 5.5 kW, n_1: 1440 rpm, i: 60, eta: 72 %}
    unknown: {n_2: rpm, M_2: kN*m}
    laws:
      a: n_2 = n_1/i
      b: eta*P = 6.283*n_2*M_2
    find: [n_2, M_2]

axle-section-modulus:
  kind: quantity
  expect: {d: 63.6939}
  problem: |
    given: {M: 1.9 kN*m, sigma: 75 MPa}
    unknown: {d: {unit: mm, min: 0}}
    laws:
      a: sigma = 10.2*M/d^3
    find: [d]

crane-girder-stiffness:
  kind: quantity
  expect: {f: 18.9292}   # verdict check: stiff
  problem: |
    given: {l: 16.5 m, F: 100 kN, E: 206 GPa, I: 240000 cm^4}
    unknown: {f: mm}
    verdicts:
      check: {stiff: f <= l/600, soft: otherwise}
    laws:
      a: f = F*l^3/(48*E*I)
    find: [f, check]

nernst-decade:
  kind: quantity
  expect: {E: 90.9143}
  problem: |
    given: {t: 37 degC, F: 96485 C/mol, ratio: 30}
    unknown: {E: mV}
    laws:
      a: E = 2.303*R_gas*t/F*log10(ratio)
    find: [E]

recirculated-air-share:
  kind: quantity
  expect: {t_m: 9.05}
  problem: |
    given: {x: 35 %, t_e: -15 degC, t_r: 22 degC}
    unknown: {t_m: degC}
    laws:
      a: t_m = x*t_e + (1 - x)*t_r
    find: [t_m]

unbalance-force:
  kind: quantity
  expect: {F: 82.7801}
  problem: |
    given: {U: 850 g*mm, n: 2980 rpm}
    unknown: {F: N}
    laws:
      a: F = 39.48*U*n^2
    find: [F]

turbine-exit-temperature:
  kind: quantity
  expect: {t_4: 521.645}
  problem: |
    given: {t_3: 1100 degC, p_3: 14 bar, p_4: 1013 mbar, eta: 88 %}
    unknown: {t_4: degC}
    laws:
      a: t_3 - t_4 = eta*t_3*(1 - (p_4/p_3)^0.248)
    find: [t_4]

press-ram-pressure:
  kind: customary
  expect: {p: 160.912}
  problem: |
    given: {F: 120000 N, A: 78.5 cm^2, eta: 0.95}
    unknown: {p: bar}
    laws:
      a: F = 10*p*A*eta
    find: [p]

magnetising-branch:
  kind: customary
  expect: {G_T: 1.0586e-06, dQ_x: 70}
  problem: |
    given: {dP_x: 14 kW, U: 115 kV, I_x: 0.7 %, S: 10000 kVA}
    unknown: {G_T: S, dQ_x: kvar}
    laws:
      a: G_T = dP_x/U^2*10^(-3)
      b: dQ_x = I_x*S/100
    find: [G_T, dQ_x]

thermal-entry-length:
  kind: quantity
  expect: {L: 5.66222}
  problem: |
    given: {Q: 0.8 L/min, a: 0.15 mm^2/s}
    unknown: {L: m}
    laws:
      a: L = 0.0637*Q/a
    find: [L]

lagging-mean-conductivity:
  kind: customary
  expect: {lambda_m: 0.1305, q: 282.75}
  problem: |
    given: {lambda_0: 0.09 W/(m*degC), b: 0.0025 1/degC, t_1: 310 degC, t_2: 50 degC, delta: 0.12 m}
    unknown: {lambda_m: W/(m*degC), q: W/m^2}
    laws:
      a: lambda_m = lambda_0*(1 + b*(t_1 + t_2)/2)
      b: q = lambda_m*(t_1 - t_2)/delta
    find: [lambda_m, q]

kozeny-sand-filter:
  kind: quantity
  expect: {dp: 24.4634}
  problem: |
    given: {mu: 1.1 cP, w: 6 m/h, L: 80 cm, eps: 42 %, d: 0.7 mm}
    unknown: {dp: mbar}
    laws:
      a: dp/L = 180*mu*w*(1 - eps)^2/(eps^3*d^2)
    find: [dp]

van-der-waals-co2:
  kind: quantity
  expect: {b: 42.8303, a: 0.36553}
  problem: |
    given: {t_c: 31 degC, p_c: 73.8 bar}
    unknown: {b: cm^3/mol, a: Pa*m^6/mol^2}
    laws:
      a: b = R_gas*t_c/(8*p_c)
      b: a = 27*R_gas^2*t_c^2/(64*p_c)
    find: [b, a]

part-filled-sewer:
  kind: quantity
  expect: {A: 9.5606, R_h: 119.083}
  problem: |
    given: {D: 400 mm, theta: 230 deg}
    unknown: {A: dm^2, R_h: mm}
    laws:
      a: A = D^2*(theta - sin(theta))/8
      b: R_h = 2*A/(D*theta)
    find: [A, R_h]

inverter-extinction-angle:
  kind: customary
  expect: {mu: 11.5438, gamma: 28.4562}
  problem: |
    given: {alpha: 140 deg, X: 0.4 ohm, I_d: 600 A, U: 3000 V}
    unknown: {mu: deg, gamma: deg}
    laws:
      a: mu = acos(cos(alpha) - 2*X*I_d/(sqrt(2)*U)) - alpha
      b: alpha + mu + gamma = 180
    find: [mu, gamma]

propped-cantilever-185:
  kind: quantity
  expect: {f: 4.35259, M: 11.3906}
  problem: |
    given: {q: 8 kN/m, l: 4500 mm, E: 210 GPa, I: 1940 cm^4}
    unknown: {f: mm, M: kN*m}
    laws:
      a: f = q*l^4/(185*E*I)
      b: M = 9*q*l^2/128
    find: [f, M]

wet-steam-heat-content:
  kind: customary
  expect: {i: 624.76}
  problem: |
    given: {c: 1 kcal/(kg*degC), t_s: 151 degC, r: 504 kcal/kg, x: 0.94}
    unknown: {i: kcal/kg}
    laws:
      a: i = c*t_s + r*x
    find: [i]

colebrook-main:
  kind: quantity
  expect: {lambda: 0.0197463}
  problem: |
    given: {k: 0.15 mm, d: 20 cm, Re: 240000}
    unknown: {lambda: {unit: 1, min: 0.005, max: 0.1}}
    laws:
      a: 1/sqrt(lambda) = -2*log10(2.51/(Re*sqrt(lambda)) + k/(3.71*d))
    find: [lambda]

oil-cooler-enthalpy-flows:
  kind: quantity
  expect: {t_4: 34.5682}
  problem: |
    given: {m_1: 90 kg/min, c_1: 1.9 kJ/(kg*K), t_1: 75 degC, t_2: 48 degC, m_2: 4 t/h, c_2: 4.18 kJ/(kg*K), t_3: 18 degC}
    unknown: {t_4: degC}
    laws:
      a: m_1*c_1*t_1 + m_2*c_2*t_3 = m_1*c_1*t_2 + m_2*c_2*t_4
    find: [t_4]

peltier-cold-side:
  kind: quantity
  expect: {Q_c: 26.0552}
  problem: |
    given: {S: 52 mV/K, I: 4 A, R: 2.1 ohm, G: 0.5 W/K, t_c: 5 degC, t_h: 35 degC}
    unknown: {Q_c: W}
    laws:
      a: Q_c = S*I*t_c - 0.5*I^2*R - G*(t_h - t_c)
    find: [Q_c]

curzon-ahlborn-plant:
  kind: quantity
  expect: {eta: 40.3574}
  problem: |
    given: {t_h: 565 degC, t_c: 25 degC}
    unknown: {eta: "%"}
    laws:
      a: eta = 1 - sqrt(t_c/t_h)
    find: [eta]

ups-minutes:
  kind: customary
  expect: {t: 48.96}
  problem: |
    given: {C: 18 Ah, U: 24 V, eta: 85 %, P: 450 W}
    unknown: {t: min}
    laws:
      a: t = 0.6*C*U*eta/P
    find: [t]

hose-friction-75:
  kind: quantity
  expect: {Re: 353.611, lambda: 0.212097}
  problem: |
    given: {Q: 3 L/min, d: 12 mm, nu: 15 cSt}
    unknown: {Re: 1, lambda: 1}
    laws:
      a: Re = 1.273*Q/(d*nu)
      b:
        - {name: laminar, when: "Re < 2300", law: "lambda = 75/Re"}
        - {name: turbulent, when: "otherwise", law: "lambda = 0.3164/Re^0.25"}
    find: [Re, lambda]

smoke-exhauster-power:
  kind: customary
  expect: {N: 33.3045}
  problem: |
    given: {L: 42000 m^3/h, H: 180 kgf/m^2, eta: 0.68, k: 1.1}
    unknown: {N: kW}
    laws:
      a: N = k*L*H/(3600*102*eta)
    find: [N]

thermocouple-parabola:
  kind: customary
  expect: {U: 13.1792}
  problem: |
    given: {a: 0.0387 mV/K, b: 4.1e-5 mV/K^2, t_h: 280 degC, t_c: 22 degC}
    unknown: {U: mV}
    functions:
      E(t): a*t + b*t^2
    laws:
      a: U = E(t_h) - E(t_c)
    find: [U]

damping-from-percent-overshoot:
  kind: customary
  expect: {zeta: 0.503868}
  problem: |
    given: {OS: 16 %}
    unknown: {zeta: 1}
    laws:
      a: zeta = -ln(OS/100)/sqrt(pi^2 + ln(OS/100)^2)
    find: [zeta]

wind-rotor-tip-ratio:
  kind: quantity
  expect: {n: 16.3037, P: 1.42323}
  problem: |
    given: {lambda: 7, R: 41 m, v: 36 km/h, rho: 1.225 kg/m^3, c_p: 44 %}
    unknown: {n: rpm, P: MW}
    laws:
      a: lambda = 2*pi*n*R/v
      b: P = 0.5*c_p*rho*pi*R^2*v^3
    find: [n, P]

screw-conveyor-output:
  kind: quantity
  expect: {Q: 9.27281}
  problem: |
    given: {D: 250 mm, s: 200 mm, n: 70 rpm, psi: 30 %, rho: 0.75 t/m^3}
    unknown: {Q: t/h}
    laws:
      a: Q = 0.785*D^2*s*n*psi*rho
    find: [Q]

boiler-indirect-balance:
  kind: customary
  expect: {eta: 90, B_p: 1.764}
  problem: |
    given: {q_2: 6.4 %, q_3: 0.5 %, q_4: 2 %, q_5: 1.1 %, B: 1.8 kg/s}
    unknown: {eta: "%", B_p: kg/s}
    laws:
      a: eta = 100 - (q_2 + q_3 + q_4 + q_5)
      b: B_p = B*(1 - q_4/100)
    find: [eta, B_p]

lamp-pulsation:
  kind: customary
  expect: {K_p: 15}   # verdict check: flickers
  problem: |
    given: {E_max: 460 lx, E_min: 340 lx, E_m: 400 lx}
    unknown: {K_p: "%"}
    verdicts:
      check: {allowed: K_p <= 10, flickers: otherwise}
    laws:
      a: K_p = (E_max - E_min)/(2*E_m)*100
    find: [K_p, check]

kloss-at-running-slip:
  kind: quantity
  expect: {M: 177.882}
  problem: |
    given: {M_k: 0.42 kN*m, s_k: 18 %, s: 4 %}
    unknown: {M: N*m}
    laws:
      a: M/M_k = 2/(s/s_k + s_k/s)
    find: [M]

ramp-time-integral:
  kind: customary
  expect: {t_a: 3.79187}
  problem: |
    given: {J: 0.9 kg*m^2, M_0: 60 N*m, n_0: 1500 rpm, n_e: 1200 rpm}
    unknown: {t_a: s}
    variable: {n: rpm}
    functions:
      M(n): M_0*(1 - n/n_0)
    laws:
      a: t_a = integral(J/(9.55*M(n)), n, 0, n_e)
    find: [t_a]

zigzag-phase-voltage:
  kind: customary
  expect: {U_h: 133.368}
  problem: |
    given: {U_z: 231 V}
    unknown: {U_h: V}
    laws:
      a: U_z = 2*U_h*cos(30)
    find: [U_h]

stokes-settling:
  kind: quantity
  expect: {w: 11.6684}
  problem: |
    given: {d: 60 um, rho_s: 2.65 g/cm^3, rho: 998 kg/m^3, mu: 1 cP}
    unknown: {w: m/h}
    laws:
      a: w = g_n*d^2*(rho_s - rho)/(18*mu)
    find: [w]

clamped-pipe-stress:
  kind: quantity
  expect: {sigma: 239.4}
  problem: |
    given: {E: 2.1e5 MPa, alpha: 12e-6 1/degC, t_1: -5 degC, t_2: 90 degC}
    unknown: {sigma: MPa}
    laws:
      a: sigma = E*alpha*t_2 - E*alpha*t_1
    find: [sigma]

equal-area-clearing:
  kind: quantity
  expect: {delta_c: 82.352, t_c: 259.039}
  problem: |
    given: {delta_0: 28 deg, H: 5 s, f: 50 Hz, P_m: 90 %}
    unknown: {delta_c: deg, t_c: ms}
    laws:
      a: delta_c = acos((pi - 2*delta_0)*sin(delta_0) - cos(delta_0))
      b: t_c = sqrt(2*H*(delta_c - delta_0)/(pi*f*P_m))
    find: [delta_c, t_c]

turbine-steam-rate:
  kind: customary
  expect: {d: 3.8176}
  problem: |
    given: {h_1: 3400 kJ/kg, h_2: 2250 kJ/kg, eta: 0.82}
    unknown: {d: kg/kWh}
    laws:
      a: d = 3600/((h_1 - h_2)*eta)
    find: [d]

frost-penetration:
  kind: quantity
  expect: {delta: 482.991}
  problem: |
    given: {a: 0.0025 m^2/h, tau: 30 day}
    unknown: {delta: cm}
    laws:
      a: delta = 3.6*sqrt(a*tau)
    find: [delta]

worm-mesh-efficiency:
  kind: quantity
  expect: {gamma: 11.3099, eta: 78.1099}
  problem: |
    given: {z_1: 2, q: 10, rho: 2.5 deg}
    unknown: {gamma: deg, eta: "%"}
    laws:
      a: gamma = atan(z_1/q)
      b: eta = 0.96*tan(gamma)/tan(gamma + rho)
    find: [gamma, eta]

vector-group-eleven:
  kind: customary
  expect: {phi: 330, dU: 119.574}
  problem: |
    given: {N: 11, U: 231 V}
    unknown: {phi: deg, dU: V}
    laws:
      a: phi = 30*N
      b: dU = 2*U*sin(phi/2)
    find: [phi, dU]

tank-draining-integral:
  kind: quantity
  expect: {t: 15.4899}
  problem: |
    given: {A: 1.8 m^2, a: 12 cm^2, H_1: 220 cm, H_2: 40 cm}
    unknown: {t: min}
    variable: {h: m}
    laws:
      a: t = integral(A/(0.62*a*sqrt(2*g_n*h)), h, H_2, H_1)
    find: [t]

thermocouple-radiation-error:
  kind: quantity
  expect: {t_g: 618.93}
  problem: |
    given: {t_j: 540 degC, t_w: 380 degC, eps: 0.6, alpha: 110 W/(m^2*K)}
    unknown: {t_g: degC}
    laws:
      a: alpha*(t_g - t_j) = eps*sigma_SB*(t_j^4 - t_w^4)
    find: [t_g]

spinning-ring-stress:
  kind: quantity
  expect: {n: 1250.41}
  problem: |
    given: {rho: 7.2 g/cm^3, D: 900 mm, sigma: 25 MPa}
    unknown: {n: {unit: rpm, min: 0}}
    laws:
      a: sigma = 9.87*rho*D^2*n^2
    find: [n]

delay-margin:
  kind: quantity
  expect: {tau: 53.3333}
  problem: |
    given: {gamma: 48 deg, f_c: 2.5 Hz}
    unknown: {tau: ms}
    laws:
      a: 2*pi*f_c*tau = gamma
    find: [tau]

cylinder-with-losses:
  kind: quantity
  expect: {v: 8.68226, P: 12}
  problem: |
    given: {Q: 45 L/min, D: 80 mm, eta_v: 97 %, p: 160 bar}
    unknown: {v: m/min, P: kW}
    laws:
      a: v = 1.273*Q*eta_v/D^2
      b: P = p*Q
    find: [v, P]

diesel-piston-speed:
  kind: customary
  expect: {c_m: 9.8}
  problem: |
    given: {S: 0.14 m, n: 2100 rpm}
    unknown: {c_m: m/s}
    laws:
      a: c_m = S*n/30
    find: [c_m]

cable-ambient-derating:
  kind: customary
  expect: {I: 119.13}
  problem: |
    given: {I_n: 145 A, t_d: 65 degC, t_o: 38 degC}
    unknown: {I: A}
    laws:
      a: I = I_n*sqrt((t_d - t_o)/(t_d - 25))
    find: [I]

chimney-draught:
  kind: quantity
  expect: {dp: 168.654}
  problem: |
    given: {H: 35 m, rho_a: 1.25 kg/m^3, t_a: 8 degC, t_g: 190 degC}
    unknown: {dp: Pa}
    laws:
      a: dp = g_n*H*rho_a*(1 - t_a/t_g)
    find: [dp]

swing-in-electrical-degrees:
  kind: customary
  expect: {delta_c: 45.25}
  problem: |
    given: {H: 4 s, f: 50 Hz, P_a: 0.8, delta_0: 25 deg, t_c: 0.15 s}
    unknown: {delta: {unit: deg, of: t}, delta_c: deg}
    variable: {t: s}
    laws:
      a: H/(180*f)*diff(delta, t, 2) = P_a
      b: delta(0) = delta_0
      c: delta'(0) = 0
      d: delta_c = delta(t_c)
    find: [delta_c]

leg-spring-deflection:
  kind: customary
  expect: {alpha: 160.209}
  problem: |
    given: {M: 900 N*mm, D: 20 mm, n: 8, E: 206000 MPa, d: 2 mm}
    unknown: {alpha: deg}
    laws:
      a: alpha = 3667*M*D*n/(E*d^4)
    find: [alpha]

hot-spot-from-rises:
  kind: customary
  expect: {theta_h: 100.4}
  problem: |
    given: {theta_a: 25 degC, dtheta_o: 52 degC, g_r: 18 degC, H: 1.3}
    unknown: {theta_h: degC}
    laws:
      a: theta_h = theta_a + dtheta_o + H*g_r
    find: [theta_h]

turn-of-nut-preload:
  kind: customary
  expect: {phi: 64.1829}
  problem: |
    given: {P: 1.75 mm, F: 48000 N, delta: 6.5e-6 mm/N}
    unknown: {phi: deg}
    laws:
      a: P*phi/360 = F*delta
    find: [phi]

esson-output:
  kind: quantity
  expect: {S: 180.634}
  problem: |
    given: {C: 4.2 kVA*min/m^3, D: 320 mm, l: 280 mm, n: 1500 rpm}
    unknown: {S: kVA}
    laws:
      a: S = C*D^2*l*n
    find: [S]

open-line-ferranti:
  kind: customary
  expect: {theta: 36, U_2: 618.034}
  problem: |
    given: {l: 600 km, lambda: 6000 km, U_1: 500 kV}
    unknown: {theta: deg, U_2: kV}
    laws:
      a: theta = 360*l/lambda
      b: U_1 = U_2*cos(theta)
    find: [theta, U_2]

governor-droop:
  kind: customary
  expect: {dP: 9.6}
  problem: |
    given: {s: 5 %, P_n: 200 MW, f_n: 50 Hz, df: 0.12 Hz}
    unknown: {dP: MW}
    laws:
      a: s = 100*(df/f_n)/(dP/P_n)
    find: [dP]

conveyor-tonnage:
  kind: customary
  expect: {Q: 561.6, q: 97.5}
  problem: |
    given: {F: 0.065 m^2, v: 1.6 m/s, rho: 1.5 t/m^3}
    unknown: {Q: t/h, q: kg/m}
    laws:
      a: Q = 3600*F*v*rho
      b: q = Q/(3.6*v)
    find: [Q, q]

moisture-in-grams:
  kind: customary
  expect: {d: 11.1162}
  problem: |
    given: {phi: 0.55, p_s: 3.17 kPa, B: 99.3 kPa}
    unknown: {d: g/kg}
    laws:
      a: d = 622*phi*p_s/(B - phi*p_s)
    find: [d]

clock-train-minute-hand:
  kind: quantity
  expect: {n_2: 1, v: 14.6608}
  problem: |
    given: {n_1: 1 rpm, l: 140 mm}
    unknown: {n_2: 1/h, v: mm/min}
    laws:
      a: n_2 = n_1/60
      b: v = 2*pi*l*n_2
    find: [n_2, v]

filter-mired-shift:
  kind: customary
  expect: {dM: -130.682}
  problem: |
    given: {T_1: 3200 K, T_2: 5500 K}
    unknown: {dM: ppm/K}
    laws:
      a: dM = 10^6/T_2 - 10^6/T_1
    find: [dM]

entropy-made-in-a-wall:
  kind: quantity
  expect: {S_gen: 1.37469}
  problem: |
    given: {Q: 3.2 kW, t_i: 21 degC, t_e: -12 degC}
    unknown: {S_gen: W/K}
    laws:
      a: S_gen = Q/t_e - Q/t_i
    find: [S_gen]

wiedemann-franz:
  kind: quantity
  expect: {lambda: 407.753}
  problem: |
    given: {L: 2.44e-8 W*ohm/K^2, sigma: 48 MS/m, theta: 75 degC}
    unknown: {lambda: W/(m*K)}
    laws:
      a: lambda/sigma = L*theta
    find: [lambda]

chain-sprocket-diameter:
  kind: customary
  expect: {d: 139.902}
  problem: |
    given: {p: 19.05 mm, z: 23}
    unknown: {d: mm}
    laws:
      a: d = p/sin(180/z)
    find: [d]

clutch-slip-work:
  kind: customary
  expect: {W: 20463.2}
  problem: |
    given: {J: 1.8 kg*m^2, n: 1440 rpm}
    unknown: {W: J}
    laws:
      a: W = J*n^2/182.4
    find: [W]

oil-gap-leakage:
  kind: quantity
  expect: {Q: 17.2339}
  problem: |
    given: {d: 25 mm, h: 12 um, dp: 160 bar, eta: 35 cP, l: 18 mm}
    unknown: {Q: mL/min}
    laws:
      a: Q = pi*d*h^3*dp/(12*eta*l)
    find: [Q]

ice-in-lemonade:
  kind: quantity
  expect: {t: 12.2113}
  problem: |
    given: {m_w: 400 g, m_i: 60 g, c: 4.19 kJ/(kg*K), r: 334 kJ/kg, t_w: 26 degC, t_0: 0 degC}
    unknown: {t: degC}
    laws:
      a: m_w*c*(t_w - t) = m_i*r + m_i*c*(t - t_0)
    find: [t]

sheet-bend-allowance:
  kind: customary
  expect: {l: 15.2024}
  problem: |
    given: {alpha: 120 deg, r: 6 mm, s: 3 mm, x: 0.42}
    unknown: {l: mm}
    laws:
      a: l = 0.01745*alpha*(r + x*s)
    find: [l]

resistor-noise:
  kind: quantity
  expect: {U_n: 4.00011}
  problem: |
    given: {R: 47 kohm, theta: 35 degC, B: 20 kHz}
    unknown: {U_n: uV}
    laws:
      a: U_n = sqrt(4*k_B*theta*R*B)
    find: [U_n]

mean-effective-pressure:
  kind: customary
  expect: {p_e: 14.6341}
  problem: |
    given: {P_e: 96 kW, V_H: 1.968 L, n: 4000 rpm}
    unknown: {p_e: bar}
    laws:
      a: P_e = p_e*V_H*n/1200
    find: [p_e]

five-lags-phase:
  kind: customary
  expect: {phi: -281.55, gamma: -101.55}
  problem: |
    given: {omega: 3 rad/s, T: 0.5 s}
    unknown: {phi: deg, gamma: deg}
    laws:
      a: phi = -5*atan(omega*T)
      b: gamma = 180 + phi
    find: [phi, gamma]

integrator-delay-crossover:
  kind: customary
  expect: {omega_pi: 3.9267}
  problem: |
    given: {tau: 0.4 s}
    unknown: {omega_pi: {unit: rad/s, min: 0}}
    laws:
      a: -90 - 57.3*omega_pi*tau = -180
    find: [omega_pi]

heat-sink-allowed-rise:
  kind: customary
  expect: {R_sa: 2.05455}
  problem: |
    given: {overheat: 65 degC, P: 22 W, R_jc: 0.9 degC/W}
    unknown: {R_sa: degC/W}
    laws:
      a: R_sa = overheat/P - R_jc
    find: [R_sa]

decade-rule-of-a-loop:
  kind: quantity
  expect: {f_c: 160, t_r: 2.1875}
  problem: |
    given: {f_s: 16 kHz}
    unknown: {f_c: Hz, t_r: ms}
    laws:
      a: f_c = f_s/100
      b: t_r*f_c = 0.35
    find: [f_c, t_r]

skin-depth-0-564:
  kind: quantity
  expect: {delta: 0.750491}
  problem: |
    given: {f: 8 kHz, rho: 0.0178 ohm*mm^2/m}
    unknown: {delta: mm}
    laws:
      a: delta = 0.564*sqrt(rho/(f*mu_0))
    find: [delta]

saw-blade-turns-to-rest:
  kind: customary
  expect: {phi: 1800, N: 286.479}
  problem: |
    given: {omega_0: 300 rad/s, epsilon: 25 rad/s^2}
    unknown: {phi: rad, N: revolution}
    laws:
      a: phi = omega_0^2/(2*epsilon)
      b: N = phi/(2*pi)
    find: [phi, N]

choked-air-nozzle:
  kind: quantity
  expect: {m_dot: 41.7124}
  problem: |
    given: {p_0: 7 bar, T_0: 25 degC, d: 3 mm, R: 287 J/(kg*K)}
    unknown: {m_dot: kg/h}
    laws:
      a: m_dot = 0.685*p_0*(pi*d^2/4)/sqrt(R*T_0)
    find: [m_dot]

line-shaft-horsepower:
  kind: customary
  expect: {M_k: 7957.78}
  problem: |
    given: {N: 40 hp, n: 360 rpm}
    unknown: {M_k: kgf*cm}
    laws:
      a: M_k = 71620*N/n
    find: [M_k]

inertia-constant-of-a-set:
  kind: customary
  expect: {H: 3.51905}
  problem: |
    given: {J: 27500 kg*m^2, n: 3600 rpm, S: 555 MVA}
    unknown: {H: s}
    laws:
      a: H = 5.48e-9*J*n^2/S
    find: [H]

valve-open-time:
  kind: quantity
  expect: {t: 13.3333}
  problem: |
    given: {phi: 240 deg, n: 3000 rpm}
    unknown: {t: ms}
    laws:
      a: phi = 2*pi*n*t
    find: [t]

billet-heated-by-degrees:
  kind: customary
  expect: {Q: 41664}
  problem: |
    given: {m: 140 kg, c: 0.48 kJ/(kg*degC), Delta_t: 620 degC}
    unknown: {Q: kJ}
    laws:
      a: Q = m*c*Delta_t
    find: [Q]

desuperheater-spray:
  kind: quantity
  expect: {W: 54.9072}
  problem: |
    given: {D: 50 t/h, h_1: 3.42 MJ/kg, h_2: 3250 kJ/kg, h_w: 160 kcal/kg}
    unknown: {W: kg/min}
    laws:
      a: D*h_1 + W*h_w = (D + W)*h_2
    find: [W]

equivalent-torque-cycle:
  kind: quantity
  expect: {M_e: 105.634}
  problem: |
    given: {t_0: 1.5 min}
    unknown: {M_e: N*m}
    series:
      items:
        index: i
        rows:
          - {M: 240 N*m, t: 8 s}
          - {M: 130, t: 50}
          - {M: 70, t: 25}
    laws:
      a: M_e = sqrt(sum(M_i^2*t_i, i)/(sum(t_i, i) + 0.5*t_0))
    find: [M_e]

triac-dimmer-power:
  kind: customary
  expect: {P: 428.859}
  problem: |
    given: {U: 230 V, R: 88 ohm, alpha: 70 deg}
    unknown: {P: W}
    laws:
      a: P = U^2/R*(1 - alpha/180 + sin(2*alpha)/(2*pi))
    find: [P]

aluminium-loss-correction:
  kind: customary
  expect: {P_2: 6.58537}
  problem: |
    given: {P_1: 5.4 kW, theta_k: 225 degC, theta_1: 21 degC, theta_2: 75 degC}
    unknown: {P_2: kW}
    laws:
      a: P_2/P_1 = (theta_k + theta_2)/(theta_k + theta_1)
    find: [P_2]

prestress-bow-camber:
  kind: quantity
  expect: {f: 600, H: 945}
  problem: |
    given: {l: 18 m, q: 14 kN/m}
    unknown: {f: mm, H: kN}
    laws:
      a: f = l/30
      b: H = q*l^2/(8*f)
    find: [f, H]

pendulum-large-swing:
  kind: quantity
  expect: {T: 1.87175}
  problem: |
    given: {l: 85 cm, theta_0: 25 deg}
    unknown: {T: s}
    laws:
      a: T = 2*pi*sqrt(l/g_n)*(1 + theta_0^2/16 + 11*theta_0^4/3072)
    find: [T]

flushed-tank-ode:
  kind: quantity
  expect: {tau_e: 15.1534}
  problem: |
    given: {V: 300 L, q: 12 L/min, t_in: 10 degC, t_0: 65 degC, t_e: 40 degC}
    unknown: {theta: {unit: degC, of: tau}, tau_e: min}
    variable: {tau: s}
    laws:
      a: V*diff(theta, tau) = q*t_in - q*theta
      b: theta(0) = t_0
      c: theta(tau_e) = t_e
    find: [tau_e]

bolt-tightening-torque:
  kind: quantity
  expect: {M: 82.566}
  problem: |
    given: {F: 42 kN, P: 1.75 mm, d_2: 10.86 mm, mu: 12 %, D_k: 15.5 mm}
    unknown: {M: N*m}
    laws:
      a: M = F*(0.16*P + 0.58*d_2*mu + 0.5*mu*D_k)
    find: [M]

kapp-regulation-200:
  kind: customary
  expect: {du: 4.52533}
  problem: |
    given: {u_R: 1.2 %, u_X: 5.8 %, phi: 37 deg}
    unknown: {du: "%"}
    laws:
      a: du = u_R*cos(phi) + u_X*sin(phi) + (u_X*cos(phi) - u_R*sin(phi))^2/200
    find: [du]

astable-timer:
  kind: quantity
  expect: {f: 0.629371, D: 54.8077}
  problem: |
    given: {R_1: 10 kohm, R_2: 47 kohm, C: 22 nF}
    unknown: {f: kHz, D: "%"}
    laws:
      a: f = 1.44/((R_1 + 2*R_2)*C)
      b: D = (R_1 + R_2)/(R_1 + 2*R_2)
    find: [f, D]

rotor-frequency:
  kind: quantity
  expect: {f_2: 1.8, s: 3}
  problem: |
    given: {f_1: 60 Hz, p: 2, n: 1746 rpm}
    unknown: {f_2: Hz, s: "%"}
    laws:
      a: f_2 = f_1 - p*n
      b: s = f_2/f_1
    find: [f_2, s]

dc-motor-no-load-rpm:
  kind: customary
  expect: {omega_0: 166.667, n_0: 1591.67}
  problem: |
    given: {U: 220 V, k_Phi: 1.32 V*s}
    unknown: {omega_0: rad/s, n_0: rpm}
    laws:
      a: omega_0 = U/k_Phi
      b: n_0 = 9.55*omega_0
    find: [omega_0, n_0]

stirrer-power-number:
  kind: quantity
  expect: {P: 11.5474}
  problem: |
    given: {Ne: 5, rho: 1.1 kg/L, n: 180 rpm, d: 600 mm}
    unknown: {P: kW}
    laws:
      a: P = Ne*rho*n^3*d^5
    find: [P]

linearised-radiation:
  kind: quantity
  expect: {T_m: 41.5, alpha_r: 6.35871}
  problem: |
    given: {eps: 90 %, t_1: 65 degC, t_2: 18 degC}
    unknown: {T_m: degC, alpha_r: W/(m^2*K)}
    laws:
      a: T_m = (t_1 + t_2)/2
      b: alpha_r = 4*eps*sigma_SB*T_m^3
    find: [T_m, alpha_r]

separator-factor:
  kind: customary
  expect: {omega: 502.56, Fr: 4119.33}
  problem: |
    given: {n: 4800 rpm, R: 0.16 m, g: 9.81 m/s^2}
    unknown: {omega: rad/s, Fr: 1}
    laws:
      a: omega = 0.1047*n
      b: Fr = omega^2*R/g
    find: [omega, Fr]

slot-noise-frequency:
  kind: customary
  expect: {f_z: 1178}
  problem: |
    given: {Z_2: 44, n: 1470 rpm, f_1: 50 Hz}
    unknown: {f_z: Hz}
    laws:
      a: f_z = Z_2*n/60 + 2*f_1
    find: [f_z]

milling-table-feed:
  kind: quantity
  expect: {n: 909.457, v_f: 545.674}
  problem: |
    given: {v_c: 180 m/min, d: 63 mm, f_z: 0.12 mm, z: 5}
    unknown: {n: rpm, v_f: mm/min}
    laws:
      a: v_c = pi*d*n
      b: v_f = f_z*z*n
    find: [n, v_f]

wire-strain-per-thousand:
  kind: quantity
  expect: {dl: 2.4, F: 353.429}
  problem: |
    given: {l: 2.4 m, E: 200 GPa, d: 1.5 mm}
    unknown: {dl: mm, F: N}
    laws:
      a: dl = l/1000
      b: F = E*pi*d^2/4*dl/l
    find: [dl, F]

earth-fault-of-cables:
  kind: customary
  expect: {I_c: 42.5302}
  problem: |
    given: {U: 10 kV, omega: 314 rad/s, C_0: 0.23 uF/km, l: 34 km}
    unknown: {I_c: A}
    laws:
      a: I_c = sqrt(3)*U*omega*C_0*l*1e-3
    find: [I_c]

fan-coasting-ode:
  kind: quantity
  expect: {t_1: 1.50784}
  problem: |
    given: {J: 6 kg*m^2, b: 0.15 N*m*s, n_0: 960 rpm, n_1: 100 rpm}
    unknown: {n: {unit: rpm, of: t}, t_1: min}
    variable: {t: s}
    laws:
      a: 2*pi*J*diff(n, t) = -2*pi*b*n
      b: n(0) = n_0
      c: n(t_1) = n_1
    find: [t_1]

cam-cycloidal-lift:
  kind: quantity
  expect: {s: 4.72429}
  problem: |
    given: {h: 18 mm, beta: 120 deg, theta: 45 deg}
    unknown: {s: mm}
    laws:
      a: s = h*(theta/beta - sin(2*pi*theta/beta)/(2*pi))
    find: [s]

film-condensation:
  kind: quantity
  expect: {alpha: 6.53374}
  problem: |
    given: {rho: 960 kg/m^3, r: 2257 kJ/kg, lambda: 0.68 W/(m*K), mu: 0.29 cP, H: 120 cm, t_s: 100 degC, t_w: 92 degC}
    unknown: {alpha: kW/(m^2*K)}
    laws:
      a: alpha = 0.943*(g_n*rho^2*r*lambda^3/(mu*H*(t_s - t_w)))^0.25
    find: [alpha]

daily-mean-mannheim:
  kind: quantity
  expect: {t_d: 16.75}
  problem: |
    given: {t_7: 11 degC, t_14: 24 degC, t_21: 16 degC}
    unknown: {t_d: degC}
    laws:
      a: 4*t_d = t_7 + t_14 + 2*t_21
    find: [t_d]

three-streams-header:
  kind: quantity
  expect: {t_m: 65.2174}
  problem: |
    given: {c: 4.19 kJ/(kg*K)}
    unknown: {t_m: degC}
    series:
      items:
        index: i
        rows:
          - {G: 12 t/h, t: 85 degC}
          - {G: 7, t: 60}
          - {G: 4, t: 15}
    laws:
      a: t_m*sum(G_i*c, i) = sum(G_i*c*t_i, i)
    find: [t_m]

lumen-method-office:
  kind: quantity
  expect: {N: 16.1638}
  problem: |
    given: {E: 500 lx, A: 54 m^2, Phi: 3.6 klm, eta: 58 %}
    unknown: {N: 1}
    laws:
      a: N = 1.25*E*A/(eta*Phi)
    find: [N]

hydraulic-motor-torque:
  kind: customary
  expect: {M: 193.717}
  problem: |
    given: {V_g: 63 cm^3, Delta_p: 210 bar, eta_mh: 0.92}
    unknown: {M: N*m}
    laws:
      a: M = V_g*Delta_p*eta_mh/(20*pi)
    find: [M]

echo-in-warm-air:
  kind: customary
  expect: {c: 348.2, s: 2.0892}
  problem: |
    given: {t: 28 degC, tau: 0.012 s}
    unknown: {c: m/s, s: m}
    laws:
      a: c = 331.4 + 0.6*t
      b: s = c*tau/2
    find: [c, s]

suction-line-velocity:
  kind: customary
  expect: {v: 1.13975}
  problem: |
    given: {Q: 55 L/min, d: 32 mm}
    unknown: {v: m/s}
    laws:
      a: v = 21.22*Q/d^2
    find: [v]

accumulator-usable-volume:
  kind: quantity
  expect: {dV: 3.81442}
  problem: |
    given: {V_0: 10 L, p_0: 90 bar, p_1: 100 bar, p_2: 21 MPa}
    unknown: {dV: L}
    laws:
      a: dV = V_0*((p_0/p_1)^0.714 - (p_0/p_2)^0.714)
    find: [dV]

spotlight-cone-flux:
  kind: quantity
  expect: {Phi: 867.854}
  problem: |
    given: {I: 2400 cd, beta: 36 deg, eta: 85 %}
    unknown: {Phi: lm}
    laws:
      a: eta*Phi = 6.28*I*(1 - cos(beta/2))
    find: [Phi]

transformer-part-load-efficiency:
  kind: quantity
  expect: {eta: 99.0681}
  problem: |
    given: {beta: 60 %, S: 0.63 MVA, pf: 0.9, P_0: 860 W, P_k: 6.5 kW}
    unknown: {eta: "%"}
    require:
      - eta > 0.98
    laws:
      a: eta = 1 - (P_0 + beta^2*P_k)/(beta*S*pf + P_0 + beta^2*P_k)
    find: [eta]

antoine-ethanol:
  kind: customary
  expect: {p: 279.065}
  problem: |
    given: {A: 8.20417, B: 1642.89 degC, C: 230.3 degC, t: 55 degC, p_1: 1 mmHg}
    unknown: {p: mmHg}
    laws:
      a: log10(p/p_1) = A - B/(C + t)
    find: [p]

heating-season-0-024:
  kind: customary
  expect: {D_d: 4551, Q: 22937}
  problem: |
    given: {H: 210 W/K, t_v: 20 degC, t_ot: -2.2 degC, z: 205 day}
    unknown: {D_d: K*day, Q: kWh}
    laws:
      a: D_d = (t_v - t_ot)*z
      b: Q = 0.024*H*D_d
    find: [D_d, Q]

workshop-lighting-energy:
  kind: customary
  expect: {W: 16707.6}
  problem: |
    given: {k_c: 0.9}
    unknown: {W: kWh}
    series:
      items:
        index: i
        rows:
          - {N: 48, P: 58 W, T: 2250 h}
          - {N: 12, P: 250, T: 4100}
    laws:
      a: W = k_c*sum(N_i*P_i*T_i, i)/1000
    find: [W]

grinding-wheel-limit:
  kind: customary
  expect: {n: 2674}
  problem: |
    given: {d: 250 mm, v: 35 m/s}
    unknown: {n: rpm}
    laws:
      a: v = d*n/19100
    find: [n]

sutherland-air:
  kind: quantity
  expect: {mu_1: 27.179}
  problem: |
    given: {mu_r: 17.16 uPa*s, T_r: 0 degC, S: 110.4 K, T_1: 240 degC}
    unknown: {mu_1: uPa*s}
    functions:
      mu(T): mu_r*(T/T_r)^1.5*(T_r + S)/(T + S)
    laws:
      a: mu_1 = mu(T_1)
    find: [mu_1]

length-of-day:
  kind: customary
  expect: {N: 14.8459}
  problem: |
    given: {phi: 45 deg, delta: 20 deg}
    unknown: {N: h}
    laws:
      a: N = 2/15*acos(-tan(phi)*tan(delta))
    find: [N]

v-belt-length:
  kind: quantity
  expect: {L: 2073.95}
  problem: |
    given: {a: 0.65 m, d_1: 125 mm, d_2: 355 mm}
    unknown: {L: mm}
    laws:
      a: L = 2*a + 1.57*(d_1 + d_2) + (d_2 - d_1)^2/(4*a)
    find: [L]

old-radiator-catalogue:
  kind: customary
  expect: {Q: 2136.2}
  problem: |
    given: {k: 8.2 kcal/(m^2*h*degC), F: 3.5 m^2, t_m: 82 degC, t_v: 18 degC}
    unknown: {Q: W}
    laws:
      a: Q = 1.163*k*F*(t_m - t_v)
    find: [Q]

ball-mill-critical:
  kind: customary
  expect: {n_kr: 25.743, n: 19.5646}
  problem: |
    given: {D: 2.7 m, psi: 0.76}
    unknown: {n_kr: rpm, n: rpm}
    laws:
      a: n_kr = 42.3/sqrt(D)
      b: n = psi*n_kr
    find: [n_kr, n]

operative-temperature:
  kind: quantity
  expect: {t_o: 20}
  problem: |
    given: {t_a: 22 degC, t_r: 17 degC}
    unknown: {t_o: degC}
    laws:
      a: t_o = 0.6*t_a + 0.4*t_r
    find: [t_o]

parallel-transformers-share:
  kind: customary
  expect: {S_k: 32416.7, beta_1: 107.969}
  problem: |
    given: {S: 1400 kVA, S_1: 630 kVA, S_2: 1000 kVA, u_1: 4 %, u_2: 6 %}
    unknown: {S_k: kVA, beta_1: "%"}
    laws:
      a: S_k = 100*S_1/u_1 + 100*S_2/u_2
      b: beta_1 = 100*S/(u_1*(S_1/u_1 + S_2/u_2))
    find: [S_k, beta_1]

vehicle-speed-in-gear:
  kind: customary
  expect: {v: 70.5098}
  problem: |
    given: {r_k: 0.31 m, n_e: 3200 rpm, i_g: 1.36, i_0: 3.9}
    unknown: {v: km/h}
    laws:
      a: v = 0.377*r_k*n_e/(i_g*i_0)
    find: [v]

sommerfeld-bearing:
  kind: quantity
  expect: {So: 3.05198}
  problem: |
    given: {F: 18 kN, b: 60 mm, d: 80 mm, psi: 0.15 %, eta: 22 cP, n: 1200 rpm}
    unknown: {So: 1}
    require:
      - 1 < So < 10
    laws:
      a: So = F*psi^2/(b*d*eta*2*pi*n)
    find: [So]

clamped-beam-192:
  kind: quantity
  expect: {I: 533.333}
  problem: |
    given: {F: 25 kN, l: 3.2 m, E: 200 GPa, f: 4 mm}
    unknown: {I: cm^4}
    laws:
      a: 192*E*I*f = F*l^3
    find: [I]

drill-spindle-318:
  kind: customary
  expect: {n: 742}
  problem: |
    given: {v: 28 m/min, d: 12 mm}
    unknown: {n: rpm}
    laws:
      a: n = 318*v/d
    find: [n]

line-inductance-0-779:
  kind: quantity
  expect: {x: 0.3947}
  problem: |
    given: {D: 4.5 m, r: 10.8 mm, f: 50 Hz}
    unknown: {x: ohm/km}
    laws:
      a: x = f*mu_0*ln(D/(0.779*r))
    find: [x]

overtemperature-of-a-motor:
  kind: customary
  expect: {tau_1: 45.7949}
  problem: |
    given: {dP: 900 W, A: 12 W/degC, C: 30000 J/degC, tau_0: 15 degC, t_1: 1800 s}
    unknown: {tau: {unit: degC, of: t}, tau_1: degC}
    variable: {t: s}
    laws:
      a: dP = C*diff(tau, t) + A*tau
      b: tau(0) = tau_0
      c: tau_1 = tau(t_1)
    find: [tau_1]

compensation-bank-microfarads:
  kind: customary
  expect: {Q_c: 48.9162, C: 324.385}
  problem: |
    given: {P: 85 kW, phi_1: 42 deg, phi_2: 18 deg, U: 400 V, f: 50 Hz}
    unknown: {Q_c: kvar, C: uF}
    laws:
      a: Q_c = P*(tan(phi_1) - tan(phi_2))
      b: C = Q_c*10^9/(3*2*pi*f*U^2)
    find: [Q_c, C]

locomotive-tractive-effort:
  kind: customary
  expect: {F: 177.882}
  problem: |
    given: {P: 4200 kW, v: 85 km/h}
    unknown: {F: kN}
    laws:
      a: P = F*v/3.6
    find: [F]

energy-price-rises:
  kind: quantity
  expect: {K_N: 21490.2, a: 13.5868}
  problem: |
    given: {K_0: 12000 EUR, p: 6 %, N: 10}
    unknown: {K_N: EUR, a: "%"}
    laws:
      a: K_N = K_0*(1 + p)^N
      b: a = p/(1 - (1 + p)^(-N))
    find: [K_N, a]

three-pulse-rectifier-modes:
  kind: customary
  expect: {U_d: 252.777}
  problem: |
    given: {U_d0: 269 V, alpha: 20 deg}
    unknown: {U_d: V}
    laws:
      a:
        - {name: continuous, when: "alpha <= 30", law: "U_d = U_d0*cos(alpha)"}
        - {name: gaps, when: "otherwise", law: "U_d = U_d0*(1 + cos(alpha + 30))/sqrt(3)"}
    find: [U_d]

district-heat-gigacalories:
  kind: customary
  expect: {G: 40}
  problem: |
    given: {Q: 2.4 Gcal/h, c: 1 kcal/(kg*degC), t_1: 130 degC, t_2: 70 degC}
    unknown: {G: t/h}
    laws:
      a: G = Q*1000/(c*(t_1 - t_2))
    find: [G]

feeder-copper-losses:
  kind: customary
  expect: {dP: 48.3125}
  problem: |
    given: {U: 10 kV}
    unknown: {dP: kW}
    series:
      items:
        index: i
        rows:
          - {P: 1200 kW, Q: 700 kvar, R: 1.4 ohm}
          - {P: 800, Q: 450, R: 2.1}
          - {P: 300, Q: 150, R: 3.2}
    laws:
      a: dP = sum((P_i^2 + Q_i^2)*R_i, i)/(1000*U^2)
    find: [dP]

weisbach-smooth-bend:
  kind: customary
  expect: {zeta: 0.113623}
  problem: |
    given: {d: 100 mm, R: 150 mm, delta: 60 deg}
    unknown: {zeta: 1}
    laws:
      a: zeta = (0.131 + 0.163*(d/R)^3.5)*delta/90
    find: [zeta]

wien-peak-of-a-furnace:
  kind: quantity
  expect: {lambda_m: 2.03633}
  problem: |
    given: {b: 2898 um*K, t: 1150 degC}
    unknown: {lambda_m: um}
    laws:
      a: lambda_m*t = b
    find: [lambda_m]

all-pass-chain-lag:
  kind: quantity
  expect: {phi: -291.102}
  problem: |
    given: {f: 1.2 kHz, R: 15 kohm, C: 10 nF}
    unknown: {phi: deg}
    laws:
      a: phi = -6*atan(2*pi*f*R*C)
    find: [phi]

radiator-water-flow:
  kind: customary
  expect: {G: 773.824}
  problem: |
    given: {Q: 18 kW, c: 4.187 kJ/(kg*K), t_1: 75 degC, t_2: 55 degC}
    unknown: {G: kg/h}
    laws:
      a: G = 3600*Q/(c*(t_1 - t_2))
    find: [G]

air-heater-duty:
  kind: customary
  expect: {Q: 61555.2}
  problem: |
    given: {L: 5400 m^3/h, rho: 1.2 kg/m^3, c: 1.005 kJ/(kg*K), t_in: -12 degC, t_out: 22 degC}
    unknown: {Q: W}
    laws:
      a: Q = 0.278*L*rho*c*(t_out - t_in)
    find: [Q]

turbine-steam-rate-again:
  kind: customary
  expect: {d: 3.21429, D: 80357.1}
  problem: |
    given: {h_1: 3410 kJ/kg, h_2: 2290 kJ/kg, N: 25000 kW}
    unknown: {d: kg/kWh, D: kg/h}
    laws:
      a: d = 3600/(h_1 - h_2)
      b: D = d*N
    find: [d, D]

engine-brake-efficiency:
  kind: customary
  expect: {eta_e: 0.397685}
  problem: |
    given: {b_e: 212 g/kWh, H_u: 42.7 MJ/kg}
    unknown: {eta_e: 1}
    laws:
      a: eta_e = 3600/(b_e*H_u)
    find: [eta_e]

four-stroke-power-again:
  kind: customary
  expect: {N_e: 77}
  problem: |
    given: {p_e: 1.1 MPa, V_h: 0.5 L, i: 4, n: 4200 rpm}
    unknown: {N_e: kW}
    laws:
      a: N_e = p_e*V_h*i*n/120
    find: [N_e]

hydraulic-pump-drive:
  kind: customary
  expect: {Q: 38.164, P: 13.313}
  problem: |
    given: {V: 28 cm^3, n: 1450 rpm, p: 180 bar, eta_v: 0.94, eta_t: 0.86}
    unknown: {Q: L/min, P: kW}
    laws:
      a: Q = V*n*eta_v/1000
      b: P = p*Q/(600*eta_t)
    find: [Q, P]

hydraulic-motor-torque-again:
  kind: customary
  expect: {M: 245.99}
  problem: |
    given: {V: 80 cm^3, dp: 210 bar, eta_m: 0.92}
    unknown: {M: N*m}
    laws:
      a: M = V*dp*eta_m/(20*pi)
    find: [M]

cylinder-speed:
  kind: customary
  expect: {v: 0.192308}
  problem: |
    given: {Q: 36 L/min, A: 31.2 cm^2}
    unknown: {v: m/s}
    laws:
      a: v = Q/(6*A)
    find: [v]

pipe-bore-from-flow:
  kind: customary
  expect: {d: 99.7021}
  problem: |
    given: {Q: 45 m^3/h, w: 1.6 m/s}
    unknown: {d: mm}
    laws:
      a: d = 18.8*sqrt(Q/w)
    find: [d]

cylinder-force-bar:
  kind: customary
  expect: {F: 80480}
  problem: |
    given: {p: 160 bar, A: 50.3 cm^2}
    unknown: {F: N}
    laws:
      a: F = 10*p*A
    find: [F]

drill-speed:
  kind: customary
  expect: {n: 742.723}
  problem: |
    given: {v_c: 28 m/min, d: 12 mm}
    unknown: {n: rpm}
    laws:
      a: n = 1000*v_c/(pi*d)
    find: [n]

rotor-rim-speed:
  kind: customary
  expect: {v: 65.3137}
  problem: |
    given: {D: 0.42 m, n: 2970 rpm}
    unknown: {v: m/s}
    laws:
      a: v = pi*D*n/60
    find: [v]

dc-armature-emf-again:
  kind: customary
  expect: {E: 220.1}
  problem: |
    given: {p: 2, N: 372, a: 1, Phi: 0.0125 Wb, n: 1420 rpm}
    unknown: {E: V}
    laws:
      a: E = p*N*Phi*n/(60*a)
    find: [E]

drive-braking-time:
  kind: customary
  expect: {t_b: 3.88867}
  problem: |
    given: {J: 2.4 kg*m^2, n: 1470 rpm, M_b: 95 N*m}
    unknown: {t_b: s}
    laws:
      a: t_b = J*n/(9.55*M_b)
    find: [t_b]

flywheel-energy-182:
  kind: customary
  expect: {W: 114083}
  problem: |
    given: {J: 38 kg*m^2, n: 740 rpm}
    unknown: {W: J}
    laws:
      a: W = J*n^2/182.4
    find: [W]

transformer-series-resistance:
  kind: customary
  expect: {R_T: 7.26}
  problem: |
    given: {dP_k: 60 kW, U_n: 110 kV, S_n: 10000 kVA}
    unknown: {R_T: ohm}
    laws:
      a: R_T = dP_k*U_n^2*10^3/S_n^2
    find: [R_T]

bank-capacitance-microfarad:
  kind: customary
  expect: {C: 331.573}
  problem: |
    given: {Q_c: 50 kvar, f: 50 Hz, U: 400 V}
    unknown: {C: uF}
    laws:
      a: C = Q_c*10^9/(3*2*pi*f*U^2)
    find: [C]

tank-circuit-159:
  kind: customary
  expect: {f: 0.590847}
  problem: |
    given: {L: 220 uH, C: 330 pF}
    unknown: {f: MHz}
    laws:
      a: f = 159.2/sqrt(L*C)
    find: [f]

line-loss-kw:
  kind: customary
  expect: {dP: 160.524}
  problem: |
    given: {I: 140 A, r_0: 0.42 ohm/km, l: 6.5 km}
    unknown: {dP: kW}
    laws:
      a: dP = 3*I^2*r_0*l*10^(-3)
    find: [dP]

braking-distance-kmh:
  kind: customary
  expect: {s: 69.4444}
  problem: |
    given: {v: 90 km/h, a: 4.5 m/s^2}
    unknown: {s: m}
    laws:
      a: s = v^2/(25.92*a)
    find: [s]

radiation-hundreds-again:
  kind: customary
  expect: {q: 15828}
  problem: |
    given: {eps: 0.8, C_0: 5.67 W/(m^2*K^4), T_1: 773 K, T_2: 300 K}
    unknown: {q: W/m^2}
    laws:
      a: q = eps*C_0*((T_1/100)^4 - (T_2/100)^4)
    find: [q]

pt100-callendar:
  kind: customary
  expect: {R_t: 190.473}
  problem: |
    given: {R_0: 100 ohm, A: 3.9083e-3 1/K, B: -5.775e-7 1/K^2, t: 240 degC}
    unknown: {R_t: ohm}
    laws:
      a: R_t = R_0*(1 + A*t + B*t^2)
    find: [R_t]

firebrick-conductivity:
  kind: customary
  expect: {lambda_m: 1.2222, q: 4399.92}
  problem: |
    given: {lambda_0: 0.84 W/(m*K), b: 0.0007 1/K, t_1: 1100 degC, t_2: 200 degC, delta: 0.25 m}
    unknown: {lambda_m: W/(m*K), q: W/m^2}
    laws:
      a: lambda_m = lambda_0*(1 + b*(t_1 + t_2)/2)
      b: q = lambda_m*(t_1 - t_2)/delta
    find: [lambda_m, q]

moist-air-enthalpy-again:
  kind: customary
  expect: {h: 49.1002}
  problem: |
    given: {c_a: 1.006 kJ/(kg*K), c_v: 1.86 kJ/(kg*K), r_0: 2501 kJ/kg, x: 0.009, t: 26 degC}
    unknown: {h: kJ/kg}
    laws:
      a: h = c_a*t + x*(r_0 + c_v*t)
    find: [h]

mean-specific-heats:
  kind: customary
  expect: {Q: 7852.8}
  problem: |
    given: {m: 12 kg, c_1: 1.012 kJ/(kg*K), c_2: 1.071 kJ/(kg*K), t_1: 200 degC, t_2: 800 degC}
    unknown: {Q: kJ}
    laws:
      a: Q = m*(c_2*t_2 - c_1*t_1)
    find: [Q]

boiler-feedwater:
  kind: customary
  expect: {Q: 6084.62}
  problem: |
    given: {D: 2.5 kg/s, h_s: 2790 kJ/kg, c_w: 4.19 kJ/(kg*K), t_w: 85 degC}
    unknown: {Q: kW}
    laws:
      a: Q = D*(h_s - c_w*t_w)
    find: [Q]

gay-lussac-volume:
  kind: customary
  expect: {t: 79.6686}
  problem: |
    given: {V_0: 2.4 m^3, beta: 0.003661 1/K, V: 3.1 m^3}
    unknown: {t: degC}
    laws:
      a: V = V_0*(1 + beta*t)
    find: [t]

flame-temperature:
  kind: customary
  expect: {t_a: 1870.43}
  problem: |
    given: {Q_n: 35800 kJ/m^3, v_g: 11.6, c_g: 1.65 kJ/(m^3*K)}
    unknown: {t_a: degC}
    laws:
      a: t_a = Q_n/(v_g*c_g)
    find: [t_a]

junction-rise:
  kind: customary
  expect: {dT: 44.8, T_j: 89.8}
  problem: |
    given: {P: 14 W, R_th: 3.2 degC/W, T_a: 45 degC}
    unknown: {dT: degC, T_j: degC}
    laws:
      a: dT = P*R_th
      b: T_j = T_a + dT
    find: [dT, T_j]

rail-expansion:
  kind: customary
  expect: {Delta_l: 0.0138}
  problem: |
    given: {l: 25 m, alpha: 1.15e-5 1/K, Delta_t: 48 degC}
    unknown: {Delta_l: m}
    laws:
      a: Delta_l = alpha*l*Delta_t
    find: [Delta_l]

motor-overload-rise:
  kind: customary
  expect: {tau_y: 105.8, tau: 54.0065}
  problem: |
    given: {tau_n: 80 degC, I: 46 A, I_n: 40 A, t: 25 min, T_h: 35 min}
    unknown: {tau_y: degC, tau: degC}
    laws:
      a: tau_y = tau_n*(I/I_n)^2
      b: tau = tau_y*(1 - exp(-t/T_h))
    find: [tau_y, tau]

log-mean-of-celsius-heads:
  kind: customary
  expect: {dt_m: 36.6039, Q: 186680}
  problem: |
    given: {dt_1: 65 degC, dt_2: 18 degC, k: 850 W/(m^2*K), F: 6 m^2}
    unknown: {dt_m: degC, Q: W}
    laws:
      a: dt_m = (dt_1 - dt_2)/ln(dt_1/dt_2)
      b: Q = k*F*dt_m
    find: [dt_m, Q]

top-oil-rise:
  kind: customary
  expect: {dtheta_o: 70.6143}
  problem: |
    given: {dtheta_r: 55 degC, R: 5, K: 1.2, x: 0.8}
    unknown: {dtheta_o: degC}
    laws:
      a: dtheta_o = dtheta_r*((1 + R*K^2)/(1 + R))^x
    find: [dtheta_o]

slot-angle-distribution:
  kind: customary
  expect: {alpha: 20, k_d: 0.959795}
  problem: |
    given: {p: 2, Z: 36, q: 3}
    unknown: {alpha: deg, k_d: 1}
    laws:
      a: alpha = 360*p/Z
      b: k_d = sin(q*alpha/2)/(q*sin(alpha/2))
    find: [alpha, k_d]

short-pitch-factor:
  kind: customary
  expect: {k_p: 0.939693}
  problem: |
    given: {y: 7, tau: 9}
    unknown: {k_p: 1}
    laws:
      a: k_p = sin(90*y/tau)
    find: [k_p]

phase-margin-bare:
  kind: customary
  expect: {phi: -139.97, gamma: 40.0303}
  problem: |
    given: {omega_c: 4 rad/s, T_1: 0.2 s, T_2: 0.05 s}
    unknown: {phi: deg, gamma: deg}
    laws:
      a: phi = -90 - atan(omega_c*T_1) - atan(omega_c*T_2)
      b: gamma = 180 + phi
    find: [phi, gamma]

dead-time-phase-again:
  kind: customary
  expect: {phi: -257.85}
  problem: |
    given: {omega: 2.5 rad/s, tau: 1.8 s}
    unknown: {phi: deg}
    laws:
      a: phi = -57.3*omega*tau
    find: [phi]

two-wattmeters-bare:
  kind: customary
  expect: {P_1: 4753.29, P_2: 1798.11}
  problem: |
    given: {U: 400 V, I: 12 A, phi: 38 deg}
    unknown: {P_1: W, P_2: W}
    laws:
      a: P_1 = U*I*cos(30 - phi)
      b: P_2 = U*I*cos(30 + phi)
    find: [P_1, P_2]

inverter-margin-angle:
  kind: customary
  expect: {gamma: 23}
  problem: |
    given: {alpha: 140 deg, mu: 17 deg}
    unknown: {gamma: deg}
    laws:
      a: gamma = 180 - alpha - mu
    find: [gamma]

scope-phase-shift:
  kind: customary
  expect: {phi: 234}
  problem: |
    given: {dt: 13 ms, T: 20 ms}
    unknown: {phi: deg}
    laws:
      a: phi = 360*dt/T
    find: [phi]

belt-wrap-angle-again:
  kind: customary
  expect: {alpha_1: 157.2}
  problem: |
    given: {d_1: 140 mm, d_2: 400 mm, a: 650 mm}
    unknown: {alpha_1: deg}
    laws:
      a: alpha_1 = 180 - 57*(d_2 - d_1)/a
    find: [alpha_1]

stepper-speed-again:
  kind: customary
  expect: {n: 360}
  problem: |
    given: {beta: 1.8 deg, f: 1200 Hz}
    unknown: {n: rpm}
    laws:
      a: n = beta*f/6
    find: [n]

arc-length-degrees:
  kind: customary
  expect: {l: 938.114}
  problem: |
    given: {R: 250 m, alpha: 215 deg}
    unknown: {l: m}
    laws:
      a: l = pi*R*alpha/180
    find: [l]

transformer-reactance-percent:
  kind: customary
  expect: {X_T: 55.545}
  problem: |
    given: {u_k: 10.5 %, U_n: 115 kV, S_n: 25 MVA}
    unknown: {X_T: ohm}
    laws:
      a: X_T = u_k*U_n^2/(100*S_n)
    find: [X_T]

fault-current-percent:
  kind: customary
  expect: {I_k: 15150}
  problem: |
    given: {I_n: 909 A, u_k: 6 %}
    unknown: {I_k: A}
    laws:
      a: I_k = 100*I_n/u_k
    find: [I_k]

boiler-indirect-balance-again:
  kind: customary
  expect: {eta: 89.6}
  problem: |
    given: {q_2: 6.8 %, q_3: 0.5 %, q_4: 2 %, q_5: 1.1 %}
    unknown: {eta: "%"}
    laws:
      a: eta = 100 - (q_2 + q_3 + q_4 + q_5)
    find: [eta]

excess-air-from-oxygen-again:
  kind: customary
  expect: {alpha: 1.27273}
  problem: |
    given: {O_2: 4.5 %}
    unknown: {alpha: 1}
    laws:
      a: alpha = 21/(21 - O_2)
    find: [alpha]

damping-from-overshoot:
  kind: customary
  expect: {zeta: 0.559416}
  problem: |
    given: {OS: 12 %}
    unknown: {zeta: 1}
    laws:
      a: zeta = -ln(OS/100)/sqrt(pi^2 + ln(OS/100)^2)
    find: [zeta]

regulation-second-order:
  kind: customary
  expect: {du: 4.15005}
  problem: |
    given: {u_a: 1.2 %, u_r: 5.4 %, phi: 35 deg}
    unknown: {du: "%"}
    laws:
      a: du = u_a*cos(phi) + u_r*sin(phi) + (u_r*cos(phi) - u_a*sin(phi))^2/200
    find: [du]

proportional-band-again:
  kind: customary
  expect: {K_p: 2.5}
  problem: |
    given: {PB: 40 %}
    unknown: {K_p: 1}
    laws:
      a: K_p = 100/PB
    find: [K_p]

laminar-friction:
  kind: quantity
  expect: {Re: 278.261, f: 0.23, dp: 0.48024}
  problem: |
    given: {w: 0.8 m/s, d: 16 mm, nu: 46 cSt, l: 12 m, rho: 0.87 kg/L}
    unknown: {Re: 1, f: 1, dp: bar}
    laws:
      a: Re = w*d/nu
      b: f = 64/Re
      c: dp = f*l/d*rho*w^2/2
    find: [Re, f, dp]

poiseuille-128:
  kind: quantity
  expect: {dp: 1.40842}
  problem: |
    given: {mu: 35 cP, l: 80 cm, Q: 0.6 L/min, d: 3 mm}
    unknown: {dp: bar}
    laws:
      a: dp = 128*mu*l*Q/(pi*d^4)
    find: [dp]

beam-deflection-384:
  kind: quantity
  expect: {f: 11.9853}
  problem: |
    given: {q: 6 kN/m, l: 5 m, E: 210 GPa, I: 1940 cm^4}
    unknown: {f: mm}
    laws:
      a: f = 5*q*l^4/(384*E*I)
    find: [f]

triangular-load-360:
  kind: quantity
  expect: {phi: 0.351643}
  problem: |
    given: {q: 9 kN/m, l: 4 m, E: 210 GPa, I: 869 cm^4}
    unknown: {phi: deg}
    laws:
      a: phi = 7*q*l^3/(360*E*I)
    find: [phi]

cantilever-triangular-120:
  kind: quantity
  expect: {f: 15.5075}
  problem: |
    given: {q: 4 kN/m, l: 1.5 m, E: 70 GPa, I: 171 cm^4}
    unknown: {f: mm}
    laws:
      a: f = 11*q*l^4/(120*E*I)
    find: [f]

cantilever-triangular-30:
  kind: quantity
  expect: {f: 2.61995}
  problem: |
    given: {q: 5 kN/m, l: 180 cm, E: 210 GPa, I: 318 cm^4}
    unknown: {f: mm}
    laws:
      a: f = q*l^4/(30*E*I)
    find: [f]

kozeny-carman-180:
  kind: quantity
  expect: {dp: 4.9946}
  problem: |
    given: {mu: 1.1 cP, eps: 42 %, d: 0.6 mm, w: 8 m/h, L: 90 cm}
    unknown: {dp: kPa}
    laws:
      a: dp = 180*mu*(1 - eps)^2*w*L/(eps^3*d^2)
    find: [dp]

square-shaft-twist:
  kind: quantity
  expect: {phi: 3.57146}
  problem: |
    given: {M: 1.2 kN*m, l: 150 cm, G: 80 GPa, a: 40 mm}
    unknown: {phi: deg}
    laws:
      a: phi = M*l/(0.141*G*a^4)
    find: [phi]

shaft-section-tenth:
  kind: quantity
  expect: {d: 52.1302}
  problem: |
    given: {M: 850 N*m, sigma: 60 MPa}
    unknown: {d: mm}
    laws:
      a: d = cbrt(M/(0.1*sigma))
    find: [d]

bearing-life-million:
  kind: quantity
  expect: {L_h: 6651.77}
  problem: |
    given: {C: 35 kN, P: 4200 N, n: 1450 rpm}
    unknown: {L_h: h}
    laws:
      a: L_h = 10^6*(C/P)^3/n
    find: [L_h]

transformer-emf-444:
  kind: quantity
  expect: {E: 2.31235}
  problem: |
    given: {f: 50 Hz, N: 420, B: 1.55 T, A: 160 cm^2}
    unknown: {E: kV}
    laws:
      a: E = 4.44*f*N*B*A
    find: [E]

synchronous-speed-plain:
  kind: quantity
  expect: {n_1: 900, n: 877.5}
  problem: |
    given: {f: 60 Hz, p: 4, s: 2.5 %}
    unknown: {n_1: rpm, n: rpm}
    laws:
      a: n_1 = f/p
      b: n = n_1*(1 - s)
    find: [n_1, n]

torque-two-pi:
  kind: quantity
  expect: {M: 436.262}
  problem: |
    given: {P: 45 kW, n: 985 rpm}
    unknown: {M: N*m}
    laws:
      a: M = P/(2*pi*n)
    find: [M]

turning-speed-plain:
  kind: quantity
  expect: {v: 168.232}
  problem: |
    given: {d: 85 mm, n: 630 rpm}
    unknown: {v: m/min}
    laws:
      a: v = pi*d*n
    find: [v]

pump-displacement-plain:
  kind: quantity
  expect: {Q: 61.938, P: 25.5039}
  problem: |
    given: {V: 45 cm^3, n: 1480 rpm, eta_v: 93 %, p: 210 bar, eta: 85 %}
    unknown: {Q: L/min, P: kW}
    laws:
      a: Q = V*n*eta_v
      b: P = p*Q/eta
    find: [Q, P]

four-stroke-plain:
  kind: quantity
  expect: {P: 68.4}
  problem: |
    given: {p_e: 12 bar, V_H: 1.9 L, n: 3600 rpm}
    unknown: {P: kW}
    laws:
      a: P = p_e*V_H*n/2
    find: [P]

gear-ratio-sixty:
  kind: quantity
  expect: {n_2: 24, M_2: 518.4}
  problem: |
    given: {n_1: 1440 rpm, M_1: 12 N*m, eta: 72 %}
    unknown: {n_2: rpm, M_2: N*m}
    laws:
      a: n_2 = n_1/60
      b: M_2 = 60*M_1*eta
    find: [n_2, M_2]

decade-below-crossover:
  kind: quantity
  expect: {omega_z: 3.5, T_i: 285.714}
  problem: |
    given: {omega_c: 35 rad/s}
    unknown: {omega_z: rad/s, T_i: ms}
    laws:
      a: omega_z = omega_c/10
      b: T_i = 1/omega_z
    find: [omega_z, T_i]

rise-time-bandwidth:
  kind: quantity
  expect: {t_r: 2.2748, B: 153.86}
  problem: |
    given: {R: 4.7 kohm, C: 220 pF}
    unknown: {t_r: us, B: kHz}
    laws:
      a: t_r = 2.2*R*C
      b: B = 0.35/t_r
    find: [t_r, B]

settling-and-overshoot:
  kind: quantity
  expect: {t_s: 851.852, M_p: 20.5346}
  problem: |
    given: {zeta: 0.45, omega_n: 12 rad/s}
    unknown: {t_s: ms, M_p: "%"}
    laws:
      a: t_s = 4.6/(zeta*omega_n)
      b: M_p = exp(-pi*zeta/sqrt(1 - zeta^2))
    find: [t_s, M_p]

power-gain-decibel:
  kind: quantity
  expect: {G: 28.7506}
  problem: |
    given: {P_1: 20 mW, P_2: 15 W}
    unknown: {G: dB}
    laws:
      a: G = 10*log10(P_2/P_1)
    find: [G]

phase-margin-radians:
  kind: quantity
  expect: {gamma: 52.0213}
  problem: |
    given: {omega_c: 3 rad/s, T: 150 ms, tau: 80 ms}
    unknown: {gamma: deg}
    laws:
      a: gamma = pi/2 - atan(omega_c*T) - omega_c*tau
    find: [gamma]

delay-phase-plain:
  kind: quantity
  expect: {phi: -279}
  problem: |
    given: {f: 2.5 kHz, tau: 310 us}
    unknown: {phi: deg}
    laws:
      a: phi = -2*pi*f*tau
    find: [phi]

instant-voltage:
  kind: quantity
  expect: {u: -324.208}
  problem: |
    given: {U_m: 325 V, f: 50 Hz, t: 13 ms, psi: 40 deg}
    unknown: {u: V}
    laws:
      a: u = U_m*sin(2*pi*f*t + psi)
    find: [u]

ac-controller-rms:
  kind: quantity
  expect: {U_o: 194.267}
  problem: |
    given: {U: 230 V, alpha: 70 deg}
    unknown: {U_o: V}
    laws:
      a: U_o = U*sqrt(1 - alpha/pi + sin(2*alpha)/(2*pi))
    find: [U_o]

capstan-wrap:
  kind: quantity
  expect: {F_1: 3.04236}
  problem: |
    given: {F_2: 180 N, mu: 0.3, alpha: 540 deg}
    unknown: {F_1: kN}
    laws:
      a: F_1 = F_2*exp(mu*alpha)
    find: [F_1]

bridge-rectifier-135:
  kind: quantity
  expect: {U_d: 426.142}
  problem: |
    given: {U: 0.4 kV, alpha: 35 deg, f: 50 Hz, L: 0.3 mH, I_d: 180 A}
    unknown: {U_d: V}
    laws:
      a: U_d = 1.35*U*cos(alpha) - 6*f*L*I_d
    find: [U_d]

equal-area-angle:
  kind: quantity
  expect: {delta_c: 82.352}
  problem: |
    given: {delta_0: 28 deg}
    unknown: {delta_c: deg}
    laws:
      a: delta_c = acos((pi - 2*delta_0)*sin(delta_0) - cos(delta_0))
    find: [delta_c]

carnot-heat-pump:
  kind: quantity
  expect: {COP: 2.82022, P: 3191.24}
  problem: |
    given: {T_h: 50 degC, T_c: -5 degC, eta: 48 %, Q: 9 kW}
    unknown: {COP: 1, P: W}
    laws:
      a: COP = eta*T_h/(T_h - T_c)
      b: P = Q/COP
    find: [COP, P]

compressor-outlet:
  kind: quantity
  expect: {t_2: 185.165}
  problem: |
    given: {t_1: 18 degC, p_1: 98 kPa, p_2: 7 bar, n: 1.3}
    unknown: {t_2: degC}
    laws:
      a: t_2 = t_1*(p_2/p_1)^((n - 1)/n)
    find: [t_2]

gas-bottle-mass:
  kind: quantity
  expect: {m: 11.6849}
  problem: |
    given: {p: 200 bar, V: 50 L, R: 297 J/(kg*K), t: 15 degC}
    unknown: {m: kg}
    laws:
      a: p*V = m*R*t
    find: [m]

stagnation-temperature-again:
  kind: quantity
  expect: {T_0: -17.2644}
  problem: |
    given: {T: -45 degC, w: 850 km/h, c_p: 1.005 kJ/(kg*K)}
    unknown: {T_0: degC}
    laws:
      a: c_p*T_0 = c_p*T + w^2/2
    find: [T_0]

mixing-streams:
  kind: quantity
  expect: {t_m: 41.2}
  problem: |
    given: {m_1: 1.2 t/h, m_2: 0.5 kg/s, t_1: 85 degC, t_2: 12 degC}
    unknown: {t_m: degC}
    laws:
      a: t_m = (m_1*t_1 + m_2*t_2)/(m_1 + m_2)
    find: [t_m]

entropy-of-heating:
  kind: quantity
  expect: {dS: 111.567, Ex: 0.981999}
  problem: |
    given: {m: 150 kg, c: 4.19 kJ/(kg*K), T_1: 10 degC, T_2: 65 degC, T_0: 5 degC}
    unknown: {dS: kJ/K, Ex: kWh}
    laws:
      a: dS = m*c*ln(T_2/T_1)
      b: Ex = m*c*(T_2 - T_1) - T_0*dS
    find: [dS, Ex]

peltier-cooling:
  kind: quantity
  expect: {Q_c: 22.9052}
  problem: |
    given: {S: 52 mV/K, I: 4 A, T_c: 5 degC, T_h: 38 degC, R: 2.1 ohm, K: 0.55 W/K}
    unknown: {Q_c: W}
    laws:
      a: Q_c = S*I*T_c - I^2*R/2 - K*(T_h - T_c)
    find: [Q_c]

wiedemann-franz-again:
  kind: quantity
  expect: {lambda: 407.753}
  problem: |
    given: {L: 2.44e-8 W*ohm/K^2, sigma: 48 MS/m, theta: 75 degC}
    unknown: {lambda: W/(m*K)}
    laws:
      a: lambda = L*sigma*theta
    find: [lambda]

linearised-radiation-again:
  kind: quantity
  expect: {T_m: 50, h_r: 6.88808}
  problem: |
    given: {eps: 90 %, T_1: 80 degC, T_2: 20 degC}
    unknown: {T_m: degC, h_r: W/(m^2*K)}
    laws:
      a: T_m = (T_1 + T_2)/2
      b: h_r = 4*eps*sigma_SB*T_m^3
    find: [T_m, h_r]

grashof-ideal-gas:
  kind: quantity
  expect: {beta: 0.00341122, Gr: 1.58507e+09}
  problem: |
    given: {t_w: 70 degC, t_f: 20 degC, l: 60 cm, nu: 15.1 mm^2/s}
    unknown: {beta: 1/K, Gr: 1}
    laws:
      a: beta = 1/t_f
      b: Gr = g_n*beta*(t_w - t_f)*l^3/nu^2
    find: [beta, Gr]

ntc-thermistor-again:
  kind: quantity
  expect: {R: 1759.84}
  problem: |
    given: {R_25: 10 kohm, B: 3950 K, T: 70 degC, T_25: 25 degC}
    unknown: {R: ohm}
    laws:
      a: R = R_25*exp(B*(1/T - 1/T_25))
    find: [R]

speed-of-sound:
  kind: quantity
  expect: {a: 1260.56}
  problem: |
    given: {kappa: 1.4, R: 0.287 kJ/(kg*K), t: 32 degC}
    unknown: {a: km/h}
    laws:
      a: a = sqrt(kappa*R*t)
    find: [a]

winding-resistance-20:
  kind: quantity
  expect: {R: 0.466939}
  problem: |
    given: {R_20: 340 mohm, alpha: 0.393 %/K, theta: 115 degC, theta_0: 20 degC}
    unknown: {R: ohm}
    laws:
      a: R = R_20*(1 + alpha*(theta - theta_0))
    find: [R]

heat-sink-degc-per-watt:
  kind: quantity
  expect: {T_j: 117}
  problem: |
    given: {P: 22 W, R_jc: 1.1 degC/W, R_sa: 2.4 degC/W, T_a: 40 degC}
    unknown: {T_j: degC}
    laws:
      a: T_j = T_a + P*(R_jc + R_sa)
    find: [T_j]

flat-plate-transition:
  kind: quantity
  expect: {x_c: 40}
  problem: |
    given: {nu: 16 mm^2/s, w: 72 km/h}
    unknown: {x_c: cm}
    laws:
      a: x_c = 5*10^5*nu/w
    find: [x_c]

blasius-hundred:
  kind: quantity
  expect: {Re: 37500, f: 0.0227244}
  problem: |
    given: {w: 1.5 m/s, d: 25 mm, nu: 1.0 cSt}
    unknown: {Re: 1, f: 1}
    laws:
      a: Re = w*d/nu
      b: f = 1/(100*Re)^0.25
    find: [Re, f]

transformer-impedance-plain:
  kind: quantity
  expect: {Z_k: 38.0952, I_k: 0.33342}
  problem: |
    given: {u_k: 6 %, U_n: 20 kV, S_n: 630 kVA}
    unknown: {Z_k: ohm, I_k: kA}
    laws:
      a: Z_k = u_k*U_n^2/S_n
      b: I_k = 1.1*U_n/(sqrt(3)*Z_k)
    find: [Z_k, I_k]

loss-factor-empirical:
  kind: quantity
  expect: {F: 37.675, W: 138.614}
  problem: |
    given: {m: 55 %, T: 8760 h, P_max: 42 kW}
    unknown: {F: "%", W: MWh}
    laws:
      a: F = 0.3*m + 0.7*m^2
      b: W = F*P_max*T
    find: [F, W]

governor-droop-again:
  kind: quantity
  expect: {dP: 12}
  problem: |
    given: {R: 4 %, f_n: 50 Hz, df: -120 mHz, P_n: 200 MW}
    unknown: {dP: MW}
    laws:
      a: dP = -P_n*df/(R*f_n)
    find: [dP]

sag-limit-thousand:
  kind: quantity
  expect: {f: 12, I: 26785.7}
  problem: |
    given: {l: 12 m, w: 2.5 kN/m, E: 210 GPa}
    unknown: {f: mm, I: cm^4}
    laws:
      a: f = l/1000
      b: f = 5*w*l^4/(384*E*I)
    find: [f, I]

specific-consumption-plain:
  kind: quantity
  expect: {eta: 41.1264}
  problem: |
    given: {b_e: 205 g/kWh, H_u: 42.7 MJ/kg}
    unknown: {eta: "%"}
    laws:
      a: eta = 1/(b_e*H_u)
    find: [eta]

pump-shaft-power-plain:
  kind: quantity
  expect: {P: 18.0711}
  problem: |
    given: {rho: 1 t/m^3, Q: 120 m^3/h, H: 42 m, eta: 76 %}
    unknown: {P: kW}
    laws:
      a: P = rho*g_n*Q*H/eta
    find: [P]

