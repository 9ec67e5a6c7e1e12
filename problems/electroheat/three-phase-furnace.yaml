# Complex givens in both forms. One complex law gives P and Q, and cos_phi gives its angle without a law.
format: 1
given:
  U: 230∠0° V
  Z_l: {value: 0.02 + j0.06 ohm, range: [0.02 + j0.05, 0.04 + j0.09], step: 0.01}
  Z_f: {value: 0.5∠40° ohm, range: [0.4∠35°, 0.7∠50°], step: 0.05∠5°}
  f: 50 Hz
unknown:
  I: {unit: A, form: polar}
  S: {unit: kVA, complex: true}
  P: kW
  Q: kvar
  Q_C: kvar
  C: uF
laws:
  current: U = (Z_l + Z_f)*I
  power: S = 3*U*conj(I)
  split: S = P + j*Q
  compensation: Q - Q_C = P*tan(phi)
  bank: Q_C = 3*2*pi*f*C*(sqrt(3)*abs(U))^2
parts:
  a: {find: [I], points: 4}
  b: {find: [P, Q], points: 3}
  c: {find: [Q_C, C], given: {cos_phi: {value: 0.95, range: [0.92, 0.98], step: 0.01}}, points: 3}
require:
  - Q_C > 40 kvar
points: {law.current: 1, I: 2, figure.diagram: 1, S: 2, P: 0.5, Q: 0.5, Q_C: 1.5, C: 1.5}
mistakes:
  one_phase: {power: S = U*conj(I)}
  star: {bank: Q_C = 3*2*pi*f*C*abs(U)^2}
figures:
  circuit:
    in: statement
    network:
      - {ac_source: U, to: up}
      - {resistor: Z_l, to: right 1.5, flow: I}
      - {resistor: Z_f, to: down}
      - wire: 0 0
  diagram:
    in: key
    after: current
    width: 90 mm
    phasors:
      - U
      - {phasor: Z_f*I, label: U_f}
      - {phasor: Z_l*I, label: U_l, from: U_f}
      - I
reference:
  - expect: {I: 414.51∠-43.421° A, P: 207.74 kW, Q: 196.59 kvar, Q_C: 128.31 kvar, C: 857.84 uF}
text:
  sr:
    title: Снага и компензација трофазне индукционе пећи
    statement: >-
      Трофазна индукциона каналска пећ представља симетрично оптерећење у спрези звезда, импедансе по фази {{ Z_f }}.
      Водом импедансе по фази {{ Z_l }} везана је на сабирнице фазног напона {{ U }} и учестаности {{ f }}. Шема једне
      фазе дата је на слици {{ figure.circuit }}.
    parts:
      a: Одредити модуо и фазни став струје {{ I.symbol }} и нацртати фазорски дијаграм.
      b: Израчунати активну снагу {{ P.symbol }} и реактивну снагу {{ Q.symbol }} које пећ са водом узима са сабирница.
      c: >-
        Батерија кондензатора у спрези троугао, везана на сабирнице, треба да поправи фактор снаге на {{ cos_phi }}
        (индуктивно). Одредити њену реактивну снагу {{ Q_C.symbol }} и капацитивност {{ C.symbol }} једне гране.
    steps:
      current: "Оптерећење је симетрично, па је довољно посматрати једну фазу, у којој су вод и пећ везани на ред:"
      power: "Све три фазе узимају исту комплексну снагу, једнаку производу напона и конјуговане струје:"
      split: "Комплексну снагу чине активна и реактивна снага:"
      compensation: >-
        Кондензатори не мењају активну снагу, а из мреже се узима само реактивна снага коју они не покрију:
      bank: "Свака од три гране троугла прикључена је на линијски напон:"
    captions:
      circuit: Заменска шема једне фазе
      diagram: "Фазорски дијаграм: напон сабирница је збир напона на пећи и на воду"
    mistakes:
      one_phase: израчуната је снага само једне фазе
      star: за кондензаторе је узет фазни напон уместо линијског
    subscripts: {l: v, f: p}
  pl:
    title: Moc i kompensacja trójfazowego pieca indukcyjnego
    statement: >-
      Trójfazowy piec indukcyjny kanałowy jest odbiornikiem symetrycznym połączonym w gwiazdę, o impedancji fazowej
      {{ Z_f }}. Linia o impedancji fazowej {{ Z_l }} łączy go z szynami o napięciu fazowym {{ U }} i częstotliwości
      {{ f }}. Schemat jednej fazy pokazano na rys. {{ figure.circuit }}.
    parts:
      a: Wyznaczyć moduł i fazę prądu {{ I.symbol }} oraz narysować wykres wskazowy.
      b: Obliczyć moc czynną {{ P.symbol }} i bierną {{ Q.symbol }}, które piec wraz z linią pobiera z szyn.
      c: >-
        Przyłączona do szyn bateria kondensatorów połączonych w trójkąt ma poprawić współczynnik mocy do {{ cos_phi }}
        (ind.). Wyznaczyć jej moc bierną {{ Q_C.symbol }} i pojemność {{ C.symbol }} jednej gałęzi.
    steps:
      current: >-
        Odbiornik jest symetryczny, wystarczy więc rozpatrzyć jedną fazę, w której linia i piec są połączone szeregowo:
      power: "Każda z trzech faz pobiera tę samą moc zespoloną, równą iloczynowi napięcia i sprzężonej wartości prądu:"
      split: "Na moc zespoloną składają się moc czynna i moc bierna:"
      compensation: >-
        Kondensatory nie zmieniają mocy czynnej, a sieć dostarcza tylko tę moc bierną, której one nie pokrywają:
      bank: "Każda z trzech gałęzi trójkąta jest włączona na napięcie międzyfazowe:"
    captions:
      circuit: Schemat zastępczy jednej fazy
      diagram: "Wykres wskazowy: napięcie szyn jest sumą napięć na piecu i na linii"
    mistakes:
      one_phase: obliczono moc tylko jednej fazy
      star: dla kondensatorów przyjęto napięcie fazowe zamiast międzyfazowego
    subscripts: {l: L, f: p}
  cs:
    title: Výkon a kompenzace trojfázové indukční pece
    statement: >-
      Trojfázová indukční kanálková pec je souměrnou zátěží zapojenou do hvězdy, s impedancí jedné fáze {{ Z_f }}.
      Vedením s impedancí jedné fáze {{ Z_l }} je připojena k přípojnicím s fázovým napětím {{ U }} a kmitočtem {{ f }}.
      Schéma jedné fáze je na obr. {{ figure.circuit }}.
    parts:
      a: Určete velikost a fázi proudu {{ I.symbol }} a nakreslete fázorový diagram.
      b: Vypočtěte činný výkon {{ P.symbol }} a jalový výkon {{ Q.symbol }}, které pec s vedením odebírá z přípojnic.
      c: >-
        Kondenzátorová baterie zapojená do trojúhelníku má na přípojnicích zlepšit účiník na {{ cos_phi }} (induktivní).
        Určete její jalový výkon {{ Q_C.symbol }} a kapacitu {{ C.symbol }} jedné větve.
    steps:
      current: "Zátěž je souměrná, stačí tedy řešit jednu fázi, v níž jsou vedení a pec v sérii:"
      power: "Všechny tři fáze odebírají stejný komplexní výkon, rovný součinu napětí a komplexně sdruženého proudu:"
      split: "Komplexní výkon se skládá z činného a jalového:"
      compensation: "Kondenzátory činný výkon nemění a síť dodává jen ten jalový výkon, který nepokryjí:"
      bank: "Každá ze tří větví trojúhelníku je připojena na sdružené napětí:"
    captions:
      circuit: Náhradní schéma jedné fáze
      diagram: "Fázorový diagram: napětí přípojnic je součtem napětí na peci a na vedení"
    mistakes:
      one_phase: je vypočten výkon jen jedné fáze
      star: u kondenzátorů je použito fázové napětí místo sdruženého
    subscripts: {l: v, f: p}
  ru:
    title: Мощность и компенсация трёхфазной индукционной печи
    statement: >-
      Трёхфазная индукционная канальная печь представляет собой симметричную нагрузку, соединённую звездой, с
      сопротивлением фазы {{ Z_f }}. Линией с сопротивлением фазы {{ Z_l }} она подключена к шинам с фазным напряжением
      {{ U }} частотой {{ f }}. Схема одной фазы показана на рис. {{ figure.circuit }}.
    parts:
      a: Найти модуль и фазу тока {{ I.symbol }} и построить векторную диаграмму.
      b: >-
        Вычислить активную мощность {{ P.symbol }} и реактивную мощность {{ Q.symbol }}, которые печь вместе с линией
        потребляет от шин.
      c: >-
        Подключённая к шинам батарея конденсаторов, соединённых треугольником, должна повысить коэффициент мощности до
        {{ cos_phi }} (инд.). Найти её реактивную мощность {{ Q_C.symbol }} и ёмкость {{ C.symbol }} одной ветви.
    steps:
      current: >-
        Нагрузка симметрична, поэтому достаточно рассмотреть одну фазу, в которой линия и печь соединены
        последовательно:
      power: >-
        Каждая из трёх фаз потребляет одну и ту же комплексную мощность, равную произведению напряжения на сопряжённый
        ток:
      split: "Комплексная мощность складывается из активной и реактивной:"
      compensation: >-
        Конденсаторы не меняют активную мощность, а из сети поступает лишь та реактивная мощность, которую они не
        покрывают:
      bank: "Каждая из трёх ветвей треугольника включена на линейное напряжение:"
    captions:
      circuit: Схема замещения одной фазы
      diagram: "Векторная диаграмма: напряжение шин равно сумме напряжений на печи и на линии"
    mistakes:
      one_phase: вычислена мощность только одной фазы
      star: для конденсаторов взято фазное напряжение вместо линейного
    subscripts: {l: л, f: п}
  en:
    title: Power and compensation of a three-phase induction furnace
    statement: >-
      A three-phase channel induction furnace is a balanced load in star, with the impedance {{ Z_f }} per phase. A line
      of {{ Z_l }} per phase connects it to busbars with the phase voltage {{ U }} at {{ f }}. Figure
      {{ figure.circuit }} shows one phase.
    parts:
      a: Find the modulus and the angle of the current {{ I.symbol }}, and draw the phasor diagram.
      b: >-
        Find the active power {{ P.symbol }} and the reactive power {{ Q.symbol }} that furnace and line take from the
        busbars.
      c: >-
        A bank of capacitors in delta, at the busbars, is to raise the power factor to {{ cos_phi }}, lagging. Find its
        reactive power {{ Q_C.symbol }} and the capacitance {{ C.symbol }} of one branch.
    steps:
      current: "The load is balanced, so one phase is enough; in it, line and furnace are in series:"
      power: "Each of the three phases takes the same complex power, the voltage times the conjugate of the current:"
      split: "The complex power is made up of the active and the reactive power:"
      compensation: >-
        The capacitors leave the active power as it is, and the grid supplies only the reactive power that they do not:
      bank: "Each of the three branches of the delta is across the line voltage:"
    captions:
      circuit: Equivalent circuit of one phase
      diagram: "Phasor diagram: the voltages across furnace and line add up to that of the busbars"
    mistakes:
      one_phase: the power of only one phase is computed
      star: the capacitors are taken to be at the phase voltage instead of the line voltage
