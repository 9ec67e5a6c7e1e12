# Vectors: the force and its moment are cross products, and the angle comes from a dot product.
format: 1
given:
  I: {value: 30 kA, range: [20, 45], step: 5}
  l: {value: [0.6 m, 0.9 m, 0.5 m], range: [[0.5, 0.7, 0.4], [0.7, 1.1, 0.6]], step: 0.1}
  B: {value: [20 mT, -15 mT, 45 mT], range: [[15, -25, 40], [25, -10, 55]], step: 5}
unknown:
  F: N
  F_abs: {unit: N, symbol: F}
  alpha: {unit: deg, min: 0, max: 180}
  M: N*m
  M_abs: {unit: N*m, symbol: M}
laws:
  force: F = I*cross(l, B)
  size: F_abs = abs(F)
  angle: dot(l, B) = abs(l)*abs(B)*cos(alpha)
  moment: M = cross(l/2, F)
  bending: M_abs = abs(M)
parts:
  a: {find: [F, F_abs], points: 4}
  b: {find: [alpha], points: 2}
  c: {find: [M, M_abs], points: 4}
require:
  - 50 deg < alpha < 80 deg
  - abs(F_y) > 0.15*F_abs and abs(M_x) > 0.15*M_abs
mistakes:
  swapped: {force: F = I*cross(B, l)}
  at_end: {moment: M = cross(l, F)}
figures:
  bar:
    in: statement
    sketch:
      - {arrow: [0 0, 4 0]}
      - {arrow: [0 0, 0 2.4]}
      - {arrow: [0 0, -1.1 -0.9]}
      - {label: x, at: -1.1 -0.9, side: left}
      - {label: y, at: 4 0, side: right}
      - {label: z, at: 0 2.4, side: left}
      - {arrow: [0 0, 3 1.3], style: thick, label: l, side: below}
      - {arrow: [1 0.75, 1.9 1.14], label: I, side: above}
      - {arrow: [4 0.9, 3.6 2.1], label: B, side: right}
      - {dot: 0 0, label: '$\mathrm{O}$', side: left}
reference:
  - expect: {F_x: 1440 N, F_y: -510 N, F_z: -810 N, F_abs: 1729.1 N, alpha: 69.981 deg}
  - expect: {M_x: -237 N*m, M_y: 603 N*m, M_z: -801 N*m, M_abs: 1030.2 N*m}
text:
  sr:
    title: Сила на сабирницу електролучне пећи
    statement: >-
      Права сабирница у краткој мрежи једносмерне електролучне пећи учвршћена је само на једном крају, у тачки O (слика
      {{ figure.bar }}). Вектор {{ l }} води од те тачке до другог краја. При кратком споју електроде и шарже сабирницом
      у смеру тог вектора тече струја {{ I }}. Магнетско поље осталих проводника сматрати хомогеним, индукције {{ B }}.
    parts:
      a: Одредити вектор силе {{ F.symbol }} на сабирницу и његов интензитет.
      b: Израчунати угао {{ alpha.symbol }} између сабирнице и вектора магнетске индукције.
      c: Одредити вектор момента {{ M.symbol }} ове силе у односу на тачку O и његов интензитет.
    steps:
      force: "Поље је хомогено, а проводник прав, па је сила дата једним векторским производом:"
      size: "Интензитет силе следи из њених компоненти:"
      angle: "Угао између два вектора одређен је њиховим скаларним производом:"
      moment: "Сила је равномерно расподељена дуж сабирнице, па њена резултанта делује на средини:"
      bending: "Ослонац мора да прими момент савијања интензитета:"
    captions:
      bar: Сабирница у магнетском пољу (није у размери)
    mistakes:
      swapped: замењен је редослед чинилаца у векторском производу
      at_end: узето је да сила делује на крају сабирнице
  pl:
    title: Siła działająca na szynę pieca łukowego
    statement: >-
      Prosta szyna toru wielkoprądowego pieca łukowego prądu stałego jest zamocowana tylko na jednym końcu, w punkcie O
      (rys. {{ figure.bar }}). Wektor {{ l }} prowadzi z tego punktu do drugiego końca. Przy zwarciu elektrody ze wsadem
      płynie w szynie, zgodnie ze zwrotem tego wektora, prąd {{ I }}. Pole magnetyczne pozostałych przewodów uznać za
      jednorodne, o indukcji {{ B }}.
    parts:
      a: Wyznaczyć wektor siły {{ F.symbol }} działającej na szynę i jego wartość.
      b: Obliczyć kąt {{ alpha.symbol }} między szyną a wektorem indukcji.
      c: Wyznaczyć wektor momentu {{ M.symbol }} tej siły względem punktu O i jego wartość.
    steps:
      force: "Pole jest jednorodne, a przewód prosty, więc siłę elektrodynamiczną daje jeden iloczyn wektorowy:"
      size: "Wartość siły wynika z jej składowych:"
      angle: "Kąt między dwoma wektorami wyznacza ich iloczyn skalarny:"
      moment: "Siła rozkłada się wzdłuż szyny równomiernie, więc jej wypadkowa jest przyłożona w środku:"
      bending: "Zamocowanie musi przenieść moment zginający o wartości:"
    captions:
      bar: Szyna w polu magnetycznym (bez zachowania skali)
    mistakes:
      swapped: zamieniono kolejność czynników iloczynu wektorowego
      at_end: przyjęto, że siła działa na końcu szyny
  cs:
    title: Síla na přípojnici obloukové pece
    statement: >-
      Přímý pásový vodič krátké cesty stejnosměrné obloukové pece je upevněn jen na jednom konci, v bodě O (obr.
      {{ figure.bar }}). Vektor {{ l }} vede z tohoto bodu ke druhému konci. Při zkratu elektrody se vsázkou teče
      vodičem ve směru tohoto vektoru proud {{ I }}. Magnetické pole ostatních vodičů považujte za homogenní, s indukcí
      {{ B }}.
    parts:
      a: Určete vektor síly {{ F.symbol }} působící na vodič a jeho velikost.
      b: Vypočtěte úhel {{ alpha.symbol }} mezi vodičem a vektorem magnetické indukce.
      c: Určete vektor momentu {{ M.symbol }} této síly vzhledem k bodu O a jeho velikost.
    steps:
      force: "Pole je homogenní a vodič přímý, síla je tedy dána jediným vektorovým součinem:"
      size: "Velikost síly plyne z jejích složek:"
      angle: "Úhel dvou vektorů je určen jejich skalárním součinem:"
      moment: "Síla je podél vodiče rozložena rovnoměrně, její výslednice tedy působí v jeho středu:"
      bending: "Upevnění musí zachytit ohybový moment o velikosti:"
    captions:
      bar: Vodič v magnetickém poli (není v měřítku)
    mistakes:
      swapped: je zaměněno pořadí činitelů ve vektorovém součinu
      at_end: působiště síly je položeno na konec vodiče
  ru:
    title: Сила, действующая на шину дуговой печи
    statement: >-
      Прямая шина короткой сети дуговой печи постоянного тока закреплена только одним концом, в точке O (рис.
      {{ figure.bar }}). Вектор {{ l }} проведён из этой точки к другому концу. При замыкании электрода на шихту по шине
      в направлении этого вектора течёт ток {{ I }}. Магнитное поле остальных проводников считать однородным, с
      индукцией {{ B }}.
    parts:
      a: Найти вектор силы {{ F.symbol }}, действующей на шину, и его модуль.
      b: Вычислить угол {{ alpha.symbol }} между шиной и вектором магнитной индукции.
      c: Найти вектор момента {{ M.symbol }} этой силы относительно точки O и его модуль.
    steps:
      force: "Поле однородно, а проводник прямой, поэтому сила Ампера выражается одним векторным произведением:"
      size: "Модуль силы находим по её проекциям:"
      angle: "Угол между двумя векторами определяется их скалярным произведением:"
      moment: "Сила распределена вдоль шины равномерно, поэтому её равнодействующая приложена в середине:"
      bending: "Крепление должно воспринять изгибающий момент, равный по модулю:"
    captions:
      bar: Шина в магнитном поле (не в масштабе)
    mistakes:
      swapped: переставлены сомножители векторного произведения
      at_end: принято, что сила приложена к концу шины
  en:
    title: Force on a busbar of an arc furnace
    statement: >-
      A straight busbar in the supply of a DC arc furnace is clamped at one end only, at the point O (figure
      {{ figure.bar }}). The vector {{ l }} leads from there to its other end. When the electrode touches the charge,
      the current {{ I }} flows through the bar in the direction of this vector. Take the magnetic field of the other
      conductors as uniform, with the flux density {{ B }}.
    parts:
      a: Find the force {{ F.symbol }} on the bar, as a vector and in magnitude.
      b: Find the angle {{ alpha.symbol }} between the bar and the field.
      c: Find the moment {{ M.symbol }} of this force about O, as a vector and in magnitude.
    steps:
      force: "The field is uniform and the conductor straight, so the force is a single cross product:"
      size: "The magnitude of the force follows from its components:"
      angle: "The angle between two vectors is fixed by their dot product:"
      moment: "The force is spread evenly along the bar, so its resultant acts at the middle:"
      bending: "The clamp has to take a bending moment of the magnitude:"
    captions:
      bar: The busbar in the magnetic field (not to scale)
    mistakes:
      swapped: the factors of the cross product are interchanged
      at_end: the force is taken to act at the end of the bar
