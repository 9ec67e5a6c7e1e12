given:
  P: {value: 1000 W, range: [500, 1500], step: 50}
  D: 0.15 m
  L: 0.45 m
  Q: 0.02 m^3/s
  c_v: 1040 J/(m^3*K)
  alpha: 20 W/(m^2*K)
  theta_in: 20 degC
variable: {x: m}
unknown:
  q: W/m^2
  theta_a: {unit: degC, of: x}
  theta_s: {unit: degC, of: x}
  theta_out: degC
  theta_start: degC
laws:
  flux: q = P/(pi*D*L)
  air: c_v*Q*diff(theta_a, x) = q*pi*D
  inlet: theta_a(0) = theta_in
  film: q = alpha*(theta_s - theta_a)
  outlet: theta_out = theta_a(L)
  front: theta_start = theta_s(0)
find: [theta_s, theta_out, theta_start]
