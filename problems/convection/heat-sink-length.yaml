# A chart of two arguments, read backwards. Its curves are illustrative and belong to no real product.
format: 1
given:
  P: 200 W
  R_t: {value: 0.4 K/W, range: [0.37, 0.41], step: 0.01}
  theta_max: {value: 150 degC, range: [147, 155], step: 1}
  theta_a: {value: 40 degC, range: [35, 45], step: 1}
tables:
  R_s:
    columns: {l: mm, R_s: K/W}
    across: {P: [50 W, 100 W, 200 W]}
    chart: true
    rows:
      - 60   0.449  0.390  0.342
      - 80   0.386  0.336  0.295
      - 100  0.345  0.300  0.263
      - 140  0.290  0.252  0.221
      - 180  0.255  0.222  0.195
      - 220  0.230  0.200  0.177
      - 260  0.213  0.186  0.165
      - 300  0.202  0.177  0.157
      - 340  0.194  0.170  0.150
      - 400  0.185  0.162  0.143
unknown:
  R_single: K/W
  l_single: {unit: mm, digits: 3, tolerance: 10 %}
  R_each: K/W
  P_each: W
  l_each: {unit: mm, digits: 3, tolerance: 10 %}
laws:
  allowed: theta_max - theta_a = P*(R_t + R_single)
  single: R_single = R_s(l_single, P)
  parallel: R_each = 2*R_single
  halves: P_each = P/2
  each: R_each = R_s(l_each, P_each)
find: [l_single, l_each]
require:
  - 0.144 [K/W] < (theta_max - theta_a)/P - R_t < 0.194 [K/W]    # both readings lie on the chart
mistakes:
  whole_power: {halves: P_each = P}
figures:
  chart:
    in: statement
    plot: {curves: [{table: R_s}]}
  reading:
    in: key
    after: each
    plot: {repeat: chart}
reference:
  - expect: {R_single: 0.15 K/W, R_each: 0.3 K/W, l_single: 340 mm, l_each: 100 mm}
text:
  sr:
    title: Дужина хладњака
    statement: >-
      Транзистор са губицима {{ P }} и унутрашњим топлотним отпором {{ R_t }} сме да достигне температуру
      {{ theta_max }} у мирном ваздуху температуре {{ theta_a }}. На слици {{ figure.chart }} дат је топлотни отпор
      хладњака у зависности од његове дужине, за неколико снага које одводи. Одредити најмању дужину
      {{ l_single.symbol }} једног хладњака и најмању дужину {{ l_each.symbol }} сваког од два једнака хладњака који
      заједно хладе транзистор.
    steps:
      allowed: "Губици пролазе редом кроз транзистор и хладњак и смеју да изазову цео дозвољени пораст температуре:"
      single: Један хладњак одводи све губитке.
      parallel: "Два једнака хладњака везана су паралелно, па сваки сме да има двоструко већи отпор:"
      halves: "Сваки одводи половину губитака:"
    captions:
      chart: Топлотни отпор хладњака у мирном ваздуху (илустративне криве)
      reading: Очитавање дужине
    mistakes:
      whole_power: сваки од два хладњака очитан је са криве за укупне губитке
    subscripts: {single: 1, each: 2, s: h, max: doz}
  pl:
    title: Długość radiatora
    statement: >-
      Tranzystor o stratach {{ P }} i wewnętrznym oporze cieplnym {{ R_t }} może osiągnąć temperaturę {{ theta_max }} w
      nieruchomym powietrzu o temperaturze {{ theta_a }}. Rysunek {{ figure.chart }} podaje opór cieplny radiatora w
      funkcji jego długości dla kilku odprowadzanych mocy. Wyznaczyć najmniejszą długość {{ l_single.symbol }}
      pojedynczego radiatora oraz najmniejszą długość {{ l_each.symbol }} każdego z dwóch jednakowych radiatorów
      chłodzących tranzystor wspólnie.
    steps:
      allowed: >-
        Straty przepływają kolejno przez tranzystor i radiator i mogą wywołać cały dopuszczalny przyrost temperatury:
      single: Pojedynczy radiator odprowadza całe straty.
      parallel: "Dwa jednakowe radiatory są połączone równolegle, więc każdy może mieć dwukrotnie większy opór:"
      halves: "Każdy odprowadza połowę strat:"
    captions:
      chart: Opór cieplny radiatora w nieruchomym powietrzu (krzywe poglądowe)
      reading: Odczyt długości
    mistakes:
      whole_power: długość każdego z dwóch radiatorów odczytano z krzywej dla całych strat
    subscripts: {single: 1, each: 2, s: r, a: o, max: dop}
  cs:
    title: Délka chladiče
    statement: >-
      Tranzistor se ztrátovým výkonem {{ P }} a vnitřním tepelným odporem {{ R_t }} smí v klidném vzduchu o teplotě
      {{ theta_a }} dosáhnout teploty {{ theta_max }}. Obrázek {{ figure.chart }} udává tepelný odpor chladiče v
      závislosti na jeho délce pro několik odváděných výkonů. Určete nejmenší délku {{ l_single.symbol }} jediného
      chladiče a nejmenší délku {{ l_each.symbol }} každého ze dvou stejných chladičů, které chladí tranzistor
      společně.
    steps:
      allowed: "Ztrátový výkon prochází tranzistorem a chladičem v sérii a smí způsobit celé dovolené oteplení:"
      single: Jediný chladič odvádí celý ztrátový výkon.
      parallel: "Dva stejné chladiče jsou zapojeny paralelně, každý tedy smí mít dvojnásobný odpor:"
      halves: "Každý odvádí polovinu ztrát:"
    captions:
      chart: Tepelný odpor chladiče v klidném vzduchu (ilustrační křivky)
      reading: Odečtení délky
    mistakes:
      whole_power: délka každého ze dvou chladičů je odečtena z křivky pro celý výkon
    subscripts: {single: 1, each: 2, s: ch, a: o, max: dov}
  ru:
    title: Длина радиатора
    statement: >-
      Транзистор с потерями {{ P }} и внутренним тепловым сопротивлением {{ R_t }} может нагреваться до {{ theta_max }}
      в неподвижном воздухе с температурой {{ theta_a }}. На рис. {{ figure.chart }} дано тепловое сопротивление
      радиатора в зависимости от его длины для нескольких отводимых мощностей. Найти наименьшую длину
      {{ l_single.symbol }} одного радиатора и наименьшую длину {{ l_each.symbol }} каждого из двух одинаковых
      радиаторов, охлаждающих транзистор совместно.
    steps:
      allowed: >-
        Потери проходят последовательно через транзистор и радиатор и могут вызвать всё допустимое превышение
        температуры:
      single: Один радиатор отводит все потери.
      parallel: "Два одинаковых радиатора включены параллельно, поэтому сопротивление каждого может быть вдвое больше:"
      halves: "Каждый отводит половину потерь:"
    captions:
      chart: Тепловое сопротивление радиатора в неподвижном воздухе (условные кривые)
      reading: Определение длины по графику
    mistakes:
      whole_power: длина каждого из двух радиаторов найдена по кривой для полных потерь
    subscripts: {single: 1, each: 2, s: р, t: т, a: в, max: доп}
  en:
    title: Length of a heat sink
    statement: >-
      A transistor with power dissipation {{ P }} and internal thermal resistance {{ R_t }} may reach {{ theta_max }}
      in still air at {{ theta_a }}. Figure {{ figure.chart }} gives the thermal resistance of a heat sink against its
      length, for several values of dissipated power. Find the minimum length {{ l_single.symbol }} of a single sink,
      and the minimum length {{ l_each.symbol }} of each of two identical sinks that cool the transistor together.
    steps:
      allowed: >-
        The loss flows through the transistor and the sink in series, and may cause the whole permissible rise:
      single: A single sink carries the whole loss.
      parallel: "Two equal sinks lie in parallel, so each may have twice the resistance:"
      halves: "Each carries half of the loss:"
    captions:
      chart: Thermal resistance of the sink in still air (illustrative curves)
      reading: Reading the length
    mistakes:
      whole_power: the length of each of the two sinks is read from the curve for the whole loss
