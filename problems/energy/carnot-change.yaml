# A ratio of temperatures: the key converts each to kelvin.
format: 1
given:
  theta_h1: {value: 1000 degC, range: [800, 1200], step: 50}
  theta_c1: {value: 30 degC, range: [10, 35], step: 5}
  theta_h2: {value: 500 degC, range: [400, 650], step: 50}
  theta_c2: {value: 58 degC, range: [40, 70], step: 2}
unknown:
  eta_1: 1
  eta_2: 1
  drop: {unit: 1, symbol: \Delta\eta}
laws:
  before: eta_1 = 1 - theta_c1/theta_h1
  after: eta_2 = 1 - theta_c2/theta_h2
  change: drop = eta_1 - eta_2
find: [drop]
mistakes:
  celsius:
    before: eta_1 = 1 - celsius(theta_c1)/celsius(theta_h1)
    after: eta_2 = 1 - celsius(theta_c2)/celsius(theta_h2)
reference:
  - expect: {eta_1: 0.76189, drop: 0.1902}
text:
  sr:
    title: Промена Карноовог степена искоришћења
    statement: >-
      Топлотна машина ради између топлотног извора температуре {{ theta_h1 }} и топлотног понора температуре
      {{ theta_c1 }}. Затим температура извора опадне на {{ theta_h2 }}, а температура понора порасте на
      {{ theta_c2 }}. Одредити смањење {{ drop.symbol }} највећег термичког степена искоришћења који машина може да
      достигне.
    steps:
      before: >-
        Ниједан циклус није бољи од Карноовог, чији степен искоришћења зависи од односа апсолутних температура. У
        почетку је:
      after: "Са новим температурама је:"
      change: "Смањење степена искоришћења износи:"
    mistakes:
      celsius: температуре су остављене у °C
    subscripts: {h: i, c: p}
  pl:
    title: Zmiana sprawności obiegu Carnota
    statement: >-
      Silnik cieplny pracuje między źródłem górnym o temperaturze {{ theta_h1 }} a dolnym o temperaturze
      {{ theta_c1 }}. Następnie źródło górne ochładza się do {{ theta_h2 }}, a dolne ogrzewa do {{ theta_c2 }}.
      Obliczyć spadek {{ drop.symbol }} największej osiągalnej sprawności cieplnej silnika.
    steps:
      before: >-
        Żaden obieg nie przewyższa obiegu Carnota, którego sprawność zależy od stosunku temperatur bezwzględnych.
        Początkowo wynosi ona:
      after: "Dla nowych temperatur:"
      change: "Spadek sprawności wynosi:"
    mistakes:
      celsius: temperatury pozostawiono w °C
    subscripts: {h: g, c: d}
  cs:
    title: Změna účinnosti Carnotova cyklu
    statement: >-
      Tepelný stroj pracuje mezi ohřívačem o teplotě {{ theta_h1 }} a chladičem o teplotě {{ theta_c1 }}. Poté teplota
      ohřívače klesne na {{ theta_h2 }} a teplota chladiče vzroste na {{ theta_c2 }}. Určete pokles {{ drop.symbol }}
      nejvyšší dosažitelné tepelné účinnosti stroje.
    steps:
      before: "Žádný cyklus nepřekoná Carnotův, jehož účinnost je dána poměrem absolutních teplot. Na počátku je:"
      after: "Při nových teplotách:"
      change: "Pokles účinnosti je:"
    mistakes:
      celsius: teploty jsou ponechány ve °C
    subscripts: {h: o, c: ch}
  ru:
    title: Изменение КПД цикла Карно
    statement: >-
      Тепловой двигатель работает между горячим источником с температурой {{ theta_h1 }} и холодным источником с
      температурой {{ theta_c1 }}. Затем температура горячего источника снижается до {{ theta_h2 }}, а холодного
      повышается до {{ theta_c2 }}. Найти уменьшение {{ drop.symbol }} наибольшего достижимого термического КПД
      двигателя.
    steps:
      before: >-
        Ни один цикл не превосходит цикл Карно, КПД которого определяется отношением абсолютных температур. Вначале он
        равен:
      after: "При новых температурах:"
      change: "Уменьшение КПД составляет:"
    mistakes:
      celsius: температуры оставлены в °C
    subscripts: {h: г, c: х}
  en:
    title: A change in the Carnot efficiency
    statement: >-
      A heat engine works between a source at {{ theta_h1 }} and a sink at {{ theta_c1 }}. The source then cools to
      {{ theta_h2 }}, and the sink warms to {{ theta_c2 }}. Find the drop {{ drop.symbol }} in the highest thermal
      efficiency that the engine can reach.
    steps:
      before: >-
        No cycle surpasses Carnot's, whose efficiency is set by the ratio of the absolute temperatures. At first it is:
      after: "With the new temperatures:"
      change: "The drop in efficiency is:"
    mistakes:
      celsius: the temperatures are left in °C
