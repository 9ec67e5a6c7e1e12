# With --set I="400 A" the laws still give a number, and `require` warns that it is no real one.
format: 1
given:
  S: {value: 10 mm^2, choose: [6, 10, 16]}
  I: {value: 60 A, range: [35, 85], step: 5}
  rho_e: 3e-8 ohm*m
  d_ins: {value: 2 mm, range: [1, 2.5], step: 0.5}
  lambda_ins: {value: 0.45 W/(m*K), range: [0.2, 0.5], step: 0.05}
  alpha: {value: 10 W/(m^2*K), range: [8, 14], step: 1}
  theta_a: {value: 30 degC, range: [20, 35], step: 5}
unknown:
  p: W/m
  D_c: {unit: mm, min: 0}
  D_s: mm
  R_th: m*K/W
  theta_core: degC
laws:
  joule: p = rho_e*I^2/S
  section: S = pi*D_c^2/4
  sheath: D_s = D_c + 2*d_ins
  thermal: R_th = ln(D_s/D_c)/(2*pi*lambda_ins) + 1/(alpha*pi*D_s)
  balance: p = (theta_core - theta_a)/R_th
find: [theta_core]
require:
  - 40 degC < theta_core < 120 degC
mistakes:
  radius: {thermal: R_th = ln(D_s/D_c)/(2*pi*lambda_ins) + 1/(alpha*pi*D_s/2)}
reference:
  - expect: {theta_core: 78.295 degC}
  - set: {I: 400 A}
    expect: {theta_core: 2176.5 degC}
text:
  sr:
    title: Изоловани проводник у ваздуху
    statement: >-
      Кроз округли проводник пресека {{ S }} и специфичне електричне отпорности {{ rho_e }} протиче струја {{ I }}.
      Његова изолација има дебљину {{ d_ins }} и топлотну проводност {{ lambda_ins }}. Температура околног ваздуха је
      {{ theta_a }}, а коефицијент преласка топлоте са површи {{ alpha }}. Израчунати устаљену температуру
      {{ theta_core.symbol }} испод изолације.
    steps:
      joule: "Струја ствара Џулове губитке, чија је подужна снага:"
      section: "Пречник проводника {{ D_c.symbol }} следи из његовог пресека:"
      sheath: "Спољашњи пречник изолације је:"
      thermal: >-
        Топлота се проводи кроз изолацију, а затим прелази на ваздух, па су два подужна топлотна отпора везана на ред:
      balance: "У устаљеном стању сва ова топлота одлази у ваздух:"
    mistakes:
      radius: површина је рачуната са полупречником уместо са пречником
    subscripts: {ins: iz, core: p, c: p, th: T}
    symbols: {d_ins: '\delta_{\text{iz}}'}
  pl:
    title: Przewód izolowany w powietrzu
    statement: >-
      Przez okrągłą żyłę o przekroju {{ S }} i rezystywności {{ rho_e }} płynie prąd {{ I }}. Jej izolacja ma grubość
      {{ d_ins }} i przewodność cieplną {{ lambda_ins }}. Temperatura otaczającego powietrza wynosi {{ theta_a }}, a
      współczynnik przejmowania ciepła na powierzchni {{ alpha }}. Obliczyć ustaloną temperaturę
      {{ theta_core.symbol }} pod izolacją.
    steps:
      joule: "Prąd wydziela ciepło Joule’a, którego moc na jednostkę długości wynosi:"
      section: "Średnica żyły {{ D_c.symbol }} wynika z jej przekroju:"
      sheath: "Średnica zewnętrzna izolacji wynosi:"
      thermal: >-
        Ciepło jest przewodzone przez izolację, a następnie przejmowane przez powietrze, więc dwa jednostkowe opory
        cieplne łączą się szeregowo:
      balance: "W stanie ustalonym całe to ciepło odpływa do powietrza:"
    mistakes:
      radius: powierzchnię obliczono z promienia zamiast ze średnicy
    subscripts: {ins: iz, core: ż, s: zewn, a: o}
    symbols: {D_c: 'd_{\text{ż}}', d_ins: 'g_{\text{iz}}', rho_e: '\rho'}
  cs:
    title: Izolovaný vodič ve vzduchu
    statement: >-
      Kruhovým vodičem o průřezu {{ S }} a rezistivitě {{ rho_e }} prochází proud {{ I }}. Jeho izolace má tloušťku
      {{ d_ins }} a tepelnou vodivost {{ lambda_ins }}. Okolní vzduch má teplotu {{ theta_a }} a součinitel přestupu
      tepla na povrchu je {{ alpha }}. Určete ustálenou teplotu {{ theta_core.symbol }} pod izolací.
    steps:
      joule: "Proud vyvíjí Jouleovo teplo, jehož výkon na jednotku délky je:"
      section: "Průměr jádra {{ D_c.symbol }} plyne z jeho průřezu:"
      sheath: "Vnější průměr izolace je:"
      thermal: >-
        Teplo se vede izolací a poté přestupuje do vzduchu, dva tepelné odpory na jednotku délky jsou tedy v sérii:
      balance: "V ustáleném stavu odchází všechno toto teplo do vzduchu:"
    mistakes:
      radius: povrch je počítán s poloměrem místo průměru
    subscripts: {ins: iz, core: j, c: j, s: v, th: t, a: o}
  ru:
    title: Изолированный провод в воздухе
    statement: >-
      По круглой жиле сечением {{ S }} с удельным сопротивлением {{ rho_e }} течёт ток {{ I }}. Толщина изоляции
      {{ d_ins }}, её теплопроводность {{ lambda_ins }}. Температура окружающего воздуха {{ theta_a }}, коэффициент
      теплоотдачи с поверхности {{ alpha }}. Найти установившуюся температуру {{ theta_core.symbol }} под изоляцией.
    steps:
      joule: "Ток выделяет джоулеву теплоту; её мощность на единицу длины равна:"
      section: "Диаметр жилы {{ D_c.symbol }} определяется её сечением:"
      sheath: "Диаметр по изоляции равен:"
      thermal: >-
        Теплота проходит через изоляцию и затем отдаётся воздуху, поэтому два линейных термических сопротивления
        соединены последовательно:
      balance: "В установившемся режиме вся эта теплота отводится в воздух:"
    mistakes:
      radius: поверхность вычислена по радиусу вместо диаметра
    subscripts: {ins: из, core: ж, c: ж, s: н, th: т, a: в, e: э}
    symbols: {d_ins: '\delta_{\text{из}}'}
  en:
    title: An insulated wire in air
    statement: >-
      A round wire of cross-section {{ S }} and resistivity {{ rho_e }} carries the current {{ I }}. Its insulation has
      the thickness {{ d_ins }} and the thermal conductivity {{ lambda_ins }}. The air around it has the temperature
      {{ theta_a }}, and the heat transfer coefficient at the surface is {{ alpha }}. Find the steady temperature
      {{ theta_core.symbol }} under the insulation.
    steps:
      joule: "The current generates Joule heat; per unit length it is:"
      section: "The diameter {{ D_c.symbol }} of the core follows from its cross-section:"
      sheath: "The outer diameter of the insulation is:"
      thermal: >-
        The heat is conducted through the insulation and then passes to the air, so two resistances per unit length are
        in series:
      balance: "In the steady state all this heat flows to the air:"
    mistakes:
      radius: the surface is computed with the radius instead of the diameter
