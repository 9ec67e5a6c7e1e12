# Cases that each set three givens.
format: 1
given:
  A: {value: 1 m^2, range: [0.8, 2], step: 0.2}
  l_wood: {value: 0.05 m, choose: [0.04, 0.045, 0.05]}
  l_gap: {value: 0.06 m, choose: [0.055, 0.06, 0.065]}
  f: {value: 500 kHz, range: [400, 900], step: 100}
  epsilon_r: 55
  tan_delta: 0.4
  U: 6000 V
cases:
  - {epsilon_r: {value: 55, range: [40, 60], step: 5}, tan_delta: 0.4, U: {value: 6000, choose: [5000, 5500, 6000]}}
  - {epsilon_r: 3, tan_delta: {value: 0.05, choose: [0.04, 0.05, 0.06]}, U: 3000}
unknown:
  E: kV/m
  E_0: kV/m
  p: kW/m^3
  P: kW
laws:
  displacement: E_0 = epsilon_r*E
  voltage: U = E*l_wood + E_0*(l_gap - l_wood)
  density: p = 2*pi*f*epsilon_0*epsilon_r*tan_delta*E^2
  volume: P = p*A*l_wood
find: [P]
points: {law.displacement: 1, law.voltage: 1, law.density: 2, E: 1, P: 1}
mistakes:
  no_air: {voltage: U = E*l_wood}
figures:
  electrodes:
    in: statement
    sketch:
      - {rectangle: [0 -0.12, 6 0], fill: black}
      - {rectangle: [0 0, 6 1.3], fill: light, label: wood}
      - {rectangle: [0 1.9, 6 2.02], fill: black}
      - {label: air, at: 3 1.6}
      - {dimension: [6 0, 6 1.3], offset: -0.4, label: l_wood}
      - {dimension: [0 0, 0 1.9], offset: 0.5, label: l_gap}
reference:
  - set: {epsilon_r: 55, tan_delta: 0.4, U: 6000 V}
    expect: {E: 10 kV/m, P: 3.0598 kW}
  - set: {epsilon_r: 3, tan_delta: 0.05, U: 3000 V}
    expect: {E: 37.5 kV/m, P: 0.29337 kW}
text:
  sr:
    title: Диелектрично сушење дрвета
    statement: >-
      Слој дрвета дебљине {{ l_wood }} покрива доњу плочу кондензатора чије плоче имају површину {{ A }} и налазе се на
      растојању {{ l_gap }} (слика {{ figure.electrodes }}). Учестаност напајања је {{ f }}. Израчунати снагу загревања
      {{ P.symbol }} а) на почетку сушења, када дрво има релативну пермитивност {{ epsilon_r.a }} и тангенс угла
      губитака {{ tan_delta.a }}, а напон је {{ U.a }}; б) на крају сушења, када је {{ epsilon_r.b }},
      {{ tan_delta.b }} и {{ U.b }}. Сматрати да је поље у сваком слоју хомогено и да га одређују само пермитивности;
      {{ epsilon_0 }}.
    steps:
      displacement: >-
        Електрична индукција иста је у оба слоја, што повезује поље {{ E_0.symbol }} у ваздуху са пољем {{ E.symbol }}
        у дрвету:
      voltage: "Збир напона на слојевима једнак је напону напајања:"
      density: "Запреминска густина снаге диелектричних губитака расте са учестаношћу и са квадратом јачине поља:"
      volume: "Загрева се само дрво, равномерно по запремини:"
    captions:
      electrodes: Дрво између електрода
    labels:
      wood: дрво
      air: ваздух
    mistakes:
      no_air: изостављен је ваздушни зазор
    subscripts: {wood: d, gap: e}
  pl:
    title: Pojemnościowe suszenie drewna
    statement: >-
      Warstwa drewna o grubości {{ l_wood }} pokrywa dolną okładkę kondensatora, którego okładki mają pole {{ A }} i są
      oddalone o {{ l_gap }} (rys. {{ figure.electrodes }}). Częstotliwość zasilania wynosi {{ f }}. Obliczyć moc
      grzejną {{ P.symbol }} a) na początku suszenia, gdy drewno ma przenikalność względną {{ epsilon_r.a }} i
      współczynnik strat {{ tan_delta.a }}, a napięcie wynosi {{ U.a }}; b) na końcu suszenia, gdy {{ epsilon_r.b }},
      {{ tan_delta.b }} i {{ U.b }}. Przyjąć, że pole w każdej warstwie jest jednorodne i zależy tylko od
      przenikalności; {{ epsilon_0 }}.
    steps:
      displacement: >-
        Indukcja elektryczna jest w obu warstwach jednakowa, co wiąże natężenie pola {{ E_0.symbol }} w powietrzu z
        natężeniem {{ E.symbol }} w drewnie:
      voltage: "Napięcia na warstwach sumują się do napięcia zasilania:"
      density: "Straty dielektryczne na jednostkę objętości rosną z częstotliwością i z kwadratem natężenia pola:"
      volume: "Nagrzewa się tylko drewno, równomiernie w całej objętości:"
    captions:
      electrodes: Drewno między elektrodami
    labels:
      wood: drewno
      air: powietrze
    mistakes:
      no_air: pominięto szczelinę powietrzną
    subscripts: {wood: d, gap: e}
  cs:
    title: Dielektrické sušení dřeva
    statement: >-
      Vrstva dřeva o tloušťce {{ l_wood }} pokrývá spodní desku kondenzátoru, jehož desky mají plochu {{ A }} a
      vzdálenost {{ l_gap }} (obr. {{ figure.electrodes }}). Kmitočet napájení je {{ f }}. Určete topný výkon
      {{ P.symbol }} a) na začátku sušení, kdy má dřevo relativní permitivitu {{ epsilon_r.a }} a ztrátový činitel
      {{ tan_delta.a }} a napětí je {{ U.a }}; b) na jeho konci, kdy je {{ epsilon_r.b }}, {{ tan_delta.b }} a
      {{ U.b }}. Pole v každé vrstvě považujte za homogenní a určené jen permitivitami; {{ epsilon_0 }}.
    steps:
      displacement: >-
        Elektrická indukce je v obou vrstvách stejná, což váže intenzitu pole {{ E_0.symbol }} ve vzduchu s intenzitou
        {{ E.symbol }} ve dřevě:
      voltage: "Napětí na vrstvách dávají dohromady napětí zdroje:"
      density: "Dielektrické ztráty v jednotce objemu rostou s kmitočtem a s druhou mocninou intenzity pole:"
      volume: "Ohřívá se jen dřevo, a to rovnoměrně v celém objemu:"
    captions:
      electrodes: Dřevo mezi elektrodami
    labels:
      wood: dřevo
      air: vzduch
    mistakes:
      no_air: je vynechána vzduchová mezera
    subscripts: {wood: d, gap: e}
  ru:
    title: Диэлектрическая сушка древесины
    statement: >-
      Слой древесины толщиной {{ l_wood }} покрывает нижнюю пластину конденсатора, пластины которого имеют площадь
      {{ A }} и находятся на расстоянии {{ l_gap }} (рис. {{ figure.electrodes }}). Частота питания {{ f }}. Найти
      мощность нагрева {{ P.symbol }} а) в начале сушки, когда относительная диэлектрическая проницаемость древесины
      {{ epsilon_r.a }}, тангенс угла потерь {{ tan_delta.a }}, а напряжение {{ U.a }}; б) в конце сушки, когда
      {{ epsilon_r.b }}, {{ tan_delta.b }} и {{ U.b }}. Поле в каждом слое считать однородным и зависящим только от
      проницаемостей; {{ epsilon_0 }}.
    steps:
      displacement: >-
        Электрическое смещение в обоих слоях одинаково, что связывает напряжённость {{ E_0.symbol }} в воздухе с
        напряжённостью {{ E.symbol }} в древесине:
      voltage: "Напряжения на слоях в сумме дают напряжение питания:"
      density: "Диэлектрические потери в единице объёма растут с частотой и с квадратом напряжённости поля:"
      volume: "Нагревается только древесина, равномерно по объёму:"
    captions:
      electrodes: Древесина между электродами
    labels:
      wood: древесина
      air: воздух
    mistakes:
      no_air: не учтён воздушный зазор
    subscripts: {wood: д, gap: э}
  en:
    title: Dielectric drying of timber
    statement: >-
      A layer of timber of thickness {{ l_wood }} covers the lower plate of a capacitor, whose plates have the area
      {{ A }} and the separation {{ l_gap }} (figure {{ figure.electrodes }}). The supply has the frequency {{ f }}.
      Find the heating power {{ P.symbol }} a) at the start of drying, when the timber has the relative permittivity
      {{ epsilon_r.a }} and the loss tangent {{ tan_delta.a }}, and the voltage is {{ U.a }}; b) at its end, when
      {{ epsilon_r.b }}, {{ tan_delta.b }} and {{ U.b }}. Take the field as uniform in each layer and as set by the
      permittivities alone; {{ epsilon_0 }}.
    steps:
      displacement: >-
        The electric displacement is the same in both layers, which ties the field {{ E_0.symbol }} in the air to the
        field {{ E.symbol }} in the timber:
      voltage: "The voltages across the two layers add up to the supply voltage:"
      density: "The dielectric losses per unit volume grow with the frequency and with the square of the field:"
      volume: "Only the timber is heated, evenly throughout:"
    captions:
      electrodes: Timber between the electrodes
    labels:
      wood: timber
      air: air
    mistakes:
      no_air: the air gap is left out
