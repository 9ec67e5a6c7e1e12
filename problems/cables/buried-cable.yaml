# Laws in any order, two cases, and a typical mistake. Try also: --find S --set I="340.04 A" --set rho_soil=2.5
format: 1
given:
  S: {value: 95 mm^2, choose: [50, 70, 95, 120, 150]}
  d_ins: {value: 1 mm, range: [1, 2.5], step: 0.5}
  lambda_ins: 0.16 W/(m*K)
  rho_soil: 2.5 m*K/W
  D_ref: 1000 mm
  sigma_20: 56e6 S/m
  alpha_20: 4.29e-3 1/K
  theta_max: 70 degC
  theta_soil: {value: 20 degC, range: [5, 25], step: 5}
cases:
  - {rho_soil: {value: 1, range: [0.7, 1.3], step: 0.1}}
  - {rho_soil: {value: 2.5, range: [2, 3], step: 0.1}}
unknown:
  D_c: {unit: mm, min: 0}
  D_s: mm
  R_th: m*K/W
  R_el: ohm/m
  I: {unit: A, min: 0}
laws:
  section: S = pi*D_c^2/4
  sheath: D_s = D_c + 2*d_ins
  thermal: R_th = ln(D_s/D_c)/(2*pi*lambda_ins) + rho_soil/(2*pi)*ln(D_ref/D_s)
  electric: R_el = (1 + alpha_20*(theta_max - 20 degC))/(sigma_20*S)
  balance: R_el*I^2 = (theta_max - theta_soil)/R_th
find: [I]
require:
  - 100 A < I < 900 A
mistakes:
  cold_copper: {electric: R_el = 1/(sigma_20*S)}
reference:
  - set: {rho_soil: 2.5 m*K/W}
    expect: {R_th: 1.8942 m*K/W, I: 340.04 A}
  - set: {rho_soil: 1 m*K/W}
    expect: {R_th: 0.8574 m*K/W, I: 505.42 A}
text:
  sr:
    title: Дозвољена струја кабла у тлу
    statement: >-
      Једножилни кабл лежи непосредно у тлу. Његов бакарни проводник има пресек {{ S }}; на 20 °C специфична електрична
      проводност бакра је {{ sigma_20 }}, а температурни коефицијент отпорности {{ alpha_20 }}. Изолација дебљине
      {{ d_ins }} и топлотне проводности {{ lambda_ins }} сме да се загреје до {{ theta_max }}. На цилиндру пречника
      {{ D_ref }} око кабла тло задржава температуру {{ theta_soil }}. Израчунати највећу дозвољену једносмерну струју
      {{ I.symbol }} ако је специфична топлотна отпорност тла а) {{ rho_soil.a }}, б) {{ rho_soil.b }}.
    steps:
      section: "Проводник је кружног пресека, па су његов пречник {{ D_c.symbol }} и пресек повезани изразом:"
      sheath: "Спољашњи пречник кабла већи је за две дебљине изолације:"
      thermal: >-
        Топлота се проводи кроз два редно везана цилиндрична слоја, изолацију и тло, па се њихови подужни топлотни
        отпори сабирају:
      electric: >-
        При највећој струји проводник је на дозвољеној температури, па је његова подужна електрична отпорност:
      balance: "У устаљеном стању сви Џулови губици одводе се у тло:"
    mistakes:
      cold_copper: отпорност је узета на 20 °C
    subscripts: {ins: iz, soil: z, max: doz, c: p, th: T}
    symbols: {d_ins: '\delta_{\text{iz}}'}
  pl:
    title: Obciążalność kabla ułożonego w ziemi
    statement: >-
      Kabel jednożyłowy ułożono bezpośrednio w ziemi. Jego miedziana żyła ma przekrój {{ S }}; w temperaturze 20 °C
      konduktywność miedzi wynosi {{ sigma_20 }}, a temperaturowy współczynnik rezystancji {{ alpha_20 }}. Izolacja o
      grubości {{ d_ins }} i przewodności cieplnej {{ lambda_ins }} może się nagrzać do {{ theta_max }}. Na powierzchni
      walca o średnicy {{ D_ref }} otaczającego kabel grunt zachowuje temperaturę {{ theta_soil }}. Obliczyć największy
      dopuszczalny prąd stały {{ I.symbol }}, jeżeli rezystywność cieplna gruntu wynosi a) {{ rho_soil.a }}, b)
      {{ rho_soil.b }}.
    steps:
      section: "Żyła jest okrągła, więc jej średnicę {{ D_c.symbol }} wiąże z przekrojem zależność:"
      sheath: "Średnica zewnętrzna kabla jest większa o dwie grubości izolacji:"
      thermal: >-
        Ciepło przewodzone jest kolejno przez dwie warstwy walcowe, izolację i grunt, więc ich jednostkowe opory
        cieplne się sumują:
      electric: "Przy największym prądzie żyła ma temperaturę dopuszczalną, a jej rezystancja jednostkowa wynosi:"
      balance: "W stanie ustalonym całe ciepło Joule’a odpływa do gruntu:"
    mistakes:
      cold_copper: rezystancję przyjęto dla 20 °C
    subscripts: {ins: iz, soil: gr, max: dop, ref: odn, s: zewn}
    symbols: {D_c: 'd_{\text{ż}}', d_ins: 'g_{\text{iz}}', sigma_20: '\gamma_{20}'}
  cs:
    title: Zatížitelnost kabelu uloženého v zemi
    statement: >-
      Jednožilový kabel je uložen přímo v zemi. Jeho měděné jádro má průřez {{ S }}; při 20 °C je konduktivita mědi
      {{ sigma_20 }} a teplotní součinitel odporu {{ alpha_20 }}. Izolace o tloušťce {{ d_ins }} a tepelné vodivosti
      {{ lambda_ins }} se smí ohřát na {{ theta_max }}. Na válcové ploše o průměru {{ D_ref }} kolem kabelu si půda
      zachovává teplotu {{ theta_soil }}. Určete největší dovolený stejnosměrný proud {{ I.symbol }}, je-li měrný
      tepelný odpor půdy a) {{ rho_soil.a }}, b) {{ rho_soil.b }}.
    steps:
      section: "Jádro je kruhové, a jeho průměr {{ D_c.symbol }} proto souvisí s průřezem vztahem:"
      sheath: "Vnější průměr kabelu je větší o dvě tloušťky izolace:"
      thermal: >-
        Teplo prochází postupně dvěma válcovými vrstvami, izolací a půdou, takže se jejich tepelné odpory na jednotku
        délky sčítají:
      electric: "Při největším proudu má jádro dovolenou teplotu a jeho odpor na jednotku délky je:"
      balance: "V ustáleném stavu odchází veškeré Jouleovo teplo do půdy:"
    mistakes:
      cold_copper: odpor je uvažován při 20 °C
    subscripts: {ins: iz, soil: z, max: dov, c: j, s: v, th: t}
    symbols: {sigma_20: '\gamma_{20}'}
  ru:
    title: Допустимый ток кабеля в грунте
    statement: >-
      Одножильный кабель проложен непосредственно в грунте. Его медная жила имеет сечение {{ S }}; при 20 °C удельная
      проводимость меди равна {{ sigma_20 }}, а температурный коэффициент сопротивления {{ alpha_20 }}. Изоляция
      толщиной {{ d_ins }} с теплопроводностью {{ lambda_ins }} допускает нагрев до {{ theta_max }}. На цилиндрической
      поверхности диаметром {{ D_ref }} вокруг кабеля грунт сохраняет температуру {{ theta_soil }}. Найти наибольший
      допустимый постоянный ток {{ I.symbol }}, если удельное термическое сопротивление грунта равно а)
      {{ rho_soil.a }}, б) {{ rho_soil.b }}.
    steps:
      section: "Жила круглая, поэтому её диаметр {{ D_c.symbol }} связан с сечением соотношением:"
      sheath: "Наружный диаметр кабеля больше на две толщины изоляции:"
      thermal: >-
        Теплота проходит последовательно через два цилиндрических слоя, изоляцию и грунт, поэтому их линейные
        термические сопротивления складываются:
      electric: >-
        При наибольшем токе жила нагрета до допустимой температуры, и её сопротивление на единицу длины равно:
      balance: "В установившемся режиме вся джоулева теплота отводится в грунт:"
    mistakes:
      cold_copper: сопротивление взято при 20 °C
    subscripts: {ins: из, soil: гр, max: доп, ref: уд, c: ж, s: н, th: т, el: эл}
    symbols: {d_ins: '\delta_{\text{из}}', sigma_20: '\gamma_{20}'}
  en:
    title: Rating of a buried cable
    statement: >-
      A single-core cable lies directly in the soil. Its copper core has the cross-section {{ S }}; at 20 °C the
      conductivity of copper is {{ sigma_20 }} and its temperature coefficient of resistance is {{ alpha_20 }}. The
      insulation has the thickness {{ d_ins }} and the thermal conductivity {{ lambda_ins }}, and may be heated to
      {{ theta_max }}. On a cylinder of diameter {{ D_ref }} around the cable the soil remains at {{ theta_soil }}.
      Find the largest permissible direct current {{ I.symbol }} if the thermal resistivity of the soil is a)
      {{ rho_soil.a }}, b) {{ rho_soil.b }}.
    steps:
      section: "The core is round, which ties its diameter {{ D_c.symbol }} to its cross-section:"
      sheath: "The outer diameter of the cable is larger by twice the thickness of the insulation:"
      thermal: >-
        Heat is conducted through two cylindrical layers in series, insulation and soil, so their resistances per unit
        length add up:
      electric: >-
        At the largest current the core is at the permissible temperature, and its resistance per unit length is:
      balance: "In the steady state all the Joule heat flows into the soil:"
    mistakes:
      cold_copper: the resistance is taken at 20 °C
