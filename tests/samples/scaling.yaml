given:
  n: {value: 0.65, range: [0.4, 0.8], step: 0.05}
  k_w: 2
  k_d: 2
variable: {w: m/s, d: m, nu: m^2/s, lambda: W/(m*K), C: 1}
unknown:
  Re: {unit: 1, of: [w, d]}
  Nu: {unit: 1, of: [w, d]}
  alpha: {unit: W/(m^2*K), of: [w, d]}
  g_w: 1
  g_d: 1
laws:
  reynolds: Re = w*d/nu
  nusselt: Nu = C*Re^n
  film: Nu = alpha*d/lambda
  faster: g_w = alpha(k_w*w, d)/alpha(w, d)
  thinner: g_d = alpha(w, d/k_d)/alpha(w, d)
verdicts:
  better: {speed: g_w > g_d, diameter: otherwise}
find: [g_w, g_d, better]
