# The statement tells a computed value, the number of the hottest turn, so that it fits every variant.
format: 1
extends: foil-winding
given:
  alpha: null
  alpha_in: {value: 6 W/(m^2*K), range: [5, 6.5], step: 0.5}
  alpha_out: {value: 8 W/(m^2*K), range: [7.5, 9], step: 0.5}
unknown:
  n: {unit: 1, digits: 5}
  R_in: K/W
  R_out: K/W
  j_hs: 1
laws:
  film: null
  middle: null
  drops: null
  inner_film: R_in = 1/(alpha_in*pi*D_in*H)
  outer_film: R_out = 1/(alpha_out*pi*(D_in + 2*N*d_al + 2*(N + 1)*d_ins)*H)
  split: n*R_in + sum(R_lambda*(n - k), k, 0, N) = (N - n)*R_out
  hottest: j_hs = ceil(n)
  inner_face: theta_surface = theta_a + n*P_turn*R_in
  rises: theta_hs = theta_surface + sum(R_lambda*(n - k)*P_turn, k, 0, j_hs - 1)
find: [theta_hs]
points: {R_in: 1, R_out: 1, n: 4}
mistakes:
  one_side: null
figures:
  ladder:
    in: key
    after: layer
    network:
      - node: theta_a
      - {resistor: R_in}
      - node: theta_surface
      - {resistor: R_lambda}
      - {resistor: R_lambda}
      - dots
      - {resistor: R_lambda}
      - {resistor: R_out}
      - wire: [down, 0 -1, up]
      - {from: 2 -1, heat_source: P_turn, to: up}
      - {from: 4 -1, heat_source: P_turn, to: up}
reference:
  - expect: {j_hs: 49, theta_hs: 117.66 degC}
text:
  sr:
    title: Несиметрично хлађен фолијски намотај
    statement: >-
      Фолијски намотај има висину {{ H }} и унутрашњи пречник {{ D_in }}, а број његових навојака је {{ N }}. Сваки
      навојак је фолија дебљине {{ d_al }}, са губицима {{ P_turn }}. Између навојака и на обе површи намотаја налази
      се изолација дебљине {{ d_ins }} и топлотне проводности {{ lambda_ins }}; сваки слој сматрати равним, са
      површином омотача цилиндра средњег пречника. Ваздух температуре {{ theta_a }} хлади унутрашњу површ уз
      коефицијент преласка топлоте {{ alpha_in }}, а спољашњу уз {{ alpha_out }}, сваку по њеној стварној површини.
      Топлотни отпор фолије занемарити. Бројано изнутра, најтоплији навојак има редни број {{ j_hs }}. Израчунати
      његову температуру {{ theta_hs.symbol }}.
    steps:
      inner_film: "Отпор преласку топлоте струјањем са унутрашње површи је:"
      outer_film: "Спољашња површ је већа:"
      split: >-
        Нека ка унутрашњости одлазе губици $n$ навојака, при чему $n$ не мора бити цео број. Кроз $k$-ти слој изнутра
        ($k = 0, 1, \ldots, N$) тада пролазе губици $n - k$ навојака. По јединици губитака, збир пораста температуре од
        унутрашњег ваздуха до спољашње површи једнак је паду до спољашњег ваздуха:
      hottest: "Најтоплији је навојак чији се губици деле на два смера, као што је и задато:"
      inner_face: "Унутрашња површ предаје ваздуху губитке $n$ навојака:"
      rises: "Одатле температура расте на сваком слоју до најтоплијег навојка:"
    captions:
      ladder: Топлотна шема намотаја
    subscripts: {out: s}
  pl:
    title: Uzwojenie foliowe chłodzone niesymetrycznie
    statement: >-
      Uzwojenie foliowe ma wysokość {{ H }} i średnicę wewnętrzną {{ D_in }}, a liczba jego zwojów wynosi {{ N }}.
      Każdy zwój to folia o grubości {{ d_al }}, w której wydzielają się straty {{ P_turn }}. Między zwojami i na obu
      powierzchniach uzwojenia znajduje się izolacja o grubości {{ d_ins }} i przewodności cieplnej {{ lambda_ins }};
      każdą warstwę traktować jako płaską, o polu powierzchni bocznej walca o średniej średnicy. Powietrze o
      temperaturze {{ theta_a }} chłodzi powierzchnię wewnętrzną ze współczynnikiem przejmowania ciepła {{ alpha_in }},
      a zewnętrzną ze współczynnikiem {{ alpha_out }}; dla obu tych powierzchni przyjąć ich rzeczywiste pola. Opór
      cieplny folii pominąć. Licząc od wewnątrz, najgorętszy zwój ma numer {{ j_hs }}. Obliczyć jego temperaturę
      {{ theta_hs.symbol }}.
    steps:
      inner_film: "Opór przejmowania ciepła z powierzchni wewnętrznej wynosi:"
      outer_film: "Powierzchnia zewnętrzna jest większa:"
      split: >-
        Niech do wewnątrz odpływają straty $n$ zwojów, przy czym $n$ nie musi być całkowite. Przez $k$-tą warstwę od
        wewnątrz ($k = 0, 1, \ldots, N$) przepływają wtedy straty $n - k$ zwojów. Na jednostkę strat suma przyrostów
        temperatury od powietrza wewnętrznego do powierzchni zewnętrznej równa się spadkowi do powietrza zewnętrznego:
      hottest: "Najgorętszy jest zwój, którego straty dzielą się na oba kierunki, zgodnie z treścią zadania:"
      inner_face: "Powierzchnia wewnętrzna oddaje powietrzu straty $n$ zwojów:"
      rises: "Stamtąd temperatura rośnie na każdej warstwie aż do najgorętszego zwoju:"
    captions:
      ladder: Schemat cieplny uzwojenia
    subscripts: {out: z}
  cs:
    title: Nesouměrně chlazené fóliové vinutí
    statement: >-
      Fóliové vinutí má výšku {{ H }} a vnitřní průměr {{ D_in }}; počet jeho závitů je {{ N }}. Každý závit tvoří
      fólie o tloušťce {{ d_al }} se ztrátami {{ P_turn }}. Mezi závity a na obou površích vinutí je izolace o tloušťce
      {{ d_ins }} a tepelné vodivosti {{ lambda_ins }}; každou vrstvu považujte za rovinnou, s plochou pláště válce o
      středním průměru. Vzduch o teplotě {{ theta_a }} chladí vnitřní povrch se součinitelem přestupu tepla
      {{ alpha_in }} a vnější se součinitelem {{ alpha_out }}; u obou povrchů počítejte s jejich skutečnou plochou.
      Tepelný odpor fólie zanedbejte. Počítáno zevnitř má nejteplejší závit pořadové číslo {{ j_hs }}. Určete jeho
      teplotu {{ theta_hs.symbol }}.
    steps:
      inner_film: "Odpor při přestupu tepla z vnitřního povrchu je:"
      outer_film: "Vnější povrch je větší:"
      split: >-
        Nechť dovnitř odcházejí ztráty $n$ závitů, kde $n$ nemusí být celé. Vrstvou číslo $k$ zevnitř
        ($k = 0, 1, \ldots, N$) pak procházejí ztráty $n - k$ závitů. Na jednotku ztrát se součet přírůstků teploty od
        vnitřního vzduchu k vnějšímu povrchu rovná spádu k vnějšímu vzduchu:
      hottest: "Nejteplejší je závit, jehož ztráty se dělí do obou směrů, ve shodě se zadáním:"
      inner_face: "Vnitřní povrch odvádí do vzduchu ztráty $n$ závitů:"
      rises: "Odtud teplota roste na každé vrstvě až k nejteplejšímu závitu:"
    captions:
      ladder: Tepelné schéma vinutí
    subscripts: {out: e}
  ru:
    title: Фольговая обмотка с несимметричным охлаждением
    statement: >-
      Фольговая обмотка имеет высоту {{ H }} и внутренний диаметр {{ D_in }}; число её витков равно {{ N }}. Каждый
      виток выполнен из фольги толщиной {{ d_al }}, потери в нём {{ P_turn }}. Между витками и на обеих поверхностях
      обмотки лежит изоляция толщиной {{ d_ins }} с теплопроводностью {{ lambda_ins }}; каждый слой считать плоским, с
      площадью цилиндра среднего диаметра. Воздух с температурой {{ theta_a }} охлаждает внутреннюю поверхность с
      коэффициентом теплоотдачи {{ alpha_in }}, а наружную — с {{ alpha_out }}, каждую по её действительной площади.
      Термическим сопротивлением фольги пренебречь. Если считать изнутри, наиболее нагретый виток имеет номер
      {{ j_hs }}. Найти его температуру {{ theta_hs.symbol }}.
    steps:
      inner_film: "Сопротивление теплоотдаче с внутренней поверхности равно:"
      outer_film: "Наружная поверхность больше:"
      split: >-
        Пусть внутрь отводятся потери $n$ витков, где $n$ не обязательно целое. Тогда через $k$-й изнутри слой
        ($k = 0, 1, \ldots, N$) проходят потери $n - k$ витков. В расчёте на единицу потерь сумма приращений
        температуры от внутреннего воздуха до наружной поверхности равна перепаду до наружного воздуха:
      hottest: "Наиболее нагрет виток, потери которого делятся между двумя направлениями, что согласуется с условием:"
      inner_face: "Внутренняя поверхность отдаёт воздуху потери $n$ витков:"
      rises: "Далее температура растёт в каждом слое вплоть до наиболее нагретого витка:"
    captions:
      ladder: Тепловая схема обмотки
    subscripts: {out: нар}
  en:
    title: A foil winding cooled unequally
    statement: >-
      A foil winding has the height {{ H }} and the inner diameter {{ D_in }}, and its number of turns is {{ N }}. Each
      turn is a foil of thickness {{ d_al }} with the loss {{ P_turn }}. Between the turns, and on both faces of the
      winding, lies insulation of thickness {{ d_ins }} and thermal conductivity {{ lambda_ins }}; treat each layer as
      plane, with the area of the cylinder at the mean diameter. Air at {{ theta_a }} cools the inner face with the
      heat transfer coefficient {{ alpha_in }} and the outer one with {{ alpha_out }}, each over its true area. Neglect
      the thermal resistance of the foil. Counted from the inside, the hottest turn is number {{ j_hs }}. Find its
      temperature {{ theta_hs.symbol }}.
    steps:
      inner_film: "Convection from the inner face has the resistance:"
      outer_film: "The outer face is larger:"
      split: >-
        Let the losses of $n$ turns flow inwards, where $n$ need not be whole. Layer $k$ from the inside, counted from
        0, then carries those of $n - k$ turns. Per unit of loss, the sum of the temperature rises from the inner air
        up to the outer face must equal the drop to the outer air:
      hottest: "The turn whose loss divides between the two directions is the hottest, as stated in the problem:"
      inner_face: "The inner face gives the losses of $n$ turns to the air:"
      rises: "From there the temperature rises across each layer up to the hottest turn:"
    captions:
      ladder: Thermal network of the winding
