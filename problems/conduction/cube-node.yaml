# One part only sets up equations; the other asks for a formula, which the numbers then check.
format: 1
given:
  L: {value: 0.3 m, choose: [0.24, 0.3, 0.36]}
  lambda_c: {value: 2 W/(m*K), range: [1.5, 2.5], step: 0.5, symbol: \lambda}
  rho: 2400 kg/m^3
  c: 900 J/(kg*K)
  q_v: {value: 20 kW/m^3, range: [15, 40], step: 5}
  alpha_top: {value: 12 W/(m^2*K), range: [10, 14], step: 1}
  alpha_side: {value: 8 W/(m^2*K), range: [6, 9], step: 1}
  theta_f: 20 degC
  theta: {value: 60 degC, range: [54, 62], step: 2}
  theta_1: 66 degC
  theta_2: 68 degC
  theta_3: 68 degC
  dt: {value: 300 s, choose: [180, 240, 300]}
unknown:
  a: m
  P_gen: W
  C: J/K
  R_lambda: K/W
  R_top: K/W
  R_side: K/W
  P_cond: W
  P_conv: W
  P_out: W
  theta_next:
    unit: degC
    symbol: \vartheta'
    answer: formula
    keep: [P_gen, C, R_lambda, R_top, R_side]
    tolerance: 0.05 K
laws:
  cell: a = L/3
  generated: P_gen = q_v*a^3
  capacity: C = rho*c*a^3
  between: R_lambda = a/(lambda_c*a^2)
  neighbours: P_cond = (theta - theta_1)/R_lambda + (theta - theta_2)/R_lambda + (theta - theta_3)/R_lambda
  top: R_top = R_lambda/2 + 1/(alpha_top*a^2)
  side: R_side = R_lambda/2 + 1/(alpha_side*a^2)
  faces: P_conv = (theta - theta_f)/R_top + 2*(theta - theta_f)/R_side
  outflow: P_out = P_cond + P_conv
  balance: P_gen = C*(theta_next - theta)/dt + P_out
parts:
  a: {set_up: [cell, generated, capacity, between, neighbours, top, side, faces, outflow, balance]}
  b: {find: [theta_next]}
require:
  - abs(P_out)*dt/C > 0.15 K
points: {law.cell: 0, law.generated: 0, law.capacity: 0, law.between: 0, law.neighbours: 2, law.top: 1, law.side: 1,
  law.faces: 2, law.outflow: 0, law.balance: 2, theta_next: 2}
mistakes:
  no_half_cell:
    top: R_top = 1/(alpha_top*a^2)
    side: R_side = 1/(alpha_side*a^2)
figures:
  cube:
    in: statement
    sketch:
      - {box: [0 0 0, 2.7 2.7 2.7], cells: 3}
      - {box: [1.8 1.8 0, 2.7 2.7 0.9], fill: grey}
      - {dimension: [0 0, 2.7 0], offset: -0.4, label: L}
      - {label: alpha_top, at: 0.9 4.1, side: left, points_at: 1.35 2.7 1.35}
      - {label: alpha_side, at: 4.4 1.2, side: right, points_at: 2.7 1.35 1.35}
reference:
  - expect: {P_out: 4.6256 W, theta_next: 62.135 degC}
text:
  sr:
    title: Угаони елемент у експлицитној методи
    statement: >-
      Коцка ивице {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) загрева се равномерно, запреминском густином снаге
      {{ q_v }}. Флуид температуре {{ theta_f }} хлади њену горњу страну уз коефицијент преласка топлоте
      {{ alpha_top }}, а бочне уз {{ alpha_side }}. Коцка је издељена на 27 једнаких елемената, од којих је сваки
      представљен температуром свог средишта. Горњи угаони елемент (слика {{ figure.cube }}) сада има температуру
      {{ theta }}, а његови суседи {{ theta_1 }}, {{ theta_2 }} и {{ theta_3 }}.
    parts:
      a: >-
        Поставити, у општим бројевима, биланс снага тог елемента по експлицитној методи и изразе за све његове чланове.
        Уважити и провођење од средишта до површи.
      b: >-
        Из биланса изразити температуру елемента {{ theta_next.symbol }} после једног временског корака и израчунати је
        за {{ dt }}.
    approach: >-
      Полази се од биланса снага елемента, {{ law.balance }}: генерисана топлота делом се акумулише, а делом одаје
      суседима и флуиду.
    steps:
      cell: "Ивица елемента је:"
      generated: "У његовој запремини генерише се снага:"
      capacity: "Топлотни капацитет елемента је:"
      between: >-
        Између средишта два суседна елемента топлота се проводи на растојању $a$ кроз површину $a^2$, па је топлотни
        отпор:
      neighbours: >-
        У експлицитној методи снаге се рачунају из температура на почетку корака. Ка три суседа проводи се снага:
      top: >-
        Ка флуиду се топлота најпре проводи кроз половину елемента, а затим прелази струјањем. За горњу страну отпор
        је:
      side: "Бочна страна разликује се само по коефицијенту преласка топлоте:"
      faces: "Флуид додирује горњу и две бочне стране елемента:"
      outflow: "Елемент укупно одаје:"
      balance: "У билансу снага извод температуре замењује се коначном разликом:"
    captions:
      cube: Коцка и њен угаони елемент
    subscripts: {top: g, side: b, cond: prov, conv: str, out: od}
    mistakes:
      no_half_cell: изостављено је провођење од средишта до површи
  pl:
    title: Element narożny w metodzie jawnej
    statement: >-
      Sześcian o krawędzi {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) jest nagrzewany równomiernie z gęstością mocy
      {{ q_v }}. Płyn o temperaturze {{ theta_f }} chłodzi jego górną ścianę ze współczynnikiem przejmowania ciepła
      {{ alpha_top }}, a ściany boczne ze współczynnikiem {{ alpha_side }}. Sześcian podzielono na 27 jednakowych
      elementów, z których każdy jest reprezentowany przez temperaturę w swoim środku. Górny element narożny (rys.
      {{ figure.cube }}) ma w danej chwili temperaturę {{ theta }}, a elementy sąsiednie {{ theta_1 }}, {{ theta_2 }} i
      {{ theta_3 }}.
    parts:
      a: >-
        Zapisać w postaci ogólnej bilans mocy tego elementu według metody jawnej oraz wzory na wszystkie jego składniki.
        Uwzględnić przewodzenie od środka do ścian.
      b: >-
        Wyprowadzić z bilansu wzór na temperaturę elementu {{ theta_next.symbol }} po jednym kroku czasowym i obliczyć
        ją dla {{ dt }}.
    approach: >-
      Punktem wyjścia jest bilans mocy elementu, {{ law.balance }}: wydzielone ciepło jest częściowo akumulowane, a
      częściowo oddawane sąsiadom i płynowi.
    steps:
      cell: "Krawędź elementu wynosi:"
      generated: "W jego objętości wydziela się moc:"
      capacity: "Pojemność cieplna elementu wynosi:"
      between: >-
        Między środkami sąsiednich elementów ciepło jest przewodzone na drodze $a$ przez pole $a^2$, więc opór cieplny
        wynosi:
      neighbours: >-
        W metodzie jawnej strumienie oblicza się z temperatur na początku kroku. Do trzech sąsiadów odpływa moc:
      top: >-
        W drodze do płynu ciepło jest najpierw przewodzone przez pół elementu, a następnie przejmowane. Dla ściany
        górnej opór wynosi:
      side: "Ściana boczna różni się tylko współczynnikiem przejmowania ciepła:"
      faces: "Z płynem stykają się ściana górna i dwie ściany boczne elementu:"
      outflow: "Łącznie element oddaje:"
      balance: "W bilansie mocy pochodną temperatury zastępuje iloraz różnicowy:"
    captions:
      cube: Sześcian i jego element narożny
    subscripts: {top: g, side: b, f: p, cond: prz, conv: konw, out: odd, gen: wydz}
    mistakes:
      no_half_cell: pominięto przewodzenie od środka elementu do ściany
  cs:
    title: Rohový prvek v explicitní metodě
    statement: >-
      Krychle o hraně {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) se rovnoměrně ohřívá s hustotou výkonu {{ q_v }}.
      Tekutina o teplotě {{ theta_f }} chladí její horní stěnu se součinitelem přestupu tepla {{ alpha_top }} a boční
      stěny se součinitelem {{ alpha_side }}. Krychle je rozdělena na 27 stejných prvků, z nichž každý je reprezentován
      teplotou ve svém středu. Horní rohový prvek (obr. {{ figure.cube }}) má nyní teplotu {{ theta }} a sousední prvky
      {{ theta_1 }}, {{ theta_2 }} a {{ theta_3 }}.
    parts:
      a: >-
        Zapište obecně výkonovou bilanci tohoto prvku podle explicitní metody a vztahy pro všechny její členy. Uvažujte
        i vedení ze středu ke stěnám.
      b: Z bilance vyjádřete teplotu prvku {{ theta_next.symbol }} po jednom časovém kroku a vyčíslete ji pro {{ dt }}.
    approach: >-
      Vyjdeme z výkonové bilance prvku, {{ law.balance }}: vyvinuté teplo se zčásti akumuluje a zčásti odchází do
      sousedních prvků a do tekutiny.
    steps:
      cell: "Hrana prvku je:"
      generated: "V jeho objemu se vyvíjí výkon:"
      capacity: "Tepelná kapacita prvku je:"
      between: "Mezi středy sousedních prvků se teplo vede na vzdálenost $a$ plochou $a^2$, takže tepelný odpor je:"
      neighbours: "Explicitní metoda počítá toky z teplot na začátku kroku. Do tří sousedních prvků se vede výkon:"
      top: "Cestou do tekutiny se teplo nejprve vede polovinou prvku a poté přestupuje. Pro horní stěnu je odpor:"
      side: "Boční stěna se liší jen součinitelem přestupu tepla:"
      faces: "Tekutiny se dotýká horní stěna a dvě boční stěny prvku:"
      outflow: "Celkem prvek odevzdává:"
      balance: "V bilanci nahradíme derivaci teploty diferenčním podílem:"
    captions:
      cube: Krychle a její rohový prvek
    subscripts: {top: h, side: b, f: t, cond: ved, conv: pr, out: odv, gen: zdr}
    mistakes:
      no_half_cell: je vynecháno vedení ze středu prvku ke stěně
  ru:
    title: Угловой элемент в явной схеме
    statement: >-
      Куб с ребром {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) равномерно нагревается с объёмной плотностью мощности
      {{ q_v }}. Среда с температурой {{ theta_f }} охлаждает его верхнюю грань с коэффициентом теплоотдачи
      {{ alpha_top }}, а боковые грани — с коэффициентом {{ alpha_side }}. Куб разбит на 27 одинаковых элементов, каждый
      из которых представлен температурой в своём центре. В данный момент температура верхнего углового элемента (рис.
      {{ figure.cube }}) равна {{ theta }}, а соседних с ним — {{ theta_1 }}, {{ theta_2 }} и {{ theta_3 }}.
    parts:
      a: >-
        Записать в общем виде тепловой баланс этого элемента по явной схеме и выражения для всех его составляющих.
        Учесть теплопроводность от центра до граней.
      b: >-
        Выразить из баланса температуру элемента {{ theta_next.symbol }} после одного шага по времени и вычислить её при
        {{ dt }}.
    approach: >-
      Исходим из теплового баланса элемента, {{ law.balance }}: выделяющаяся теплота частично накапливается, а частично
      отводится к соседним элементам и в среду.
    steps:
      cell: "Ребро элемента равно:"
      generated: "В его объёме выделяется мощность:"
      capacity: "Теплоёмкость элемента равна:"
      between: >-
        Между центрами соседних элементов теплота проходит путь $a$ через площадь $a^2$, поэтому термическое
        сопротивление равно:
      neighbours: >-
        В явной схеме потоки вычисляют по температурам в начале шага. К трём соседним элементам отводится поток:
      top: >-
        На пути к среде теплота сначала проходит половину элемента, а затем отдаётся конвекцией. Для верхней грани
        сопротивление равно:
      side: "Боковая грань отличается только коэффициентом теплоотдачи:"
      faces: "Со средой соприкасаются верхняя и две боковые грани элемента:"
      outflow: "Всего элемент отдаёт:"
      balance: "В тепловом балансе производную температуры заменяем конечной разностью:"
    captions:
      cube: Куб и его угловой элемент
    subscripts: {top: в, side: б, f: ж, cond: т, conv: к, out: отв, gen: выд}
    mistakes:
      no_half_cell: не учтена теплопроводность от центра элемента до грани
    symbols: {theta_next: "t'", dt: '\Delta\tau'}
  en:
    title: A corner cell in the explicit method
    statement: >-
      A cube of edge {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) is heated evenly with the power density {{ q_v }}. A
      fluid at {{ theta_f }} cools its top with the heat transfer coefficient {{ alpha_top }} and its sides with
      {{ alpha_side }}. The cube is cut into 27 equal cells, each represented by the temperature at its centre. A top
      corner cell (figure {{ figure.cube }}) is now at {{ theta }}, and its neighbours are at {{ theta_1 }},
      {{ theta_2 }} and {{ theta_3 }}.
    parts:
      a: >-
        Write, in symbols, the power balance of this cell by the explicit method, and the expressions for all its terms.
        Allow for conduction from the centre to the faces.
      b: >-
        From the balance, derive an expression for the temperature {{ theta_next.symbol }} of the cell after one time
        step, and evaluate it for {{ dt }}.
    approach: >-
      We start from the power balance of the cell, {{ law.balance }}: the heat generated is partly stored, and partly
      given off to the neighbours and the fluid.
    steps:
      cell: "The edge of a cell is:"
      generated: "The power generated in its volume is:"
      capacity: "The heat capacity of the cell is:"
      between: >-
        Between the centres of adjacent cells, heat is conducted over the distance $a$ through the area $a^2$, so the
        thermal resistance is:
      neighbours: >-
        The explicit method takes the flows from the temperatures at the start of the step. The flow to the three
        neighbours is:
      top: >-
        On its way to the fluid, heat is first conducted across half a cell and then convected. For the top face the
        resistance is:
      side: "A side face differs only in its heat transfer coefficient:"
      faces: "The top face and two side faces of the cell touch the fluid:"
      outflow: "In all, the cell gives off:"
      balance: "In the balance, a finite difference stands for the derivative of the temperature:"
    captions:
      cube: The cube and its corner cell
    mistakes:
      no_half_cell: the conduction from the centre to the faces is left out
