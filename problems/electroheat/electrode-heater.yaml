# A separable differential equation along the flow.
format: 1
given:
  U: 230 V
  l: {value: 0.3 m, range: [0.2, 0.4], step: 0.05}
  b: {value: 0.05 m, range: [0.04, 0.06], step: 0.01}
  d: {value: 5 mm, range: [4, 7], step: 1}
  Q: {value: 3 L/min, range: [2.5, 5], step: 0.5, symbol: '\dot{V}'}
  rho: 1000 kg/m^3
  c: 4186 J/(kg*K)
  sigma_0: 0.025 S/m
  sigma_1: 8e-4 S/(m*K)
  theta_1: {value: 12 degC, range: [8, 16], step: 2}
variable:
  x: m
functions:
  sigma(theta): sigma_0 + sigma_1*celsius(theta)
unknown:
  v: m/s
  E: V/m
  theta: {unit: degC, of: x}
  q_V: {unit: W/m^3, of: x}
  theta_2: {unit: degC, answer: formula}
laws:
  speed: v = Q/(b*d)
  field: E = U/d
  joule: q_V = sigma(theta)*E^2
  balance: rho*c*v*diff(theta, x) = q_V
  inlet: theta(0) = theta_1
  outlet: theta(l) = theta_2
find: [theta_2]
require:
  - 28 degC < theta_2 < 75 degC
points: {v: 1, E: 1, law.joule: 1, law.balance: 2, theta_2: 3}
mistakes:
  constant: {joule: q_V = sigma(theta_1)*E^2}
figures:
  channel:
    in: statement
    sketch:
      - {rectangle: [0 -0.12, 6 0], fill: black}
      - {rectangle: [0 0, 6 1], fill: light}
      - {rectangle: [0 1, 6 1.12], fill: black}
      - {arrow: [-1.3 0.5, -0.1 0.5], label: theta_1}
      - {arrow: [6.1 0.5, 7.3 0.5], label: theta_2}
      - {dimension: [0 -0.12, 6 -0.12], offset: -0.5, label: l}
      - {dimension: [3 0, 3 1], label: d}
reference:
  - expect: {theta_2: 48.078 degC}
text:
  sr:
    title: Електродни проточни загрејач воде
    statement: >-
      Вода запреминског протока {{ Q }} струји између две плочасте електроде дужине {{ l }} и ширине {{ b }}, на
      растојању {{ d }}, између којих је напон {{ U }} (слика {{ figure.channel }}). Њена густина је {{ rho }},
      специфични топлотни капацитет {{ c }}, а улазна температура {{ theta_1 }}. Специфична електрична проводност воде
      расте са температуром по закону {{ sigma }}, где је {{ sigma_0 }} и {{ sigma_1 }}. Извести израз за излазну
      температуру {{ theta_2.symbol }} и израчунати је. Губитке и провођење топлоте дуж тока занемарити.
    steps:
      speed: "Вода пролази кроз пресек између електрода брзином:"
      field: "Између паралелних плоча поље је хомогено:"
      joule: >-
        Запреминска густина снаге Џулових губитака сразмерна је проводности, па расте са температуром воде
        {{ theta.symbol }}:
      balance: >-
        У устаљеном стању и без провођења дуж тока, у Фурије–Кирхофовој једначини остају само конвективни члан и извор.
        На растојању {{ x.symbol }} од улаза сва ова топлота загрева воду која протиче:
      inlet: "На улазу је:"
      outlet: "На излазу је:"
    captions:
      channel: Канал између електрода
    mistakes:
      constant: проводност је задржана на улазној вредности
  pl:
    title: Elektrodowy przepływowy podgrzewacz wody
    statement: >-
      Woda o strumieniu objętości {{ Q }} przepływa między dwiema elektrodami płytowymi o długości {{ l }} i szerokości
      {{ b }}, oddalonymi o {{ d }}, do których przyłożono napięcie {{ U }} (rys. {{ figure.channel }}). Ma ona gęstość
      {{ rho }}, ciepło właściwe {{ c }} i temperaturę na wlocie {{ theta_1 }}. Jej konduktywność rośnie z temperaturą
      według wzoru {{ sigma }}, gdzie {{ sigma_0 }} i {{ sigma_1 }}. Wyprowadzić wzór na temperaturę na wylocie
      {{ theta_2.symbol }} i obliczyć ją. Pominąć straty oraz przewodzenie ciepła wzdłuż przepływu.
    steps:
      speed: "Woda przepływa przez przekrój między elektrodami z prędkością:"
      field: "Między równoległymi płytami pole jest jednorodne:"
      joule: >-
        Moc Joule’a w jednostce objętości jest proporcjonalna do konduktywności, rośnie więc z temperaturą wody
        {{ theta.symbol }}:
      balance: >-
        Równanie Fouriera–Kirchhoffa w stanie ustalonym i bez przewodzenia wzdłuż strugi sprowadza się do bilansu,
        według którego w odległości {{ x.symbol }} od wlotu całe to ciepło ogrzewa przepływającą wodę:
      inlet: "Na wlocie:"
      outlet: "Na wylocie:"
    captions:
      channel: Kanał między elektrodami
    mistakes:
      constant: przyjęto stałą konduktywność z wlotu
  cs:
    title: Elektrodový průtokový ohřívač
    statement: >-
      Voda o objemovém průtoku {{ Q }} proudí mezi dvěma deskovými elektrodami o délce {{ l }} a šířce {{ b }},
      vzdálenými {{ d }}, mezi nimiž je napětí {{ U }} (obr. {{ figure.channel }}). Má hustotu {{ rho }}, měrnou
      tepelnou kapacitu {{ c }} a vstupní teplotu {{ theta_1 }}. Její konduktivita roste s teplotou podle vztahu
      {{ sigma }}, kde {{ sigma_0 }} a {{ sigma_1 }}. Odvoďte vztah pro výstupní teplotu {{ theta_2.symbol }} a
      vypočtěte ji. Ztráty a vedení tepla ve směru proudění zanedbejte.
    steps:
      speed: "Voda protéká průřezem mezi elektrodami rychlostí:"
      field: "Mezi rovnoběžnými deskami je pole homogenní:"
      joule: "Jouleův výkon v jednotce objemu je úměrný konduktivitě, a roste tedy s teplotou vody {{ theta.symbol }}:"
      balance: >-
        Z Fourierovy–Kirchhoffovy rovnice zbudou v ustáleném stavu a bez vedení ve směru proudění jen konvekční a
        zdrojový člen. Ve vzdálenosti {{ x.symbol }} od vstupu tedy všechno toto teplo ohřívá proudící vodu:
      inlet: "Na vstupu platí:"
      outlet: "Na výstupu:"
    captions:
      channel: Kanál mezi elektrodami
    mistakes:
      constant: konduktivita je ponechána na vstupní hodnotě
  ru:
    title: Электродный проточный водонагреватель
    statement: >-
      Вода с расходом {{ Q }} течёт между двумя пластинчатыми электродами длиной {{ l }} и шириной {{ b }},
      расположенными на расстоянии {{ d }}; к ним приложено напряжение {{ U }} (рис. {{ figure.channel }}). Плотность
      воды {{ rho }}, удельная теплоёмкость {{ c }}, температура на входе {{ theta_1 }}. Её удельная проводимость
      растёт с температурой по закону {{ sigma }}, где {{ sigma_0 }} и {{ sigma_1 }}. Вывести формулу для температуры
      на выходе {{ theta_2.symbol }} и вычислить её. Потерями и теплопроводностью вдоль потока пренебречь.
    steps:
      speed: "Вода проходит через сечение между электродами со скоростью:"
      field: "Между параллельными пластинами поле однородно:"
      joule: >-
        Джоулева мощность в единице объёма пропорциональна проводимости и потому растёт с температурой воды
        {{ theta.symbol }}:
      balance: >-
        В уравнении Фурье — Кирхгофа для установившегося режима без продольной теплопроводности остаются только
        конвективный член и источник. На расстоянии {{ x.symbol }} от входа вся эта теплота нагревает протекающую воду:
      inlet: "На входе:"
      outlet: "На выходе:"
    captions:
      channel: Канал между электродами
    mistakes:
      constant: проводимость принята равной её значению на входе
    symbols: {v: w}
  en:
    title: An electrode water heater
    statement: >-
      Water flows at {{ Q }} between two plate electrodes of length {{ l }} and width {{ b }}, which are {{ d }} apart
      and have the voltage {{ U }} between them (figure {{ figure.channel }}). It has the density {{ rho }} and the
      specific heat {{ c }}, and enters at {{ theta_1 }}. Its electrical conductivity rises with temperature as
      {{ sigma }}, with {{ sigma_0 }} and {{ sigma_1 }}. Derive an expression for the outlet temperature
      {{ theta_2.symbol }} and evaluate it. Neglect heat losses and conduction along the flow.
    steps:
      speed: "The water passes through the cross-section between the electrodes at the speed:"
      field: "Between parallel plates the field is uniform:"
      joule: >-
        The Joule heat per unit volume is proportional to the conductivity, and so grows with the water's temperature
        {{ theta.symbol }}:
      balance: >-
        In the steady state and without conduction along the flow, the Fourier–Kirchhoff equation keeps only its
        convective and source terms. At the distance {{ x.symbol }} from the inlet, all this heat warms the passing
        water:
      inlet: "At the inlet:"
      outlet: "At the outlet:"
    captions:
      channel: The channel between the electrodes
    mistakes:
      constant: the conductivity is kept at its inlet value
