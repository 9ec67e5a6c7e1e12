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
      - 60   0.1714  0.1009  0.0706
      - 65   0.1642  0.0966  0.0676
      - 70   0.1578  0.0928  0.0650
      - 75   0.1520  0.0894  0.0626
      - 80   0.1468  0.0863  0.0604
      - 90   0.1377  0.0810  0.0567
      - 100  0.1301  0.0765  0.0536
      - 110  0.1236  0.0727  0.0509
      - 120  0.1179  0.0694  0.0486
      - 130  0.1129  0.0664  0.0465
      - 140  0.1085  0.0638  0.0447
      - 160  0.1009  0.0594  0.0416
      - 180  0.0947  0.0557  0.0390
      - 200  0.0895  0.0526  0.0368
      - 220  0.0850  0.0500  0.0350
      - 240  0.0811  0.0477  0.0334
      - 260  0.0777  0.0457  0.0320
      - 280  0.0746  0.0439  0.0307
      - 300  0.0719  0.0423  0.0296
      - 320  0.0694  0.0408  0.0286
      - 340  0.0672  0.0395  0.0277
      - 360  0.0652  0.0383  0.0268
      - 380  0.0633  0.0372  0.0261
      - 400  0.0615  0.0362  0.0253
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
points: {R_single: null, l_single: null, P_each: null, R_each: null, l_each: null, R_natural: 2, l: 2, R_forced: 2,
  theta_t: 2}
mistakes:
  whole_power: null
  sink_only: {cooled: theta_t = theta_a + P*R_forced}
figures:
  network:
    in: key
    after: cooled
    network:
      - node: theta_t
      - {resistor: R_t, flow: P}
      - resistor: R_forced
      - node: theta_a
  fan:
    in: statement
    plot: {curves: [{table: R_f}], height: 70 mm}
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
      Транзистор са губицима {{ P }} и унутрашњим топлотним отпором {{ R_t }} постављен је на хладњак. Хладњак је управо
      толико дугачак да у мирном ваздуху температуре {{ theta_a }} транзистор има температуру {{ theta_max }}. Затим се
      укључи вентилатор, па исти ваздух струји дуж хладњака брзином {{ v_air }}. Одредити температуру транзистора
      {{ theta_t.symbol }} користећи отпор хладњака у мирном ваздуху (слика {{ figure.chart }}) и при принудном струјању
      (слика {{ figure.fan }}).
    steps:
      length: Овај отпор одређује дужину хладњака {{ l.symbol }}.
      blown: Са вентилатором исти хладњак има мањи отпор {{ R_forced.symbol }}.
      cooled: "Исти губици сада пролазе кроз мањи збир отпора (слика {{ figure.network }}):"
      allowed: "У мирном ваздуху губици пролазе редом кроз транзистор и кроз хладњак отпора {{ R_natural.symbol }}:"
    captions:
      fan: Топлотни отпор хладњака при принудном струјању (илустративне криве)
      fan_reading: Очитавање отпора
      network: Топлотна шема са укљученим вентилатором
    mistakes:
      sink_only: изостављен је унутрашњи отпор транзистора
    subscripts: {natural: h, forced: hv, f: hv, air: v}
  pl:
    title: Radiator z wentylatorem
    statement: >-
      Tranzystor o stratach {{ P }} i wewnętrznym oporze cieplnym {{ R_t }} zamocowano na radiatorze. Radiator ma
      dokładnie taką długość, że w nieruchomym powietrzu o temperaturze {{ theta_a }} tranzystor osiąga {{ theta_max }}.
      Następnie wentylator tłoczy to samo powietrze wzdłuż radiatora z prędkością {{ v_air }}. Wyznaczyć temperaturę
      tranzystora {{ theta_t.symbol }}, korzystając z oporu radiatora w powietrzu nieruchomym (rys. {{ figure.chart }})
      i przy przepływie wymuszonym (rys. {{ figure.fan }}).
    steps:
      length: Ten opór wyznacza długość radiatora {{ l.symbol }}.
      blown: Z wentylatorem ten sam radiator ma mniejszy opór {{ R_forced.symbol }}.
      cooled: "Te same straty przepływają teraz przez mniejszą sumę oporów (rys. {{ figure.network }}):"
      allowed: >-
        W nieruchomym powietrzu ciepło strat przepływa kolejno przez tranzystor i przez radiator o oporze
        {{ R_natural.symbol }}:
    captions:
      fan: Opór cieplny radiatora przy przepływie wymuszonym (krzywe poglądowe)
      fan_reading: Odczyt oporu
      network: Schemat cieplny przy włączonym wentylatorze
    mistakes:
      sink_only: pominięto wewnętrzny opór cieplny tranzystora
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
      length: Tento odpor určuje délku chladiče {{ l.symbol }}.
      blown: S ventilátorem má tentýž chladič menší odpor {{ R_forced.symbol }}.
      cooled: "Stejný ztrátový výkon nyní prochází menším součtem odporů (obr. {{ figure.network }}):"
      allowed: >-
        V klidném vzduchu prochází ztrátový výkon v sérii tranzistorem a chladičem o odporu {{ R_natural.symbol }}:
    captions:
      fan: Tepelný odpor chladiče při nuceném proudění (ilustrační křivky)
      fan_reading: Odečtení odporu
      network: Tepelné schéma se zapnutým ventilátorem
    mistakes:
      sink_only: je vynechán vnitřní odpor tranzistoru
    subscripts: {natural: ch, forced: chv, f: chv, air: vz}
  ru:
    title: Радиатор с вентилятором
    statement: >-
      Транзистор с потерями {{ P }} и внутренним тепловым сопротивлением {{ R_t }} установлен на радиаторе. Длина
      радиатора как раз такова, что в неподвижном воздухе с температурой {{ theta_a }} транзистор нагревается до
      {{ theta_max }}. Затем включают вентилятор, и тот же воздух обдувает радиатор со скоростью {{ v_air }}. Найти
      температуру транзистора {{ theta_t.symbol }}, пользуясь сопротивлением радиатора в неподвижном воздухе (рис.
      {{ figure.chart }}) и при обдуве (рис. {{ figure.fan }}).
    steps:
      length: Это сопротивление определяет длину радиатора {{ l.symbol }}.
      blown: При обдуве тот же радиатор имеет меньшее сопротивление {{ R_forced.symbol }}.
      cooled: "Те же потери теперь проходят через меньшую сумму сопротивлений (рис. {{ figure.network }}):"
      allowed: >-
        В неподвижном воздухе тепловой поток проходит последовательно через транзистор и радиатор с сопротивлением
        {{ R_natural.symbol }}:
    captions:
      fan: Тепловое сопротивление радиатора при обдуве (условные кривые)
      fan_reading: Определение сопротивления по графику
      network: Тепловая схема при обдуве
    mistakes:
      sink_only: не учтено внутреннее сопротивление транзистора
    subscripts: {natural: р, forced: ро, f: ро, air: в}
  en:
    title: A heat sink with a fan
    statement: >-
      A transistor with power dissipation {{ P }} and internal thermal resistance {{ R_t }} sits on a heat sink. The
      sink is just long enough to keep it at {{ theta_max }} in still air at {{ theta_a }}. A fan now blows the same air
      along the sink at {{ v_air }}. Find the temperature {{ theta_t.symbol }} of the transistor, using the resistance
      of the sink in still air (figure {{ figure.chart }}) and in forced air (figure {{ figure.fan }}).
    steps:
      length: This resistance fixes the length {{ l.symbol }} of the sink.
      blown: With the fan, the same sink has a smaller resistance {{ R_forced.symbol }}.
      cooled: "The same loss now flows through a smaller sum of resistances (figure {{ figure.network }}):"
      allowed: >-
        In still air the heat flows in series through the transistor and the sink, of resistance {{ R_natural.symbol }}:
    captions:
      fan: Thermal resistance of the sink in forced air (illustrative curves)
      fan_reading: Reading the resistance
      network: Thermal network with the fan running
    mistakes:
      sink_only: the transistor's internal resistance is left out
