# A choice among four numbers. The typical mistakes supply wrong options.
format: 1
given:
  G_h: {value: 1 kg/s, range: [0.8, 1.4], step: 0.2}
  c_h: 4200 J/(kg*K)
  theta_h1: {value: 120 degC, range: [110, 140], step: 5}
  theta_h2: {value: 100 degC, range: [90, 105], step: 5}
  G_c: {value: 2 kg/s, range: [1.5, 3], step: 0.5}
  c_c: 1000 J/(kg*K)
  theta_c1: {value: 20 degC, range: [10, 25], step: 5}
unknown:
  W_h: W/K
  W_c: W/K
  Q: kW
  Q_max: kW
  E: 1
laws:
  hot: W_h = G_h*c_h
  cold: W_c = G_c*c_c
  actual: Q = W_h*(theta_h1 - theta_h2)
  ideal: Q_max = min(W_h, W_c)*(theta_h1 - theta_c1)
  effectiveness: E = Q/Q_max
find: [E]
choices: {E: 4}
require:
  - 0.2 < E < 0.85
mistakes:
  larger_rate: {ideal: "Q_max = max(W_h, W_c)*(theta_h1 - theta_c1)"}
reference:
  - expect: {E: 0.42}
text:
  sr:
    title: Ефикасност размењивача топлоте
    statement: >-
      У размењивачу топлоте врела вода масеног протока {{ G_h }} и специфичног топлотног капацитета {{ c_h }} хлади се
      са {{ theta_h1 }} на {{ theta_h2 }}. Она загрева ваздух, за који је {{ G_c }} и {{ c_c }}, улазне температуре
      {{ theta_c1 }}. Колика је ефикасност {{ E.symbol }} размењивача?
    steps:
      hot: "Топлотни капацитет струје воде је:"
      cold: "За ваздух је:"
      actual: "Пренета снага једнака је снази коју одаје вода:"
      ideal: >-
        У најбољем случају струја мањег топлотног капацитета променила би температуру за целу разлику улазних
        температура:
      effectiveness: "Ефикасност је однос ове две снаге:"
    mistakes:
      larger_rate: узет је већи топлотни капацитет струје
    subscripts: {h: t, c: h}
  pl:
    title: Efektywność wymiennika ciepła
    statement: >-
      W wymienniku ciepła gorąca woda o strumieniu masy {{ G_h }} i cieple właściwym {{ c_h }} ochładza się od
      {{ theta_h1 }} do {{ theta_h2 }}. Ogrzewa ona powietrze, dla którego {{ G_c }} i {{ c_c }}, o temperaturze na
      wlocie {{ theta_c1 }}. Ile wynosi efektywność {{ E.symbol }} wymiennika?
    steps:
      hot: "Pojemność cieplna strumienia wody wynosi:"
      cold: "Dla powietrza:"
      actual: "Przekazany strumień ciepła jest równy temu, który oddaje woda:"
      ideal: >-
        W najlepszym razie strumień o mniejszej pojemności cieplnej zmieniłby temperaturę o całą różnicę temperatur
        wlotowych:
      effectiveness: "Efektywność jest stosunkiem rzeczywistego strumienia ciepła do największego możliwego:"
    mistakes:
      larger_rate: przyjęto większą pojemność cieplną strumienia
    subscripts: {h: g, c: z}
  cs:
    title: Efektivnost výměníku tepla
    statement: >-
      Ve výměníku se horká voda s hmotnostním průtokem {{ G_h }} a měrnou tepelnou kapacitou {{ c_h }} ochlazuje z
      {{ theta_h1 }} na {{ theta_h2 }}. Ohřívá vzduch, pro který je {{ G_c }} a {{ c_c }} a který vstupuje s teplotou
      {{ theta_c1 }}. Jaká je efektivnost {{ E.symbol }} výměníku?
    steps:
      hot: "Tepelná kapacita proudu vody je:"
      cold: "Pro vzduch:"
      actual: "Přenesený výkon se rovná tomu, který odevzdá voda:"
      ideal: "V nejlepším případě by proud s menší kapacitou změnil teplotu o celý rozdíl vstupních teplot:"
      effectiveness: "Efektivnost je poměr obou výkonů:"
    mistakes:
      larger_rate: je vzata větší kapacita proudu
    subscripts: {h: t, c: s}
  ru:
    title: Эффективность теплообменника
    statement: >-
      В теплообменнике горячая вода с массовым расходом {{ G_h }} и удельной теплоёмкостью {{ c_h }} охлаждается от
      {{ theta_h1 }} до {{ theta_h2 }}. Она нагревает воздух, для которого {{ G_c }} и {{ c_c }}, с температурой на
      входе {{ theta_c1 }}. Чему равна эффективность {{ E.symbol }} теплообменника?
    steps:
      hot: "Расходная теплоёмкость воды равна:"
      cold: "Для воздуха:"
      actual: "Переданный тепловой поток равен потоку, который отдаёт вода:"
      ideal: >-
        В пределе теплоноситель с меньшей расходной теплоёмкостью изменил бы температуру на всю разность входных
        температур:
      effectiveness: "Эффективность равна отношению этих потоков:"
    mistakes:
      larger_rate: взята бо́льшая расходная теплоёмкость
    subscripts: {h: г, c: х}
  en:
    title: Effectiveness of a heat exchanger
    statement: >-
      In a heat exchanger, hot water with the mass flow rate {{ G_h }} and the specific heat {{ c_h }} cools from
      {{ theta_h1 }} to {{ theta_h2 }}. It warms air with {{ G_c }} and {{ c_c }}, which enters at {{ theta_c1 }}. What
      is the effectiveness {{ E.symbol }} of the exchanger?
    steps:
      hot: "The heat capacity rate of the water is:"
      cold: "That of the air is:"
      actual: "The heat transferred is what the water gives up:"
      ideal: >-
        At best, the stream with the smaller rate would change in temperature by the whole difference between the inlet
        temperatures:
      effectiveness: "The effectiveness compares the two:"
    mistakes:
      larger_rate: the larger heat capacity rate is taken
