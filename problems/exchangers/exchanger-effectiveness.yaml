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
      hot: "Топлотни капацитет протока воде је производ масеног протока и специфичног топлотног капацитета:"
      cold: "Исто важи за ваздух:"
      actual: "Пренета снага једнака је снази коју одаје вода:"
      ideal: >-
        Највећа могућа снага {{ Q_max.symbol }} пренела би се када би флуид мањег капацитета протока променио
        температуру за целу разлику улазних температура:
      effectiveness: "Ефикасност је однос ове две снаге:"
    mistakes:
      larger_rate: узет је већи топлотни капацитет протока
    subscripts: {h: t, c: h}
    symbols: {G_h: '\dot{m}_{h}', G_c: '\dot{m}_{c}', E: '\varepsilon', Q: P, Q_max: 'P_{max}'}
  pl:
    title: Efektywność wymiennika ciepła
    statement: >-
      W wymienniku ciepła gorąca woda o strumieniu masy {{ G_h }} i cieple właściwym {{ c_h }} ochładza się od
      {{ theta_h1 }} do {{ theta_h2 }}. Ogrzewa ona powietrze, dla którego {{ G_c }} i {{ c_c }}, o temperaturze na
      wlocie {{ theta_c1 }}. Ile wynosi efektywność {{ E.symbol }} wymiennika?
    steps:
      hot: "Pojemność cieplna strumienia wody to iloczyn strumienia masy i ciepła właściwego:"
      cold: "Tak samo dla powietrza:"
      actual: "Przekazany strumień ciepła jest równy temu, który oddaje woda:"
      ideal: >-
        Największy możliwy strumień ciepła {{ Q_max.symbol }} wystąpiłby, gdyby czynnik o mniejszej pojemności cieplnej
        zmienił temperaturę o całą różnicę temperatur wlotowych:
      effectiveness: "Efektywność jest stosunkiem rzeczywistego strumienia ciepła do największego możliwego:"
    mistakes:
      larger_rate: przyjęto większą pojemność cieplną strumienia
    subscripts: {h: g, c: z}
    symbols: {G_h: '\dot{m}_{h}', G_c: '\dot{m}_{c}', E: '\varepsilon', Q: '\dot{Q}', Q_max: '\dot{Q}_{max}'}
  cs:
    title: Efektivnost výměníku tepla
    statement: >-
      Ve výměníku se horká voda s hmotnostním průtokem {{ G_h }} a měrnou tepelnou kapacitou {{ c_h }} ochlazuje z
      {{ theta_h1 }} na {{ theta_h2 }}. Ohřívá vzduch, pro který je {{ G_c }} a {{ c_c }} a který vstupuje s teplotou
      {{ theta_c1 }}. Jaká je efektivnost {{ E.symbol }} výměníku?
    steps:
      hot: "Tepelná kapacita proudu vody je součin hmotnostního průtoku a měrné tepelné kapacity:"
      cold: "Totéž platí pro vzduch:"
      actual: "Přenesený výkon se rovná tomu, který odevzdá voda:"
      ideal: >-
        Největší možný výkon {{ Q_max.symbol }} by se přenesl, kdyby proud s menší kapacitou změnil teplotu o celý
        rozdíl vstupních teplot:
      effectiveness: "Efektivnost je poměr obou výkonů:"
    mistakes:
      larger_rate: je vzata větší kapacita proudu
    subscripts: {h: t, c: s}
    symbols: {G_h: '\dot{m}_{h}', G_c: '\dot{m}_{c}', E: '\varepsilon', Q: '\dot{Q}', Q_max: '\dot{Q}_{max}'}
  ru:
    title: Эффективность теплообменника
    statement: >-
      В теплообменнике горячая вода с массовым расходом {{ G_h }} и удельной теплоёмкостью {{ c_h }} охлаждается от
      {{ theta_h1 }} до {{ theta_h2 }}. Она нагревает воздух, для которого {{ G_c }} и {{ c_c }}, с температурой на
      входе {{ theta_c1 }}. Чему равна эффективность {{ E.symbol }} теплообменника?
    steps:
      hot: "Расходная теплоёмкость воды равна произведению расхода на удельную теплоёмкость:"
      cold: "То же для воздуха:"
      actual: "Переданный тепловой поток равен потоку, который отдаёт вода:"
      ideal: >-
        В идеальном теплообменнике теплоноситель с меньшей расходной теплоёмкостью изменил бы температуру на всю
        разность входных температур, что даёт предельный поток {{ Q_max.symbol }}:
      effectiveness: "Эффективность равна отношению этих потоков:"
    mistakes:
      larger_rate: взята бо́льшая расходная теплоёмкость
    subscripts: {h: г, c: х}
    symbols: {theta_h1: 't''_{\text{г}}', theta_h2: 't''''_{\text{г}}', theta_c1: 't''_{\text{х}}'}
  en:
    title: Effectiveness of a heat exchanger
    statement: >-
      In a heat exchanger, hot water with the mass flow rate {{ G_h }} and the specific heat {{ c_h }} cools from
      {{ theta_h1 }} to {{ theta_h2 }}. It warms air with {{ G_c }} and {{ c_c }}, which enters at {{ theta_c1 }}. What
      is the effectiveness {{ E.symbol }} of the exchanger?
    steps:
      hot: "The heat capacity rate of the water is its mass flow rate times its specific heat:"
      cold: "The same holds for the air:"
      actual: "The heat transferred is what the water gives up:"
      ideal: >-
        The largest possible heat flow {{ Q_max.symbol }} would take the stream with the smaller rate through the whole
        difference between the inlet temperatures:
      effectiveness: "The effectiveness is the ratio of the actual heat flow to the largest possible:"
    mistakes:
      larger_rate: the larger heat capacity rate is taken
    symbols: {G_h: '\dot{m}_{h}', G_c: '\dot{m}_{c}', E: '\varepsilon', Q: '\dot{Q}', Q_max: '\dot{Q}_{max}'}
