# Three stages. Two end at a temperature; between them it is held, and the balance gives the power.
format: 1
given:
  C: {value: 400 kJ/K, range: [300, 500], step: 50}
  R: {value: 80 K/kW, range: [60, 90], step: 10}
  P_n: {value: 30 kW, range: [24, 40], step: 2}
  theta_a: 20 degC
  theta_h: {value: 620 degC, range: [560, 660], step: 20}
  theta_e: {value: 300 degC, range: [200, 350], step: 50}
  t_h: {value: 3 h, range: [2, 4], step: 0.5}
variable:
  t: s
unknown:
  theta: {unit: degC, of: t}
  P: {unit: kW, of: t}
  t_1: h
  t_3: h
  W: kWh
laws:
  balance: P = C*diff(theta, t) + (theta - theta_a)/R
  start: theta(0) = theta_a
  energy: W = integral(P, t, 0, t_3)
stages:
  heating: {law: P = P_n, until: theta = theta_h, lasts: t_1}
  holding: {law: theta = theta_h, lasts: t_h}
  cooling: {law: P = 0, until: theta = theta_e, ends: t_3}
parts:
  a: {find: [t_1], points: 4}
  b: {find: [t_3], points: 3}
  c: {find: [W], points: 3}
require:
  - P_n*R > 2*(theta_h - theta_a)
  - t_3 < 24 h
points: {law.balance: 2, t_1: 2, law.cooling: 1, t_3: 2, law.energy: 1, W: 2}
mistakes:
  no_holding: {energy: W = P_n*t_1}
figures:
  cycle:
    in: key
    after: energy
    plot:
      x: {name: t, unit: h, from: 0, to: t_3}
      y: {name: theta, from: 0}
      y2: {name: P, from: 0}
      curves:
        - {y: theta, label: theta}
        - {y2: P, label: P, style: dashed}
      marks:
        - {x: t_1, y: theta_h, lines: false}
        - {x: t_3, y: theta_e, lines: false}
reference:
  - expect: {t_1: 2.5572 h, t_3: 12.332 h, W: 99.215 kWh}
text:
  sr:
    title: Циклус жарења у електроотпорној пећи
    statement: >-
      Челични делови жаре се у коморној пећи ради уклањања унутрашњих напона. Пећ са шаржом сматрати хомогеним телом
      топлотног капацитета {{ C }}, чији је топлотни отпор према околини {{ R }}. Пећ се пуном снагом {{ P_n }} загрева
      од температуре околине {{ theta_a }} до {{ theta_h }}. Регулатор затим одржава ту температуру током {{ t_h }}. На
      крају се грејачи искључују и шаржа се хлади у затвореној пећи до {{ theta_e }}.
    parts:
      a: Одредити трајање загревања {{ t_1.symbol }}.
      b: Одредити трајање целог циклуса {{ t_3.symbol }}.
      c: Израчунати електричну енергију {{ W.symbol }} утрошену у циклусу.
    steps:
      balance: "Током целог циклуса део снаге грејача акумулише се у пећи и шаржи, а остатак се губи кроз зидове:"
      heating: "При загревању грејачи раде пуном снагом:"
      holding: "При држању температура је стална, па грејачи покривају само губитке:"
      cooling: "При хлађењу грејачи су искључени:"
      start: "Пећ полази из хладног стања:"
      energy: "Утрошена енергија је интеграл снаге грејача током циклуса:"
    captions:
      cycle: Температура пећи и снага грејача током циклуса
    mistakes:
      no_holding: изостављена је енергија утрошена током држања
    subscripts: {h: dr, e: kr}
  pl:
    title: Cykl wyżarzania w piecu oporowym
    statement: >-
      Części stalowe poddaje się wyżarzaniu odprężającemu w piecu komorowym. Piec ze wsadem traktować jako ciało
      jednorodne o pojemności cieplnej {{ C }} i oporze cieplnym do otoczenia {{ R }}. Piec nagrzewa się pełną mocą
      {{ P_n }} od temperatury otoczenia {{ theta_a }} do {{ theta_h }}. Następnie regulator utrzymuje tę temperaturę
      przez {{ t_h }}. Na koniec grzejniki zostają wyłączone i wsad stygnie w zamkniętym piecu do {{ theta_e }}.
    parts:
      a: Wyznaczyć czas nagrzewania {{ t_1.symbol }}.
      b: Wyznaczyć czas trwania całego cyklu {{ t_3.symbol }}.
      c: Obliczyć energię elektryczną {{ W.symbol }} zużytą w cyklu.
    steps:
      balance: "W całym cyklu część mocy grzejnej jest akumulowana w piecu i wsadzie, a reszta uchodzi przez ściany:"
      heating: "Podczas nagrzewania grzejniki pracują z pełną mocą:"
      holding: "Podczas wygrzewania temperatura jest stała, więc grzejniki pokrywają tylko straty:"
      cooling: "Podczas studzenia grzejniki są wyłączone:"
      start: "Na początku piec jest zimny:"
      energy: "Zużyta energia jest całką mocy grzejnej w całym cyklu:"
    captions:
      cycle: Temperatura pieca i moc grzejna w cyklu
    mistakes:
      no_holding: pominięto energię zużytą podczas wygrzewania
    subscripts: {a: ot, h: w, e: k}
  cs:
    title: Žíhací cyklus v odporové peci
    statement: >-
      Ocelové díly se v komorové peci žíhají ke snížení vnitřního pnutí. Pec se vsázkou považujte za stejnorodé těleso s
      tepelnou kapacitou {{ C }} a tepelným odporem vůči okolí {{ R }}. Pec se plným příkonem {{ P_n }} ohřeje z teploty
      okolí {{ theta_a }} na {{ theta_h }}. Regulátor pak tuto teplotu udržuje po dobu {{ t_h }}. Nakonec se topení
      vypne a vsázka chladne v zavřené peci na {{ theta_e }}.
    parts:
      a: Určete dobu ohřevu {{ t_1.symbol }}.
      b: Určete dobu celého cyklu {{ t_3.symbol }}.
      c: Vypočtěte elektrickou energii {{ W.symbol }} spotřebovanou za cyklus.
    steps:
      balance: "Po celý cyklus se část příkonu akumuluje v peci a ve vsázce a zbytek uniká stěnami:"
      heating: "Při ohřevu pracuje topení s plným příkonem:"
      holding: "Při výdrži je teplota stálá, topení tedy kryje jen ztráty:"
      cooling: "Při chladnutí je topení vypnuto:"
      start: "Na začátku je pec studená:"
      energy: "Spotřebovaná energie je časovým integrálem příkonu za celý cyklus:"
    captions:
      cycle: Teplota a příkon pece během cyklu
    mistakes:
      no_holding: je vynechána energie spotřebovaná při výdrži
    subscripts: {a: ok, h: v, e: k}
  ru:
    title: Цикл отжига в печи сопротивления
    statement: >-
      Стальные детали отжигают в камерной печи для снятия внутренних напряжений. Печь с садкой считать однородным телом
      с теплоёмкостью {{ C }} и термическим сопротивлением относительно окружающей среды {{ R }}. Печь разогревается при
      полной мощности {{ P_n }} от температуры среды {{ theta_a }} до {{ theta_h }}. Затем регулятор поддерживает эту
      температуру в течение {{ t_h }}. После этого нагреватели отключают, и садка остывает в закрытой печи до
      {{ theta_e }}.
    parts:
      a: Найти время нагрева {{ t_1.symbol }}.
      b: Найти длительность всего цикла {{ t_3.symbol }}.
      c: Вычислить расход электроэнергии {{ W.symbol }} за цикл.
    steps:
      balance: "В течение всего цикла часть мощности идёт на нагрев печи и садки, остальное теряется через стенки:"
      heating: "При нагреве печь включена на полную мощность:"
      holding: "При выдержке температура постоянна, поэтому нагреватели лишь покрывают потери:"
      cooling: "При охлаждении нагреватели отключены:"
      start: "В начале цикла печь холодная:"
      energy: "Расход энергии равен интегралу мощности за весь цикл:"
    captions:
      cycle: Температура и мощность печи в течение цикла
    mistakes:
      no_holding: не учтён расход энергии при выдержке
    subscripts: {n: ном, a: ос, h: в, e: к}
  en:
    title: An annealing cycle in a resistance furnace
    statement: >-
      Steel parts are stress-relieved in a chamber furnace. Treat the furnace and its charge as one body of heat
      capacity {{ C }}, with the thermal resistance {{ R }} to the surroundings. It is heated at the full power
      {{ P_n }} from the ambient temperature {{ theta_a }} to {{ theta_h }}. A controller then holds this temperature
      for {{ t_h }}. Finally the heaters are switched off, and the charge cools in the closed furnace to {{ theta_e }}.
    parts:
      a: Find the heating time {{ t_1.symbol }}.
      b: Find the length {{ t_3.symbol }} of the whole cycle.
      c: Find the electrical energy {{ W.symbol }} used in the cycle.
    steps:
      balance: >-
        Throughout the cycle, part of the heating power is stored in furnace and charge, and the rest is lost through
        the walls:
      heating: "The furnace heats up at full power:"
      holding: "While the temperature is held, the heaters only make up for the losses:"
      cooling: "During cooling the heaters are off:"
      start: "The furnace starts from cold:"
      energy: "The energy used is the integral of the heating power over the cycle:"
    captions:
      cycle: Temperature and heating power during the cycle
    mistakes:
      no_holding: the energy used while the temperature is held is left out
