# Phasors: a coil with a capacitor across it.
given:
  U: 230 V
  f: 50 Hz
  R: {value: 30 Ω, range: [20, 60], step: 5}
  L: {value: 150 mH, range: [100, 250], step: 10}
  C: {value: 20 µF, range: [10, 30], step: 2}
unknown:
  omega: rad/s
  Z_L: {unit: Ω, complex: true, symbol: '\underline{Z}_L'}
  Z_C: {unit: Ω, complex: true, symbol: '\underline{Z}_C'}
  I_total: {unit: A, complex: true, symbol: '\underline{I}'}
  I: A
  cos_phi: 1
laws:
  frequency: omega = 2*pi*f
  coil: Z_L = R + j*omega*L
  capacitor: Z_C = 1/(j*omega*C)
  node: I_total = U/Z_L + U/Z_C
  size: I = abs(I_total)
  factor: cos_phi = re(I_total)/I
find: [I, cos_phi]
reference:
  - expect: {I: 3.0003 A, cos_phi: 0.73696}
figures:
  circuit:
    in: statement
    network:
      - {ac_source: U, to: up}
      - {wire: right}
      - node:
      - {capacitor: C, to: down}
      - {from: 1 1, resistor: R, to: right}
      - {inductor: L, to: down}
      - wire: 0 0
text:
  en:
    title: Power factor of a compensated coil
    statement: >-
      A coil with {{ R }} and {{ L }} is connected in parallel with a capacitor of {{ C }} to {{ U }} at {{ f }}
      (figure {{ figure.circuit }}). Find the supply current {{ I.symbol }} and the power factor.
    steps:
      frequency: "The angular frequency is:"
      coil: "The resistance and the reactance of the coil are in series:"
      capacitor: "The capacitor has the impedance:"
      node: "With the voltage as the reference phasor, the branch currents add up:"
      size: "An ammeter shows the modulus:"
      factor: "The power factor is the share of the current that is in phase with the voltage:"
    captions: {circuit: The coil and its capacitor}
