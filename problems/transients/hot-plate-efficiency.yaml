# A linear differential equation of the first order: the key finds its time constant and its steady value.
format: 1
given:
  P: {value: 1000 W, range: [800, 1500], step: 100}
  C_plate: {value: 1200 J/K, range: [900, 1500], step: 100}
  C_pot: {value: 100 J/K, range: [100, 250], step: 50}
  R_plate: {value: 0.5 K/W, range: [0.4, 0.8], step: 0.1}
  R_pot: 1 K/W
  V: {value: 0.5 L, range: [0.5, 1.5], step: 0.25}
  c_v: 4100 kJ/(m^3*K)
  theta_a: 20 degC
  theta_b: 100 degC
  theta_plate: 20 degC
cases:
  - {theta_plate: 20}
  - {theta_plate: {value: 100, range: [60, 100], step: 10}}
variable:
  time: {unit: s, symbol: t}
unknown:
  C_w: J/K
  C: J/K
  R: K/W
  theta_0: degC
  theta: {unit: degC, of: time}
  t: {unit: s, symbol: 't_{b}'}
  eta: "%"
laws:
  water: C_w = c_v*V
  capacity: C = C_plate + C_pot + C_w
  losses: R = R_plate*R_pot/(R_plate + R_pot)
  contact: C*(theta_0 - theta_a) = C_plate*(theta_plate - theta_a)
  balance: P = C*diff(theta, time) + (theta - theta_a)/R
  start: theta(0) = theta_0
  boiling: theta(t) = theta_b
  efficiency: eta = C_w*(theta_b - theta_a)/(P*t)
find: [t, eta]
require:
  - eta < 95 %
points: {C: 1, R: 1, law.contact: 1, law.balance: 2, t: 1.5, eta: 1}
mistakes:
  in_series: {losses: R = R_plate + R_pot}
figures:
  network:
    in: key
    after: losses
    network:
      - ground:
      - {heat_source: P, to: up}
      - wire: right
      - node: theta
      - {capacitor: C, to: down}
      - {from: theta, wire: right}
      - {resistor: R_plate, to: down}
      - {from: 2 1, wire: right}
      - {resistor: R_pot, to: down}
      - node: theta_a
      - wire: 0 0
reference:
  - set: {theta_plate: 20 degC}
    expect: {t: 306.45 s, eta: 53.515 %}
  - set: {theta_plate: 100 degC}
    expect: {t: 206.08 s, eta: 79.583 %}
text:
  sr:
    title: Загревање воде на грејној плочи
    statement: >-
      Грејна плоча снаге {{ P }} има топлотни капацитет {{ C_plate }} и топлотни отпор према околини {{ R_plate }}. На
      њу се ставља посуда топлотног капацитета {{ C_pot }} и топлотног отпора према околини {{ R_pot }}, са водом
      запремине {{ V }} и запреминског топлотног капацитета {{ c_v }}. Од тренутка додира плоча, посуда и вода имају
      исту температуру. Посуда и вода су у почетку на температури околине {{ theta_a }}. Израчунати време {{ t.symbol }}
      до достизања температуре {{ theta_b }} и степен искоришћења {{ eta.symbol }} загревања воде ако је почетна
      температура плоче а) {{ theta_plate.a }}, б) {{ theta_plate.b }}. Степен искоришћења је однос топлоте коју прими
      вода и електричне енергије утрошене од стављања посуде; енергија претходног загревања плоче се не рачуна.
    steps:
      water: "Топлотни капацитет воде је:"
      capacity: "Сва три тела имају исту температуру, па се њихови капацитети сабирају:"
      losses: >-
        Топлота одлази у околину по два паралелна пута, са плоче и са посуде (слика {{ figure.network }}), чији је
        еквивалентни отпор {{ R.symbol }}:
      contact: >-
        При додиру се топлота акумулисана у плочи расподели на сва три тела, што одређује њихову почетну температуру
        {{ theta_0.symbol }}:
      balance: >-
        Електрична снага делом повећава заједничку температуру {{ theta.symbol }} током времена {{ time.symbol }}, а
        делом се одводи у околину:
      start: "На почетку загревања је:"
      boiling: "Загревање се завршава на температури кључања:"
      efficiency: "Корисна је само топлота коју је примила вода:"
    captions:
      network: Топлотна шема плоче, посуде и воде
    mistakes:
      in_series: два отпора су везана на ред
    subscripts: {plate: pl, pot: pos, w: vod, b: k}
  pl:
    title: Gotowanie wody na płycie grzejnej
    statement: >-
      Płyta grzejna o mocy {{ P }} ma pojemność cieplną {{ C_plate }} i opór cieplny do otoczenia {{ R_plate }}.
      Stawiamy na niej garnek o pojemności cieplnej {{ C_pot }} i oporze cieplnym do otoczenia {{ R_pot }}, zawierający
      wodę o objętości {{ V }} i objętościowej pojemności cieplnej {{ c_v }}. Od chwili zetknięcia płyta, garnek i woda
      mają wspólną temperaturę. Garnek i woda mają początkowo temperaturę otoczenia {{ theta_a }}. Obliczyć czas
      {{ t.symbol }} do osiągnięcia temperatury {{ theta_b }} oraz sprawność {{ eta.symbol }} ogrzewania wody, jeżeli
      początkowa temperatura płyty wynosi a) {{ theta_plate.a }}, b) {{ theta_plate.b }}. Sprawność to stosunek ciepła
      pobranego przez wodę do energii elektrycznej zużytej od postawienia garnka; energii wstępnego nagrzania płyty nie
      wlicza się.
    steps:
      water: "Pojemność cieplna wody wynosi:"
      capacity: "Wszystkie trzy ciała mają wspólną temperaturę, więc ich pojemności się sumują:"
      losses: >-
        Ciepło uchodzi do otoczenia dwiema równoległymi drogami, z płyty i z garnka (rys. {{ figure.network }}), o
        oporze zastępczym {{ R.symbol }}:
      contact: >-
        W chwili zetknięcia ciepło zgromadzone w płycie rozdziela się na wszystkie trzy ciała, co wyznacza ich
        temperaturę początkową {{ theta_0.symbol }}:
      balance: >-
        Moc elektryczna częściowo podnosi wspólną temperaturę {{ theta.symbol }} w czasie {{ time.symbol }}, a częściowo
        jest tracona do otoczenia:
      start: "Na początku ogrzewania:"
      boiling: "Ogrzewanie kończy się w temperaturze wrzenia:"
      efficiency: "Użyteczne jest tylko ciepło pobrane przez wodę:"
    captions:
      network: Schemat cieplny płyty, garnka i wody
    mistakes:
      in_series: oba opory połączono szeregowo
    subscripts: {plate: pł, pot: g, a: o, b: wrz}
  cs:
    title: Ohřev vody na plotýnce
    statement: >-
      Plotýnka o příkonu {{ P }} má tepelnou kapacitu {{ C_plate }} a tepelný odpor vůči okolí {{ R_plate }}. Postavíme
      na ni hrnec s tepelnou kapacitou {{ C_pot }} a tepelným odporem vůči okolí {{ R_pot }}, v němž je voda o objemu
      {{ V }} a objemové tepelné kapacitě {{ c_v }}. Od okamžiku dotyku mají plotýnka, hrnec i voda společnou teplotu.
      Hrnec a voda mají na počátku teplotu okolí {{ theta_a }}. Určete dobu {{ t.symbol }} do dosažení teploty
      {{ theta_b }} a účinnost {{ eta.symbol }} ohřevu vody, má-li plotýnka zpočátku teplotu a) {{ theta_plate.a }}, b)
      {{ theta_plate.b }}. Účinnost je poměr tepla přijatého vodou k elektrické energii spotřebované od postavení hrnce;
      energie na předehřátí plotýnky se nezapočítává.
    steps:
      water: "Tepelná kapacita vody je:"
      capacity: "Všechna tři tělesa mají společnou teplotu, jejich kapacity se tedy sčítají:"
      losses: >-
        Teplo uniká do okolí dvěma paralelními cestami, z plotýnky a z hrnce (obr. {{ figure.network }}), s výsledným
        odporem {{ R.symbol }}:
      contact: >-
        Při dotyku se teplo akumulované v plotýnce rozdělí mezi všechna tři tělesa, což určí jejich počáteční teplotu
        {{ theta_0.symbol }}:
      balance: >-
        Elektrický příkon zčásti zvyšuje společnou teplotu {{ theta.symbol }} v čase {{ time.symbol }} a zčásti uniká do
        okolí:
      start: "Na počátku ohřevu platí:"
      boiling: "Ohřev končí dosažením bodu varu:"
      efficiency: "Užitečné je jen teplo, které přijala voda:"
    captions:
      network: Tepelné schéma plotýnky, hrnce a vody
    mistakes:
      in_series: oba odpory jsou zapojeny do série
    subscripts: {plate: pl, pot: h, w: vod, a: o, b: var}
  ru:
    title: Нагрев воды на электроплитке
    statement: >-
      Конфорка мощностью {{ P }} имеет теплоёмкость {{ C_plate }} и термическое сопротивление относительно окружающей
      среды {{ R_plate }}. На неё ставят кастрюлю с теплоёмкостью {{ C_pot }} и термическим сопротивлением {{ R_pot }},
      в которой находится вода объёмом {{ V }} с объёмной теплоёмкостью {{ c_v }}. С момента соприкосновения конфорка,
      кастрюля и вода имеют общую температуру. Вначале кастрюля и вода имеют температуру среды {{ theta_a }}. Найти
      время {{ t.symbol }} нагрева до {{ theta_b }} и КПД {{ eta.symbol }} нагрева воды, если начальная температура
      конфорки равна а) {{ theta_plate.a }}, б) {{ theta_plate.b }}. КПД равен отношению теплоты, полученной водой, к
      электроэнергии, израсходованной с момента установки кастрюли; энергия на предварительный нагрев конфорки не
      учитывается.
    steps:
      water: "Теплоёмкость воды равна:"
      capacity: "Все три тела имеют общую температуру, поэтому их теплоёмкости складываются:"
      losses: >-
        Теплота уходит в среду двумя параллельными путями, от конфорки и от кастрюли (рис. {{ figure.network }}), с
        общим сопротивлением {{ R.symbol }}:
      contact: >-
        При соприкосновении теплота, запасённая в конфорке, распределяется между тремя телами и задаёт их начальную
        температуру {{ theta_0.symbol }}:
      balance: >-
        Электрическая мощность частично идёт на рост общей температуры {{ theta.symbol }} во времени {{ time.symbol }},
        а частично теряется в окружающую среду:
      start: "В начале нагрева:"
      boiling: "Нагрев заканчивается при температуре кипения:"
      efficiency: "Полезной является только теплота, полученная водой:"
    captions:
      network: Тепловая схема конфорки, кастрюли и воды
    mistakes:
      in_series: два сопротивления соединены последовательно
    subscripts: {plate: конф, pot: кастр, w: в, a: ср, b: кип}
  en:
    title: Boiling water on a hot plate
    statement: >-
      A hot plate of power {{ P }} has the heat capacity {{ C_plate }} and loses heat to the room through the thermal
      resistance {{ R_plate }}. On it stands a pot of heat capacity {{ C_pot }} and resistance to the room {{ R_pot }},
      holding {{ V }} of water with the volumetric heat capacity {{ c_v }}. Once in contact, plate, pot and water are at
      the same temperature. The pot and the water start at the room temperature {{ theta_a }}. Find the time
      {{ t.symbol }} to reach {{ theta_b }} and the efficiency {{ eta.symbol }} of heating the water, if the plate is
      initially at a) {{ theta_plate.a }}, b) {{ theta_plate.b }}. The efficiency is the heat taken up by the water over
      the electrical energy used after the pot is put on; the energy of preheating the plate does not count.
    steps:
      water: "The water has the heat capacity:"
      capacity: "The three bodies are at the same temperature, so their capacities add up:"
      losses: >-
        Heat escapes by two parallel paths, from the plate and from the pot (figure {{ figure.network }}), of combined
        resistance {{ R.symbol }}:
      contact: >-
        On contact, the heat stored in the plate spreads over all three bodies and sets their starting temperature
        {{ theta_0.symbol }}:
      balance: >-
        The electric power partly raises the common temperature {{ theta.symbol }} over the time {{ time.symbol }}, and
        is partly lost to the room:
      start: "At the start:"
      boiling: "The heating ends at the boiling point:"
      efficiency: "Only the heat that the water has absorbed is useful:"
    captions:
      network: Thermal network of plate, pot and water
    mistakes:
      in_series: the two resistances are put in series
