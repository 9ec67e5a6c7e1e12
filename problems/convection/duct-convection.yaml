# The nearest row of a bundled table, and a regime whose test the key shows.
format: 1
given:
  a: {value: 0.45 m, range: [0.35, 0.5], step: 0.05}
  b: {value: 0.25 m, range: [0.2, 0.3], step: 0.05}
  a_in: {value: 0.2 m, range: [0.15, 0.25], step: 0.05}
  b_in: 0.1 m
  L: {value: 25 m, range: [20, 30], step: 5}
  v: {value: 10 m/s, range: [6, 14], step: 1}
  T_air: {value: 300 K, range: [290, 310], step: 10}
  T_wall: {value: 420 K, range: [380, 460], step: 20}
tables:
  air: {use: air, read: nearest}
unknown:
  A: m^2
  B: m
  d_h: m
  theta_m: degC
  lambda: W/(m*K)
  nu: m^2/s
  Re: 1
  Nu: 1
  alpha: W/(m^2*K)
  F: m^2
  Q: {unit: kW, symbol: '\dot{Q}'}
laws:
  section: A = a*b - a_in*b_in
  perimeter: B = 2*(a + b) + 2*(a_in + b_in)
  hydraulic: d_h = 4*A/B
  reference: theta_m = (T_air + T_wall)/2
  conductivity: lambda = air.lambda(theta_m)
  viscosity: nu = air.nu(theta_m)
  reynolds: Re = v*d_h/nu
  nusselt:
    - {name: turbulent, when: Re > 1e4 and L/d_h > 50, law: Nu = 0.018*Re^0.8}
  film: Nu = alpha*d_h/lambda
  surface: F = 2*(a_in + b_in)*L
  newton: Q = alpha*F*(T_wall - T_air)
find: [Q]
tolerance: 2 %
points: {d_h: 2, theta_m: 1, Re: 2, Nu: 2, alpha: 1, Q: 2}
mistakes:
  outer_perimeter: {perimeter: B = 2*(a + b)}
reference:
  - expect: {d_h: 0.185 m, Re: 83710, alpha: 26.416 W/(m^2*K), Q: 47.549 kW}
    tolerance: 2 %
figures:
  section:
    in: statement
    sketch:
      - {rectangle: [0 0, 4.5 2.5], style: thick}
      - {rectangle: [1.25 0.95, 3.25 1.95], fill: grey, label: T_wall}
      - {dimension: [0 0, 4.5 0], offset: -0.4, label: a}
      - {dimension: [0 0, 0 2.5], offset: 0.4, label: b}
      - {dimension: [1.25 0.95, 3.25 0.95], offset: -0.25, label: a_in}
      - {dimension: [3.25 0.95, 3.25 1.95], offset: -0.25, label: b_in}
text:
  sr:
    title: Струјање ваздуха око топлог канала
    statement: >-
      Унутар правоугаоног канала страница {{ a }} и {{ b }} налази се мањи канал страница {{ a_in }} и {{ b_in }}
      (слика {{ figure.section }}). Оба имају дужину {{ L }}. Између њих брзином {{ v }} струји ваздух средње
      температуре {{ T_air }}, а температура зида унутрашњег канала је {{ T_wall }}. Израчунати снагу {{ Q.symbol }}
      којом тај зид предаје топлоту ваздуху. Својства ваздуха узети из реда табеле {{ table.air }} који је најближи
      аритметичкој средини ове две температуре. За $\mathrm{Re} > 10^4$ и дужину већу од 50 хидрауличких пречника важи
      {{ law.nusselt }}.
    steps:
      section: "Ваздух струји кроз пресек између два канала:"
      perimeter: "Оквашени обим чине зидови оба канала:"
      hydraulic: "Канал који није кружног пресека описује се хидрауличким пречником:"
      reference: "Својства се узимају на температури граничног слоја, између ваздуха и зида:"
      reynolds: "Режим струјања одређује Рејнолдсов број:"
      nusselt: "Струјање је турбулентно и развијено, па важи дата зависност:"
      film: "Нуселтов број је бездимензиони коефицијент преласка топлоте:"
      surface: "Топлоту одаје само унутрашњи канал:"
      newton: "По Њутновом закону је:"
    captions:
      section: Попречни пресек канала
    mistakes:
      outer_perimeter: унутрашњи канал није урачунат у оквашени обим
    subscripts: {in: u, air: v, wall: z, m: sr}
  pl:
    title: Przepływ powietrza wokół gorącego kanału
    statement: >-
      Wewnątrz kanału prostokątnego o bokach {{ a }} i {{ b }} biegnie mniejszy kanał o bokach {{ a_in }} i {{ b_in }}
      (rys. {{ figure.section }}). Oba mają długość {{ L }}. Między nimi z prędkością {{ v }} płynie powietrze o
      średniej temperaturze {{ T_air }}, a ściana kanału wewnętrznego ma temperaturę {{ T_wall }}. Obliczyć strumień
      ciepła {{ Q.symbol }} przekazywany powietrzu przez tę ścianę. Właściwości powietrza przyjąć z wiersza tabeli
      {{ table.air }} najbliższego średniej z obu temperatur. Dla $\mathrm{Re} > 10^4$ i długości większej niż 50
      średnic hydraulicznych obowiązuje {{ law.nusselt }}.
    steps:
      section: "Powietrze płynie przekrojem między obydwoma kanałami:"
      perimeter: "Obwód zwilżony tworzą ściany obu kanałów:"
      hydraulic: "Kanał o przekroju niekołowym opisuje średnica hydrauliczna:"
      reference: >-
        Właściwości przyjmujemy dla temperatury warstwy przyściennej, czyli średniej z temperatur powietrza i ściany:
      reynolds: "O charakterze przepływu decyduje liczba Reynoldsa:"
      nusselt: "Przepływ jest burzliwy i w pełni rozwinięty, więc obowiązuje podana zależność:"
      film: "Liczba Nusselta jest bezwymiarowym współczynnikiem przejmowania ciepła:"
      surface: "Ciepło oddaje tylko kanał wewnętrzny:"
      newton: "Z prawa Newtona:"
    captions:
      section: Przekrój poprzeczny kanałów
    mistakes:
      outer_perimeter: w obwodzie zwilżonym pominięto kanał wewnętrzny
    subscripts: {in: w, air: p, wall: ś, m: odn}
  cs:
    title: Proudění vzduchu kolem horkého kanálu
    statement: >-
      Uvnitř obdélníkového kanálu o stranách {{ a }} a {{ b }} vede menší kanál o stranách {{ a_in }} a {{ b_in }}
      (obr. {{ figure.section }}). Oba mají délku {{ L }}. Mezi nimi proudí rychlostí {{ v }} vzduch o střední teplotě
      {{ T_air }} a stěna vnitřního kanálu má teplotu {{ T_wall }}. Určete tepelný tok {{ Q.symbol }} z této stěny do
      vzduchu. Vlastnosti vzduchu vezměte z řádku tabulky {{ table.air }}, který je nejblíže průměru obou teplot. Pro
      $\mathrm{Re} > 10^4$ a délku větší než 50 hydraulických průměrů platí {{ law.nusselt }}.
    steps:
      section: "Vzduch proudí průřezem mezi oběma kanály:"
      perimeter: "Omočený obvod tvoří stěny obou kanálů:"
      hydraulic: "Nekruhový průřez je charakterizován hydraulickým průměrem:"
      reference: "Vlastnosti bereme při teplotě mezní vrstvy, tedy při průměru teplot vzduchu a stěny:"
      reynolds: "O druhu proudění rozhoduje Reynoldsovo číslo:"
      nusselt: "Proudění je turbulentní a vyvinuté, platí tedy zadaný vztah:"
      film: "Nusseltovo číslo je bezrozměrný součinitel přestupu tepla:"
      surface: "Teplo odevzdává jen vnitřní kanál:"
      newton: "Podle Newtonova zákona:"
    captions:
      section: Příčný řez kanály
    mistakes:
      outer_perimeter: v omočeném obvodu chybí vnitřní kanál
    subscripts: {in: v, air: vz, wall: s, m: stř}
  ru:
    title: Течение воздуха вокруг горячего канала
    statement: >-
      Внутри прямоугольного канала со сторонами {{ a }} и {{ b }} проходит меньший канал со сторонами {{ a_in }} и
      {{ b_in }} (рис. {{ figure.section }}). Длина обоих равна {{ L }}. Между ними со скоростью {{ v }} течёт воздух со
      средней температурой {{ T_air }}, а температура стенки внутреннего канала {{ T_wall }}. Найти тепловой поток
      {{ Q.symbol }} от этой стенки к воздуху. Свойства воздуха взять из строки таблицы {{ table.air }}, ближайшей к
      среднему из двух температур. При $\mathrm{Re} > 10^4$ и длине более 50 гидравлических диаметров справедлива
      формула {{ law.nusselt }}.
    steps:
      section: "Воздух течёт через сечение между двумя каналами:"
      perimeter: "Смоченный периметр образуют стенки обоих каналов:"
      hydraulic: "Канал некруглого сечения характеризуют гидравлическим диаметром:"
      reference: "Свойства берём при температуре пограничного слоя, средней между воздухом и стенкой:"
      reynolds: "Режим течения определяется числом Рейнольдса:"
      nusselt: "Течение турбулентное и стабилизированное, поэтому справедлива заданная формула:"
      film: "Число Нуссельта есть безразмерный коэффициент теплоотдачи:"
      surface: "Теплоту отдаёт только внутренний канал:"
      newton: "По закону Ньютона — Рихмана:"
    captions:
      section: Поперечное сечение каналов
    mistakes:
      outer_perimeter: в смоченном периметре не учтён внутренний канал
    subscripts: {in: вн, air: в, wall: ст, m: ср, h: г}
  en:
    title: Air flowing around a hot duct
    statement: >-
      Inside a rectangular duct with the sides {{ a }} and {{ b }} runs a smaller one with the sides {{ a_in }} and
      {{ b_in }} (figure {{ figure.section }}). Both have the length {{ L }}. Air of mean temperature {{ T_air }} flows
      between them at {{ v }}, and the wall of the inner duct is at {{ T_wall }}. Find the heat flow {{ Q.symbol }}
      from that wall to the air. Take the properties of air from the row of table {{ table.air }} that is nearest to
      the mean of the two temperatures. For $\mathrm{Re} > 10^4$ and a length of more than 50 hydraulic diameters,
      {{ law.nusselt }}.
    steps:
      section: "The air flows through the area between the two ducts:"
      perimeter: "It wets the walls of both:"
      hydraulic: "A passage that is not round is described by its hydraulic diameter:"
      reference: "The properties are taken at the film temperature, the mean of the air and wall temperatures:"
      reynolds: "The flow regime is determined by the Reynolds number:"
      nusselt: "The flow is turbulent and fully developed, so the given correlation holds:"
      film: "The Nusselt number is the heat transfer coefficient made dimensionless:"
      surface: "Only the inner duct gives off heat:"
      newton: "By Newton's law of cooling:"
    captions:
      section: Cross-section of the ducts
    mistakes:
      outer_perimeter: the inner duct is left out of the wetted perimeter
