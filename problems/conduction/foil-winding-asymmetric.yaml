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
  theta_outer: degC
  j_hs: 1
laws:
  film: null
  middle: null
  drops: null
  inner_film: R_in = 1/(alpha_in*pi*D_in*H)
  outer_film: R_out = 1/(alpha_out*pi*(D_in + 2*N*d_al + 2*(N + 1)*d_ins)*H)
  inner_face: theta_surface = theta_a + n*P_turn*R_in
  outer_face: theta_outer = theta_a + (N - n)*P_turn*R_out
  across: theta_outer = theta_surface + sum(R_lambda*(n - k)*P_turn, k, 0, N)
  hottest: j_hs = ceil(n)
  rises: theta_hs = theta_surface + sum(R_lambda*(n - k)*P_turn, k, 0, j_hs - 1)
find: [theta_hs]
points: {law.drops: null, theta_surface: 1, R_in: 1, R_out: 1, law.across: 2, n: 2, theta_hs: 3}
mistakes:
  one_side: null
  same_area: {outer_film: R_out = 1/(alpha_out*pi*D_in*H)}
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
      - node: theta_outer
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
      коефицијент преласка топлоте {{ alpha_in }}, а спољашњу уз {{ alpha_out }}; за обе површи рачунати са стварном
      површином. Топлотни отпор фолије занемарити. Показати да најтоплији навојак, бројано изнутра, има редни број
      {{ j_hs }} и израчунати његову температуру {{ theta_hs.symbol }}.
    steps:
      inner_film: "Отпор преласку топлоте струјањем са унутрашње површи је:"
      outer_film: "Пречник спољашње површи већи је за двоструку дебљину намотаја, па је њен отпор:"
      inner_face: >-
        Нека ка унутрашњости одлазе губици $n$ навојака, при чему $n$ не мора бити цео број. Температура унутрашње
        површи тада је:
      outer_face: "Губици осталих навојака одлазе кроз спољашњу површ, чија је температура:"
      across: >-
        Слојеви изолације броје се изнутра, од 0 до $N$. Кроз слој $k$ ка унутрашњости пролазе губици $n - k$ навојака.
        Сабирањем разлика температура на свим слојевима стиже се од унутрашње до спољашње површи:
      hottest: >-
        Температура расте све док топлота тече ка унутрашњости, то јест док је $k < n$. Најтоплији је зато навојак чији
        је редни број први цео број изнад $n$:
      rises: "Од унутрашње површи температура расте на сваком слоју до најтоплијег навојка:"
    captions:
      ladder: Топлотна шема намотаја
    subscripts: {out: s, surface: pu, outer: ps}
    mistakes:
      same_area: за спољашњу површ узета је површина унутрашње
  pl:
    title: Uzwojenie foliowe chłodzone niesymetrycznie
    statement: >-
      Uzwojenie foliowe ma wysokość {{ H }} i średnicę wewnętrzną {{ D_in }}, a liczba jego zwojów wynosi {{ N }}.
      Każdy zwój to folia o grubości {{ d_al }}, w której wydzielają się straty {{ P_turn }}. Między zwojami i na obu
      powierzchniach uzwojenia znajduje się izolacja o grubości {{ d_ins }} i przewodności cieplnej {{ lambda_ins }};
      każdą warstwę traktować jako płaską, o polu powierzchni bocznej walca o średniej średnicy. Powietrze o
      temperaturze {{ theta_a }} chłodzi powierzchnię wewnętrzną ze współczynnikiem przejmowania ciepła {{ alpha_in }},
      a zewnętrzną ze współczynnikiem {{ alpha_out }}; dla obu tych powierzchni przyjąć ich rzeczywiste pola. Opór
      cieplny folii pominąć. Wykazać, że najgorętszy zwój, licząc od wewnątrz, ma numer {{ j_hs }}, i obliczyć jego
      temperaturę {{ theta_hs.symbol }}.
    steps:
      inner_film: "Opór przejmowania ciepła z powierzchni wewnętrznej wynosi:"
      outer_film: "Średnica powierzchni zewnętrznej jest większa o podwójną grubość uzwojenia, więc jej opór wynosi:"
      inner_face: >-
        Niech do wewnątrz odpływają straty $n$ zwojów, przy czym $n$ nie musi być całkowite. Temperatura powierzchni
        wewnętrznej wynosi wtedy:
      outer_face: "Straty pozostałych zwojów odpływają przez powierzchnię zewnętrzną, o temperaturze:"
      across: >-
        Ponumerujmy warstwy izolacji od wewnątrz, od 0 do $N$. Przez warstwę $k$ płyną do wewnątrz straty $n - k$
        zwojów. Suma różnic temperatur na wszystkich warstwach prowadzi od powierzchni wewnętrznej do zewnętrznej:
      hottest: >-
        Temperatura rośnie, dopóki ciepło płynie do wewnątrz, czyli dla $k < n$. Numer najgorętszego zwoju jest więc
        pierwszą liczbą całkowitą powyżej $n$:
      rises: "Od powierzchni wewnętrznej temperatura rośnie na każdej warstwie aż do najgorętszego zwoju:"
    captions:
      ladder: Schemat cieplny uzwojenia
    subscripts: {out: z, surface: pw, outer: pz}
    mistakes:
      same_area: dla powierzchni zewnętrznej przyjęto pole wewnętrznej
  cs:
    title: Nesouměrně chlazené fóliové vinutí
    statement: >-
      Fóliové vinutí má výšku {{ H }} a vnitřní průměr {{ D_in }}; počet jeho závitů je {{ N }}. Každý závit tvoří
      fólie o tloušťce {{ d_al }} se ztrátami {{ P_turn }}. Mezi závity a na obou površích vinutí je izolace o tloušťce
      {{ d_ins }} a tepelné vodivosti {{ lambda_ins }}; každou vrstvu považujte za rovinnou, s plochou pláště válce o
      středním průměru. Vzduch o teplotě {{ theta_a }} chladí vnitřní povrch se součinitelem přestupu tepla
      {{ alpha_in }} a vnější se součinitelem {{ alpha_out }}; u obou povrchů počítejte s jejich skutečnou plochou.
      Tepelný odpor fólie zanedbejte. Ukažte, že nejteplejší závit má, počítáno zevnitř, pořadové číslo {{ j_hs }}, a
      určete jeho teplotu {{ theta_hs.symbol }}.
    steps:
      inner_film: "Odpor při přestupu tepla z vnitřního povrchu je:"
      outer_film: "Průměr vnějšího povrchu je větší o dvojnásobek tloušťky vinutí, takže jeho odpor je:"
      inner_face: >-
        Nechť dovnitř odcházejí ztráty $n$ závitů, kde $n$ nemusí být celé. Teplota vnitřního povrchu je pak:
      outer_face: "Ztráty ostatních závitů odcházejí vnějším povrchem, jehož teplota je:"
      across: >-
        Očíslujme vrstvy izolace zevnitř od 0 do $N$. Vrstvou $k$ procházejí směrem dovnitř ztráty $n - k$ závitů.
        Součet teplotních rozdílů na všech vrstvách vede od vnitřního povrchu k vnějšímu:
      hottest: >-
        Teplota roste, dokud teplo teče dovnitř, tedy pro $k < n$. Číslem nejteplejšího závitu je proto první celé
        číslo nad $n$:
      rises: "Od vnitřního povrchu teplota roste na každé vrstvě až k nejteplejšímu závitu:"
    captions:
      ladder: Tepelné schéma vinutí
    subscripts: {out: e, surface: pi, outer: pe}
    mistakes:
      same_area: pro vnější povrch je použita plocha vnitřního
  ru:
    title: Фольговая обмотка с несимметричным охлаждением
    statement: >-
      Фольговая обмотка имеет высоту {{ H }} и внутренний диаметр {{ D_in }}; число её витков равно {{ N }}. Каждый
      виток выполнен из фольги толщиной {{ d_al }}, потери в нём {{ P_turn }}. Между витками и на обеих поверхностях
      обмотки лежит изоляция толщиной {{ d_ins }} с теплопроводностью {{ lambda_ins }}; каждый слой считать плоским, с
      площадью цилиндра среднего диаметра. Воздух с температурой {{ theta_a }} охлаждает внутреннюю поверхность с
      коэффициентом теплоотдачи {{ alpha_in }}, а наружную — с коэффициентом {{ alpha_out }}; для обеих поверхностей
      брать их действительные площади. Термическим сопротивлением фольги пренебречь. Показать, что наиболее нагретый
      виток, считая изнутри, имеет номер {{ j_hs }}, и найти его температуру {{ theta_hs.symbol }}.
    steps:
      inner_film: "Сопротивление теплоотдаче с внутренней поверхности равно:"
      outer_film: "Диаметр наружной поверхности больше на удвоенную толщину обмотки, поэтому её сопротивление равно:"
      inner_face: >-
        Пусть внутрь отводятся потери $n$ витков, где $n$ не обязательно целое. Тогда температура внутренней
        поверхности равна:
      outer_face: "Потери остальных витков отводятся через наружную поверхность, температура которой равна:"
      across: >-
        Пронумеруем слои изоляции изнутри от 0 до $N$. Через слой $k$ внутрь проходят потери $n - k$ витков. Складывая
        перепады температуры во всех слоях, переходим от внутренней поверхности к наружной:
      hottest: >-
        Температура растёт, пока теплота идёт внутрь, то есть при $k < n$. Поэтому номер наиболее нагретого витка —
        ближайшее целое, большее $n$:
      rises: "От внутренней поверхности температура растёт в каждом слое вплоть до наиболее нагретого витка:"
    captions:
      ladder: Тепловая схема обмотки
    subscripts: {out: нар, surface: п.вн, outer: п.нар}
    mistakes:
      same_area: для наружной поверхности взята площадь внутренней
  en:
    title: A foil winding cooled unequally
    statement: >-
      A foil winding has the height {{ H }} and the inner diameter {{ D_in }}, and its number of turns is {{ N }}. Each
      turn is a foil of thickness {{ d_al }} with the loss {{ P_turn }}. Between the turns, and on both faces of the
      winding, lies insulation of thickness {{ d_ins }} and thermal conductivity {{ lambda_ins }}; treat each layer as
      plane, with the area of the cylinder at the mean diameter. Air at {{ theta_a }} cools the inner face with the
      heat transfer coefficient {{ alpha_in }} and the outer one with {{ alpha_out }}, each over its true area. Neglect
      the thermal resistance of the foil. Show that the hottest turn, counted from the inside, is number {{ j_hs }},
      and find its temperature {{ theta_hs.symbol }}.
    steps:
      inner_film: "Convection from the inner face has the resistance:"
      outer_film: >-
        The diameter of the outer face is larger by twice the thickness of the winding, so its resistance is:
      inner_face: >-
        Let the losses of $n$ turns flow inwards, where $n$ need not be whole. The temperature of the inner face is
        then:
      outer_face: "The losses of the other turns leave through the outer face, whose temperature is:"
      across: >-
        Number the layers of insulation from the inside, 0 to $N$. Layer $k$ carries the losses of $n - k$ turns
        inwards. The temperature differences across all the layers lead from the inner face to the outer one:
      hottest: >-
        The temperature rises as long as heat flows inwards, that is for $k < n$. So the number of the hottest turn is
        the first whole number above $n$:
      rises: "From the inner face the temperature rises across each layer up to the hottest turn:"
    captions:
      ladder: Thermal network of the winding
    mistakes:
      same_area: the outer face is given the area of the inner one
    subscripts: {surface: si, outer: so}
