# Exam problems with corners, signs and awkward roots, model-written. The expected values are from mpmath and SciPy,
# on pieces whose ends were worked out beforehand.
two-rate-tariff:
  expect: {K: 242.398}
  problem: |
    given: {P_0: 40 kW, P_1: 25 kW, T: 24 h, t_1: 7 h, t_2: 22 h, c_d: 0.28 EUR/kWh, c_n: 0.16 EUR/kWh}
    variable: {t: h}
    unknown: {K: EUR}
    laws:
      a: K = integral(if(t < t_1, c_n, if(t < t_2, c_d, c_n))*(P_0 - P_1*cos(2*pi*t/T)), t, 0, T)
    find: [K]

pv-inverter-clipping:
  expect: {W: 444.041}
  problem: |
    given: {P_p: 65 kW, P_inv: 50 kW, T: 12 h}
    variable: {t: h}
    unknown: {W: kWh}
    laws:
      a: W = integral(min(P_p*sin(pi*t/T), P_inv), t, 0, T)
    find: [W]

heating-degree-days:
  expect: {Q: 13.5608}
  problem: |
    given: {G: 220 W/K, theta_b: 15 degC, theta_m: 9 degC, A: 11 K, T: 365 day}
    variable: {t: day}
    functions:
      theta_e(t): theta_m - A*cos(2*pi*t/T)
    unknown: {Q: MWh}
    laws:
      a: Q = integral(G*max(theta_b - theta_e(t), 0 K), t, 0, T)
    find: [Q]

rectified-mean-with-offset:
  expect: {I_av: 6.30538}
  problem: |
    given: {I_0: -4 A, I_m: 9 A, f: 50 Hz}
    variable: {t: ms}
    unknown: {I_av: A}
    laws:
      a: I_av = mean(abs(I_0 + I_m*sin(2*pi*f*t)), t, 0, 1/f)
    find: [I_av]

dimmer-rms-cases:
  expect: {U.a: 206.125, U.b: 5.51254}
  problem: |
    given: {U_m: 325 V, alpha: 60 deg}
    variable: {x: rad}
    cases:
      - {alpha: 60 deg}
      - {alpha: 172 deg}
    unknown: {U: V}
    laws:
      a: U = sqrt(mean(if(x < alpha, 0 V, U_m*sin(x))^2, x, 0, pi))
    find: [U]

firing-angle-for-power:
  expect: {alpha: 104.276}
  problem: |
    given: {U_m: 325 V, R: 26 ohm, P: 0.7 kW}
    variable: {x: rad}
    unknown: {alpha: {unit: deg, min: 0, max: 180}}
    laws:
      a: P = mean(if(x > alpha, (U_m*sin(x))^2/R, 0 W), x, 0, pi)
    find: [alpha]

short-fault-in-a-day:
  expect: {W: 16.1595}
  problem: |
    given: {I_n: 120 A, I_k: 18 kA, t_0: 9.3 h, t_k: 150 ms, T: 24 h, R: 45 mohm}
    variable: {t: h}
    functions:
      i(t): if(t < t_0, I_n, if(t < t_0 + t_k, I_k, I_n))
    unknown: {W: kWh}
    laws:
      a: W = integral(R*i(t)^2, t, 0, T)
    find: [W]

radio-beacon-mean-current:
  expect: {I_m: 15.9995, L: 6250.21}
  problem: |
    given: {I_s: 8 uA, I_tx: 120 mA, T: 10 min, t_p: 40 ms, t_e: 2 h, Q: 2400 mAh}
    variable: {t: s}
    unknown: {I_m: uA, L: day}
    laws:
      a: I_m = mean(if(t - T*floor(t/T) < t_p, I_tx, I_s), t, 0, t_e)
      b: L = Q/I_m
    find: [I_m, L]

sawtooth-rms-broken-period:
  expect: {U: 6.61816}
  problem: |
    given: {U_p: 12 V, T: 4 ms, t_e: 15 ms}
    variable: {t: ms}
    unknown: {U: V, u: {unit: V, of: t}}
    laws:
      a: U = sqrt(mean(u^2, t, 0, t_e))
      b: u = U_p*(t/T - floor(t/T))
    find: [U]

battery-charger-mean:
  expect: {I_av: 3.89063, I_rms: 6.24307}
  problem: |
    given: {U_m: 17 V, E: 12.6 V, R: 350 mohm, f: 50 Hz}
    variable: {t: ms}
    unknown: {i: {unit: A, of: t}, I_av: A, I_rms: A}
    laws:
      a: i = max(abs(U_m*sin(2*pi*f*t)) - E, 0 V)/R
      b: I_av = mean(i, t, 0, 1/f)
      c: I_rms = sqrt(mean(i^2, t, 0, 1/f))
    find: [I_av, I_rms]

load-curve-loss-hours:
  expect: {P_max: 460, W: 6.635, tau: 10.0521}
  problem: |
    given: {T: 24 h}
    variable: {t: h}
    tables:
      load:
        columns: {t: h, load: kW}
        read: linear
        rows:
          - [0, 120]
          - [6, 140]
          - [9, 380]
          - [13, 310]
          - [18, 460]
          - [21, 300]
          - [24, 120]
    unknown: {P_max: kW, W: MWh, tau: h}
    laws:
      a: P_max = maximum(load(t), t, 0, T)
      b: W = integral(load(t), t, 0, T)
      c: tau = integral((load(t)/P_max)^2, t, 0, T)
    find: [P_max, W, tau]

peak-shaving-threshold:
  expect: {P_c: 343.481}
  problem: |
    given: {T: 24 h, W_b: 400 kWh}
    variable: {t: h}
    tables:
      load:
        columns: {t: h, load: kW}
        read: linear
        rows:
          - [0, 120]
          - [6, 140]
          - [9, 380]
          - [13, 310]
          - [18, 460]
          - [21, 300]
          - [24, 120]
    unknown: {P_c: {unit: kW, min: 150, max: 460}}
    laws:
      a: W_b = integral(max(load(t) - P_c, 0 kW), t, 0, T)
    find: [P_c]

nearest-readings-energy:
  expect: {W: 5585}
  problem: |
    given: {t_1: 1 h, t_2: 20 h}
    variable: {t: h}
    tables:
      load:
        columns: {t: h, load: kW}
        read: nearest
        rows:
          - [0, 120]
          - [6, 140]
          - [9, 380]
          - [13, 310]
          - [18, 460]
          - [21, 300]
          - [24, 120]
    unknown: {W: kWh}
    laws:
      a: W = integral(load(t), t, t_1, t_2)
    find: [W]

wind-yield-rayleigh:
  expect: {W: 5.59156}
  problem: |
    given: {c: 7.5 m/s, v_out: 25 m/s, T: 8760 h}
    variable: {v: m/s}
    tables:
      power:
        columns: {v: m/s, power: kW}
        read: linear
        rows:
          - [0, 0]
          - [3, 0]
          - [6, 300]
          - [9, 1100]
          - [12, 2000]
          - [25, 2000]
    unknown: {W: GWh}
    laws:
      a: W = T*integral(power(v)*2*v/c^2*exp(-(v/c)^2), v, 0, v_out)
    find: [W]

billet-end-temperature:
  expect: {theta_2: 803.825}
  problem: |
    given: {m: 0.4 t, Q: 62 kWh, theta_1: 25 degC}
    variable: {theta: degC}
    tables:
      steel:
        columns: {theta: degC, c: J/(kg*K)}
        read: linear
        rows:
          - [20, 460]
          - [200, 520]
          - [400, 610]
          - [600, 770]
          - [730, 1400]
          - [800, 800]
          - [1000, 650]
    unknown: {theta_2: {unit: degC, min: 25, max: 1000}}
    laws:
      a: Q = m*integral(steel.c(theta), theta, theta_1, theta_2)
    find: [theta_2]

heat-pump-two-argument-table:
  expect: {W: 32.4841}
  problem: |
    given: {Q: 8 kW, theta_0: -10 degC, b: 1.5 K/h, theta_f: 42 degC, T: 12 h}
    variable: {t: h}
    tables:
      cop:
        columns: {theta: degC, cop: 1}
        across: {theta_s: [35 degC, 55 degC]}
        read: linear
        rows:
          - [-15, 2.3, 1.5]
          - [-5, 3.0, 2.0]
          - [5, 4.0, 2.6]
          - [15, 5.4, 3.4]
    unknown: {W: kWh}
    laws:
      a: W = integral(Q/cop(theta_0 + b*t, theta_f), t, 0, T)
    find: [W]

heat-pump-nearest-two-arguments:
  expect: {W: 43.0709}
  problem: |
    given: {Q: 8 kW, theta_0: -12 degC, b: 2 K/h, theta_f: 50 degC, T: 12 h}
    variable: {t: h}
    tables:
      cop:
        columns: {theta: degC, cop: 1}
        across: {theta_s: [35 degC, 55 degC]}
        read: nearest
        rows:
          - [-15, 2.3, 1.5]
          - [-5, 3.0, 2.0]
          - [5, 4.0, 2.6]
          - [15, 5.4, 3.4]
    unknown: {W: kWh}
    laws:
      a: W = integral(Q/cop(theta_0 + b*t, theta_f), t, 0, T)
    find: [W]

field-weakening-run-up:
  expect: {t_a: 13.4877}
  problem: |
    given: {J: 6 kg*m^2, M_n: 400 N*m, P_n: 60 kW, M_L: 90 N*m, n_2: 3600 rpm}
    variable: {n: rpm}
    functions:
      M(n): if(2*pi*n*M_n < P_n, M_n, P_n/(2*pi*n))
    unknown: {t_a: s}
    laws:
      a: t_a = integral(2*pi*J/(M(n) - M_L), n, 0, n_2)
    find: [t_a]

fundamental-of-quasi-square:
  expect: {U_1: 595.435, U_5: 119.087}
  problem: |
    given: {U_d: 540 V, beta: 120 deg}
    variable: {x: rad}
    functions:
      u(x): if(abs(x - pi/2) < beta/2, U_d, 0 V)
    unknown: {U_1: V, U_5: V}
    laws:
      a: U_1 = 2/pi*integral(u(x)*sin(x), x, 0, pi)
      b: U_5 = abs(2/pi*integral(u(x)*sin(5*x), x, 0, pi))
    find: [U_1, U_5]

spring-with-bump-stop:
  expect: {s: 93.0472}
  problem: |
    given: {k_1: 30 N/mm, k_2: 220 N/mm, x_0: 60 mm, W: 0.25 kJ}
    variable: {x: mm}
    unknown: {s: {unit: mm, min: 0, max: 300}}
    laws:
      a: W = integral(k_1*x + k_2*max(x - x_0, 0 mm), x, 0, s)
    find: [s]

insulation-ageing-overload:
  expect: {L: 22.5}
  problem: |
    given: {theta_n: 92 degC, theta_o: 128 degC, theta_r: 98 degC, D: 6 K, t_1: 17 h, t_o: 20 min, T: 24 h}
    variable: {t: h}
    unknown: {L: h, theta: {unit: degC, of: t}}
    laws:
      a: theta = if(t > t_1 and t < t_1 + t_o, theta_o, theta_n)
      b: L = integral(2^((theta - theta_r)/D), t, 0, T)
    find: [L]

staircase-heater-energy:
  expect: {W: 7.75}
  problem: |
    given: {P_s: 3 kW, t_s: 7 min, N: 5, T: 0.75 h}
    variable: {t: min}
    unknown: {W: kWh}
    laws:
      a: W = integral(P_s*min(floor(t/t_s) + 1, N), t, 0, T)
    find: [W]

surge-tail-above-threshold:
  expect: {W: 106.867}
  problem: |
    given: {U_0: 6 kV, tau: 70 us, U_c: 900 V, R: 2 ohm}
    variable: {t: us}
    unknown: {W: J}
    laws:
      a: W = integral(U_c*max(U_0*exp(-t/tau) - U_c, 0 V)/R, t, 0, inf)
    find: [W]

absolute-error-integral:
  expect: {IAE: 2.69195}
  problem: |
    given: {e_0: 5 mm, sigma: 1.2 1/s, omega: 3.8 rad/s, T: 6 s}
    variable: {t: s}
    unknown: {IAE: mm*s}
    laws:
      a: IAE = integral(abs(e_0*exp(-sigma*t)*cos(omega*t)), t, 0, T)
    find: [IAE]

heater-switched-off:
  expect: {theta_2: 26.5407}
  problem: |
    given: {C: 90 kJ/K, G: 40 W/K, P: 3 kW, theta_a: 18 degC, t_1: 50 min, t_2: 2 h}
    variable: {t: min}
    unknown: {theta: {unit: degC, of: t}, theta_2: degC}
    laws:
      a: C*diff(theta, t) = if(t < t_1, P, 0 W) - G*(theta - theta_a)
      b: theta(0) = theta_a
      c: theta_2 = theta(t_2)
    find: [theta_2]

motor-s3-duty:
  expect: {theta_e: 95.6713}
  problem: |
    given: {C: 36 kJ/K, G: 20 W/K, P: 2.8 kW, T: 10 min, D: 40 %, theta_a: 40 degC, t_e: 64 min}
    variable: {t: min}
    functions:
      p(t): if(t/T - floor(t/T) < D, P, 0 W)
    unknown: {theta: {unit: degC, of: t}, theta_e: degC}
    laws:
      a: C*diff(theta, t) + G*(theta - theta_a) = p(t)
      b: theta(0) = theta_a
      c: theta_e = theta(t_e)
    find: [theta_e]

cable-fault-pulse:
  expect: {theta_e: 40.6695}
  problem: |
    given: {C: 350 J/(m*K), G: 0.5 W/(m*K), p_n: 15 W/m, p_k: 60 kW/m, t_0: 40 min, t_k: 0.5 s, t_e: 1 h, theta_a: 20 degC}
    variable: {t: s}
    unknown: {theta: {unit: degC, of: t}, p: {unit: W/m, of: t}, theta_e: degC}
    laws:
      a: p = if(t < t_0, p_n, if(t < t_0 + t_k, p_k, 0 [W/m]))
      b: C*diff(theta, t) = p - G*(theta - theta_a)
      c: theta(0) = theta_a
      d: theta_e = theta(t_e)
    find: [theta_e]

boost-heater-drops-out:
  expect: {t_b: 4.1412}
  problem: |
    given: {C: 500 kJ/K, G: 25 W/K, P_1: 6 kW, P_2: 2 kW, theta_s: 50 degC, theta_a: 15 degC, theta_b: 70 degC}
    variable: {t: h}
    unknown: {theta: {unit: degC, of: t}, t_b: {unit: h, min: 0}}
    laws:
      a: C*diff(theta, t) = if(theta < theta_s, P_1, P_2) - G*(theta - theta_a)
      b: theta(0) = theta_a
      c: theta(t_b) = theta_b
    find: [t_b]

fan-cuts-in:
  expect: {theta_e: 70.989}
  problem: |
    given: {C: 12 kJ/K, G_1: 4 W/K, G_2: 14 W/K, P: 700 W, theta_s: 60 degC, theta_a: 25 degC, t_e: 0.5 h}
    variable: {t: s}
    functions:
      G(theta): if(theta > theta_s, G_2, G_1)
    unknown: {theta: {unit: degC, of: t}, theta_e: degC}
    laws:
      a: C*diff(theta, t) = P - G(theta)*(theta - theta_a)
      b: theta(0) = theta_a
      c: theta_e = theta(t_e)
    find: [theta_e]

saturated-p-controller:
  expect: {theta_e: 67.619}
  problem: |
    given: {C: 60 kJ/K, G: 30 W/K, P_max: 3 kW, K: 150 W/K, theta_w: 80 degC, theta_a: 20 degC, t_e: 25 min}
    variable: {t: min}
    unknown: {theta: {unit: degC, of: t}, theta_e: degC}
    laws:
      a: C*diff(theta, t) = min(P_max, max(0 W, K*(theta_w - theta))) - G*(theta - theta_a)
      b: theta(0) = theta_a
      c: theta_e = theta(t_e)
    find: [theta_e]

furnace-with-table-capacity:
  expect: {t_b: 48.1255}
  problem: |
    given: {m: 50 kg, P: 15 kW, G: 9 W/K, theta_a: 20 degC, theta_0: 30 degC, theta_b: 850 degC}
    variable: {t: min}
    tables:
      steel:
        columns: {theta: degC, c: J/(kg*K)}
        read: linear
        rows:
          - [20, 460]
          - [200, 520]
          - [400, 610]
          - [600, 770]
          - [730, 1400]
          - [800, 800]
          - [1000, 650]
    unknown: {theta: {unit: degC, of: t}, t_b: {unit: min, min: 0}}
    laws:
      a: m*steel.c(theta)*diff(theta, t) = P - G*(theta - theta_a)
      b: theta(0) = theta_0
      c: theta(t_b) = theta_b
    find: [t_b]

transformer-on-load-curve:
  expect: {theta_e: 74.0624}
  problem: |
    given: {tau: 3 h, D: 55 K, P_n: 400 kW, theta_a: 20 degC, theta_0: 35 degC, t_e: 20 h}
    variable: {t: h}
    tables:
      load:
        columns: {t: h, load: kW}
        read: linear
        rows:
          - [0, 120]
          - [6, 140]
          - [9, 380]
          - [13, 310]
          - [18, 460]
          - [21, 300]
          - [24, 120]
    unknown: {theta: {unit: degC, of: t}, theta_e: degC}
    laws:
      a: tau*diff(theta, t) + theta - theta_a = D*(load(t)/P_n)^2
      b: theta(0) = theta_0
      c: theta_e = theta(t_e)
    find: [theta_e]

tank-heated-by-heat-pump:
  expect: {t_b: 0.990399}
  problem: |
    given: {C: 1.25 MJ/K, P: 2 kW, theta_e: 1 degC, theta_0: 36 degC, theta_b: 53 degC}
    variable: {t: h}
    tables:
      cop:
        columns: {theta: degC, cop: 1}
        across: {theta_s: [35 degC, 55 degC]}
        read: linear
        rows:
          - [-15, 2.3, 1.5]
          - [-5, 3.0, 2.0]
          - [5, 4.0, 2.6]
          - [15, 5.4, 3.4]
    unknown: {theta: {unit: degC, of: t}, t_b: {unit: h, min: 0}}
    laws:
      a: C*diff(theta, t) = P*cop(theta_e, theta)
      b: theta(0) = theta_0
      c: theta(t_b) = theta_b
    find: [t_b]

preheat-time-unknown-corner:
  expect: {t_1: 4.0165}
  problem: |
    given: {C: 8 MJ/K, G: 250 W/K, P_1: 14 kW, P_2: 4 kW, theta_a: -4 degC, theta_0: 12 degC, theta_w: 20 degC, t_e: 6 h}
    variable: {t: h}
    unknown: {theta: {unit: degC, of: t}, t_1: {unit: h, min: 0, max: 6}}
    laws:
      a: C*diff(theta, t) = if(t < t_1, P_2, P_1) - G*(theta - theta_a)
      b: theta(0) = theta_0
      c: theta(t_e) = theta_w
    find: [t_1]

tank-with-overflow-weir:
  expect: {h_e: 129.501}
  problem: |
    given: {A: 4 m^2, Q: 72 m^3/h, a: 25 cm^2, b: 12 cm, mu: 0.42, h_w: 120 cm, h_0: 20 cm, t_e: 8 min}
    variable: {t: s}
    unknown: {h: {unit: m, of: t}, h_e: cm}
    laws:
      a: A*diff(h, t) = Q - a*sqrt(2*g_n*h) - mu*b*sqrt(2*g_n)*max(h - h_w, 0 m)^1.5
      b: h(0) = h_0
      c: h_e = h(t_e)
    find: [h_e]

cc-cv-supercapacitor:
  expect: {u_e: 46.376}
  problem: |
    given: {C: 150 F, U_s: 48 V, R: 400 mohm, I_max: 30 A, t_e: 5 min}
    variable: {t: s}
    unknown: {u: {unit: V, of: t}, u_e: V}
    laws:
      a: C*diff(u, t) = min(I_max, (U_s - u)/R)
      b: u(0) = 0 V
      c: u_e = u(t_e)
    find: [u_e]

pwm-inductor-current:
  expect: {i_e: 6.58347}
  problem: |
    given: {L: 4 mH, R: 2 ohm, U: 48 V, f: 2 kHz, D: 30 %, t_e: 4.1 ms}
    variable: {t: ms}
    unknown: {i: {unit: A, of: t}, i_e: A}
    laws:
      a: L*diff(i, t) + R*i = if(f*t - floor(f*t) < D, U, 0 V)
      b: i(0) = 0 A
      c: i_e = i(t_e)
    find: [i_e]

rectified-sine-on-rl:
  expect: {i_e: 41.6981}
  problem: |
    given: {L: 80 mH, R: 5 ohm, U_m: 325 V, f: 50 Hz, t_e: 47 ms}
    variable: {t: ms}
    unknown: {i: {unit: A, of: t}, i_e: A}
    laws:
      a: L*diff(i, t) + R*i = abs(U_m*sin(2*pi*f*t))
      b: i(0) = 0 A
      c: i_e = i(t_e)
    find: [i_e]

drag-reverses-with-velocity:
  expect: {v_e: -160.304}
  problem: |
    given: {m: 80 kg, k: 0.25 kg/m, v_0: 108 km/h, t_e: 9 s}
    variable: {t: s}
    unknown: {v: {unit: m/s, of: t}, v_e: km/h}
    laws:
      a: m*diff(v, t) = -m*g_n - k*v*abs(v)
      b: v(0) = v_0
      c: v_e = v(t_e)
    find: [v_e]

induction-start-torque-table:
  expect: {t_b: 1.89464}
  problem: |
    given: {J: 1.8 kg*m^2, M_L: 60 N*m, n_b: 1420 rpm}
    variable: {t: s}
    tables:
      torque:
        columns: {n: rpm, torque: N*m}
        read: linear
        rows:
          - [0, 190]
          - [300, 170]
          - [900, 230]
          - [1200, 280]
          - [1400, 150]
          - [1500, 0]
    unknown: {n: {unit: rpm, of: t}, t_b: {unit: s, min: 0}}
    laws:
      a: 2*pi*J*diff(n, t) = torque(n) - M_L
      b: n(0) = 0 rpm
      c: n(t_b) = n_b
    find: [t_b]

cold-part-warming-natural-convection:
  expect: {theta_e.a: 7.17619, theta_e.b: 37.6236}
  problem: |
    given: {C: 4 kJ/K, G: 1.5 W/K, D: 10 K, theta_a: 20 degC, theta_0: -25 degC, t_e: 45 min}
    variable: {t: min}
    cases:
      - {theta_0: -25 degC}
      - {theta_0: 90 degC}
    unknown: {theta: {unit: degC, of: t}, theta_e: degC}
    laws:
      a: C*diff(theta, t) = -G*abs((theta - theta_a)/D)^0.25*(theta - theta_a)
      b: theta(0) = theta_0
      c: theta_e = theta(t_e)
    find: [theta_e]

duct-heating-nearest-profile:
  expect: {theta_e: 39.0905}
  problem: |
    given: {tau: 4 h, R: 0.1 K/kW, theta_a: 10 degC, t_e: 14 h}
    variable: {t: h}
    tables:
      load:
        columns: {t: h, load: kW}
        read: nearest
        rows:
          - [0, 120]
          - [6, 140]
          - [9, 380]
          - [13, 310]
          - [18, 460]
          - [21, 300]
          - [24, 120]
    unknown: {theta: {unit: degC, of: t}, theta_e: degC}
    laws:
      a: tau*diff(theta, t) + theta - theta_a = R*load(t)
      b: theta(0) = theta_a
      c: theta_e = theta(t_e)
    find: [theta_e]

hammer-pulse-on-spring-mass:
  expect: {x_e: 11.9294}
  problem: |
    given: {m: 50 kg, k: 80 N/mm, F: 12 kN, t_0: 0.3 s, t_p: 2 ms, t_e: 0.5 s}
    variable: {t: s}
    unknown: {x: {unit: mm, of: t}, x_e: mm}
    laws:
      a: m*diff(x, t, 2) + k*x = if(t < t_0, 0 N, if(t < t_0 + t_p, F, 0 N))
      b: x(0) = 0 mm
      c: x'(0) = 0 [m/s]
      d: x_e = x(t_e)
    find: [x_e]

wagon-buffer-with-gap:
  expect: {x_e: -166.784}
  problem: |
    given: {m: 10 t, k: 2 kN/mm, s: 50 mm, v_0: 5.4 km/h, t_e: 0.4 s}
    variable: {t: s}
    unknown: {x: {unit: mm, of: t}, x_e: mm}
    laws:
      a: m*diff(x, t, 2) = -k*max(x - s, 0 mm)
      b: x(0) = 0 mm
      c: x'(0) = v_0
      d: x_e = x(t_e)
    find: [x_e]

rlc-ramp-then-hold:
  expect: {u_e: 26.9626}
  problem: |
    given: {L: 10 mH, R: 8 ohm, C: 47 uF, U: 24 V, t_r: 1.5 ms, t_e: 4 ms}
    variable: {t: ms}
    unknown: {u: {unit: V, of: t}, u_e: V}
    laws:
      a: L*C*diff(u, t, 2) + R*C*diff(u, t) + u = U*min(t/t_r, 1)
      b: u(0) = 0 V
      c: u'(0) = 0 [V/s]
      d: u_e = u(t_e)
    find: [u_e]

surge-tank-quadratic-friction:
  expect: {z_e: 48.6168}
  problem: |
    given: {L: 800 m, A: 3 m^2, A_s: 20 m^2, k: 0.08 1/m, z_0: 4 m, t_e: 3 min}
    variable: {t: s}
    unknown: {z: {unit: m, of: t}, z_e: cm}
    laws:
      a: diff(z, t, 2) + k*diff(z, t)*abs(diff(z, t)) + g_n*A/(L*A_s)*z = 0
      b: z(0) = z_0
      c: z'(0) = 0 [m/s]
      d: z_e = z(t_e)
    find: [z_e]

rod-heated-in-part:
  expect: {theta_0: 70.3333}
  problem: |
    given: {lambda: 45 W/(m*K), q: 0.8 MW/m^3, a: 30 mm, L: 10 cm, theta_w: 25 degC}
    variable: {x: mm}
    unknown: {theta: {unit: degC, of: x}, theta_0: degC}
    laws:
      a: lambda*diff(theta, x, 2) + if(x < a, q, 0 [W/m^3]) = 0
      b: theta'(0) = 0
      c: theta(L) = theta_w
      d: theta_0 = theta(0)
    find: [theta_0]

beam-point-load-deflection:
  expect: {w_m: 3.88807}
  problem: |
    given: {F: 15 kN, a: 1.2 m, L: 4 m, E: 210 GPa, I: 1940 cm^4}
    variable: {x: m}
    functions:
      M(x): F*min(x*(L - a), a*(L - x))/L
    unknown: {w: {unit: mm, of: x}, w_m: mm}
    laws:
      a: E*I*diff(w, x, 2) = -M(x)
      b: w(0) = 0 mm
      c: w(L) = 0 mm
      d: w_m = w(L/2)
    find: [w_m]

swing-with-fault-clearing:
  expect: {delta_e: 53.8883}
  problem: |
    given: {H: 4 s, f: 50 Hz, p_m: 0.8, p_1: 0.4, p_2: 1.6, t_c: 120 ms, delta_0: 25 deg, t_e: 0.3 s}
    variable: {t: s}
    unknown: {delta: {unit: deg, of: t}, delta_e: deg}
    laws:
      a: H/(pi*f)*diff(delta, t, 2) = p_m - if(t < t_c, p_1, p_2)*sin(delta)
      b: delta(0) = delta_0
      c: delta'(0) = 0
      d: delta_e = delta(t_e)
    find: [delta_e]

bending-moment-peak-at-corner:
  expect: {M_max: 79.0625, x_m: 2.5}
  problem: |
    given: {q: 4 kN/m, F: 30 kN, a: 250 cm, L: 8 m}
    variable: {x: m}
    functions:
      M(x): q*x*(L - x)/2 + F*min(x*(L - a), a*(L - x))/L
    unknown: {M_max: kN*m, x_m: m}
    laws:
      a: M_max = maximum(M(x), x, 0, L)
      b: x_m = argmax(M(x), x, 0, L)
    find: [M_max, x_m]

pv-maximum-power-table:
  expect: {P_m: 240.833, U_m: 28.3333}
  problem: |
    given: {U_oc: 40 V}
    variable: {u: V}
    tables:
      current:
        columns: {u: V, current: A}
        read: linear
        rows:
          - [0, 9.2]
          - [20, 9.0]
          - [28, 8.6]
          - [32, 7.4]
          - [36, 4.6]
          - [40, 0]
    unknown: {P_m: W, U_m: V}
    laws:
      a: P_m = maximum(u*current(u), u, 0, U_oc)
      b: U_m = argmax(u*current(u), u, 0, U_oc)
    find: [P_m, U_m]

peak-fault-current-abs:
  expect: {i_p: 12.6298}
  problem: |
    given: {I_m: -8 kA, f: 50 Hz, psi: 10 deg, phi: 80 deg, tau: 18 ms, T: 60 ms}
    variable: {t: ms}
    unknown: {i: {unit: kA, of: t}, i_p: kA}
    laws:
      a: i = I_m*(sin(2*pi*f*t + psi - phi) - sin(psi - phi)*exp(-t/tau))
      b: i_p = maximum(abs(i), t, 0, T)
    find: [i_p]

parallel-transformers-whole:
  expect: {n: 4, P: 105.129}
  problem: |
    given: {P_0: 12 kW, P_k: 65 kW, S: 3 MVA, S_n: 1600 kVA}
    variable: {x: 1}
    functions:
      loss(x): x*P_0 + P_k*(S/S_n)^2/x
    unknown: {n: {unit: 1, whole: nearest}, P: kW}
    laws:
      a: n = argmin(loss(x), x, 1, 8)
      b: P = loss(n)
    find: [n, P]

cells-in-series-whole:
  expect: {n: 12}
  problem: |
    given: {E: 1.5 V, r: 500 mohm, R: 1.5 ohm, N: 48}
    variable: {x: 1}
    unknown: {n: {unit: 1, whole: nearest}}
    laws:
      a: n = argmax(x*E/(R + x^2*r/N), x, 1, N)
    find: [n]

compressor-stages-whole:
  expect: {n: 5, w: 563.138}
  problem: |
    given: {p_1: 1 bar, p_2: 15 MPa, kappa: 1.4, w_0: 85 kJ/kg, w_s: 14 kJ/kg}
    variable: {x: 1}
    functions:
      work(x): x*kappa/(kappa - 1)*w_0*((p_2/p_1)^((kappa - 1)/(kappa*x)) - 1) + x*w_s
    unknown: {n: {unit: 1, whole: nearest}, w: kJ/kg}
    laws:
      a: n = argmin(work(x), x, 1, 10)
      b: w = work(n)
    find: [n, w]

reverse-flow-orifice:
  expect: {Q: -124.62}
  problem: |
    given: {dp: -0.35 bar, rho: 998 kg/m^3, A: 4 cm^2, mu: 0.62}
    unknown: {Q: L/min}
    laws:
      a: Q = mu*A*dp/abs(dp)*sqrt(2*abs(dp)/rho)
    find: [Q]

compressive-stress-roots:
  expect: {sigma_2: -138.64, sigma_v: 133.323, sigma_a: 120}
  problem: |
    given: {sigma_x: -120 MPa, sigma_y: -30 MPa, tau: -45 MPa}
    unknown: {sigma_2: MPa, sigma_v: MPa, sigma_a: MPa}
    laws:
      a: sigma_2 = (sigma_x + sigma_y)/2 - sqrt(((sigma_x - sigma_y)/2)^2 + tau^2)
      b: sigma_v = sqrt(sigma_x^2 - sigma_x*sigma_y + sigma_y^2 + 3*tau^2)
      c: sigma_a = sqrt(sigma_x^2)
    find: [sigma_2, sigma_v, sigma_a]

cubic-spring-pulled-back:
  expect: {x: -30, W: 4.05}
  problem: |
    given: {F: -540 N, k: 0.02 N/mm^3}
    variable: {s: mm}
    unknown: {x: mm, W: J}
    laws:
      a: x = cbrt(F/k)
      b: W = integral(k*s^3, s, 0, x)
    find: [x, W]

network-branch-signed-loss:
  expect: {Q: -7.69944}
  problem: |
    given: {dp: -18 kPa, R_1: 3 kPa*s^2/L^2, R_2: 2 kPa*s/L}
    unknown: {Q: m^3/h}
    laws:
      a: dp = R_1*Q*abs(Q) + R_2*Q
    find: [Q]

coil-parallel-resonance:
  expect: {f: 0.895079}
  problem: |
    given: {R: 30 ohm, L: 12 mH, C: 2.2 uF}
    unknown: {Z: {unit: ohm, complex: true}, f: {unit: kHz, min: 0.1}}
    laws:
      a: Z = 1/(1/(R + j*2*pi*f*L) + j*2*pi*f*C)
      b: im(Z) = 0
    find: [f]

dropper-capacitor-abs:
  expect: {C: 0.874318}
  problem: |
    given: {R: 1.2 kohm, U: 230 V, I: 60 mA, f: 50 Hz}
    unknown: {Z: {unit: ohm, complex: true}, C: {unit: uF, min: 0}}
    laws:
      a: Z = R + 1/(j*2*pi*f*C)
      b: abs(Z) = U/I
    find: [C]

compensation-to-an-angle:
  expect: {C: 63.5402}
  problem: |
    given: {R: 18 ohm, L: 90 mH, f: 50 Hz, phi: 18 deg}
    unknown: {Z: {unit: ohm, complex: true}, C: {unit: uF, min: 0}}
    laws:
      a: 1/Z = 1/(R + j*2*pi*f*L) + j*2*pi*f*C
      b: arg(Z) = phi
    find: [C]

gain-margin-phase-crossover:
  expect: {omega: 7.07107, A_m: 13.0643}
  problem: |
    given: {K: 6 1/s, T_1: 0.5 s, T_2: 40 ms}
    unknown: {G: {unit: 1, complex: true}, omega: {unit: rad/s, min: 0.1, max: 1000}, A_m: dB}
    laws:
      a: G = K/(j*omega*(1 + j*omega*T_1)*(1 + j*omega*T_2))
      b: im(G) = 0
      c: A_m = -20*log10(abs(G))
    find: [omega, A_m]

late-voltage-crossing:
  expect: {t: 1006.78}
  problem: |
    given: {U_m: 325 V, f: 50 Hz, psi: 20 deg, u: 200 V}
    unknown: {t: {unit: ms, min: 1003, max: 1015}}
    laws:
      a: u = U_m*sin(2*pi*f*t + psi)
    find: [t]

tide-on-tenth-day:
  expect: {t: 221.755}
  problem: |
    given: {h_0: 3.1 m, A: 180 cm, T: 12.42 h, h: 4.2 m}
    unknown: {t: {unit: h, min: 216, max: 240, root: smallest}}
    laws:
      a: h = h_0 + A*cos(2*pi*t/T)
    find: [t]

sixth-slab-eigenvalue:
  expect: {mu: 15.8088}
  problem: |
    given: {alpha: 400 W/(m^2*K), s: 60 mm, lambda: 15 W/(m*K)}
    unknown: {Bi: 1, mu: {unit: 1, min: 15.71, max: 17.2}}
    laws:
      a: Bi = alpha*s/lambda
      b: mu*tan(mu) = Bi
    find: [mu]

oil-line-regimes-verdict:
  expect: {dp.a: 0.531705, dp.b: 6.89865}
  problem: |
    given: {Q: 30 L/min, d: 20 mm, l: 15 m, nu: 32 cSt, rho: 870 kg/m^3, dp_max: 2 bar}
    cases:
      - {Q: 30 L/min}
      - {Q: 140 L/min}
    verdicts:
      line: {fits: dp < dp_max, narrow: otherwise}
    text:
      en:
        verdicts:
          line: {fits: The line will do., narrow: The line is too narrow.}
    unknown: {w: m/s, Re: 1, f: 1, dp: bar}
    laws:
      a: w = 4*Q/(pi*d^2)
      b: Re = w*d/nu
      c: [{name: laminar, when: Re < 2300, law: f = 64/Re}, {name: turbulent, when: otherwise, law: f = 0.3164/Re^0.25}]
      d: dp = f*l/d*rho*w^2/2
    find: [dp, line]

duty-cycle-equivalent-torque:
  expect: {M_eq: 97.6423, M_av: 69.0805}
  problem: |
    given: {beta: 0.5}
    series:
      duty:
        index: i
        rows:
          - {M: 210 N*m, t: 4 s}
          - {M: 95 N*m, t: 50 s}
          - {M: -140 N*m, t: 3 s}
          - {M: 0 N*m, t: 0.5 min}
    unknown: {M_eq: N*m, M_av: N*m}
    laws:
      a: M_eq = sqrt(sum(M_i^2*t_i, i)/sum(if(abs(M_i) > 0 [N*m], 1, beta)*t_i, i))
      b: M_av = sum(abs(M_i)*t_i, i)/sum(t_i, i)
    find: [M_eq, M_av]

bin-method-series-table:
  expect: {W: 2.96942}
  problem: |
    given: {G: 300 W/K, theta_b: 10 degC, theta_f: 45 degC}
    tables:
      cop:
        columns: {theta: degC, cop: 1}
        across: {theta_s: [35 degC, 55 degC]}
        read: linear
        rows:
          - [-15, 2.3, 1.5]
          - [-5, 3.0, 2.0]
          - [5, 4.0, 2.6]
          - [15, 5.4, 3.4]
    series:
      bins:
        index: i
        rows:
          - {theta: -12 degC, t: 150 h}
          - {theta: -3 degC, t: 900 h}
          - {theta: 4 degC, t: 2100 h}
          - {theta: 12 degC, t: 1500 h}
    unknown: {W_i: kWh, W: MWh}
    laws:
      a: W_i = G*max(theta_b - theta_i, 0 K)*t_i/cop(theta_i, theta_f)
      b: W = sum(W_i, i)
    find: [W]

hourly-sum-over-threshold:
  expect: {W: 885}
  problem: |
    given: {t_s: 1 h, P_c: 300 kW}
    tables:
      load:
        columns: {t: h, load: kW}
        read: linear
        rows:
          - [0, 120]
          - [6, 140]
          - [9, 380]
          - [13, 310]
          - [18, 460]
          - [21, 300]
          - [24, 120]
    unknown: {W: kWh}
    laws:
      a: W = sum(max(load(k*t_s) - P_c, 0 kW)*t_s, k, 1, 24)
    find: [W]

