# The inverse question for five cases, which the key tabulates and plots.
format: 1
extends: hot-plate-efficiency
given:
  C_plate: {value: 1200 J/K, range: [600, 1200], step: 100}
  V: {value: 0.5 L, range: [0.2, 0.5], step: 0.05}
  theta_plate: null
  t: {value: 1 min, symbol: 't_{b}'}
cases:
  - {t: 1}
  - {t: 2}
  - {t: 3}
  - {t: 4}
  - {t: 5}
unknown:
  C_w: null
  theta_0: null
  eta: null
  P: W
laws:
  water: null
  capacity: C = C_plate + C_pot + c_v*V
  contact: null
  efficiency: null
  start: theta(0) = theta_a
find: [P]
require: null
points: {C: 1, R: 1, law.contact: null, law.balance: 3, t: null, eta: null, P: 0.6, figure.power: 2}
mistakes:
  in_series: null
  water_only: {capacity: C = c_v*V}
figures:
  power:
    in: key
    after: balance
    plot:
      x: {name: t, from: 0.8, to: 5.5, step: 1}
      y: {name: P, from: 0}
      marks:
        - {x: t, y: P}
reference:
  - set: {t: 1 min}
    expect: {P: 4587.7 W}
  - set: {t: 5 min}
    expect: {P: 1018.7 W}
text:
  sr:
    title: Снага у зависности од времена до кључања
    statement: >-
      Грејна плоча има топлотни капацитет {{ C_plate }} и топлотни отпор према околини {{ R_plate }}. На њој је посуда
      топлотног капацитета {{ C_pot }} и отпора према околини {{ R_pot }}, са водом запремине {{ V }} и запреминског
      топлотног капацитета {{ c_v }}. Плоча, посуда и вода увек имају исту температуру, у почетку једнаку температури
      околине {{ theta_a }}. Израчунати снагу {{ P.symbol }} која воду загреје до {{ theta_b }} за време а) {{ t.a }},
      б) {{ t.b.value }}, в) {{ t.c.value }}, г) {{ t.d.value }}, д) {{ t.e.value }} и нацртати њену зависност од тог
      времена.
    steps:
      capacity: "Плоча, посуда и вода имају исту температуру, па се њихови топлотни капацитети сабирају:"
    captions:
      power: Потребна снага у зависности од времена до кључања
    mistakes:
      water_only: изостављени су топлотни капацитети плоче и посуде
  pl:
    title: Moc w funkcji czasu do zagotowania
    statement: >-
      Płyta grzejna ma pojemność cieplną {{ C_plate }} i opór cieplny do otoczenia {{ R_plate }}. Stoi na niej garnek o
      pojemności cieplnej {{ C_pot }} i oporze do otoczenia {{ R_pot }}, z wodą o objętości {{ V }} i objętościowej
      pojemności cieplnej {{ c_v }}. Płyta, garnek i woda mają zawsze wspólną temperaturę, początkowo równą temperaturze
      otoczenia {{ theta_a }}. Obliczyć moc {{ P.symbol }}, która ogrzeje wodę do {{ theta_b }} w czasie a) {{ t.a }},
      b) {{ t.b.value }}, c) {{ t.c.value }}, d) {{ t.d.value }}, e) {{ t.e.value }}, i wykreślić jej zależność od tego
      czasu.
    steps:
      capacity: "Płyta, garnek i woda mają wspólną temperaturę, więc ich pojemności cieplne się sumują:"
    captions:
      power: Wymagana moc w funkcji czasu do zagotowania
    mistakes:
      water_only: pominięto pojemności cieplne płyty i garnka
  cs:
    title: Příkon v závislosti na době do varu
    statement: >-
      Plotýnka má tepelnou kapacitu {{ C_plate }} a tepelný odpor vůči okolí {{ R_plate }}. Stojí na ní hrnec s tepelnou
      kapacitou {{ C_pot }} a odporem vůči okolí {{ R_pot }}, s vodou o objemu {{ V }} a objemové tepelné kapacitě
      {{ c_v }}. Plotýnka, hrnec i voda mají stále společnou teplotu, zpočátku rovnou teplotě okolí {{ theta_a }}.
      Určete příkon {{ P.symbol }}, který ohřeje vodu na {{ theta_b }} za dobu a) {{ t.a }}, b) {{ t.b.value }}, c)
      {{ t.c.value }}, d) {{ t.d.value }}, e) {{ t.e.value }}, a vyneste jeho závislost na této době do grafu.
    steps:
      capacity: "Plotýnka, hrnec a voda mají společnou teplotu, jejich tepelné kapacity se tedy sčítají:"
    captions:
      power: Potřebný příkon v závislosti na době do varu
    mistakes:
      water_only: jsou vynechány tepelné kapacity plotýnky a hrnce
  ru:
    title: Мощность в зависимости от времени закипания
    statement: >-
      Конфорка имеет теплоёмкость {{ C_plate }} и термическое сопротивление относительно окружающей среды {{ R_plate }}.
      На ней стоит кастрюля с теплоёмкостью {{ C_pot }} и сопротивлением {{ R_pot }}, с водой объёмом {{ V }} и объёмной
      теплоёмкостью {{ c_v }}. Конфорка, кастрюля и вода всегда имеют общую температуру, вначале равную температуре
      среды {{ theta_a }}. Найти мощность {{ P.symbol }}, при которой вода нагреется до {{ theta_b }} за время а)
      {{ t.a }}, б) {{ t.b.value }}, в) {{ t.c.value }}, г) {{ t.d.value }}, д) {{ t.e.value }}, и построить график её
      зависимости от этого времени.
    steps:
      capacity: "Конфорка, кастрюля и вода имеют общую температуру, поэтому их теплоёмкости складываются:"
    captions:
      power: Требуемая мощность в зависимости от времени закипания
    mistakes:
      water_only: не учтены теплоёмкости конфорки и кастрюли
  en:
    title: Power against time to boil
    statement: >-
      A hot plate has the heat capacity {{ C_plate }} and the thermal resistance to the room {{ R_plate }}. On it, a pot
      of heat capacity {{ C_pot }} and resistance to the room {{ R_pot }} holds {{ V }} of water with the volumetric
      heat capacity {{ c_v }}. Plate, pot and water are always at the same temperature, initially that of the room,
      {{ theta_a }}. Find the power {{ P.symbol }} that brings the water to {{ theta_b }} in the time a) {{ t.a }}, b)
      {{ t.b.value }}, c) {{ t.c.value }}, d) {{ t.d.value }}, e) {{ t.e.value }}, and plot it against this time.
    steps:
      capacity: "Plate, pot and water are at the same temperature, so their heat capacities add up:"
    captions:
      power: The power needed, against the time to boil
    mistakes:
      water_only: the heat capacities of plate and pot are left out
