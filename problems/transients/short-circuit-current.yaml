# The equation of short-circuit-temperature, asked for the current, with a check of the adiabatic assumption.
format: 1
extends: short-circuit-temperature
given:
  S: {value: 95 mm^2, choose: [50, 70, 95, 120, 150]}
  alpha_20: {value: 4.29e-3 1/K, symbol: '\beta_{20}'}
  theta_0: {value: 70 degC, range: [60, 90], step: 10}
  theta_end: {value: 180 degC, range: [160, 250], step: 10}
  t_k: {value: 1 s, choose: [0.5, 0.8, 1, 1.5, 2]}
  d_ins: {value: 1 mm, range: [1, 2], step: 0.5, symbol: '\delta_{ins}'}
  lambda_ins: 0.16 W/(m*K)
  alpha_air: 10 W/(m^2*K)
  theta_a: {value: 30 degC, range: [20, 35], step: 5}
unknown:
  I: {unit: A, min: 0}
  E_gen: kJ/m
  D_c: {unit: mm, min: 0}
  D_s: mm
  R_th: m*K/W
  theta_m: degC
  E_lost: J/m
  share: {unit: "%", symbol: '\xi', digits: 2, tolerance: 5 %}
laws:
  stored: E_gen = C*(theta_end - theta_0)
  section: S = pi*D_c^2/4
  sheath: D_s = D_c + 2*d_ins
  thermal: R_th = ln(D_s/D_c)/(2*pi*lambda_ins) + 1/(alpha_air*pi*D_s)
  average: theta_m = (theta_0 + theta_end)/2
  lost: E_lost = (theta_m - theta_a)/R_th*t_k
  comparison: share = E_lost/E_gen
find: [I, E_gen, E_lost, share]
require:
  - share < 1 %
points: {C: 1, law.joule: 1, law.balance: 1, theta_end: null, I: 3, E_gen: 2, R_th: 1, E_lost: 2, share: 1}
mistakes:
  constant_resistance: {joule: p = (1 + alpha_20*(theta_0 - 20 degC))*I^2/(sigma_20*S)}
  no_ambient: {lost: E_lost = celsius(theta_m)/R_th*t_k}
reference:
  - expect: {I: 11533 A, E_gen: 35.94 kJ/m, E_lost: 36.328 J/m}
text:
  sr:
    title: Дозвољена струја кратког споја
    statement: >-
      Округли бакарни проводник пресека {{ S }} ради на температури {{ theta_0 }}. Током кратког споја који траје
      {{ t_k }} сме да достигне {{ theta_end }}. Густина бакра је {{ rho }}, а специфични топлотни капацитет {{ c }}; на
      20 °C његова специфична електрична проводност је {{ sigma_20 }}, а температурни коефицијент отпорности
      {{ alpha_20 }}. Сматрајући загревање адијабатским, израчунати дозвољену константну струју {{ I.symbol }} и подужну
      генерисану топлоту {{ E_gen.symbol }}. Затим проценити топлоту {{ E_lost.symbol }} која се за то време одведе, као
      у устаљеном стању при аритметичкој средини почетне и крајње температуре, кроз изолацију дебљине {{ d_ins }} и
      топлотне проводности {{ lambda_ins }} у ваздух температуре {{ theta_a }}, уз коефицијент преласка топлоте
      {{ alpha_air }}. Колики је њен удео {{ share.symbol }} у генерисаној топлоти?
    steps:
      stored: "Сва генерисана топлота утрошена је на пораст температуре бакра:"
      section: "Одведена топлота зависи од пречника. Пречник проводника {{ D_c.symbol }} следи из његовог пресека:"
      sheath: "Пречник преко изолације је:"
      thermal: >-
        Подужни топлотни отпор {{ R_th.symbol }} чине редно везани провођење кроз изолацију и струјање са њене површи:
      average: "За средњу температуру проводника узима се:"
      lost: "Одведена топлота сразмерна је разлици ове температуре и температуре ваздуха, као и трајању кратког споја:"
      comparison: "Претпоставка о адијабатском загревању проверава се поређењем одведене и генерисане топлоте:"
    conclusion: Одведе се мање од стотог дела топлоте, па је претпоставка о адијабатском загревању оправдана.
    mistakes:
      constant_resistance: отпорност је задржана на почетној вредности
      no_ambient: није одузета температура ваздуха
    subscripts: {ins: iz, c: p, th: T, air: v, lost: odv, m: sr, s: sp}
  pl:
    title: Dopuszczalny prąd zwarciowy
    statement: >-
      Okrągła żyła miedziana o przekroju {{ S }} pracuje w temperaturze {{ theta_0 }}. Podczas zwarcia trwającego
      {{ t_k }} może osiągnąć {{ theta_end }}. Gęstość miedzi wynosi {{ rho }}, a ciepło właściwe {{ c }}; w
      temperaturze 20 °C jej konduktywność jest równa {{ sigma_20 }}, a temperaturowy współczynnik rezystancji
      {{ alpha_20 }}. Przyjmując nagrzewanie adiabatyczne, obliczyć dopuszczalny prąd {{ I.symbol }} o stałej wartości
      oraz ciepło {{ E_gen.symbol }} wydzielone na jednostkę długości. Następnie oszacować ciepło {{ E_lost.symbol }}
      oddane w tym czasie, jak w stanie ustalonym przy średniej z temperatury początkowej i końcowej, przez izolację o
      grubości {{ d_ins }} i przewodności cieplnej {{ lambda_ins }} do powietrza o temperaturze {{ theta_a }}, przy
      współczynniku przejmowania ciepła {{ alpha_air }}. Jaki jest jego udział {{ share.symbol }} w cieple wydzielonym?
    steps:
      stored: "Całe wydzielone ciepło zostało zużyte na podwyższenie temperatury miedzi:"
      section: "Ciepło oddane zależy od średnic. Średnica żyły {{ D_c.symbol }} wynika z jej przekroju:"
      sheath: "Średnica zewnętrzna izolacji wynosi:"
      thermal: >-
        Na jednostkowy opór cieplny {{ R_th.symbol }} składają się szeregowo przewodzenie przez izolację i konwekcja z
        jej powierzchni:
      average: "Jako średnią temperaturę żyły przyjmujemy:"
      lost: "Ciepło oddane jest proporcjonalne do jej nadwyżki nad temperaturą powietrza i do czasu trwania zwarcia:"
      comparison: "Założenie o nagrzewaniu adiabatycznym sprawdzamy, porównując ciepło oddane z wydzielonym:"
    conclusion: >-
      Oddana zostaje mniej niż jedna setna ciepła, więc założenie o nagrzewaniu adiabatycznym jest uzasadnione.
    mistakes:
      constant_resistance: przyjęto stałą rezystancję początkową
      no_ambient: nie odjęto temperatury powietrza
    subscripts: {ins: iz, c: ż, s: zewn, a: o, air: p, gen: wyd, lost: odd, m: śr}
    symbols: {E_gen: 'Q_{gen}', E_lost: 'Q_{lost}'}
  cs:
    title: Dovolený zkratový proud
    statement: >-
      Kruhový měděný vodič o průřezu {{ S }} pracuje při teplotě {{ theta_0 }}. Při zkratu trvajícím {{ t_k }} smí
      dosáhnout {{ theta_end }}. Hustota mědi je {{ rho }} a měrná tepelná kapacita {{ c }}; při 20 °C je její
      konduktivita {{ sigma_20 }} a teplotní součinitel odporu {{ alpha_20 }}. Za předpokladu adiabatického ohřevu
      určete dovolený stálý proud {{ I.symbol }} a teplo {{ E_gen.symbol }} vyvinuté na jednotku délky. Poté odhadněte
      teplo {{ E_lost.symbol }}, které za tu dobu unikne izolací o tloušťce {{ d_ins }} a tepelné vodivosti
      {{ lambda_ins }} do vzduchu o teplotě {{ theta_a }} při součiniteli přestupu tepla {{ alpha_air }}; počítejte s
      ustáleným tokem při střední hodnotě počáteční a konečné teploty. Jaký je jeho podíl {{ share.symbol }} na
      vyvinutém teple?
    steps:
      stored: "Veškeré vyvinuté teplo se spotřebovalo na zvýšení teploty mědi:"
      section: "Uniklé teplo závisí na průměrech. Průměr jádra {{ D_c.symbol }} plyne z jeho průřezu:"
      sheath: "Průměr přes izolaci je:"
      thermal: >-
        Tepelný odpor na jednotku délky {{ R_th.symbol }} tvoří v sérii vedení izolací a přestup z jejího povrchu:
      average: "Za střední teplotu jádra bereme:"
      lost: "Uniklé teplo je úměrné rozdílu mezi ní a teplotou vzduchu a době trvání zkratu:"
      comparison: "Předpoklad adiabatického ohřevu ověříme porovnáním uniklého tepla s vyvinutým:"
    conclusion: Unikne méně než setina tepla, předpoklad adiabatického ohřevu je tedy oprávněný.
    mistakes:
      constant_resistance: odpor je ponechán na počáteční hodnotě
      no_ambient: není odečtena teplota vzduchu
    subscripts: {ins: iz, c: j, s: vně, th: t, a: o, air: vz, gen: vyv, lost: ztr, m: stř}
    symbols: {E_gen: 'Q_{gen}', E_lost: 'Q_{lost}'}
  ru:
    title: Допустимый ток короткого замыкания
    statement: >-
      Круглая медная жила сечением {{ S }} работает при температуре {{ theta_0 }}. При коротком замыкании длительностью
      {{ t_k }} она может нагреться до {{ theta_end }}. Плотность меди {{ rho }}, удельная теплоёмкость {{ c }}; при
      20 °C её удельная проводимость равна {{ sigma_20 }}, а температурный коэффициент сопротивления {{ alpha_20 }}.
      Считая нагрев адиабатическим, найти допустимый неизменный ток {{ I.symbol }} и теплоту {{ E_gen.symbol }},
      выделившуюся на единице длины. Затем оценить теплоту {{ E_lost.symbol }}, отведённую за это время, как в
      установившемся режиме при среднем арифметическом начальной и конечной температур, через изоляцию толщиной
      {{ d_ins }} с теплопроводностью {{ lambda_ins }} в воздух с температурой {{ theta_a }} при коэффициенте
      теплоотдачи {{ alpha_air }}. Какую долю {{ share.symbol }} выделившейся теплоты она составляет?
    steps:
      stored: "Вся выделившаяся теплота пошла на повышение температуры меди:"
      section: "Отведённая теплота зависит от диаметров. Диаметр жилы {{ D_c.symbol }} определяется её сечением:"
      sheath: "Диаметр по изоляции равен:"
      thermal: >-
        Линейное термическое сопротивление {{ R_th.symbol }} складывается из сопротивлений изоляции и теплоотдачи с её
        поверхности:
      average: "За среднюю температуру жилы принимаем:"
      lost: "Отведённая теплота пропорциональна её превышению над температурой воздуха и длительности замыкания:"
      comparison: "Допущение об адиабатическом нагреве проверяем, сравнивая отведённую теплоту с выделившейся:"
    conclusion: Отводится менее сотой доли теплоты, так что допущение об адиабатическом нагреве оправдано.
    mistakes:
      constant_resistance: сопротивление принято равным начальному
      no_ambient: не вычтена температура воздуха
    subscripts: {ins: из, c: ж, s: н, th: т, a: в, air: в, gen: выд, lost: отв, m: ср}
    symbols: {E_gen: 'Q_{gen}', E_lost: 'Q_{lost}'}
  en:
    title: Permissible short-circuit current
    statement: >-
      A round copper conductor of cross-section {{ S }} operates at {{ theta_0 }}. In a short circuit that lasts
      {{ t_k }} it may reach {{ theta_end }}. Copper has the density {{ rho }} and the specific heat {{ c }}; at 20 °C
      its conductivity is {{ sigma_20 }} and its temperature coefficient of resistance {{ alpha_20 }}. Taking the
      heating as adiabatic, find the permissible constant current {{ I.symbol }} and the heat {{ E_gen.symbol }}
      generated per unit length. Then estimate the heat {{ E_lost.symbol }} that escapes meanwhile, assuming steady
      conduction at the mean of the initial and final temperatures, through insulation of thickness {{ d_ins }} and
      conductivity {{ lambda_ins }} into air at {{ theta_a }} with the heat transfer coefficient {{ alpha_air }}. What
      share {{ share.symbol }} of the heat generated is this?
    steps:
      stored: "All the heat generated has gone into raising the temperature of the copper:"
      section: >-
        The heat that escapes depends on the diameters. That of the core, {{ D_c.symbol }}, follows from its
        cross-section:
      sheath: "Over the insulation the diameter is:"
      thermal: >-
        The thermal resistance per unit length {{ R_th.symbol }} is conduction through the insulation in series with
        convection from its surface:
      average: "The mean temperature of the core is taken as:"
      lost: >-
        The heat that escapes is proportional to its excess over the air temperature and to the duration of the fault:
      comparison: "To test the adiabatic assumption, the heat lost is compared with the heat generated:"
    conclusion: Less than a hundredth of the heat escapes, so the adiabatic assumption is sound.
    mistakes:
      constant_resistance: the resistance is kept at its initial value
      no_ambient: the air temperature is not subtracted
    subscripts: {c: core, s: out}
