given:
  a: {value: 2, range: [2, 4], step: 0.1}
  b: 5
unknown:
  x: {unit: 1, min: 0, root: smallest}
  y: {unit: 1, min: 0}
laws:
  first: x*exp(x/10) + y*exp(y/10) = b
  second: x*ln(1 + x) + a*y*ln(1 + y) = b + 1.5
find: [x, y]
