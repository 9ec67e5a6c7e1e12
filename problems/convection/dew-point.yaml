# A choice among sentences, and a chart with this variant's two constructions.
format: 1
given:
  theta: {value: 25 degC, range: [16, 34], step: 0.5}
  phi: {value: 75 %, range: [35, 85], step: 5}
  p: 101.325 kPa
  c_a: 1.006 kJ/(kg*K)
  c_v: 1.86 kJ/(kg*K)
  r: 2501 kJ/kg
functions:
  p_s(t):
    formula: 0.6112*exp(17.62*t/(243.12 + t))
    units: {p_s: kPa, t: degC}
  moisture(p_v): {formula: 0.622*p_v/(p - p_v), symbol: d}
  enthalpy(t, d): {formula: c_a*(t - 0 degC) + d*(r + c_v*(t - 0 degC)), symbol: h}
unknown:
  p_v: kPa
  d: g/kg
  h: kJ/kg
  theta_dew: {unit: degC, min: -40, max: 60}
  d_wet: g/kg
  theta_wet: {unit: degC, min: -40, max: 60}
laws:
  vapour: p_v = phi*p_s(theta)
  content: d = 0.622*p_v/(p - p_v)
  dew: p_s(theta_dew) = p_v
  heat: h = c_a*(theta - 0 degC) + d*(r + c_v*(theta - 0 degC))
  saturated: d_wet = 0.622*p_s(theta_wet)/(p - p_s(theta_wet))
  wet: c_a*(theta_wet - 0 degC) + d_wet*(r + c_v*(theta_wet - 0 degC)) = h
verdicts:
  relation: {below: theta_dew < theta_wet, above: theta_dew > theta_wet, equal: otherwise}
find: [relation]
choices: {relation: all}
figures:
  chart:
    in: key
    after: wet
    plot:
      x: d
      y: h
      curves:
        - x: moisture(p_s(u))
          y: enthalpy(u, moisture(p_s(u)))
          over: {name: u, unit: degC, from: theta_dew - 2 K, to: theta_wet + 2 K}
          label: '$\varphi = 100\,\%$'
          style: thick
        - x: moisture(phi*p_s(u))
          y: enthalpy(u, moisture(phi*p_s(u)))
          over: {name: u, unit: degC, from: theta - 3 K, to: theta + 2 K}
          label: phi
          style: thin
        - through: [{x: d, y: h}, {x: d, y: "enthalpy(theta_dew, d)"}]
        - through: [{x: d, y: h}, {x: d_wet, y: h}]
      marks:
        - {x: d, y: h, label: A, lines: false}
        - {x: d, y: "enthalpy(theta_dew, d)", label: theta_dew, lines: false}
        - {x: d_wet, y: h, label: theta_wet, lines: false}
reference:
  - expect: {theta_dew: 20.258 degC}
    tolerance: 1 %
text:
  sr:
    title: Тачка росе и влажни термометар
    statement: >-
      Влажан ваздух на притиску {{ p }} има температуру {{ theta }} и релативну влажност {{ phi }}. У каквом су односу
      његова тачка росе и температура влажног термометра? Може се закључивати помоћу $h$–$d$ дијаграма или рачунати са
      {{ c_a }} за сув ваздух, {{ c_v }} и {{ r }} за пару и притиском засићења {{ p_s }}.
    steps:
      vapour: "Релативна влажност одређује парцијални притисак паре:"
      content: "Садржај влаге је тада:"
      dew: "Хлађен при овом садржају влаге, ваздух постаје засићен у тачки росе:"
      heat: "Енталпија ваздуха је:"
      saturated: "Уз влажни термометар ваздух прима воду док се не засити:"
      wet: "Топлоту испаравања даје сам ваздух, па његова енталпија остаје приближно иста (слика {{ figure.chart }}):"
    verdicts:
      relation:
        below: Тачка росе је нижа од температуре влажног термометра.
        above: Тачка росе је виша од температуре влажног термометра.
        equal: Ове две температуре су једнаке.
    captions:
      chart: Од стања A до засићења, при константном $d$ и при константном $h$
    subscripts: {a: v, v: p, s: z, dew: r, wet: vt}
  pl:
    title: Punkt rosy i termometr mokry
    statement: >-
      Powietrze wilgotne pod ciśnieniem {{ p }} ma temperaturę {{ theta }} i wilgotność względną {{ phi }}. Jak jego
      temperatura punktu rosy ma się do temperatury termometru mokrego? Można wnioskować z wykresu $h$–$d$ albo liczyć,
      przyjmując {{ c_a }} dla powietrza suchego, {{ c_v }} i {{ r }} dla pary oraz ciśnienie nasycenia {{ p_s }}.
    steps:
      vapour: "Wilgotność względna wyznacza ciśnienie cząstkowe pary:"
      content: "Zawartość wilgoci wynosi więc:"
      dew: "Chłodzone przy tej zawartości wilgoci powietrze osiąga nasycenie w punkcie rosy:"
      heat: "Entalpia powietrza wynosi:"
      saturated: "Przy termometrze mokrym powietrze pobiera wodę aż do nasycenia:"
      wet: >-
        Ciepło parowania pochodzi z samego powietrza, więc jego entalpia prawie się nie zmienia (rys.
        {{ figure.chart }}):
    verdicts:
      relation:
        below: Temperatura punktu rosy jest niższa od temperatury termometru mokrego.
        above: Temperatura punktu rosy jest wyższa od temperatury termometru mokrego.
        equal: Obie temperatury są równe.
    captions:
      chart: Od stanu A do nasycenia, przy stałym $d$ i przy stałym $h$
    subscripts: {a: ps, v: p, s: n, dew: r, wet: m}
  cs:
    title: Rosný bod a mokrý teploměr
    statement: >-
      Vlhký vzduch má při tlaku {{ p }} teplotu {{ theta }} a relativní vlhkost {{ phi }}. V jakém vztahu je jeho rosný
      bod k teplotě mokrého teploměru? Můžete usuzovat z diagramu $h$–$d$, nebo počítat s {{ c_a }} pro suchý vzduch,
      {{ c_v }} a {{ r }} pro páru a s tlakem syté páry {{ p_s }}.
    steps:
      vapour: "Relativní vlhkost určuje parciální tlak páry:"
      content: "Měrná vlhkost je pak:"
      dew: "Při ochlazování za této měrné vlhkosti se vzduch nasytí v rosném bodě:"
      heat: "Entalpie vzduchu je:"
      saturated: "U mokrého teploměru přijímá vzduch vodu až do nasycení:"
      wet: "Výparné teplo dodává sám vzduch, takže se jeho entalpie téměř nemění (obr. {{ figure.chart }}):"
    verdicts:
      relation:
        below: Rosný bod je nižší než teplota mokrého teploměru.
        above: Rosný bod je vyšší než teplota mokrého teploměru.
        equal: Obě teploty jsou stejné.
    captions:
      chart: Ze stavu A do nasycení při stálém $d$ a při stálém $h$
    subscripts: {a: v, v: p, dew: r, wet: m}
  ru:
    title: Точка росы и мокрый термометр
    statement: >-
      Влажный воздух при давлении {{ p }} имеет температуру {{ theta }} и относительную влажность {{ phi }}. Как
      соотносятся его точка росы и температура мокрого термометра? Можно рассуждать по $h$–$d$-диаграмме или вычислять,
      приняв {{ c_a }} для сухого воздуха, {{ c_v }} и {{ r }} для пара и давление насыщения {{ p_s }}.
    steps:
      vapour: "Относительная влажность определяет парциальное давление пара:"
      content: "Тогда влагосодержание равно:"
      dew: "При охлаждении с этим влагосодержанием воздух становится насыщенным в точке росы:"
      heat: "Энтальпия воздуха равна:"
      saturated: "У мокрого термометра воздух увлажняется до насыщения:"
      wet: "Теплоту испарения отдаёт сам воздух, поэтому его энтальпия почти не меняется (рис. {{ figure.chart }}):"
    verdicts:
      relation:
        below: Точка росы ниже температуры мокрого термометра.
        above: Точка росы выше температуры мокрого термометра.
        equal: Эти температуры равны.
    captions:
      chart: От состояния A до насыщения при постоянном $d$ и при постоянном $h$
    subscripts: {a: в, v: п, s: н, dew: р, wet: м}
  en:
    title: Dew point and wet bulb
    statement: >-
      Moist air at {{ p }} has the temperature {{ theta }} and the relative humidity {{ phi }}. How does its dew point
      compare with its wet-bulb temperature? You may reason from the $h$–$d$ chart, or compute with {{ c_a }} for dry
      air, {{ c_v }} and {{ r }} for vapour, and the saturation pressure {{ p_s }}.
    steps:
      vapour: "The relative humidity gives the partial pressure of the vapour:"
      content: "The moisture content is then:"
      dew: "Cooled at this moisture content, the air becomes saturated at its dew point:"
      heat: "The enthalpy of the air is:"
      saturated: "At a wet bulb the air takes up water until it is saturated:"
      wet: >-
        The heat of evaporation comes from the air itself, so its enthalpy stays nearly the same (figure
        {{ figure.chart }}):
    verdicts:
      relation:
        below: The dew point is below the wet-bulb temperature.
        above: The dew point is above the wet-bulb temperature.
        equal: The two temperatures are equal.
    captions:
      chart: From state A to saturation, at constant $d$ and at constant $h$
