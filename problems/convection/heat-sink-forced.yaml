# One chart read backwards, and a second one forwards. Their curves are illustrative.
format: 1
extends: heat-sink-length
given:
  P: 100 W
  R_t: {value: 0.4 K/W, range: [0.33, 0.4], step: 0.01}
  theta_max: {value: 100 degC, range: [100, 106], step: 2}
  theta_a: {value: 40 degC, range: [36, 42], step: 2}
  v_air: {value: 10 m/s, choose: [2, 5, 10]}
tables:
  R_f:
    columns: {l: mm, R_f: K/W}
    across: {v: [2 m/s, 5 m/s, 10 m/s]}
    chart: true
    rows:
      - 60   0.174  0.104  0.072
      - 80   0.148  0.088  0.061
      - 100  0.131  0.078  0.054
      - 140  0.109  0.065  0.045
      - 180  0.095  0.056  0.039
      - 220  0.085  0.050  0.035
      - 260  0.078  0.046  0.032
      - 300  0.073  0.043  0.030
      - 340  0.069  0.041  0.028
      - 400  0.065  0.038  0.026
unknown:
  R_single: null
  l_single: null
  R_each: null
  P_each: null
  l_each: null
  R_natural: K/W
  l: {unit: mm, digits: 3, tolerance: 10 %}
  R_forced: {unit: K/W, digits: 2, tolerance: 10 %}
  theta_t: {unit: degC, digits: 3, tolerance: 1.5 K}
laws:
  allowed: theta_max - theta_a = P*(R_t + R_natural)
  single: null
  parallel: null
  halves: null
  each: null
  length: R_natural = R_s(l, P)
  blown: R_forced = R_f(l, v_air)
  cooled: theta_t = theta_a + P*(R_t + R_forced)
find: [theta_t]
require:
  - l < 320 mm
mistakes:
  whole_power: null
figures:
  chart:
    in: statement
    plot: {curves: [{table: R_s}], height: 50 mm}
  fan:
    in: statement
    plot: {curves: [{table: R_f}], height: 50 mm}
  reading:
    in: key
    after: length
    plot: {repeat: chart}
  fan_reading:
    in: key
    after: blown
    plot: {repeat: fan}
reference:
  - expect: {R_natural: 0.2 K/W, l: 220 mm, theta_t: 83.5 degC}
text:
  sr:
    title: Хладњак са вентилатором
    statement: >-
      Транзистор са губицима {{ P }} и унутрашњим топлотним отпором {{ R_t }} постављен је на хладњак. Хладњак је
      управо толико дугачак да у мирном ваздуху температуре {{ theta_a }} транзистор има температуру {{ theta_max }}.
      Затим вентилатор потера исти ваздух дуж хладњака брзином {{ v_air }}. Одредити температуру транзистора
      {{ theta_t.symbol }} користећи отпор хладњака у мирном ваздуху (слика {{ figure.chart }}) и при принудном
      струјању (слика {{ figure.fan }}).
    steps:
      length: Овај отпор одређује дужину хладњака.
      blown: Са вентилатором исти хладњак има мањи отпор.
      cooled: "Исти губици сада пролазе кроз мањи збир отпора:"
    captions:
      fan: Топлотни отпор хладњака при принудном струјању (илустративне криве)
      fan_reading: Очитавање отпора
    subscripts: {natural: h, forced: hv, f: hv, air: v}
  pl:
    title: Radiator z wentylatorem
    statement: >-
      Tranzystor o stratach {{ P }} i wewnętrznym oporze cieplnym {{ R_t }} zamocowano na radiatorze. Radiator ma
      dokładnie taką długość, że w nieruchomym powietrzu o temperaturze {{ theta_a }} tranzystor osiąga
      {{ theta_max }}. Następnie wentylator tłoczy to samo powietrze wzdłuż radiatora z prędkością {{ v_air }}.
      Wyznaczyć temperaturę tranzystora {{ theta_t.symbol }}, korzystając z oporu radiatora w powietrzu nieruchomym
      (rys. {{ figure.chart }}) i przy przepływie wymuszonym (rys. {{ figure.fan }}).
    steps:
      length: Ten opór wyznacza długość radiatora.
      blown: Z wentylatorem ten sam radiator ma mniejszy opór.
      cooled: "Te same straty przepływają teraz przez mniejszą sumę oporów:"
    captions:
      fan: Opór cieplny radiatora przy przepływie wymuszonym (krzywe poglądowe)
      fan_reading: Odczyt oporu
    subscripts: {natural: r, forced: rw, f: rw, air: p}
  cs:
    title: Chladič s ventilátorem
    statement: >-
      Tranzistor se ztrátovým výkonem {{ P }} a vnitřním tepelným odporem {{ R_t }} je upevněn na chladiči. Chladič je
      právě tak dlouhý, že v klidném vzduchu o teplotě {{ theta_a }} má tranzistor teplotu {{ theta_max }}. Poté začne
      ventilátor hnát tentýž vzduch podél chladiče rychlostí {{ v_air }}. Určete teplotu tranzistoru
      {{ theta_t.symbol }} pomocí odporu chladiče v klidném vzduchu (obr. {{ figure.chart }}) a při nuceném proudění
      (obr. {{ figure.fan }}).
    steps:
      length: Tento odpor určuje délku chladiče.
      blown: S ventilátorem má tentýž chladič menší odpor.
      cooled: "Stejný ztrátový výkon nyní prochází menším součtem odporů:"
    captions:
      fan: Tepelný odpor chladiče při nuceném proudění (ilustrační křivky)
      fan_reading: Odečtení odporu
    subscripts: {natural: ch, forced: chv, f: chv, air: vz}
  ru:
    title: Радиатор с вентилятором
    statement: >-
      Транзистор с потерями {{ P }} и внутренним тепловым сопротивлением {{ R_t }} установлен на радиаторе. Длина
      радиатора как раз такова, что в неподвижном воздухе с температурой {{ theta_a }} транзистор нагревается до
      {{ theta_max }}. Затем вентилятор прогоняет тот же воздух вдоль радиатора со скоростью {{ v_air }}. Найти
      температуру транзистора {{ theta_t.symbol }}, пользуясь сопротивлением радиатора в неподвижном воздухе (рис.
      {{ figure.chart }}) и при обдуве (рис. {{ figure.fan }}).
    steps:
      length: Это сопротивление определяет длину радиатора.
      blown: При обдуве тот же радиатор имеет меньшее сопротивление.
      cooled: "Те же потери теперь проходят через меньшую сумму сопротивлений:"
    captions:
      fan: Тепловое сопротивление радиатора при обдуве (условные кривые)
      fan_reading: Определение сопротивления по графику
    subscripts: {natural: р, forced: ро, f: ро, air: в}
  en:
    title: A heat sink with a fan
    statement: >-
      A transistor with power dissipation {{ P }} and internal thermal resistance {{ R_t }} sits on a heat sink. The
      sink is just long enough to keep it at {{ theta_max }} in still air at {{ theta_a }}. A fan now blows the same
      air along the sink at {{ v_air }}. Find the temperature {{ theta_t.symbol }} of the transistor, using the
      resistance of the sink in still air (figure {{ figure.chart }}) and in forced air (figure {{ figure.fan }}).
    steps:
      length: This resistance fixes the length of the sink.
      blown: With the fan, the same sink has a smaller resistance.
      cooled: "The same loss now flows through a smaller sum of resistances:"
    captions:
      fan: Thermal resistance of the sink in forced air (illustrative curves)
      fan_reading: Reading the resistance
