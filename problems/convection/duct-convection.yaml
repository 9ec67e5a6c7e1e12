# The nearest row of a bundled table, and a regime whose test the key shows.
format: 1
given:
  a: {value: 0.45 m, range: [0.4, 0.55], step: 0.05}
  b: {value: 0.25 m, range: [0.2, 0.3], step: 0.05}
  a_in: {value: 0.2 m, range: [0.15, 0.25], step: 0.05}
  b_in: 0.1 m
  L: {value: 25 m, range: [20, 30], step: 5}
  v: {value: 10 m/s, range: [6, 14], step: 1, symbol: w}
  T_air: {value: 300 K, range: [300, 320], step: 10}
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
require:
  - T_air - Q/(2*air.rho(T_air)*air.c_p(T_air)*v*A) > 275 K    # the air enters above freezing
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
      Унутар правоугаоног канала страница {{ a }} и {{ b }} налази се мањи канал страница {{ a_in }} и {{ b_in }} (слика
      {{ figure.section }}). Оба имају дужину {{ L }}. Између њих брзином {{ v }} струји ваздух средње температуре
      {{ T_air }}, а температура зида унутрашњег канала је {{ T_wall }}. Израчунати снагу {{ Q.symbol }} којом тај зид
      предаје топлоту ваздуху. Својства ваздуха узети из реда табеле {{ table.air }} који је најближи аритметичкој
      средини ове две температуре. За $\mathrm{Re} > 10^4$ и дужину већу од 50 хидрауличких пречника важи формула
      Михејева {{ law.nusselt }}.
    steps:
      section: "Ваздух струји између два канала, кроз пресек површине {{ A.symbol }}:"
      perimeter: "Оквашени обим {{ B.symbol }} чине зидови оба канала:"
      hydraulic: "Канал који није кружног пресека описује се хидрауличким пречником:"
      reference: "Својства ваздуха узимају се на средњој температури граничног слоја {{ theta_m.symbol }}:"
      conductivity: Од ње зависи топлотна проводност ваздуха {{ lambda.symbol }}.
      viscosity: На истој температури узима се и кинематска вискозност {{ nu.symbol }}.
      reynolds: "Режим струјања одређује Рејнолдсов број:"
      nusselt: "Струјање је турбулентно и развијено, па важи дата зависност:"
      film: "Коефицијент преласка топлоте {{ alpha.symbol }} следи из дефиниције Нуселтовог броја:"
      surface: "Топлоту одаје само омотач унутрашњег канала, површине {{ F.symbol }}:"
      newton: "По Њутновом закону, снага је сразмерна разлици температура зида и ваздуха:"
    captions:
      section: Попречни пресек канала
    mistakes:
      outer_perimeter: унутрашњи канал није урачунат у оквашени обим
    subscripts: {in: u, air: v, wall: z, m: sr}
    symbols: {B: O, F: S, Q: P}
  pl:
    title: Przepływ powietrza wokół gorącego kanału
    statement: >-
      Wewnątrz kanału prostokątnego o bokach {{ a }} i {{ b }} biegnie mniejszy kanał o bokach {{ a_in }} i {{ b_in }}
      (rys. {{ figure.section }}). Oba mają długość {{ L }}. Między nimi z prędkością {{ v }} płynie powietrze o
      średniej temperaturze {{ T_air }}, a ściana kanału wewnętrznego ma temperaturę {{ T_wall }}. Obliczyć strumień
      ciepła {{ Q.symbol }} przekazywany powietrzu przez tę ścianę. Właściwości powietrza przyjąć z wiersza tabeli
      {{ table.air }} najbliższego średniej z obu temperatur. Dla $\mathrm{Re} > 10^4$ i długości większej niż 50
      średnic hydraulicznych obowiązuje wzór Michiejewa {{ law.nusselt }}.
    steps:
      section: "Powietrze płynie między kanałami, przekrojem o polu {{ A.symbol }}:"
      perimeter: "Obwód zwilżony {{ B.symbol }} tworzą ściany obu kanałów:"
      hydraulic: "Kanał o przekroju niekołowym opisuje średnica hydrauliczna:"
      reference: >-
        Właściwości powietrza przyjmujemy w temperaturze odniesienia {{ theta_m.symbol }}, średniej dla warstwy
        przyściennej:
      conductivity: Od niej zależy przewodność cieplna powietrza {{ lambda.symbol }}.
      viscosity: W tej samej temperaturze przyjmujemy lepkość kinematyczną {{ nu.symbol }}.
      reynolds: "O charakterze przepływu decyduje liczba Reynoldsa:"
      nusselt: "Przepływ jest burzliwy i w pełni rozwinięty, więc obowiązuje podana zależność:"
      film: "Współczynnik przejmowania ciepła {{ alpha.symbol }} wynika z definicji liczby Nusselta:"
      surface: "Ciepło oddaje tylko ściana kanału wewnętrznego, o polu {{ F.symbol }}:"
      newton: "Zgodnie z prawem Newtona strumień ciepła jest proporcjonalny do różnicy temperatur ściany i powietrza:"
    captions:
      section: Przekrój poprzeczny kanałów
    mistakes:
      outer_perimeter: w obwodzie zwilżonym pominięto kanał wewnętrzny
    subscripts: {in: w, air: p, wall: ś, m: odn}
  cs:
    title: Proudění vzduchu kolem horkého kanálu
    statement: >-
      Uvnitř obdélníkového kanálu o stranách {{ a }} a {{ b }} vede menší kanál o stranách {{ a_in }} a {{ b_in }} (obr.
      {{ figure.section }}). Oba mají délku {{ L }}. Mezi nimi proudí rychlostí {{ v }} vzduch o střední teplotě
      {{ T_air }} a stěna vnitřního kanálu má teplotu {{ T_wall }}. Určete tepelný tok {{ Q.symbol }} z této stěny do
      vzduchu. Vlastnosti vzduchu vezměte z řádku tabulky {{ table.air }}, který je nejblíže průměru obou teplot. Pro
      $\mathrm{Re} > 10^4$ a délku větší než 50 hydraulických průměrů platí Michejevův vztah {{ law.nusselt }}.
    steps:
      section: "Vzduch proudí mezi oběma kanály průřezem {{ A.symbol }}:"
      perimeter: "Omočený obvod {{ B.symbol }} tvoří stěny obou kanálů:"
      hydraulic: "Nekruhový průřez je charakterizován hydraulickým průměrem:"
      reference: "Vlastnosti vzduchu bereme při určující teplotě {{ theta_m.symbol }}, střední teplotě mezní vrstvy:"
      conductivity: Na ní závisí tepelná vodivost vzduchu {{ lambda.symbol }}.
      viscosity: Při téže teplotě bereme kinematickou viskozitu {{ nu.symbol }}.
      reynolds: "O druhu proudění rozhoduje Reynoldsovo číslo:"
      nusselt: "Proudění je turbulentní a vyvinuté, platí tedy zadaný vztah:"
      film: "Součinitel přestupu tepla {{ alpha.symbol }} plyne z definice Nusseltova čísla:"
      surface: "Teplo odevzdává jen stěna vnitřního kanálu o ploše {{ F.symbol }}:"
      newton: "Podle Newtonova zákona je tepelný tok úměrný rozdílu teplot stěny a vzduchu:"
    captions:
      section: Příčný řez kanály
    mistakes:
      outer_perimeter: v omočeném obvodu chybí vnitřní kanál
    subscripts: {in: i, air: vz, wall: s, m: stř}
    symbols: {B: o, F: S}
  ru:
    title: Течение воздуха вокруг горячего канала
    statement: >-
      Внутри прямоугольного канала со сторонами {{ a }} и {{ b }} проходит меньший канал со сторонами {{ a_in }} и
      {{ b_in }} (рис. {{ figure.section }}). Длина обоих равна {{ L }}. Между ними со скоростью {{ v }} течёт воздух со
      средней температурой {{ T_air }}, а температура стенки внутреннего канала {{ T_wall }}. Найти тепловой поток
      {{ Q.symbol }} от этой стенки к воздуху. Свойства воздуха взять из строки таблицы {{ table.air }}, ближайшей к
      среднему из двух температур. При $\mathrm{Re} > 10^4$ и длине более 50 гидравлических диаметров справедлива
      формула Михеева {{ law.nusselt }}.
    steps:
      section: "Воздух течёт между каналами через живое сечение {{ A.symbol }}:"
      perimeter: "Смоченный периметр {{ B.symbol }} образуют стенки обоих каналов:"
      hydraulic: "Канал некруглого сечения характеризуют гидравлическим диаметром:"
      reference: >-
        Свойства воздуха берём при определяющей температуре {{ theta_m.symbol }}, средней для пограничного слоя:
      conductivity: От неё зависит теплопроводность воздуха {{ lambda.symbol }}.
      viscosity: При той же температуре берём кинематическую вязкость {{ nu.symbol }}.
      reynolds: "Режим течения определяется числом Рейнольдса:"
      nusselt: "Течение турбулентное и стабилизированное, поэтому справедлива заданная формула:"
      film: "Коэффициент теплоотдачи {{ alpha.symbol }} находим из определения числа Нуссельта:"
      surface: "Теплоту отдаёт только стенка внутреннего канала площадью {{ F.symbol }}:"
      newton: "По закону Ньютона — Рихмана тепловой поток пропорционален разности температур стенки и воздуха:"
    captions:
      section: Поперечное сечение каналов
    mistakes:
      outer_perimeter: в смоченном периметре не учтён внутренний канал
    subscripts: {in: вн, air: в, wall: ст, m: ср, h: г}
    symbols: {A: f, B: '\Pi', Q: Q}
  en:
    title: Air flowing around a hot duct
    statement: >-
      Inside a rectangular duct with the sides {{ a }} and {{ b }} runs a smaller one with the sides {{ a_in }} and
      {{ b_in }} (figure {{ figure.section }}). Both have the length {{ L }}. Air of mean temperature {{ T_air }} flows
      between them at {{ v }}, and the wall of the inner duct is at {{ T_wall }}. Find the heat flow {{ Q.symbol }} from
      that wall to the air. Take the properties of air from the row of table {{ table.air }} that is nearest to the mean
      of the two temperatures. For $\mathrm{Re} > 10^4$ and a length of more than 50 hydraulic diameters, use Mikheev's
      correlation {{ law.nusselt }}.
    steps:
      section: "The air flows between the two ducts, through the area {{ A.symbol }}:"
      perimeter: "The walls of both ducts make up the wetted perimeter {{ B.symbol }}:"
      hydraulic: "A passage that is not round is described by its hydraulic diameter:"
      reference: "The properties of the air are taken at the film temperature {{ theta_m.symbol }}:"
      conductivity: It fixes the thermal conductivity {{ lambda.symbol }} of the air.
      viscosity: The kinematic viscosity {{ nu.symbol }} is taken at the same temperature.
      reynolds: "The flow regime is determined by the Reynolds number:"
      nusselt: "The flow is turbulent and fully developed, so the given correlation holds:"
      film: "The heat transfer coefficient {{ alpha.symbol }} follows from the definition of the Nusselt number:"
      surface: "Only the wall of the inner duct, of area {{ F.symbol }}, gives off heat:"
      newton: "By Newton's law of cooling, the heat flow is proportional to the difference between wall and air:"
    captions:
      section: Cross-section of the ducts
    mistakes:
      outer_perimeter: the inner duct is left out of the wetted perimeter
