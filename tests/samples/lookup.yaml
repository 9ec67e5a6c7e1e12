given:
  theta_1: {value: 40 degC, range: [20, 100], step: 1}
  theta_2: 120 degC
  R: {value: 0.25 K/W, range: [0.24, 0.3], step: 0.005}
  P: {value: 80 W, range: [50, 100], step: 5}
  v: {value: 4 m/s, range: [1, 9], step: 0.5}
tables:
  steel:
    columns: {theta: degC, c: J/(kg*K)}
    rows: [20 460, 200 520]
  gas:
    columns: {theta: degC, nu: m^2/s}
    read: nearest
    rows: [0 13e-6, 50 18e-6, 100 23e-6]
  R_sink:
    columns: {l: mm, R_sink: K/W}
    across: {P: [50 W, 100 W]}
    rows: [100 0.34 0.30, 200 0.24 0.20]
functions:
  a(T):
    formula: 2*(22224 + 930.6*T - 0.9905*T^2)*1e-9
    units: {T: K, a: V/K}
unknown: {c: J/(kg*K), nu: m^2/s, l: mm, E: mV, alpha: W/(m^2*K), Re: 1, Nu: 1, N: {unit: 1, whole: up}}
laws:
  heat: c = steel.c((theta_1 + theta_2)/2)
  viscosity: nu = gas.nu(theta_1)
  sink: R = R_sink(l, P)
  emf: E = a(theta_2)*theta_2 - a(theta_1)*theta_1
  wind: {law: alpha = 5.7 + 3.8*v, units: {alpha: W/(m^2*K), v: m/s}}
  reynolds: Re = v*l/nu
  nusselt:
    - {name: turbulent, when: Re > 3e4 and l/(1 mm) > 50, law: Nu = 0.018*Re^0.8}
    - {name: laminar, when: otherwise, law: Nu = 0.664*sqrt(Re)}
  count: N*E = 1 V
find: [c, l, alpha, Nu, N]
