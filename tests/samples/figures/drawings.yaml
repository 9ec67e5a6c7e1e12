# Sketches, and every symbol of a network.
figures:
  wall:
    in: statement
    sketch:
      - {rectangle: [0 0, 2 3], fill: hatch, label: lambda_1}
      - {rectangle: [2 0, 3 3], fill: dots, label: lambda_2}
      - {rectangle: [3 0, 3.3 3], fill: grey, label: lambda_3}
      - {dimension: [0 0, 2 0], offset: -0.5, label: d_1}
      - {dimension: [3 0, 3.3 0], offset: -0.5, label: d_3}
      - {arrow: [-1.5 1.5, -0.2 1.5], label: q}
      - {label: plaster, at: 3.9 2.6, points_at: 3.15 2.3}
      - {circle: 7 1.5, radius: 1.2, fill: crosshatch}
      - {circle: 7 1.5, radius: 0.7, fill: light, label: S}
      - {dimension: [7 0.3, 7 2.7], offset: -1.7, label: D}
      - {arrow: [4 0.3, 4.4 0.6, 4.8 0.3, 5.4 0.6], smooth: true, style: dashed}
  cube:
    in: statement
    sketch:
      - {box: [0 0 0, 3 3 3], cells: 3}
      - {box: [2 2 0, 3 3 1], fill: grey, label: theta}
      - {dimension: [0 0, 3 0], offset: -0.5, label: L}
      - {dimension: [3 0 0, 3 0 3], offset: -0.4, label: L}
      - {dot: 1.5 2.5, label: theta_1}
  symbols:
    in: statement
    network:
      - {voltage_source: U, to: up}
      - {switch: S, to: right}
      - {variable_resistor: R, flow: I}
      - inductor: L
      - fuse
      - diode
      - thyristor
      - {arc: U_arc, to: down}
      - {lamp: , to: left}
      - wattmeter
      - battery: E
      - line_transformer: T
      - block: regulator
      - {wire: 0 0, backflow: I}
      - {from: 6 1, wire: right 0.7}
      - terminal
      - {voltage: U_2, to: down}
      - terminal
      - wire: 6 0
text:
  en:
    statement: Look.
    answer: {seen: Seen.}
