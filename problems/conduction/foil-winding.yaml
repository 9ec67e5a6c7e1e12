# A sum that the key closes.
format: 1
given:
  N: {value: 119, range: [91, 139], step: 4}
  H: {value: 0.75 m, range: [0.65, 0.9], step: 0.05}
  D_in: {value: 363 mm, range: [333, 393], step: 10}
  d_al: 0.2 mm
  d_ins: {value: 0.046 mm, choose: [0.036, 0.046, 0.06]}
  lambda_ins: 0.15 W/(m*K)
  P_turn: {value: 10 W, range: [7, 11], step: 1}
  alpha: {value: 6 W/(m^2*K), range: [6, 8], step: 0.5}
  theta_a: {value: 20 degC, range: [20, 35], step: 5}
unknown:
  S: m^2
  R_lambda: K/W
  theta_surface: degC
  n: 1
  theta_hs: {unit: degC, tolerance: 0.5 K}
laws:
  area: S = pi*(D_in + N*d_al + (N + 1)*d_ins)*H
  layer: R_lambda = d_ins/(lambda_ins*S)
  film: N*P_turn/2 = alpha*S*(theta_surface - theta_a)
  middle: n = (N + 1)/2
  drops: theta_hs = theta_surface + sum(R_lambda*(k - 1/2)*P_turn, k, 1, n)
find: [theta_hs]
require:
  - theta_hs < 155 degC
points: {S: 1, R_lambda: 1, theta_surface: 2, law.drops: 2, theta_hs: 2}
mistakes:
  one_side: {film: N*P_turn = alpha*S*(theta_surface - theta_a)}
figures:
  ladder:
    in: key
    after: layer
    network:
      - node: theta_hs
      - {resistor: R_lambda}
      - {resistor: R_lambda}
      - dots
      - {resistor: R_lambda}
      - node: theta_surface
      - {resistor: '$1/(\alpha S)$'}
      - node: theta_a
      - wire: [down, 0 -1]
      - {heat_source: '{{ P_turn.symbol }}/2', to: up}
      - {from: 1 -1, heat_source: P_turn, to: up}
      - {from: 3 -1, heat_source: P_turn, to: up}
reference:
  - expect: {theta_surface: 127.28 degC, theta_hs: 133.25 degC}
text:
  sr:
    title: Најтоплија тачка фолијског намотаја
    statement: >-
      Фолијски намотај има висину {{ H }} и унутрашњи пречник {{ D_in }}, а број његових навојака је {{ N }}. Сваки
      навојак је фолија дебљине {{ d_al }}, са губицима {{ P_turn }}. Између навојака и на обе површи намотаја налази
      се изолација дебљине {{ d_ins }} и топлотне проводности {{ lambda_ins }}. Обе површи хлади ваздух температуре
      {{ theta_a }}, уз коефицијент преласка топлоте {{ alpha }}. Све слојеве и обе површи сматрати равним, са
      површином омотача цилиндра средњег пречника, а топлотни отпор фолије занемарити. Израчунати температуру
      {{ theta_hs.symbol }} најтоплијег навојка.
    steps:
      area: "Средњи пречник већи је од унутрашњег за дебљину намотаја, па је површина:"
      layer: "Сваки слој изолације је раван зид, једна грана лествичасте шеме на слици {{ figure.ladder }}:"
      film: "Због симетрије свака површ, температуре {{ theta_surface.symbol }}, предаје ваздуху половину губитака:"
      middle: "Најтоплији је средњи навојак. Број слојева између њега и површи је:"
      drops: >-
        Кроз слој број $k$, рачунато од средине, пролазе половина губитака средњег навојка и губици још $k - 1$
        навојака. Падови температуре на слојевима се сабирају:
    captions:
      ladder: Топлотна шема једне половине намотаја
    mistakes:
      one_side: "при преласку топлоте на ваздух узета је у обзир само једна површ"
    subscripts: {in: u, al: Al, ins: iz, turn: g, surface: p, hs: max}
  pl:
    title: Najgorętszy punkt uzwojenia foliowego
    statement: >-
      Uzwojenie foliowe ma wysokość {{ H }} i średnicę wewnętrzną {{ D_in }}, a liczba jego zwojów wynosi {{ N }}.
      Każdy zwój to folia o grubości {{ d_al }}, w której wydzielają się straty {{ P_turn }}. Między zwojami i na obu
      powierzchniach uzwojenia znajduje się izolacja o grubości {{ d_ins }} i przewodności cieplnej {{ lambda_ins }}.
      Obie powierzchnie chłodzi powietrze o temperaturze {{ theta_a }}, ze współczynnikiem przejmowania ciepła
      {{ alpha }}. Wszystkie warstwy i obie powierzchnie traktować jako płaskie, o polu powierzchni bocznej walca o
      średniej średnicy, a opór cieplny folii pominąć. Obliczyć temperaturę {{ theta_hs.symbol }} najgorętszego zwoju.
    steps:
      area: "Średnia średnica jest większa od wewnętrznej o grubość uzwojenia, co daje pole:"
      layer: "Każda warstwa izolacji jest ścianką płaską, jednym ogniwem drabinki z rys. {{ figure.ladder }}:"
      film: >-
        Ze względu na symetrię każda powierzchnia, o temperaturze {{ theta_surface.symbol }}, oddaje powietrzu połowę
        strat:
      middle: "Najgorętszy jest zwój środkowy. Liczba warstw między nim a powierzchnią wynosi:"
      drops: >-
        Przez warstwę o numerze $k$, licząc od środka, przepływa połowa strat zwoju środkowego oraz straty $k - 1$
        kolejnych zwojów. Spadki temperatury na warstwach się sumują:
    captions:
      ladder: Schemat cieplny połowy uzwojenia
    mistakes:
      one_side: "przy przejmowaniu ciepła uwzględniono tylko jedną powierzchnię"
    subscripts: {in: w, al: Al, ins: iz, turn: zw, a: o, surface: pow, hs: max}
  cs:
    title: Nejteplejší místo fóliového vinutí
    statement: >-
      Fóliové vinutí má výšku {{ H }} a vnitřní průměr {{ D_in }}; počet jeho závitů je {{ N }}. Každý závit tvoří
      fólie o tloušťce {{ d_al }} se ztrátami {{ P_turn }}. Mezi závity a na obou površích vinutí je izolace o tloušťce
      {{ d_ins }} a tepelné vodivosti {{ lambda_ins }}. Oba povrchy chladí vzduch o teplotě {{ theta_a }} se
      součinitelem přestupu tepla {{ alpha }}. Všechny vrstvy i oba povrchy považujte za rovinné, s plochou pláště
      válce o středním průměru, a tepelný odpor fólie zanedbejte. Určete teplotu {{ theta_hs.symbol }} nejteplejšího
      závitu.
    steps:
      area: "Střední průměr je větší než vnitřní o tloušťku vinutí, což dává plochu:"
      layer: "Každá vrstva izolace je rovinná stěna, jeden článek řetězce na obr. {{ figure.ladder }}:"
      film: >-
        Vzhledem k souměrnosti odvádí každý povrch, o teplotě {{ theta_surface.symbol }}, do vzduchu polovinu ztrát:
      middle: "Nejteplejší je prostřední závit. Počet vrstev mezi ním a povrchem je:"
      drops: >-
        Vrstvou číslo $k$ od středu prochází polovina ztrát prostředního závitu a ztráty dalších $k - 1$ závitů.
        Teplotní spády na vrstvách se sčítají:
    captions:
      ladder: Tepelné schéma poloviny vinutí
    mistakes:
      one_side: "přestup tepla do vzduchu je uvažován jen z jednoho povrchu"
    subscripts: {in: i, al: Al, ins: iz, turn: z, a: o, surface: p, hs: max}
  ru:
    title: Наиболее нагретая точка фольговой обмотки
    statement: >-
      Фольговая обмотка имеет высоту {{ H }} и внутренний диаметр {{ D_in }}; число её витков равно {{ N }}. Каждый
      виток выполнен из фольги толщиной {{ d_al }}, потери в нём {{ P_turn }}. Между витками и на обеих поверхностях
      обмотки лежит изоляция толщиной {{ d_ins }} с теплопроводностью {{ lambda_ins }}. Обе поверхности охлаждает
      воздух с температурой {{ theta_a }} при коэффициенте теплоотдачи {{ alpha }}. Все слои и обе поверхности считать
      плоскими, с площадью цилиндра среднего диаметра; термическим сопротивлением фольги пренебречь. Найти температуру
      {{ theta_hs.symbol }} наиболее нагретого витка.
    steps:
      area: "Средний диаметр больше внутреннего на толщину обмотки, что даёт площадь:"
      layer: >-
        Каждый слой изоляции представляет собой плоскую стенку, одно звено цепной схемы на рис. {{ figure.ladder }}:
      film: >-
        В силу симметрии каждая поверхность, с температурой {{ theta_surface.symbol }}, отдаёт воздуху половину потерь:
      middle: "Наиболее нагрет средний виток. Число слоёв между ним и поверхностью равно:"
      drops: >-
        Через слой номер $k$, считая от середины, проходят половина потерь среднего витка и потери ещё $k - 1$ витков.
        Перепады температуры в слоях складываются:
    captions:
      ladder: Тепловая схема половины обмотки
    mistakes:
      one_side: "в теплоотдаче учтена только одна поверхность"
    subscripts: {in: вн, al: Al, ins: из, turn: вит, a: окр, surface: п, hs: max}
  en:
    title: Hot spot of a foil winding
    statement: >-
      A foil winding has the height {{ H }} and the inner diameter {{ D_in }}, and its number of turns is {{ N }}. Each
      turn is a foil of thickness {{ d_al }} with the loss {{ P_turn }}. Between the turns, and on both faces of the
      winding, lies insulation of thickness {{ d_ins }} and thermal conductivity {{ lambda_ins }}. Air at {{ theta_a }}
      cools both faces with the heat transfer coefficient {{ alpha }}. Treat every layer and both faces as plane, with
      the area of the cylinder at the mean diameter, and neglect the thermal resistance of the foil. Find the
      temperature {{ theta_hs.symbol }} of the hottest turn.
    steps:
      area: "The mean diameter exceeds the inner one by the thickness of the winding, which gives the area:"
      layer: "Each layer of insulation is a plane wall, one rung of the ladder in figure {{ figure.ladder }}:"
      film: >-
        By symmetry, each face, at the temperature {{ theta_surface.symbol }}, gives half of the losses to the air:
      middle: "The middle turn is the hottest. The number of layers between it and a face is:"
      drops: >-
        Layer $k$ from the middle carries half the loss of the middle turn and the losses of $k - 1$ others. The drops
        across the layers add up:
    captions:
      ladder: Thermal network of one half of the winding
    mistakes:
      one_side: "only one face is counted in the convection"
