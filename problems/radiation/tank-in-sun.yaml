# The second balance is a quartic, so the key solves it numerically.
format: 1
given:
  theta_1: {value: 80 degC, range: [80, 95], step: 5}
  theta_a1: {value: 30 degC, range: [24, 36], step: 2}
  theta_a2: {value: 0 degC, range: [-10, 10], step: 5}
  q_sun: {value: 800 W/m^2, range: [500, 800], step: 50}
  alpha: {value: 7 W/(m^2*K), range: [6, 9], step: 1}
  epsilon: {value: 0.8, range: [0.7, 0.9], step: 0.05}
unknown:
  q_r: W/m^2
  q_c: W/m^2
  q: W/m^2
  theta_2: {unit: degC, tolerance: 0.5 K}
laws:
  radiation: q_r = epsilon*sigma_SB*(theta_1^4 - theta_a1^4)
  convection: q_c = alpha*(theta_1 - theta_a1)
  sunny: q + epsilon*q_sun = q_r + q_c
  cold: q = epsilon*sigma_SB*(theta_2^4 - theta_a2^4) + alpha*(theta_2 - theta_a2)
find: [theta_2]
require:
  - q > 20 [W/m^2]
points: {q_r: 1, q_c: 1, q: 2, law.cold: 2, theta_2: 2}
mistakes:
  celsius: {radiation: q_r = epsilon*sigma_SB*(celsius(theta_1)^4 - celsius(theta_a1)^4)}
figures:
  network:
    in: key
    network:
      - ground:
      - {heat_source: q, to: up}
      - wire: right
      - node: theta_1
      - {heat_source: '$\varepsilon$ {{ q_sun.symbol }}', from: 1 0, to: up}
      - {from: theta_1, wire: right}
      - {resistor: R_r, to: down, flow: q_r}
      - {from: 2 1, wire: right}
      - {resistor: R_c, to: down, flow: q_c}
      - {node: theta_a1}
      - wire: 0 0
reference:
  - expect: {q: 32.45 W/m^2, theta_2: 3.0159 degC}
text:
  sr:
    title: Суд трансформатора на сунцу
    statement: >-
      Зид суда трансформатора има температуру уља, коефицијент сивоће {{ epsilon }} (и за сунчево зрачење) и
      коефицијент преласка топлоте струјањем {{ alpha }}. Летњег дана температура ваздуха је {{ theta_a1 }}, на зид
      пада сунчево зрачење површинске густине снаге {{ q_sun }}, а температура уља је {{ theta_1 }}. При којој
      температури уља {{ theta_2.symbol }} суд одводи од уља исту снагу током облачног дана, без сунчевог зрачења, када
      је температура ваздуха {{ theta_a2 }}? Околина зрачи на температури ваздуха; {{ sigma_SB }}.
    steps:
      radiation: "Летњег дана зид по јединици површине одаје зрачењем:"
      convection: "Струјањем одаје:"
      sunny: "Одата снага потиче од уља, {{ q.symbol }}, и од апсорбованог сунчевог зрачења:"
      cold: "Без сунца се зрачењем и струјањем одаје само ова снага која потиче од уља:"
    captions:
      network: Топлотна шема зида суда летњег дана
    mistakes:
      celsius: четврти степени су рачунати у °C
    subscripts: {sun: s, r: zr, c: str}
  pl:
    title: Kadź transformatora w słońcu
    statement: >-
      Ściana kadzi transformatora ma temperaturę oleju, emisyjność {{ epsilon }} (także dla promieniowania słonecznego)
      i współczynnik przejmowania ciepła {{ alpha }}. W letni dzień powietrze ma temperaturę {{ theta_a1 }}, na ścianę
      pada promieniowanie słoneczne o natężeniu {{ q_sun }}, a olej ma temperaturę {{ theta_1 }}. Przy jakiej
      temperaturze oleju {{ theta_2.symbol }} kadź odbiera od oleju ten sam strumień ciepła w dzień bez słońca, gdy
      powietrze ma temperaturę {{ theta_a2 }}? Otoczenie promieniuje jak ciało o temperaturze powietrza;
      {{ sigma_SB }}.
    steps:
      radiation: "W letni dzień jednostka powierzchni ściany oddaje przez promieniowanie:"
      convection: "Przez konwekcję oddaje:"
      sunny: "Oddawane ciepło pochodzi od oleju, {{ q.symbol }}, oraz z pochłoniętego promieniowania słonecznego:"
      cold: "Bez słońca promieniowanie i konwekcja odprowadzają tylko ten strumień pochodzący od oleju:"
    captions:
      network: Schemat cieplny ściany kadzi w letni dzień
    mistakes:
      celsius: do czwartej potęgi podniesiono temperatury w °C
    subscripts: {sun: s, a: o, c: k}
  cs:
    title: Nádoba transformátoru na slunci
    statement: >-
      Stěna nádoby transformátoru má teplotu oleje, emisivitu {{ epsilon }} (i pro sluneční záření) a součinitel
      přestupu tepla prouděním {{ alpha }}. Za letního dne má vzduch teplotu {{ theta_a1 }}, na stěnu dopadá sluneční
      záření o intenzitě {{ q_sun }} a olej má teplotu {{ theta_1 }}. Při jaké teplotě oleje {{ theta_2.symbol }}
      odvádí nádoba z oleje stejný tepelný tok za dne bez slunce, kdy má vzduch teplotu {{ theta_a2 }}? Okolí sálá jako
      těleso o teplotě vzduchu; {{ sigma_SB }}.
    steps:
      radiation: "Za letního dne odevzdá jednotka plochy stěny sáláním:"
      convection: "Prouděním odevzdá:"
      sunny: "Odevzdané teplo pochází z oleje, {{ q.symbol }}, a z pohlceného slunečního záření:"
      cold: "Bez slunce odvádějí sálání a proudění jen tento tok z oleje:"
    captions:
      network: Tepelné schéma stěny nádoby za letního dne
    mistakes:
      celsius: čtvrté mocniny jsou počítány z teplot ve °C
    subscripts: {sun: s, a: o, r: sál, c: k}
  ru:
    title: Бак трансформатора на солнце
    statement: >-
      Стенка бака трансформатора имеет температуру масла, степень черноты {{ epsilon }} (в том числе для солнечного
      излучения) и коэффициент конвективной теплоотдачи {{ alpha }}. В летний день температура воздуха равна
      {{ theta_a1 }}, на стенку падает солнечное излучение плотностью {{ q_sun }}, а температура масла равна
      {{ theta_1 }}. При какой температуре масла {{ theta_2.symbol }} бак отводит от масла тот же тепловой поток в
      пасмурный день при температуре воздуха {{ theta_a2 }}? Окружающие тела излучают при температуре воздуха;
      {{ sigma_SB }}.
    steps:
      radiation: "В летний день единица поверхности стенки отдаёт излучением:"
      convection: "Конвекцией она отдаёт:"
      sunny: "Отдаваемая теплота поступает от масла, {{ q.symbol }}, и от поглощённого солнечного излучения:"
      cold: "Без солнца излучение и конвекция отводят только этот поток, идущий от масла:"
    captions:
      network: Тепловая схема стенки бака в летний день
    mistakes:
      celsius: в четвёртую степень возведены температуры в °C
    subscripts: {sun: с, a: в, r: л, c: к}
  en:
    title: A transformer tank in the sun
    statement: >-
      The wall of a transformer tank has the temperature of the oil, the emissivity {{ epsilon }} (equal to its solar
      absorptivity) and the convection coefficient {{ alpha }}. On a summer day the air is at {{ theta_a1 }}, the sun
      shines on the wall with the flux {{ q_sun }}, and the oil is at {{ theta_1 }}. At what oil temperature
      {{ theta_2.symbol }} does the tank remove heat from the oil at the same rate on a day without sun, with the air
      at {{ theta_a2 }}? The surroundings radiate at the temperature of the air; {{ sigma_SB }}.
    steps:
      radiation: "On the summer day, unit area of the wall gives off by radiation:"
      convection: "By convection it gives off:"
      sunny: "What it gives off comes from the oil, {{ q.symbol }}, and from the sunlight that it absorbs:"
      cold: "Without sun, radiation and convection carry away only this flux from the oil:"
    captions:
      network: Thermal network of the wall on the summer day
    mistakes:
      celsius: temperatures in °C are raised to the fourth power
