# Steps from a series, curves of Bessel functions, two upright axes, and a parametric family.
given: {U: 220 V, R: 2.5 ohm, X: 14 ohm}
series:
  day:
    index: i
    rows:
      - {t: 5 h, room: 19 degC, theta: -5 degC}
      - {t: 14, room: 22, theta: 4}
      - {t: 24, room: 19, theta: -3}
unknown: {I_k: A}
laws:
  short: I_k = U/sqrt(R^2 + X^2)
find: [I_k]
figures:
  profile:
    in: statement
    plot:
      x: {name: t, unit: h, step: 2}
      y: {name: theta, unit: degC}
      curves:
        - {steps: room_i, until: t_i, label: inside}
        - {steps: theta_i, until: t_i, label: outside, style: dashed}
  bessel:
    in: statement
    plot:
      x: {name: u, label: '$r/\delta$', from: 0, to: 10}
      y: psi
      curves:
        - {y: re(-(1 - j)*J1((1 - j)*u)/J0((1 - j)*u)), label: psi_1}
        - {y: im(-(1 - j)*J1((1 - j)*u)/J0((1 - j)*u)), label: psi_2}
  arc:
    in: key
    plot:
      x: {name: I, unit: A, from: 0, to: I_k}
      y: {name: P, unit: W}
      y2: {name: eta, unit: "%"}
      curves:
        - {y: I*sqrt(U^2 - X^2*I^2) - R*I^2, label: P}
        - {y2: 1 - R*I/sqrt(U^2 - X^2*I^2), label: eta}
      marks: [{x: 10, y: 10 A*sqrt(U^2 - X^2*(10 A)^2) - R*(10 A)^2, x_label: I_m, y_label: P_max, label: M}]
  humid:
    in: key
    plot:
      x: {name: d, unit: g/kg, from: 0, to: 25}
      y: {name: h, unit: kJ/kg, from: 0, to: 90}
      curves:
        - x: 0.622*phi*0.00603*exp(17.62*u/(243.1 + u))
          y: (1.005*u + 2500*0.622*phi*0.00603*exp(17.62*u/(243.1 + u)))*1 [kJ/kg]
          over: {name: u, from: 0, to: 50}
          for: {phi: [25 %, 50, 75, 100]}
        - {through: [{x: 15, y: 63}, {x: 15, y: 57.5}], arrow: true, style: thick}
text:
  en: {statement: Find the current., labels: {inside: room, outside: outside}}
