given:
  alpha_h: {value: 200 W/(m^2*K), range: [100, 400], step: 10}
  theta_h: {value: 120 degC, range: [100, 150], step: 1}
  alpha_c: 300 W/(m^2*K)
  theta_c: {value: 80 degC, range: [-20, 90], step: 1}
unknown: {q: W/m^2, theta_w: degC, T_w: K}
laws:
  hot: q = alpha_h*(theta_h - theta_w)
  cold: q = alpha_c*(theta_w - theta_c)
  absolute: T_w = theta_w
find: [theta_w, T_w]
