# One of the answers is a function of x.
format: 1
given:
  P: {value: 1000 W, range: [600, 1400], step: 100}
  D: {value: 0.15 m, choose: [0.12, 0.15, 0.18]}
  L: {value: 0.45 m, range: [0.4, 0.6], step: 0.05}
  Q: {value: 0.02 m^3/s, range: [0.015, 0.03], step: 0.005}
  c_v: 1040 J/(m^3*K)
  alpha: {value: 20 W/(m^2*K), range: [20, 35], step: 5}
  theta_in: {value: 20 degC, range: [10, 25], step: 5}
variable:
  x: m
unknown:
  q: W/m^2
  theta_a: {unit: degC, of: x}
  theta_s: {unit: degC, of: x}
  theta_out: degC
  theta_start: degC
  theta_end: degC
laws:
  flux: q = P/(pi*D*L)
  air: c_v*Q*diff(theta_a, x) = q*pi*D
  inlet: theta_a(0) = theta_in
  film: q = alpha*(theta_s - theta_a)
  outlet: theta_out = theta_a(L)
  front: theta_start = theta_s(0)
  back: theta_end = theta_s(L)
find: [theta_s, theta_out, theta_start, theta_end]
require:
  - theta_end < 400 degC
points: {q: 1, law.air: 2, law.film: 1, theta_s: 3, theta_out: 1, theta_start: 1, theta_end: 1}
mistakes:
  unwarmed_air: {back: theta_end = theta_in + q/alpha}
figures:
  tube:
    in: statement
    sketch:
      - {rectangle: [-1 -0.2, 6 0], fill: hatch}
      - {rectangle: [-1 2, 6 2.2], fill: hatch}
      - {rectangle: [0.5 0.6, 4.5 1.4], fill: grey, label: P}
      - {arrow: [-2.2 1, -0.6 1], label: theta_in}
      - {arrow: [5.6 1, 7.2 1], label: theta_out}
      - {dimension: [0.5 -0.2, 4.5 -0.2], offset: -0.5, label: L}
      - {dimension: [4.5 0.6, 4.5 1.4], offset: -0.3, label: D}
      - {arrow: [0.5 2.5, 2 2.5], label: x}
reference:
  - expect: {theta_out: 68.077 degC, theta_start: 255.79 degC, theta_end: 303.86 degC}
text:
  sr:
    title: Грејач у цеви са ваздухом
    statement: >-
      Ваљкасти грејач снаге {{ P }}, пречника {{ D }} и дужине {{ L }} налази се у топлотно изолованој цеви (слика
      {{ figure.tube }}). Топлоту одаје равномерно по омотачу, само струјањем, уз коефицијент преласка топлоте
      {{ alpha }}. Поред њега протоком {{ Q }} струји ваздух запреминског топлотног капацитета {{ c_v }} и улазне
      температуре {{ theta_in }}. Одредити температуру површи {{ theta_s.symbol }} у функцији растојања {{ x.symbol }}
      од предњег краја, излазну температуру ваздуха {{ theta_out.symbol }} и температуре површи на почетку,
      {{ theta_start.symbol }}, и на крају грејача, {{ theta_end.symbol }}.
    steps:
      flux: "Снага је равномерно расподељена по омотачу грејача, са површинском густином {{ q.symbol }}:"
      air: "Топлота коју одаје сваки кратак део грејача повећава температуру {{ theta_a.symbol }} ваздуха који пролази:"
      inlet: "На предњем крају ваздух још није загрејан:"
      film: "Да би одавала ову снагу, површ свуда мора бити топлија од ваздуха поред ње:"
      outlet: "Ваздух излази са температуром коју има на задњем крају:"
      front: "Површ је најхладнија на почетку:"
      back: "Најтоплија је на крају, где је и ваздух најтоплији:"
    captions:
      tube: Грејач у цеви
    mistakes:
      unwarmed_air: занемарено је загревање ваздуха дуж грејача
    subscripts: {a: vaz, s: g, in: ul, out: iz, start: poč, end: kr}
  pl:
    title: Grzałka w kanale powietrznym
    statement: >-
      Walcowa grzałka o mocy {{ P }}, średnicy {{ D }} i długości {{ L }} znajduje się w izolowanej rurze (rys.
      {{ figure.tube }}). Oddaje ciepło równomiernie powierzchnią boczną, wyłącznie przez konwekcję, ze współczynnikiem
      przejmowania ciepła {{ alpha }}. Opływa ją powietrze o strumieniu objętości {{ Q }}, objętościowej pojemności
      cieplnej {{ c_v }} i temperaturze na wlocie {{ theta_in }}. Wyznaczyć temperaturę powierzchni {{ theta_s.symbol }}
      w funkcji odległości {{ x.symbol }} od czoła grzałki, temperaturę powietrza na wylocie {{ theta_out.symbol }} oraz
      temperatury powierzchni na początku, {{ theta_start.symbol }}, i na końcu grzałki, {{ theta_end.symbol }}.
    steps:
      flux: >-
        Moc rozkłada się równomiernie na powierzchni bocznej grzałki, z gęstością strumienia ciepła {{ q.symbol }}:
      air: >-
        Ciepło oddawane przez każdy krótki odcinek grzałki podnosi temperaturę {{ theta_a.symbol }} przepływającego
        powietrza:
      inlet: "Przy czole grzałki powietrze nie jest jeszcze ogrzane:"
      film: "Aby oddawać ten strumień, powierzchnia musi być wszędzie cieplejsza od opływającego ją powietrza:"
      outlet: "Powietrze wypływa z temperaturą, jaką ma na końcu grzałki:"
      front: "Powierzchnia jest najchłodniejsza na początku:"
      back: "Najgorętsza jest na końcu, gdzie powietrze jest najcieplejsze:"
    captions:
      tube: Grzałka w rurze
    mistakes:
      unwarmed_air: pominięto ogrzewanie się powietrza wzdłuż grzałki
    subscripts: {a: pow, s: g, in: wl, out: wyl, start: p, end: k}
    symbols: {Q: '\dot{V}'}
  cs:
    title: Topné těleso ve vzduchovém potrubí
    statement: >-
      Válcové topné těleso o výkonu {{ P }}, průměru {{ D }} a délce {{ L }} leží v izolované trubce (obr.
      {{ figure.tube }}). Teplo odevzdává rovnoměrně svým pláštěm, a to jen prouděním, se součinitelem přestupu tepla
      {{ alpha }}. Obtéká je vzduch s objemovým průtokem {{ Q }}, objemovou tepelnou kapacitou {{ c_v }} a vstupní
      teplotou {{ theta_in }}. Určete teplotu povrchu {{ theta_s.symbol }} jako funkci vzdálenosti {{ x.symbol }} od
      čela tělesa, výstupní teplotu vzduchu {{ theta_out.symbol }} a teploty povrchu na začátku,
      {{ theta_start.symbol }}, a na konci tělesa, {{ theta_end.symbol }}.
    steps:
      flux: "Výkon je po plášti tělesa rozložen rovnoměrně, s hustotou tepelného toku {{ q.symbol }}:"
      air: "Teplo z každého krátkého úseku tělesa zvyšuje teplotu {{ theta_a.symbol }} protékajícího vzduchu:"
      inlet: "U čela tělesa vzduch ještě není ohřátý:"
      film: "Aby povrch tento tok odevzdal, musí být všude teplejší než vzduch u něj:"
      outlet: "Vzduch vystupuje s teplotou, kterou má na konci tělesa:"
      front: "Povrch je nejchladnější na začátku:"
      back: "Nejteplejší je na konci, kde je nejteplejší i vzduch:"
    captions:
      tube: Těleso v trubce
    mistakes:
      unwarmed_air: je zanedbán ohřev vzduchu podél tělesa
    subscripts: {a: vz, s: t, in: vst, out: výst, start: zač, end: kon}
    symbols: {Q: '\dot{V}'}
  ru:
    title: Нагреватель в воздуховоде
    statement: >-
      Цилиндрический нагреватель мощностью {{ P }}, диаметром {{ D }} и длиной {{ L }} расположен в теплоизолированной
      трубе (рис. {{ figure.tube }}). Он отдаёт теплоту равномерно по боковой поверхности, только конвекцией, с
      коэффициентом теплоотдачи {{ alpha }}. Его обтекает воздух с объёмным расходом {{ Q }}, объёмной теплоёмкостью
      {{ c_v }} и температурой на входе {{ theta_in }}. Найти температуру поверхности {{ theta_s.symbol }} как функцию
      расстояния {{ x.symbol }} от переднего торца, температуру воздуха на выходе {{ theta_out.symbol }} и температуры
      поверхности в начале, {{ theta_start.symbol }}, и в конце нагревателя, {{ theta_end.symbol }}.
    steps:
      flux: >-
        Мощность равномерно распределена по боковой поверхности нагревателя с плотностью теплового потока
        {{ q.symbol }}:
      air: >-
        Теплота, отдаваемая каждым коротким участком нагревателя, повышает температуру {{ theta_a.symbol }} проходящего
        воздуха:
      inlet: "У переднего торца воздух ещё не нагрет:"
      film: "Чтобы отдавать этот поток, поверхность всюду должна быть горячее прилегающего воздуха:"
      outlet: "Воздух выходит с той температурой, которую он имеет у заднего торца:"
      front: "Поверхность холоднее всего в начале:"
      back: "Горячее всего она в конце, где сильнее всего нагрет воздух:"
    captions:
      tube: Нагреватель в трубе
    mistakes:
      unwarmed_air: не учтён нагрев воздуха вдоль нагревателя
    subscripts: {a: в, s: ст, in: вх, out: вых, start: нач, end: кон}
    symbols: {Q: V}
  en:
    title: A heater in an air tube
    statement: >-
      A cylindrical heater of power {{ P }}, diameter {{ D }} and length {{ L }} lies in an insulated tube (figure
      {{ figure.tube }}). It gives off its heat evenly over its lateral surface, by convection alone, with the heat
      transfer coefficient {{ alpha }}. Air of volumetric heat capacity {{ c_v }} flows past it at {{ Q }} and enters at
      {{ theta_in }}. Find the surface temperature {{ theta_s.symbol }} as a function of the distance {{ x.symbol }}
      from the front end, the outlet temperature of the air {{ theta_out.symbol }}, and the surface temperatures
      {{ theta_start.symbol }} at the front and {{ theta_end.symbol }} at the back.
    steps:
      flux: "The power is spread evenly over the side of the heater, with the heat flux {{ q.symbol }}:"
      air: >-
        What each short length of the heater gives off raises the temperature {{ theta_a.symbol }} of the passing air:
      inlet: "At the front end the air is not yet warmed:"
      film: "To give off this flux, the surface must everywhere be warmer than the air beside it:"
      outlet: "The air leaves with the temperature that it has at the back end:"
      front: "The surface is coolest at the front:"
      back: "It is hottest at the back, where the air is warmest:"
    captions:
      tube: The heater in its tube
    mistakes:
      unwarmed_air: the warming of the air along the heater is left out
    symbols: {Q: '\dot{V}'}
