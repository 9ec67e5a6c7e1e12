given:
  x_1: {value: 1, range: [0.5, 1.5], step: 0.1}
variable: {x: 1}
unknown:
  y: {unit: 1, of: x}
  y_1: 1
laws:
  growth: diff(y, x) = x^2 + y^2
  start: y(0) = 0
  end: y_1 = y(x_1)
find: [y_1]
