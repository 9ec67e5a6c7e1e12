# Readings from a Mollier chart, and a choice among sentences. The tables hold the chart's values at 101.325 kPa, from
# p_s = 0.6112 exp(17.62 t/(243.12 + t)) kPa, d = 0.622 p_v/(p - p_v) and h = c_a t + d (r + c_v t).
format: 1
given:
  theta: {value: 25 degC, range: [18, 30], step: 1}
  phi: {value: 75 %, choose: [40, 50, 60, 70, 80]}
  phi_s: 100 %
  p: 101.325 kPa
  c_a: 1.006 kJ/(kg*K)
  c_v: 1.86 kJ/(kg*K)
  r: 2501 kJ/kg
tables:
  moisture:
    columns: {theta: degC, moisture: g/kg}
    across: {phi: [20 %, 60 %, 100 %]}
    chart: true
    rows:
      - 0   0.75    2.26    3.77
      - 2   0.87    2.61    4.36
      - 4   1.00    3.01    5.03
      - 6   1.15    3.46    5.79
      - 8   1.32    3.97    6.65
      - 10  1.51    4.55    7.62
      - 12  1.72    5.20    8.71
      - 14  1.96    5.93    9.95
      - 16  2.24    6.75    11.34
      - 18  2.54    7.68    12.90
      - 20  2.88    8.71    14.66
      - 22  3.25    9.87    16.62
      - 24  3.68    11.16   18.83
      - 26  4.14    12.60   21.29
      - 28  4.66    14.21   24.04
      - 30  5.24    15.99   27.12
      - 32  5.88    17.98   30.56
      - 34  6.59    20.19   34.39
      - 36  7.37    22.64   38.67
  enthalpy:
    columns: {theta: degC, enthalpy: kJ/kg}
    across: {phi: [20 %, 60 %, 100 %]}
    chart: true
    rows:
      - 0   1.88    5.65    9.44
      - 2   4.19    8.55    12.94
      - 4   6.53    11.57   16.64
      - 6   8.92    14.73   20.58
      - 8   11.36   18.04   24.77
      - 10  13.86   21.52   29.26
      - 12  16.42   25.19   34.06
      - 14  19.05   29.07   39.23
      - 16  21.75   33.19   44.79
      - 18  24.54   37.57   50.81
      - 20  27.42   42.23   57.32
      - 22  30.41   47.22   64.39
      - 24  33.50   52.55   72.07
      - 26  36.72   58.28   80.43
      - 28  40.08   64.44   89.56
      - 30  43.58   71.08   99.53
      - 32  47.25   78.24   110.44
      - 34  51.10   85.98   122.40
      - 36  55.14   94.36   135.53
unknown:
  d: {unit: g/kg, digits: 3}
  theta_dew: {unit: degC, digits: 3, tolerance: 1 K}
  h: {unit: kJ/kg, digits: 2}
  theta_wet: {unit: degC, digits: 3, tolerance: 1 K}
laws:
  content: d = moisture(theta, phi)
  dew: d = moisture(theta_dew, phi_s)
  heat: h = enthalpy(theta, phi)
  wet: h = enthalpy(theta_wet, phi_s)
verdicts:
  relation: {below: theta_dew < theta_wet, above: theta_dew > theta_wet, equal: otherwise}
find: [theta_dew, theta_wet, relation]
choices: {relation: all}
require:
  - p = 101.325 kPa
  - theta_wet - theta_dew > 1.2 K    # or the two readings could be taken for one another
points: {theta_dew: 1, theta_wet: 1, relation: 2}
mistakes:
  swapped: {dew: "h = enthalpy(theta_dew, phi_s)", wet: "d = moisture(theta_wet, phi_s)"}
figures:
  chart:
    in: statement
    width: 135 mm
    plot:
      height: 95 mm
      x: {name: d, from: 0, to: 24, step: 2}
      y: {name: theta, from: 0, to: 34, step: 2}
      curves:
        - x: moisture(u, 20 %)
          y: u
          over: {name: u, unit: degC, from: 0 degC, to: 34 degC}
          label: '$\varphi = 20\,\%$'
          style: solid
        - x: moisture(u, 40 %)
          y: u
          over: {name: u, unit: degC, from: 0 degC, to: 34 degC}
          label: '$40\,\%$'
          style: solid
        - x: moisture(u, 50 %)
          y: u
          over: {name: u, unit: degC, from: 0 degC, to: 34 degC}
          label: '$50\,\%$'
          style: solid
        - x: moisture(u, 60 %)
          y: u
          over: {name: u, unit: degC, from: 0 degC, to: 34 degC}
          label: '$60\,\%$'
          style: solid
        - x: moisture(u, 70 %)
          y: u
          over: {name: u, unit: degC, from: 0 degC, to: 34 degC}
          label: '$70\,\%$'
          style: solid
        - x: moisture(u, 80 %)
          y: u
          over: {name: u, unit: degC, from: 0 degC, to: 34 degC}
          label: '$80\,\%$'
          style: solid
        - x: moisture(u, 100 %)
          y: u
          over: {name: u, unit: degC, from: 0 degC, to: 34 degC}
          label: '$100\,\%$'
          style: thick
        - {y: '0 degC + (30 [kJ/kg] - r*d)/(c_a + c_v*d)', label: '$h = 30$', style: thin}
        - {y: '0 degC + (40 [kJ/kg] - r*d)/(c_a + c_v*d)', label: '$h = 40$', style: thin}
        - {y: '0 degC + (50 [kJ/kg] - r*d)/(c_a + c_v*d)', label: '$h = 50$', style: thin}
        - {y: '0 degC + (60 [kJ/kg] - r*d)/(c_a + c_v*d)', label: '$h = 60$', style: thin}
        - {y: '0 degC + (70 [kJ/kg] - r*d)/(c_a + c_v*d)', label: '$h = 70$', style: thin}
        - {y: '0 degC + (80 [kJ/kg] - r*d)/(c_a + c_v*d)', label: '$h = 80$', style: thin}
  reading:
    in: key
    after: wet
    width: 135 mm
    plot:
      repeat: chart
      curves:
        - {through: [{x: d, y: theta}, {x: d, y: theta_dew}], style: thick}
        - {through: [{x: d, y: theta}, {x: "moisture(theta_wet, phi_s)", y: theta_wet}], style: thick}
      marks:
        - {x: d, y: theta, label: A, lines: false}
        - {x: d, y: theta_dew, label: theta_dew}
        - {x: "moisture(theta_wet, phi_s)", y: theta_wet, label: theta_wet}
reference:
  - expect: {theta_dew: 20.258 degC, theta_wet: 21.65 degC}
    tolerance: 1 %
text:
  sr:
    title: Тачка росе и влажни термометар
    statement: >-
      Влажан ваздух на притиску {{ p }} има температуру {{ theta }} и релативну влажност {{ phi }}. Са Молијеовог
      дијаграма (слика {{ figure.chart }}) очитати његову тачку росе {{ theta_dew.symbol }} и температуру влажног
      термометра {{ theta_wet.symbol }}. У каквом су оне односу?
    steps:
      content: Стање ваздуха, тачка A, одређује његов садржај влаге {{ d.symbol }}.
      dew: Хлађењем при сталном садржају влаге ваздух се засити у тачки росе.
      heat: Кроз тачку A пролази и линија сталне енталпије {{ h.symbol }}.
      wet: Уз влажни термометар вода испарава на рачун топлоте самог ваздуха, па се он засити при сталној енталпији.
      relation: "Поређењем две очитане температуре добија се:"
    verdicts:
      relation:
        below: Тачка росе је нижа од температуре влажног термометра.
        above: Тачка росе је виша од температуре влажног термометра.
        equal: Ове две температуре су једнаке.
    captions:
      chart: >-
        Молијеов {{ h.symbol }}–{{ d.symbol }} дијаграм влажног ваздуха (засићење: {{ phi_s }}; енталпија у kJ/kg)
      reading: Од стања A до засићења, при сталном {{ d.symbol }} и при сталном {{ h.symbol }}
    mistakes:
      swapped: замењене су линије сталног садржаја влаге и сталне енталпије
    subscripts: {dew: r, wet: vt, s: z}
    symbols: {d: x}
  pl:
    title: Punkt rosy i termometr mokry
    statement: >-
      Powietrze wilgotne pod ciśnieniem {{ p }} ma temperaturę {{ theta }} i wilgotność względną {{ phi }}. Z wykresu
      Molliera (rys. {{ figure.chart }}) odczytać jego temperaturę punktu rosy {{ theta_dew.symbol }} i temperaturę
      termometru mokrego {{ theta_wet.symbol }}. Jaka relacja zachodzi między nimi?
    steps:
      content: Stan powietrza, punkt A, wyznacza jego zawartość wilgoci {{ d.symbol }}.
      dew: Powietrze chłodzone przy stałej zawartości wilgoci osiąga nasycenie w punkcie rosy.
      heat: Przez punkt A przechodzi też linia stałej entalpii {{ h.symbol }}.
      wet: >-
        Przy termometrze mokrym woda paruje kosztem ciepła samego powietrza, więc nasyca się ono przy stałej entalpii.
      relation: "Porównujemy obie odczytane temperatury:"
    verdicts:
      relation:
        below: Temperatura punktu rosy jest niższa od temperatury termometru mokrego.
        above: Temperatura punktu rosy jest wyższa od temperatury termometru mokrego.
        equal: Obie temperatury są równe.
    captions:
      chart: >-
        Wykres Molliera {{ h.symbol }}–{{ d.symbol }} powietrza wilgotnego (nasycenie: {{ phi_s }}; entalpia w kJ/kg)
      reading: Od stanu A do nasycenia, przy stałym {{ d.symbol }} i przy stałym {{ h.symbol }}
    mistakes:
      swapped: pomylono linie stałej zawartości wilgoci i stałej entalpii
    subscripts: {dew: r, wet: m, s: n}
    symbols: {d: x, h: i}
  cs:
    title: Rosný bod a mokrý teploměr
    statement: >-
      Vlhký vzduch má při tlaku {{ p }} teplotu {{ theta }} a relativní vlhkost {{ phi }}. Z Mollierova diagramu (obr.
      {{ figure.chart }}) odečtěte teplotu rosného bodu {{ theta_dew.symbol }} a teplotu mokrého teploměru
      {{ theta_wet.symbol }}. Jaký je mezi nimi vztah?
    steps:
      content: Stav vzduchu, bod A, určuje jeho měrnou vlhkost {{ d.symbol }}.
      dew: Při ochlazování za stálé měrné vlhkosti se vzduch nasytí v rosném bodě.
      heat: Bodem A prochází také čára stálé entalpie {{ h.symbol }}.
      wet: U mokrého teploměru dodává výparné teplo sám vzduch, a proto se nasytí při stálé entalpii.
      relation: "Obě odečtené teploty porovnáme:"
    verdicts:
      relation:
        below: Rosný bod je nižší než teplota mokrého teploměru.
        above: Rosný bod je vyšší než teplota mokrého teploměru.
        equal: Obě teploty jsou stejné.
    captions:
      chart: "Mollierův {{ h.symbol }}–{{ d.symbol }} diagram vlhkého vzduchu (nasycení: {{ phi_s }}; entalpie v kJ/kg)"
      reading: Ze stavu A do nasycení při stálém {{ d.symbol }} a při stálém {{ h.symbol }}
    mistakes:
      swapped: jsou zaměněny čáry stálé měrné vlhkosti a stálé entalpie
    subscripts: {dew: r, wet: m}
    symbols: {d: x}
  ru:
    title: Точка росы и мокрый термометр
    statement: >-
      Влажный воздух при давлении {{ p }} имеет температуру {{ theta }} и относительную влажность {{ phi }}. По
      диаграмме влажного воздуха (рис. {{ figure.chart }}) найти температуру точки росы {{ theta_dew.symbol }} и
      температуру мокрого термометра {{ theta_wet.symbol }}. Как они соотносятся?
    steps:
      content: Состояние воздуха, точка A, определяет его влагосодержание {{ d.symbol }}.
      dew: При охлаждении с постоянным влагосодержанием воздух становится насыщенным в точке росы.
      heat: Через точку A проходит и линия постоянной энтальпии {{ h.symbol }}.
      wet: >-
        У мокрого термометра вода испаряется за счёт теплоты самого воздуха, поэтому воздух насыщается при постоянной
        энтальпии.
      relation: "Сравниваем найденные температуры:"
    verdicts:
      relation:
        below: Точка росы ниже температуры мокрого термометра.
        above: Точка росы выше температуры мокрого термометра.
        equal: Эти температуры равны.
    captions:
      chart: "{{ h.symbol }}–{{ d.symbol }}-диаграмма влажного воздуха (насыщение: {{ phi_s }}; энтальпия в кДж/кг)"
      reading: От состояния A до насыщения при постоянном {{ d.symbol }} и при постоянном {{ h.symbol }}
    mistakes:
      swapped: перепутаны линии постоянного влагосодержания и постоянной энтальпии
    subscripts: {dew: р, wet: м, s: н}
  en:
    title: Dew point and wet bulb
    statement: >-
      Moist air at {{ p }} has the temperature {{ theta }} and the relative humidity {{ phi }}. Read its dew point
      {{ theta_dew.symbol }} and its wet-bulb temperature {{ theta_wet.symbol }} from the Mollier chart (figure
      {{ figure.chart }}). How do they compare?
    steps:
      content: The state of the air, point A, fixes its moisture content {{ d.symbol }}.
      dew: Cooled at constant moisture content, the air becomes saturated at its dew point.
      heat: A line of constant enthalpy {{ h.symbol }} also passes through A.
      wet: At a wet bulb the air itself supplies the heat of evaporation, so it becomes saturated at constant enthalpy.
      relation: "We compare the two readings:"
    verdicts:
      relation:
        below: The dew point is below the wet-bulb temperature.
        above: The dew point is above the wet-bulb temperature.
        equal: The two temperatures are equal.
    captions:
      chart: "Mollier {{ h.symbol }}–{{ d.symbol }} chart of moist air (saturation: {{ phi_s }}; enthalpy in kJ/kg)"
      reading: From state A to saturation, at constant {{ d.symbol }} and at constant {{ h.symbol }}
    mistakes:
      swapped: the lines of constant moisture content and constant enthalpy are swapped
    symbols: {d: x}
