given:
  S: {value: 95 mm^2, choose: [50, 70, 95, 120, 150]}
  d_ins: {value: 1 mm, range: [1, 2.5], step: 0.5}
  lambda_ins: 0.16 W/(m*K)
  rho_soil: {value: 2.5 m*K/W, range: [0.8, 3], step: 0.1}
  D_ref: 1000 mm
  sigma: 4.61e7 S/m
  theta_max: 70 degC
  theta_soil: {value: 10 degC, range: [-5, 25], step: 5}
unknown:
  D_c: {unit: mm, min: 0}
  D_s: mm
  R_th: m*K/W
  R_el: ohm/m
  I: {unit: A, min: 0}
laws:
  section: S = pi*D_c^2/4
  sheath: D_s = D_c + 2*d_ins
  thermal: R_th = ln(D_s/D_c)/(2*pi*lambda_ins) + rho_soil/(2*pi)*ln(D_ref/D_s)
  electric: R_el = 1/(sigma*S)
  balance: R_el*I^2 = (theta_max - theta_soil)/R_th
find: [I]
