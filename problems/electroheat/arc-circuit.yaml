# Two maxima by differentiating: one inside the allowed range, and one at its end.
format: 1
given:
  U: {value: 220 V, choose: [220, 230, 240]}
  I_k: {value: 15 A, range: [13, 20], step: 1}
  P_k: {value: 600 W, range: [450, 800], step: 50}
  I_min: {value: 6.5 A, range: [5, 8], step: 0.5}
variable:
  R_a: ohm
unknown:
  R: ohm
  Z: ohm
  X: {unit: ohm, min: 0}
  I: {unit: A, of: R_a}
  R_lim: {unit: ohm, min: 0}
  P: {unit: W, of: R_a}
  eta: {unit: "%", of: R_a}
  R_eta: ohm
  eta_max: "%"
  R_P: ohm
  P_max: W
laws:
  losses: P_k = R*I_k^2
  impedance: Z = U/I_k
  reactance: Z^2 = R^2 + X^2
  current: I = U/sqrt((R + R_a)^2 + X^2)
  limit: I(R_lim) = I_min
  power: P = R_a*I^2
  efficiency: eta = P/((R + R_a)*I^2)
  best_at: R_eta = argmax(eta, R_a, 0, R_lim)
  best: eta_max = eta(R_eta)
  most_at: R_P = argmax(P, R_a, 0, R_lim)
  most: P_max = P(R_P)
find: [eta_max, P_max]
require:
  - R_lim > 1.1*Z
points: {R: 1, X: 1, R_lim: 1, eta_max: 2, R_P: 2, P_max: 1}
mistakes:
  matched: {most_at: R_P = R}
figures:
  circuit:
    in: statement
    network:
      - {ac_source: U, to: up}
      - {resistor: R, to: right, flow: I}
      - {inductor: X}
      - {variable_resistor: R_a, to: down}
      - wire: 0 0
  curves:
    in: key
    after: most
    plot:
      x: {name: R_a, from: 0, to: R_lim}
      y: {name: P, from: 0}
      y2: {name: eta, from: 0, to: 100}
      curves:
        - {y: P, label: P}
        - {y2: eta, label: eta, style: dashed}
      marks:
        - {x: R_P, y: P_max}
        - {x: R_lim, y2: eta_max, lines: false}
reference:
  - expect: {eta_max: 91.291 %, P_max: 1396.2 W}
text:
  sr:
    title: Степен искоришћења и снага електричног лука
    statement: >-
      Електрични лук напаја се наизменичним напоном {{ U }} преко кола отпорности {{ R.symbol }} и реактансе
      {{ X.symbol }} (слика {{ figure.circuit }}). Када су електроде кратко спојене, коло узима струју {{ I_k }} и
      снагу {{ P_k }}. Лук представити променљивом отпорношћу {{ R_a.symbol }}; он се гаси када струја падне испод
      {{ I_min }}. Одредити највећи степен искоришћења {{ eta_max.symbol }} и највећу снагу лука {{ P_max.symbol }}.
    steps:
      losses: "У огледу кратког споја сва снага троши се на отпорности кола:"
      impedance: "Струју у том огледу ограничава само импеданса кола {{ Z.symbol }}:"
      reactance: "Отпорност и реактанса су катете троугла импедансе:"
      current: "Када је на ред везан и лук, струја је:"
      limit: >-
        Отпорност лука може да расте само до вредности {{ R_lim.symbol }}, при којој струја пада на најмању са којом
        лук гори:
      power: "Корисна снага је снага лука:"
      efficiency: "Степен искоришћења је њен однос према укупној активној снази:"
      best_at: >-
        У опсегу у коме лук гори тражи се отпорност лука {{ R_eta.symbol }} при којој је степен искоришћења највећи:
      best: "Степен искоришћења је, дакле, највећи на граници гашења лука:"
      most_at: "У истом опсегу тражи се отпорност лука {{ R_P.symbol }} при којој је његова снага највећа:"
      most: "При тој отпорности снага лука је:"
    conclusion: Снага је највећа када је отпорност лука једнака импеданси кола (слика {{ figure.curves }}).
    captions:
      circuit: Заменска шема
      curves: Снага и степен искоришћења у зависности од отпорности лука
    subscripts: {a: luk, k: ks, lim: gr}
    mistakes:
      matched: отпорност лука изједначена је са отпорношћу кола, а не са импедансом
  pl:
    title: Sprawność i moc łuku elektrycznego
    statement: >-
      Łuk jest zasilany napięciem przemiennym {{ U }} przez obwód o rezystancji {{ R.symbol }} i reaktancji
      {{ X.symbol }} (rys. {{ figure.circuit }}). Przy zwartych elektrodach obwód pobiera prąd {{ I_k }} i moc
      {{ P_k }}. Łuk traktować jako zmienną rezystancję {{ R_a.symbol }}; gaśnie on poniżej prądu {{ I_min }}.
      Wyznaczyć największą sprawność {{ eta_max.symbol }} i największą moc łuku {{ P_max.symbol }}.
    steps:
      losses: "W próbie zwarcia cała moc wydziela się na rezystancji obwodu:"
      impedance: "Prąd w tej próbie ogranicza wyłącznie impedancja obwodu {{ Z.symbol }}:"
      reactance: "Rezystancja i reaktancja są przyprostokątnymi trójkąta impedancji:"
      current: "Z łukiem włączonym szeregowo prąd wynosi:"
      limit: >-
        Rezystancja łuku może rosnąć tylko do wartości {{ R_lim.symbol }}, przy której prąd spada do najmniejszego
        podtrzymującego łuk:
      power: "Mocą użyteczną jest moc łuku:"
      efficiency: "Sprawność to jej stosunek do całej pobieranej mocy czynnej:"
      best_at: >-
        W zakresie, w którym łuk się pali, szukamy rezystancji łuku {{ R_eta.symbol }} dającej największą sprawność:
      best: "Sprawność jest więc największa na granicy gaśnięcia łuku:"
      most_at: "W tym samym zakresie szukamy rezystancji łuku {{ R_P.symbol }} dającej największą moc:"
      most: "Przy tej rezystancji moc łuku wynosi:"
    conclusion: Moc jest największa, gdy rezystancja łuku jest równa impedancji obwodu (rys. {{ figure.curves }}).
    captions:
      circuit: Schemat zastępczy
      curves: Moc i sprawność w funkcji rezystancji łuku
    subscripts: {a: ł, k: z, lim: gr}
    mistakes:
      matched: rezystancję łuku przyrównano do rezystancji obwodu zamiast do impedancji
  cs:
    title: Účinnost a výkon elektrického oblouku
    statement: >-
      Oblouk je napájen střídavým napětím {{ U }} přes obvod s odporem {{ R.symbol }} a reaktancí {{ X.symbol }} (obr.
      {{ figure.circuit }}). Při zkratovaných elektrodách odebírá obvod proud {{ I_k }} a výkon {{ P_k }}. Oblouk
      považujte za proměnný odpor {{ R_a.symbol }}; při proudu menším než {{ I_min }} zhasne. Určete nejvyšší účinnost
      {{ eta_max.symbol }} a největší výkon oblouku {{ P_max.symbol }}.
    steps:
      losses: "Při zkoušce nakrátko se celý výkon ztrácí v odporu obvodu:"
      impedance: "Proud při této zkoušce omezuje jen impedance obvodu {{ Z.symbol }}:"
      reactance: "Odpor a reaktance jsou odvěsnami trojúhelníku impedancí:"
      current: "S obloukem v sérii je proud:"
      limit: >-
        Odpor oblouku může růst jen do hodnoty {{ R_lim.symbol }}, při níž proud klesne na nejmenší, s nímž oblouk
        ještě hoří:
      power: "Užitečný je výkon oblouku:"
      efficiency: "Účinnost je jeho poměr k celému odebíranému činnému výkonu:"
      best_at: "V rozsahu, v němž oblouk hoří, hledáme odpor oblouku {{ R_eta.symbol }}, při němž je účinnost nejvyšší:"
      best: "Účinnost je tedy nejvyšší na mezi zhasnutí oblouku:"
      most_at: "Ve stejném rozsahu hledáme odpor oblouku {{ R_P.symbol }}, při němž je jeho výkon největší:"
      most: "Při tomto odporu je výkon oblouku:"
    conclusion: Výkon je největší, když se odpor oblouku rovná impedanci obvodu (obr. {{ figure.curves }}).
    captions:
      circuit: Náhradní schéma
      curves: Výkon a účinnost v závislosti na odporu oblouku
    subscripts: {a: o, lim: mez}
    mistakes:
      matched: odpor oblouku je položen roven odporu obvodu místo jeho impedanci
  ru:
    title: КПД и мощность электрической дуги
    statement: >-
      Дуга питается переменным напряжением {{ U }} через цепь с активным сопротивлением {{ R.symbol }} и реактивным
      сопротивлением {{ X.symbol }} (рис. {{ figure.circuit }}). При замкнутых накоротко электродах цепь потребляет ток
      {{ I_k }} и мощность {{ P_k }}. Дугу считать переменным сопротивлением {{ R_a.symbol }}; при токе меньше
      {{ I_min }} она гаснет. Найти наибольший КПД {{ eta_max.symbol }} и наибольшую мощность дуги {{ P_max.symbol }}.
    steps:
      losses: "В опыте короткого замыкания вся мощность выделяется в активном сопротивлении цепи:"
      impedance: "Ток в этом опыте ограничен только полным сопротивлением цепи {{ Z.symbol }}:"
      reactance: "Активное и реактивное сопротивления — катеты треугольника сопротивлений:"
      current: "При последовательно включённой дуге ток равен:"
      limit: >-
        Сопротивление дуги может расти лишь до значения {{ R_lim.symbol }}, при котором ток снижается до наименьшего
        тока горения:
      power: "Полезной является мощность дуги:"
      efficiency: "КПД есть её отношение ко всей потребляемой активной мощности:"
      best_at: "В диапазоне горения дуги ищем её сопротивление {{ R_eta.symbol }}, при котором КПД наибольший:"
      best: "Итак, КПД наибольший на границе погасания дуги:"
      most_at: "В том же диапазоне ищем сопротивление дуги {{ R_P.symbol }}, при котором её мощность наибольшая:"
      most: "При этом сопротивлении мощность дуги равна:"
    conclusion: >-
      Мощность наибольшая, когда сопротивление дуги равно полному сопротивлению цепи (рис. {{ figure.curves }}).
    captions:
      circuit: Схема замещения
      curves: Мощность и КПД в зависимости от сопротивления дуги
    subscripts: {a: д, k: кз, lim: пр}
    mistakes:
      matched: сопротивление дуги приравнено активному, а не полному сопротивлению цепи
  en:
    title: Efficiency and power of an arc
    statement: >-
      An arc is fed from the alternating voltage {{ U }} through a circuit with the resistance {{ R.symbol }} and the
      reactance {{ X.symbol }} (figure {{ figure.circuit }}). With the electrodes short-circuited, the circuit draws
      the current {{ I_k }} and the power {{ P_k }}. Treat the arc as a variable resistance {{ R_a.symbol }}; it goes
      out below the current {{ I_min }}. Find the highest efficiency {{ eta_max.symbol }} and the largest power
      {{ P_max.symbol }} of the arc.
    steps:
      losses: "In the short-circuit test all the power is lost in the resistance of the circuit:"
      impedance: "The current of that test is limited by the impedance {{ Z.symbol }} of the circuit alone:"
      reactance: "Resistance and reactance add in quadrature:"
      current: "With the arc in series, the current is:"
      limit: >-
        The resistance of the arc can grow only up to {{ R_lim.symbol }}, where the current has fallen to the least
        that sustains the arc:
      power: "The useful power is that of the arc:"
      efficiency: "The efficiency compares it with all the active power taken:"
      best_at: >-
        Within the range in which the arc burns, we seek its resistance {{ R_eta.symbol }} of highest efficiency:
      best: "So the efficiency is highest when the arc is about to go out:"
      most_at: >-
        Within the same range, we seek the resistance {{ R_P.symbol }} at which the power of the arc is largest:
      most: "At this resistance the power of the arc is:"
    conclusion: >-
      The power is largest where the resistance of the arc equals the impedance of the circuit (figure
      {{ figure.curves }}).
    captions:
      circuit: Equivalent circuit
      curves: Power and efficiency against the resistance of the arc
    mistakes:
      matched: the arc is matched to the resistance of the circuit instead of its impedance
