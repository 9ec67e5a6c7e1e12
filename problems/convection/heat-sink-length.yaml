# A chart of two arguments, read backwards. Its curves are illustrative and belong to no real product.
format: 1
given:
  P: 200 W
  R_t: {value: 0.4 K/W, range: [0.3, 0.41], step: 0.005}
  theta_max: {value: 150 degC, range: [130, 155], step: 1}
  theta_a: {value: 40 degC, range: [35, 45], step: 1}
tables:
  R_s:
    columns: {l: mm, R_s: K/W}
    across: {P: [50 W, 100 W, 200 W]}
    chart: true
    rows:
      - 60   0.4856  0.4222  0.3713
      - 65   0.4585  0.3987  0.3506
      - 70   0.4354  0.3786  0.3329
      - 75   0.4153  0.3611  0.3175
      - 80   0.3977  0.3458  0.3041
      - 90   0.3684  0.3204  0.2817
      - 100  0.3450  0.3000  0.2638
      - 110  0.3258  0.2833  0.2491
      - 120  0.3099  0.2694  0.2369
      - 130  0.2963  0.2577  0.2266
      - 140  0.2848  0.2476  0.2177
      - 160  0.2659  0.2312  0.2033
      - 180  0.2513  0.2185  0.1921
      - 200  0.2396  0.2083  0.1832
      - 220  0.2300  0.2000  0.1759
      - 240  0.2220  0.1931  0.1698
      - 260  0.2153  0.1872  0.1646
      - 280  0.2095  0.1821  0.1602
      - 300  0.2044  0.1778  0.1563
      - 320  0.2001  0.1740  0.1530
      - 340  0.1962  0.1706  0.1500
      - 360  0.1927  0.1676  0.1474
      - 380  0.1896  0.1649  0.1450
      - 400  0.1869  0.1625  0.1429
unknown:
  R_single: K/W
  l_single: {unit: mm, digits: 2, tolerance: 10 %}
  P_each: W
  R_each: K/W
  l_each: {unit: mm, digits: 2, tolerance: 10 %}
laws:
  allowed: theta_max - theta_a = P*(R_t + R_single)
  single: R_single = R_s(l_single, P)
  halves: P_each = P/2
  parallel: P_each*R_each = P*R_single
  each: R_each = R_s(l_each, P_each)
parts:
  a: {find: [l_single]}
  b: {find: [l_each]}
require:
  - R_s(380 mm, P) < (theta_max - theta_a)/P - R_t < R_s(60 mm, P/2)/2    # both readings lie on the chart
points: {R_single: 2, l_single: 2, P_each: 1, R_each: 1, l_each: 2}
mistakes:
  whole_power: {each: "R_each = R_s(l_each, P)"}
figures:
  chart:
    in: statement
    plot: {y: {from: 0.1, to: 0.5}, curves: [{table: R_s}], height: 70 mm}
  network:
    in: key
    after: parallel
    network:
      - node: theta_max
      - {resistor: R_t, flow: P}
      - parallel: [{resistor: R_each, flow: P_each}, {resistor: R_each, flow: P_each}]
      - node: theta_a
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
      хладњака у зависности од његове дужине, за неколико снага које одводи.
    parts:
      a: Одредити најмању дужину {{ l_single.symbol }} хладњака који сам хлади транзистор.
      b: Одредити најмању дужину {{ l_each.symbol }} сваког од два једнака хладњака који заједно хладе транзистор.
    steps:
      allowed: >-
        Губици пролазе редом кроз транзистор и хладњак. Највећи дозвољени отпор хладњака {{ R_single.symbol }} је онај
        при којем транзистор достигне дозвољену температуру:
      single: Један хладњак одводи све губитке.
      halves: "Сваки од два једнака хладњака одводи половину губитака:"
      parallel: >-
        Везани су паралелно (слика {{ figure.network }}), а на отпору {{ R_each.symbol }} сваког од њих дозвољен је исти
        пад температуре као на једном хладњаку:
      each: Дужина се сада очитава са криве за половину губитака.
    captions:
      chart: Топлотни отпор хладњака у мирном ваздуху (илустративне криве)
      reading: Очитавање дужине
      network: Топлотна шема са два хладњака
    mistakes:
      whole_power: сваки од два хладњака очитан је са криве за укупне губитке
    subscripts: {single: 1, each: 2, s: h, max: doz}
  pl:
    title: Długość radiatora
    statement: >-
      Tranzystor o stratach {{ P }} i wewnętrznym oporze cieplnym {{ R_t }} może osiągnąć temperaturę {{ theta_max }} w
      nieruchomym powietrzu o temperaturze {{ theta_a }}. Rysunek {{ figure.chart }} podaje opór cieplny radiatora w
      funkcji jego długości dla kilku odprowadzanych mocy.
    parts:
      a: Wyznaczyć najmniejszą długość {{ l_single.symbol }} pojedynczego radiatora.
      b: >-
        Wyznaczyć najmniejszą długość {{ l_each.symbol }} każdego z dwóch jednakowych radiatorów, które wspólnie chłodzą
        tranzystor.
    steps:
      allowed: >-
        Ciepło strat przepływa kolejno przez tranzystor i radiator. Największy dopuszczalny opór radiatora
        {{ R_single.symbol }} to ten, przy którym tranzystor osiąga temperaturę dopuszczalną:
      single: Pojedynczy radiator odprowadza całe straty.
      halves: "Każdy z dwóch jednakowych radiatorów odprowadza połowę strat:"
      parallel: >-
        Są one połączone równolegle (rys. {{ figure.network }}), a na oporze {{ R_each.symbol }} każdego z nich
        dopuszczalny jest ten sam spadek temperatury co na pojedynczym radiatorze:
      each: Długość odczytujemy teraz z krzywej dla połowy strat.
    captions:
      chart: Opór cieplny radiatora w nieruchomym powietrzu (krzywe poglądowe)
      reading: Odczyt długości
      network: Schemat cieplny z dwoma radiatorami
    mistakes:
      whole_power: długość każdego z dwóch radiatorów odczytano z krzywej dla całych strat
    subscripts: {single: 1, each: 2, s: r, a: o, max: dop}
  cs:
    title: Délka chladiče
    statement: >-
      Tranzistor se ztrátovým výkonem {{ P }} a vnitřním tepelným odporem {{ R_t }} smí v klidném vzduchu o teplotě
      {{ theta_a }} dosáhnout teploty {{ theta_max }}. Obrázek {{ figure.chart }} udává tepelný odpor chladiče v
      závislosti na jeho délce pro několik odváděných výkonů.
    parts:
      a: Určete nejmenší délku {{ l_single.symbol }} chladiče, který chladí tranzistor sám.
      b: Určete nejmenší délku {{ l_each.symbol }} každého ze dvou stejných chladičů, které chladí tranzistor společně.
    steps:
      allowed: >-
        Ztrátový výkon prochází v sérii tranzistorem a chladičem. Největší přípustný odpor chladiče
        {{ R_single.symbol }} je ten, při němž tranzistor dosáhne dovolené teploty:
      single: Jediný chladič odvádí celý ztrátový výkon.
      halves: "Každý ze dvou stejných chladičů odvádí polovinu ztrát:"
      parallel: >-
        Jsou zapojeny paralelně (obr. {{ figure.network }}) a na odporu {{ R_each.symbol }} každého z nich smí být
        stejný teplotní spád jako na jediném chladiči:
      each: Délku nyní odečteme z křivky pro poloviční výkon.
    captions:
      chart: Tepelný odpor chladiče v klidném vzduchu (ilustrační křivky)
      reading: Odečtení délky
      network: Tepelné schéma se dvěma chladiči
    mistakes:
      whole_power: délka každého ze dvou chladičů je odečtena z křivky pro celý výkon
    subscripts: {single: 1, each: 2, s: ch, a: o, max: dov}
  ru:
    title: Длина радиатора
    statement: >-
      Транзистор с потерями {{ P }} и внутренним тепловым сопротивлением {{ R_t }} может нагреваться до {{ theta_max }}
      в неподвижном воздухе с температурой {{ theta_a }}. На рис. {{ figure.chart }} дано тепловое сопротивление
      радиатора в зависимости от его длины для нескольких отводимых мощностей.
    parts:
      a: Найти наименьшую длину {{ l_single.symbol }} радиатора, если он один.
      b: >-
        Найти наименьшую длину {{ l_each.symbol }} каждого из двух одинаковых радиаторов, охлаждающих транзистор
        совместно.
    steps:
      allowed: >-
        Потери проходят последовательно через транзистор и радиатор. Наибольшее допустимое сопротивление радиатора
        {{ R_single.symbol }} — то, при котором транзистор нагрет до допустимой температуры:
      single: Один радиатор отводит все потери.
      halves: "Каждый из двух одинаковых радиаторов отводит половину потерь:"
      parallel: >-
        Они включены параллельно (рис. {{ figure.network }}), и на сопротивлении {{ R_each.symbol }} каждого допустим
        тот же перепад температуры, что и на одном радиаторе:
      each: Длину теперь находим по кривой для половины потерь.
    captions:
      chart: Тепловое сопротивление радиатора в неподвижном воздухе (условные кривые)
      reading: Определение длины по графику
      network: Тепловая схема с двумя радиаторами
    mistakes:
      whole_power: длина каждого из двух радиаторов найдена по кривой для полных потерь
    subscripts: {single: 1, each: 2, s: р, t: т, a: в, max: доп}
  en:
    title: Length of a heat sink
    statement: >-
      A transistor with power dissipation {{ P }} and internal thermal resistance {{ R_t }} may reach {{ theta_max }} in
      still air at {{ theta_a }}. Figure {{ figure.chart }} gives the thermal resistance of a heat sink against its
      length, for several values of dissipated power.
    parts:
      a: Find the minimum length {{ l_single.symbol }} of a single sink.
      b: Find the minimum length {{ l_each.symbol }} of each of two identical sinks that cool the transistor together.
    steps:
      allowed: >-
        The heat flows through the transistor and the sink in series. The sink's largest permissible resistance
        {{ R_single.symbol }} is that at which the transistor reaches its limit:
      single: A single sink carries the whole loss.
      halves: "Each of two identical sinks carries half of the loss:"
      parallel: >-
        They lie in parallel (figure {{ figure.network }}), and the resistance {{ R_each.symbol }} of each may take the
        same temperature drop as the single sink:
      each: The length is now read from the curve for half of the loss.
    captions:
      chart: Thermal resistance of the sink in still air (illustrative curves)
      reading: Reading the length
      network: Thermal network with two sinks
    mistakes:
      whole_power: the length of each of the two sinks is read from the curve for the whole loss
