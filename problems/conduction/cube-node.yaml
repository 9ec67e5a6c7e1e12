# The answer asked for is a formula; the numbers then check it.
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
  R_top: K/W
  R_side: K/W
  P_cond: W
  P_conv: W
  P_out: W
  theta_next:
    unit: degC
    symbol: \vartheta'
    answer: formula
    keep: [a, R_top, R_side]
laws:
  cell: a = L/3
  neighbours: P_cond = lambda_c*a*((theta - theta_1) + (theta - theta_2) + (theta - theta_3))
  top: R_top = 1/(2*lambda_c*a) + 1/(alpha_top*a^2)
  side: R_side = 1/(2*lambda_c*a) + 1/(alpha_side*a^2)
  faces: P_conv = (theta - theta_f)/R_top + 2*(theta - theta_f)/R_side
  outflow: P_out = P_cond + P_conv
  balance: q_v*a^3 = rho*c*a^3*(theta_next - theta)/dt + P_out
find: [theta_next]
points: {P_cond: 3, P_conv: 3, theta_next: 4}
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
      {{ alpha_top }}, а бочне уз {{ alpha_side }}. Коцка је издељена на 27 једнаких елемената, од којих сваки
      представља температура у његовом средишту. Написати једначину експлицитне методе за температуру
      {{ theta_next.symbol }} горњег угаоног елемента (слика {{ figure.cube }}) после једног временског корака,
      уважавајући провођење од средишта до површи. Израчунати ту температуру за корак {{ dt }} ако елемент сада има
      температуру {{ theta }}, а његови суседи {{ theta_1 }}, {{ theta_2 }} и {{ theta_3 }}.
    steps:
      cell: "Ивица елемента је:"
      neighbours: "Ка сваком од три суседа топлота се проводи кроз површину $a^2$ на растојању $a$:"
      top: >-
        Ка флуиду се топлота најпре проводи кроз половину елемента, а затим прелази струјањем. За горњу страну отпор
        је:
      side: "За бочну страну је:"
      faces: "Флуид додирује горњу и две бочне стране елемента:"
      outflow: "Елемент укупно одаје:"
      balance: >-
        Топлота генерисана у елементу се акумулише или одаје. У експлицитној методи снаге се узимају са почетка корака:
    captions:
      cube: Коцка и њен угаони елемент
    subscripts: {top: g, side: b, cond: prov, conv: str, out: od}
  pl:
    title: Element narożny w metodzie jawnej
    statement: >-
      Sześcian o krawędzi {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) jest nagrzewany równomiernie z gęstością mocy
      {{ q_v }}. Płyn o temperaturze {{ theta_f }} chłodzi jego górną ścianę ze współczynnikiem przejmowania ciepła
      {{ alpha_top }}, a ściany boczne ze współczynnikiem {{ alpha_side }}. Sześcian podzielono na 27 jednakowych
      elementów, z których każdy jest reprezentowany przez temperaturę w swoim środku. Zapisać równanie metody jawnej
      dla temperatury {{ theta_next.symbol }} górnego elementu narożnego (rys. {{ figure.cube }}) po jednym kroku
      czasowym, uwzględniając przewodzenie od środka do ścian. Obliczyć tę temperaturę dla kroku {{ dt }}, jeżeli
      element ma teraz temperaturę {{ theta }}, a jego sąsiedzi {{ theta_1 }}, {{ theta_2 }} i {{ theta_3 }}.
    steps:
      cell: "Krawędź elementu wynosi:"
      neighbours: "Do każdego z trzech sąsiadów ciepło jest przewodzone przez pole $a^2$ na drodze $a$:"
      top: >-
        W drodze do płynu ciepło jest najpierw przewodzone przez pół elementu, a następnie przejmowane. Dla ściany
        górnej opór wynosi:
      side: "Dla ściany bocznej:"
      faces: "Z płynem stykają się ściana górna i dwie ściany boczne elementu:"
      outflow: "Łącznie element oddaje:"
      balance: >-
        Ciepło wydzielone w elemencie jest akumulowane lub oddawane. W metodzie jawnej strumienie przyjmuje się z
        początku kroku:
    captions:
      cube: Sześcian i jego element narożny
    subscripts: {top: g, side: b, f: p, cond: prz, conv: konw, out: odd}
  cs:
    title: Rohový prvek v explicitní metodě
    statement: >-
      Krychle o hraně {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) se rovnoměrně ohřívá s hustotou výkonu {{ q_v }}.
      Tekutina o teplotě {{ theta_f }} chladí její horní stěnu se součinitelem přestupu tepla {{ alpha_top }} a boční
      stěny se součinitelem {{ alpha_side }}. Krychle je rozdělena na 27 stejných prvků, z nichž každý je reprezentován
      teplotou v jeho středu. Napište rovnici explicitní metody pro teplotu {{ theta_next.symbol }} horního rohového
      prvku (obr. {{ figure.cube }}) po jednom časovém kroku; uvažujte i vedení ze středu ke stěnám. Vyčíslete ji pro
      krok {{ dt }}, má-li nyní prvek teplotu {{ theta }} a jeho sousedé {{ theta_1 }}, {{ theta_2 }} a {{ theta_3 }}.
    steps:
      cell: "Hrana prvku je:"
      neighbours: "Ke každému ze tří sousedů se teplo vede plochou $a^2$ na vzdálenost $a$:"
      top: "Cestou do tekutiny se teplo nejprve vede polovinou prvku a poté přestupuje. Pro horní stěnu je odpor:"
      side: "Pro boční stěnu:"
      faces: "Tekutiny se dotýká horní stěna a dvě boční stěny prvku:"
      outflow: "Celkem prvek odevzdává:"
      balance: "Teplo vyvinuté v prvku se akumuluje, nebo odchází. Explicitní metoda bere toky ze začátku kroku:"
    captions:
      cube: Krychle a její rohový prvek
    subscripts: {top: h, side: b, f: t, cond: ved, conv: pr, out: odv}
  ru:
    title: Угловой элемент в явной схеме
    statement: >-
      Куб с ребром {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) равномерно нагревается с объёмной плотностью мощности
      {{ q_v }}. Среда с температурой {{ theta_f }} охлаждает его верхнюю грань с коэффициентом теплоотдачи
      {{ alpha_top }}, а боковые — с {{ alpha_side }}. Куб разбит на 27 одинаковых элементов, каждый из которых
      представлен температурой в своём центре. Записать уравнение явной схемы для температуры {{ theta_next.symbol }}
      верхнего углового элемента (рис. {{ figure.cube }}) после одного шага по времени, учитывая теплопроводность от
      центра до граней. Вычислить её для шага {{ dt }}, если сейчас температура элемента {{ theta }}, а соседних с ним
      {{ theta_1 }}, {{ theta_2 }} и {{ theta_3 }}.
    steps:
      cell: "Ребро элемента равно:"
      neighbours: "К каждому из трёх соседних элементов теплота передаётся через площадь $a^2$ на расстояние $a$:"
      top: >-
        На пути к среде теплота сначала проходит половину элемента, а затем отдаётся конвекцией. Для верхней грани
        сопротивление равно:
      side: "Для боковой грани:"
      faces: "Со средой соприкасаются верхняя и две боковые грани элемента:"
      outflow: "Всего элемент отдаёт:"
      balance: >-
        Теплота, выделяющаяся в элементе, накапливается или отводится. В явной схеме потоки берут на начало шага:
    captions:
      cube: Куб и его угловой элемент
    subscripts: {top: в, side: б, f: ж, cond: т, conv: к, out: отв}
  en:
    title: A corner cell in the explicit method
    statement: >-
      A cube of edge {{ L }} ({{ lambda_c }}, {{ rho }}, {{ c }}) is heated evenly with the power density {{ q_v }}. A
      fluid at {{ theta_f }} cools its top with the heat transfer coefficient {{ alpha_top }} and its sides with
      {{ alpha_side }}. The cube is cut into 27 equal cells, each represented by the temperature at its centre. Write
      the equation of the explicit method for the temperature {{ theta_next.symbol }} of a top corner cell (figure
      {{ figure.cube }}) after one time step, allowing for conduction from the centre to the faces. Evaluate it for the
      step {{ dt }}, if the cell is now at {{ theta }} and its neighbours are at {{ theta_1 }}, {{ theta_2 }} and
      {{ theta_3 }}.
    steps:
      cell: "The edge of a cell is:"
      neighbours: "Heat is conducted to each of three neighbours through the area $a^2$ over the distance $a$:"
      top: >-
        On its way to the fluid, heat is first conducted across half a cell and then convected. For the top face the
        resistance is:
      side: "For a side face:"
      faces: "The top face and two side faces of the cell touch the fluid:"
      outflow: "In all, the cell gives off:"
      balance: >-
        The heat generated in the cell is stored or given off. The explicit method takes the flows at the start of the
        step:
    captions:
      cube: The cube and its corner cell
