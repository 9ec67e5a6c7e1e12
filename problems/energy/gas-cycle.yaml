# A table of states, blank on the paper and filled in in the key. The exponent of the adiabats is a given.
format: 1
given:
  p_1: {value: 100 kPa, range: [90, 100], step: 5}
  V_1: {value: 2 L, range: [1.5, 3], step: 0.5}
  T_1: {value: 320 K, range: [300, 340], step: 10}
  T_3: {value: 2000 K, range: [1800, 2300], step: 100}
  epsilon: {value: 10, range: [8, 12], step: 0.5}
  kappa: {value: 1.4, choose: [1.35, 1.4]}
unknown:
  p_2: kPa
  p_3: kPa
  p_4: kPa
  V_2: L
  V_3: L
  V_4: L
  T_2: K
  T_4: K
  C_V: J/K
  Q_in: J
  Q_out: J
  W: J
  eta: "%"
laws:
  ratio: epsilon = V_1/V_2
  compression: p_1*V_1^kappa = p_2*V_2^kappa
  state_2: p_1*V_1/T_1 = p_2*V_2/T_2
  top: V_3 = V_2
  heating: p_3/T_3 = p_2/T_2
  bottom: V_4 = V_1
  expansion: p_3*V_3^kappa = p_4*V_4^kappa
  cooling: p_4/T_4 = p_1/T_1
  capacity: C_V = p_1*V_1/((kappa - 1)*T_1)
  heat_in: Q_in = C_V*(T_3 - T_2)
  heat_out: Q_out = C_V*(T_4 - T_1)
  work: W = Q_in - Q_out
  efficiency: eta = W/Q_in
results:
  states: {columns: [p, V, T], rows: [1, 2, 3, 4]}
parts:
  a: {find: [states], points: 5}
  b: {find: [Q_in, Q_out], points: 3}
  c: {find: [W, eta], points: 2}
require:
  - p_3 < 8 MPa
points: {V_2: 0.5, p_2: 0.75, T_2: 0.5, V_3: 0.25, p_3: 0.5, V_4: 0.25, p_4: 0.75, T_4: 0.5, figure.diagram: 1,
  C_V: 1, Q_in: 1, Q_out: 1, W: 1, eta: 1}
mistakes:
  isobaric: {capacity: C_V = kappa*p_1*V_1/((kappa - 1)*T_1)}
figures:
  diagram:
    in: key
    after: cooling
    plot:
      x: {name: V, unit: L, from: 0, to: 1.1*V_1}
      y: {name: p, unit: kPa, from: 0}
      curves:
        - {y: p_1*(V_1/V)^kappa, from: V_2, to: V_1}
        - {y: p_3*(V_3/V)^kappa, from: V_2, to: V_1}
        - {through: [{x: V_2, y: p_2}, {x: V_3, y: p_3}], arrow: true}
        - {through: [{x: V_4, y: p_4}, {x: V_1, y: p_1}]}
      marks:
        - {x: V_1, y: p_1, label: '$1$', lines: false}
        - {x: V_2, y: p_2, label: '$2$', lines: false}
        - {x: V_3, y: p_3, label: '$3$', lines: false}
        - {x: V_4, y: p_4, label: '$4$', lines: false}
reference:
  - expect: {p_2: 2511.9 kPa, T_2: 803.80 K, p_3: 6250 kPa, p_4: 248.82 kPa, T_4: 796.21 K}
  - expect: {Q_in: 1869.1 J, Q_out: 744.08 J, W: 1125.0 J, eta: 60.189 %}
text:
  sr:
    title: Отов циклус гасног мотора
    statement: >-
      Гасни мотор когенерационог постројења ради по идеалном Отовом циклусу: адијабатско сабијање 1–2, изохорско
      довођење топлоте 2–3, адијабатско ширење 3–4 и изохорско одвођење топлоте 4–1. Степен компресије је {{ epsilon }}.
      Радно тело је идеалан гас сталних специфичних топлотних капацитета, са експонентом адијабате {{ kappa }}. Познате
      величине стања у једном цилиндру дате су у табели {{ table.states }}.
    parts:
      a: Попунити табелу и скицирати циклус у $p$–$V$ дијаграму.
      b: Израчунати доведену топлоту {{ Q_in.symbol }} и одведену топлоту {{ Q_out.symbol }} у једном циклусу.
      c: Одредити рад циклуса {{ W.symbol }} и термодинамички степен искоришћења {{ eta.symbol }}.
    steps:
      ratio: "Степен компресије је однос највеће и најмање запремине:"
      compression: "При сабијању нема размене топлоте, па важи једначина адијабате:"
      state_2: "Количина гаса се не мења, па из једначине стања следи:"
      top: "Топлота се доводи при сталној запремини:"
      heating: "Притисак је при томе сразмеран апсолутној температури:"
      bottom: "Гас се шири до почетне запремине:"
      expansion: "И ширење је адијабатско:"
      cooling: "Стања 4 и 1 леже на истој изохори:"
      capacity: "Топлотни капацитет гаса при сталној запремини следи из Мајерове релације и једначине стања:"
      heat_in: "На изохори нема рада, па сва доведена топлота повећава унутрашњу енергију:"
      heat_out: "Исто тако, одведена топлота једнака је смањењу унутрашње енергије:"
      work: "Гас се враћа у почетно стање, па је рад једнак разлици ових топлота:"
      efficiency: "Степен искоришћења је део доведене топлоте који се претвори у рад:"
    captions:
      states: Величине стања
      diagram: Циклус у $p$–$V$ дијаграму
    labels:
      states: Стање
    mistakes:
      isobaric: узет је топлотни капацитет при сталном притиску
    subscripts: {in: dov, out: odv}
  pl:
    title: Obieg Otta silnika gazowego
    statement: >-
      Silnik gazowy agregatu kogeneracyjnego pracuje według teoretycznego obiegu Otta: sprężanie adiabatyczne 1–2,
      izochoryczne doprowadzenie ciepła 2–3, rozprężanie adiabatyczne 3–4 i izochoryczne odprowadzenie ciepła 4–1.
      Stopień sprężania wynosi {{ epsilon }}. Czynnikiem jest gaz doskonały o wykładniku adiabaty {{ kappa }}. Znane
      parametry stanu w jednym cylindrze podano w tabeli {{ table.states }}.
    parts:
      a: Uzupełnić tabelę i naszkicować obieg na wykresie $p$–$V$.
      b: Obliczyć ciepło doprowadzone {{ Q_in.symbol }} i odprowadzone {{ Q_out.symbol }} w jednym obiegu.
      c: Wyznaczyć pracę obiegu {{ W.symbol }} i jego sprawność termiczną {{ eta.symbol }}.
    steps:
      ratio: "Stopień sprężania to stosunek największej objętości do najmniejszej:"
      compression: "Przy sprężaniu nie ma wymiany ciepła, obowiązuje więc równanie adiabaty:"
      state_2: "Ilość gazu się nie zmienia, więc z równania stanu wynika:"
      top: "Ciepło jest doprowadzane przy stałej objętości:"
      heating: "Ciśnienie jest przy tym proporcjonalne do temperatury bezwzględnej:"
      bottom: "Gaz rozpręża się do objętości początkowej:"
      expansion: "Rozprężanie także jest adiabatyczne:"
      cooling: "Stany 4 i 1 leżą na tej samej izochorze:"
      capacity: "Pojemność cieplna gazu przy stałej objętości wynika z równania Mayera i równania stanu:"
      heat_in: "Na izochorze gaz nie wykonuje pracy, więc całe doprowadzone ciepło zwiększa energię wewnętrzną:"
      heat_out: "Podobnie ciepło odprowadzone jest równe ubytkowi energii wewnętrznej:"
      work: "Gaz wraca do stanu początkowego, więc praca jest różnicą ciepła doprowadzonego i odprowadzonego:"
      efficiency: "Sprawność to część doprowadzonego ciepła zamieniona na pracę:"
    captions:
      states: Parametry stanu
      diagram: Obieg na wykresie $p$–$V$
    labels:
      states: Stan
    mistakes:
      isobaric: przyjęto pojemność cieplną przy stałym ciśnieniu
    subscripts: {in: d, out: od}
    symbols: {W: L}
  cs:
    title: Ottův oběh plynového motoru
    statement: >-
      Plynový motor kogenerační jednotky pracuje podle ideálního Ottova oběhu: adiabatická komprese 1–2, izochorický
      přívod tepla 2–3, adiabatická expanze 3–4 a izochorický odvod tepla 4–1. Kompresní poměr je {{ epsilon }}.
      Pracovní látkou je ideální plyn se stálými měrnými tepelnými kapacitami a Poissonovou konstantou {{ kappa }}.
      Známé stavové veličiny v jednom válci jsou v tabulce {{ table.states }}.
    parts:
      a: Doplňte tabulku a načrtněte oběh v $p$–$V$ diagramu.
      b: Vypočtěte teplo přivedené {{ Q_in.symbol }} a odvedené {{ Q_out.symbol }} za jeden oběh.
      c: Určete práci oběhu {{ W.symbol }} a jeho termickou účinnost {{ eta.symbol }}.
    steps:
      ratio: "Kompresní poměr je podílem největšího a nejmenšího objemu:"
      compression: "Při kompresi se teplo nevyměňuje, platí tedy rovnice adiabaty:"
      state_2: "Množství plynu se nemění, takže ze stavové rovnice plyne:"
      top: "Teplo se přivádí při stálém objemu:"
      heating: "Tlak je přitom úměrný termodynamické teplotě:"
      bottom: "Plyn expanduje na počáteční objem:"
      expansion: "Také expanze je adiabatická:"
      cooling: "Stavy 4 a 1 leží na téže izochoře:"
      capacity: "Tepelná kapacita plynu při stálém objemu plyne z Mayerova vztahu a ze stavové rovnice:"
      heat_in: "Na izochoře plyn nekoná práci, všechno přivedené teplo tedy zvyšuje vnitřní energii:"
      heat_out: "Obdobně se odvedené teplo rovná úbytku vnitřní energie:"
      work: "Plyn se vrací do počátečního stavu, práce je tedy rozdílem obou tepel:"
      efficiency: "Účinnost udává, jaká část přivedeného tepla se přemění v práci:"
    captions:
      states: Stavové veličiny
      diagram: Oběh v $p$–$V$ diagramu
    labels:
      states: Stav
    mistakes:
      isobaric: je použita tepelná kapacita při stálém tlaku
    subscripts: {in: př, out: od}
  ru:
    title: Цикл Отто газопоршневого двигателя
    statement: >-
      Газопоршневой двигатель когенерационной установки работает по идеальному циклу Отто: адиабатное сжатие 1–2,
      изохорный подвод теплоты 2–3, адиабатное расширение 3–4 и изохорный отвод теплоты 4–1. Степень сжатия
      {{ epsilon }}. Рабочее тело — идеальный газ с постоянными теплоёмкостями и показателем адиабаты {{ kappa }}.
      Известные параметры состояния в одном цилиндре приведены в таблице {{ table.states }}.
    parts:
      a: Заполнить таблицу и изобразить цикл на $p$–$V$-диаграмме.
      b: Вычислить подведённую теплоту {{ Q_in.symbol }} и отведённую теплоту {{ Q_out.symbol }} за один цикл.
      c: Найти работу цикла {{ W.symbol }} и его термический КПД {{ eta.symbol }}.
    steps:
      ratio: "Степень сжатия есть отношение наибольшего объёма к наименьшему:"
      compression: "При сжатии теплообмена нет, поэтому справедливо уравнение адиабаты:"
      state_2: "Количество газа не меняется, поэтому из уравнения состояния следует:"
      top: "Теплота подводится при постоянном объёме:"
      heating: "Давление при этом пропорционально абсолютной температуре:"
      bottom: "Газ расширяется до начального объёма:"
      expansion: "Расширение также адиабатное:"
      cooling: "Состояния 4 и 1 лежат на одной изохоре:"
      capacity: "Изохорная теплоёмкость газа следует из уравнения Майера и уравнения состояния:"
      heat_in: >-
        На изохоре работа не совершается, поэтому вся подведённая теплота идёт на увеличение внутренней энергии:
      heat_out: "Точно так же отведённая теплота равна убыли внутренней энергии:"
      work: "Газ возвращается в исходное состояние, поэтому работа равна разности подведённой и отведённой теплоты:"
      efficiency: "Термический КПД есть доля подведённой теплоты, превращённая в работу:"
    captions:
      states: Параметры состояния
      diagram: Цикл на $p$–$V$-диаграмме
    labels:
      states: Состояние
    mistakes:
      isobaric: взята изобарная теплоёмкость вместо изохорной
    subscripts: {in: подв, out: отв}
    symbols: {W: L, kappa: k}
  en:
    title: The Otto cycle of a gas engine
    statement: >-
      The gas engine of a cogeneration unit follows the ideal Otto cycle: adiabatic compression 1–2, heating at constant
      volume 2–3, adiabatic expansion 3–4, and cooling at constant volume 4–1. The compression ratio is {{ epsilon }}.
      The working fluid is an ideal gas with constant specific heats, whose ratio is {{ kappa }}. Table
      {{ table.states }} holds what is known of the states in one cylinder.
    parts:
      a: Complete the table, and sketch the cycle in a $p$–$V$ diagram.
      b: Find the heat {{ Q_in.symbol }} supplied and the heat {{ Q_out.symbol }} rejected in one cycle.
      c: Find the work {{ W.symbol }} of the cycle and its thermal efficiency {{ eta.symbol }}.
    steps:
      ratio: "The compression ratio compares the largest volume with the smallest:"
      compression: "No heat is exchanged during compression, so the gas follows an adiabat:"
      state_2: "The amount of gas does not change, so the equation of state gives:"
      top: "The heat is supplied at constant volume:"
      heating: "Meanwhile the pressure is proportional to the absolute temperature:"
      bottom: "The gas expands to its initial volume:"
      expansion: "The expansion is adiabatic too:"
      cooling: "States 4 and 1 have the same volume:"
      capacity: >-
        The heat capacity of the gas at constant volume follows from Mayer's relation and the equation of state:
      heat_in: "No work is done at constant volume, so all the heat supplied raises the internal energy:"
      heat_out: "Likewise, the heat rejected equals the fall in internal energy:"
      work: "The gas returns to its initial state, so the work is the difference of the two heats:"
      efficiency: "The efficiency is the share of the heat supplied that becomes work:"
    captions:
      states: States of the gas
      diagram: The cycle in the $p$–$V$ diagram
    labels:
      states: State
    mistakes:
      isobaric: the heat capacity at constant pressure is used
