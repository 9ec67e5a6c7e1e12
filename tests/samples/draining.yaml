given: {A: 1 m^2, a: 10 cm^2, h_0: 2 m}
variable: {t: s}
unknown: {h: {unit: m, of: t}, T: min}
laws:
  d: A*diff(h, t) = -a*sqrt(2*g_n*h)
  s: h(0) = h_0
  e: h(T) = 0
find: [T]
