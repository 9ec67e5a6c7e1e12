# Two coupled equations: one part only sets them up, and the others solve them.
format: 1
given:
  P_w: {value: 6.5 kW, range: [5, 8], step: 0.5}
  P_Fe: {value: 1.0 kW, range: [0.8, 1.2], step: 0.1}
  C_w: {value: 200 kJ/K, range: [180, 260], step: 20}
  C_o: {value: 1500 kJ/K, range: [1200, 1800], step: 100}
  R_w: {value: 3 K/kW, range: [2.5, 3.5], step: 0.5}
  R_o: {value: 6 K/kW, range: [5, 7], step: 0.5}
  theta_a: {value: 20 degC, range: [10, 30], step: 5}
variable:
  t: s
unknown:
  theta_w: {unit: degC, of: t}
  theta_o: {unit: degC, of: t}
  tau_1: min
  tau_2: min
  theta_w_inf: degC
  theta_o_inf: degC
  theta_x: {unit: degC, tolerance: 0.1 K}
laws:
  winding:
    law: P_w = C_w*diff(theta_w, t) + (theta_w - theta_o)/R_w
    time_constant: [tau_1, tau_2]
    steady: theta_w_inf
  oil:
    law: P_Fe + (theta_w - theta_o)/R_w = C_o*diff(theta_o, t) + (theta_o - theta_a)/R_o
    steady: theta_o_inf
  cold_winding: theta_w(0) = theta_a
  cold_oil: theta_o(0) = theta_a
  later: theta_x = theta_w(t_x)
parts:
  a: {set_up: [winding, oil], points: 3}
  b: {find: [theta_w_inf, theta_o_inf, tau_1, tau_2], points: 4}
  c: {find: [theta_x], given: {t_x: {value: 30 min, range: [20, 40], step: 5}}, points: 3}
require:
  - 70 degC < theta_w_inf < 105 degC
points: {figure.network: 1, law.winding: 1, law.oil: 1, theta_w_inf: 1, theta_o_inf: 1, tau_1: 1, tau_2: 1,
  law.cold_winding: 0.5, law.cold_oil: 1, theta_x: 1.5}
mistakes:
  no_core: {oil: (theta_w - theta_o)/R_w = C_o*diff(theta_o, t) + (theta_o - theta_a)/R_o}
figures:
  network:
    in: key
    network:
      - ground: theta_a
      - {heat_source: P_w, to: up}
      - wire: right
      - node: theta_w
      - {capacitor: C_w, to: down}
      - {from: theta_w, resistor: R_w, to: right}
      - node: theta_o
      - {capacitor: C_o, to: down}
      - {from: 3 0, heat_source: P_Fe, to: up}
      - {from: theta_o, wire: right 2}
      - {resistor: R_o, to: down}
      - wire: 0 0
  heating:
    in: key
    after: later
    plot:
      x: {name: t, unit: min, from: 0, to: 3*tau_1}
      y: {name: theta_w, label: temperature}
      curves:
        - {y: theta_w, label: theta_w}
        - {y: theta_o, label: theta_o}
        - {y: theta_w_inf, style: dashed, label: theta_w_inf}
      marks:
        - {x: t_x, y: theta_x}
reference:
  - expect: {theta_w_inf: 84.5 degC, theta_o_inf: 65 degC, tau_1: 171.24 min, tau_2: 8.7596 min, theta_x: 42.083 degC}
text:
  sr:
    title: Загревање намотаја и уља трансформатора
    statement: >-
      Уљни трансформатор моделује се са два изотермичка тела. Прво је намотај, топлотног капацитета {{ C_w }}, а друго
      уље са језгром и судом, топлотног капацитета {{ C_o }}. Топлотни отпор између намотаја и уља је {{ R_w }}, а
      између уља и ваздуха {{ R_o }}. Трансформатор је на температури ваздуха {{ theta_a }} када се оптерети. Од тада су
      губици у намотају {{ P_w }} и у језгру {{ P_Fe }} стални.
    parts:
      a: >-
        Нацртати топлотну шему и написати диференцијалне једначине за температуре намотаја {{ theta_w.symbol }} и уља
        {{ theta_o.symbol }}.
      b: Одредити обе температуре у устаљеном стању и временске константе {{ tau_1.symbol }} и {{ tau_2.symbol }}.
      c: Израчунати температуру намотаја {{ theta_x.symbol }} у тренутку {{ t_x }}.
    steps:
      winding: "Део губитака у намотају акумулише се у њему, а остатак прелази на уље (слика {{ figure.network }}):"
      oil: "Уље прима ту снагу и губитке у језгру; део акумулише, а остатак предаје ваздуху:"
      cold_winding: "У тренутку оптерећења намотај је на температури ваздуха:"
      cold_oil: "Исту почетну температуру има и уље:"
      later: "Тражена температура је вредност овог решења у тренутку {{ t_x.symbol }}:"
    conclusion: >-
      Намотај се брзо, са краћом временском константом, загреје изнад уља, а затим прати његов спори пораст температуре
      (слика {{ figure.heating }}).
    captions:
      network: Топлотна шема са два чвора
      heating: Температуре намотаја и уља након оптерећења
    labels:
      temperature: Температура
    mistakes:
      no_core: у билансу уља изостављени су губици у језгру
    subscripts: {w: nam, o: ulj}
  pl:
    title: Nagrzewanie uzwojenia i oleju transformatora
    statement: >-
      Transformator olejowy modeluje się dwoma ciałami jednorodnymi. Pierwszym jest uzwojenie o pojemności cieplnej
      {{ C_w }}, drugim olej wraz z rdzeniem i kadzią, o pojemności {{ C_o }}. Opór cieplny między uzwojeniem a olejem
      wynosi {{ R_w }}, a między olejem a powietrzem {{ R_o }}. W chwili obciążenia transformator ma temperaturę
      powietrza {{ theta_a }}. Od tej chwili straty w uzwojeniu {{ P_w }} i w rdzeniu {{ P_Fe }} są stałe.
    parts:
      a: >-
        Narysować schemat cieplny i zapisać równania różniczkowe dla temperatur uzwojenia {{ theta_w.symbol }} i oleju
        {{ theta_o.symbol }}.
      b: Wyznaczyć obie temperatury w stanie ustalonym oraz stałe czasowe {{ tau_1.symbol }} i {{ tau_2.symbol }}.
      c: Obliczyć temperaturę uzwojenia {{ theta_x.symbol }} w chwili {{ t_x }}.
    steps:
      winding: >-
        Część strat w uzwojeniu jest w nim akumulowana, a reszta przechodzi do oleju (rys. {{ figure.network }}):
      oil: "Olej przejmuje tę moc oraz straty w rdzeniu; część akumuluje, a resztę oddaje do powietrza:"
      cold_winding: "W chwili obciążenia uzwojenie ma temperaturę powietrza:"
      cold_oil: "Taką samą temperaturę początkową ma olej:"
      later: "Szukana temperatura jest wartością tego rozwiązania w chwili {{ t_x.symbol }}:"
    conclusion: >-
      Uzwojenie szybko, z krótszą stałą czasową, nagrzewa się ponad temperaturę oleju, a potem podąża za jej powolnym
      wzrostem (rys. {{ figure.heating }}).
    captions:
      network: Dwuwęzłowy schemat cieplny
      heating: Temperatury uzwojenia i oleju po obciążeniu
    labels:
      temperature: Temperatura
    mistakes:
      no_core: w bilansie oleju pominięto straty w rdzeniu
    subscripts: {w: u, o: ol, a: ot}
  cs:
    title: Oteplování vinutí a oleje transformátoru
    statement: >-
      Olejový transformátor nahradíme dvěma stejnorodými tělesy. Prvním je vinutí s tepelnou kapacitou {{ C_w }}, druhým
      olej s jádrem a nádobou, s kapacitou {{ C_o }}. Tepelný odpor mezi vinutím a olejem je {{ R_w }}, mezi olejem a
      vzduchem {{ R_o }}. V okamžiku zatížení má transformátor teplotu vzduchu {{ theta_a }}. Od té chvíle jsou ztráty
      ve vinutí {{ P_w }} i v jádře {{ P_Fe }} stálé.
    parts:
      a: >-
        Nakreslete tepelné schéma a sestavte diferenciální rovnice pro teploty vinutí {{ theta_w.symbol }} a oleje
        {{ theta_o.symbol }}.
      b: Určete obě teploty v ustáleném stavu a časové konstanty {{ tau_1.symbol }} a {{ tau_2.symbol }}.
      c: Vypočtěte teplotu vinutí {{ theta_x.symbol }} v čase {{ t_x }}.
    steps:
      winding: "Část ztrát ve vinutí se v něm akumuluje a zbytek přechází do oleje (obr. {{ figure.network }}):"
      oil: "Olej přijímá tento výkon a ztráty v jádře; část akumuluje a zbytek předává vzduchu:"
      cold_winding: "V okamžiku zatížení má vinutí teplotu vzduchu:"
      cold_oil: "Stejnou počáteční teplotu má i olej:"
      later: "Hledaná teplota je hodnotou tohoto řešení v čase {{ t_x.symbol }}:"
    conclusion: >-
      Vinutí se rychle, s kratší časovou konstantou, ohřeje nad teplotu oleje a pak sleduje její pomalý růst (obr.
      {{ figure.heating }}).
    captions:
      network: Tepelné schéma se dvěma uzly
      heating: Teploty vinutí a oleje po zatížení
    labels:
      temperature: Teplota
    mistakes:
      no_core: v bilanci oleje chybějí ztráty v jádře
    subscripts: {w: v, o: ol, a: ok}
  ru:
    title: Нагрев обмотки и масла трансформатора
    statement: >-
      Масляный трансформатор рассматривается как система двух однородных тел. Первое — обмотка с теплоёмкостью
      {{ C_w }}, второе — масло вместе с магнитопроводом и баком, с теплоёмкостью {{ C_o }}. Термическое сопротивление
      между обмоткой и маслом {{ R_w }}, между маслом и воздухом {{ R_o }}. В момент включения под нагрузку
      трансформатор имеет температуру воздуха {{ theta_a }}. Далее потери в обмотке {{ P_w }} и в магнитопроводе
      {{ P_Fe }} постоянны.
    parts:
      a: >-
        Начертить тепловую схему и составить дифференциальные уравнения для температур обмотки {{ theta_w.symbol }} и
        масла {{ theta_o.symbol }}.
      b: Найти обе установившиеся температуры и постоянные времени {{ tau_1.symbol }} и {{ tau_2.symbol }}.
      c: Вычислить температуру обмотки {{ theta_x.symbol }} в момент {{ t_x }}.
    steps:
      winding: "Часть потерь в обмотке идёт на её нагрев, остальное передаётся маслу (рис. {{ figure.network }}):"
      oil: >-
        Масло получает эту мощность и потери в магнитопроводе; часть идёт на его нагрев, остальное отводится в воздух:
      cold_winding: "В момент включения обмотка имеет температуру воздуха:"
      cold_oil: "Такова же и начальная температура масла:"
      later: "Искомая температура равна значению этого решения в момент {{ t_x.symbol }}:"
    conclusion: >-
      Обмотка быстро, с меньшей постоянной времени, перегревается относительно масла, а затем следует за медленным
      ростом его температуры (рис. {{ figure.heating }}).
    captions:
      network: Тепловая схема с двумя узлами
      heating: Температуры обмотки и масла после включения
    labels:
      temperature: Температура
    mistakes:
      no_core: в балансе масла не учтены потери в магнитопроводе
    subscripts: {w: об, o: м, a: в, Fe: ст}
  en:
    title: Heating of a transformer's winding and oil
    statement: >-
      An oil-immersed transformer is modelled as two isothermal bodies. One is the winding, of heat capacity {{ C_w }};
      the other is the oil with the core and the tank, of heat capacity {{ C_o }}. The thermal resistance is {{ R_w }}
      from winding to oil, and {{ R_o }} from oil to air. The transformer is at the air temperature {{ theta_a }} when
      it is loaded. From then on, the losses {{ P_w }} in the winding and {{ P_Fe }} in the core are constant.
    parts:
      a: >-
        Draw the thermal network, and write the differential equations for the temperatures {{ theta_w.symbol }} of the
        winding and {{ theta_o.symbol }} of the oil.
      b: Find both steady temperatures, and the time constants {{ tau_1.symbol }} and {{ tau_2.symbol }}.
      c: Find the temperature {{ theta_x.symbol }} of the winding at the time {{ t_x }}.
    steps:
      winding: >-
        Part of the winding's losses is stored in it, and the rest passes to the oil (figure {{ figure.network }}):
      oil: "The oil receives this power and the core losses; it stores a part, and gives the rest to the air:"
      cold_winding: "When the load is applied, the winding is at the air temperature:"
      cold_oil: "The oil starts from the same temperature:"
      later: "The temperature sought is the value of this solution at {{ t_x.symbol }}:"
    conclusion: >-
      The winding rises above the oil quickly, with the shorter time constant, and then follows the slow rise of the oil
      (figure {{ figure.heating }}).
    captions:
      network: Thermal network with two nodes
      heating: Temperatures of winding and oil after loading
    labels:
      temperature: Temperature
    mistakes:
      no_core: the core losses are left out of the balance of the oil
