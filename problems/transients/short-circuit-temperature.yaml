# A separable differential equation: the file states it with its two conditions, and the key does the rest.
format: 1
given:
  S: {value: 95 mm^2, choose: [70, 95, 120]}
  rho: 8933 kg/m^3
  c: 385 J/(kg*K)
  sigma_20: 56e6 S/m
  alpha_20: 4.29e-3 1/K
  theta_0: {value: 100 degC, range: [60, 100], step: 10}
  t_k: {value: 1.2 s, range: [0.6, 1.5], step: 0.1}
  I: {value: 7600 A, range: [6000, 10000], step: 200}
variable:
  t: s
unknown:
  C: {unit: J/(m*K), symbol: 'C_{l}'}
  p: {unit: W/m, of: t, symbol: 'P_{l}'}
  theta: {unit: degC, of: t}
  theta_end: degC
laws:
  capacity: C = rho*S*c
  joule: p = (1 + alpha_20*(theta - 20 degC))*I^2/(sigma_20*S)
  balance: C*diff(theta, t) = p
  start: theta(0) = theta_0
  end: theta(t_k) = theta_end
find: [theta_end]
require:
  - theta_0 + 25 K < theta_end < 250 degC
points: {C: 1, law.joule: 2, law.balance: 2, theta_end: 3}
mistakes:
  constant_resistance: {joule: p = (1 + alpha_20*(theta_0 - 20 degC))*I^2/(sigma_20*S)}
reference:
  - expect: {theta_end: 158.42 degC}
text:
  sr:
    title: Температура проводника после кратког споја
    statement: >-
      Бакарни проводник пресека {{ S }} има температуру {{ theta_0 }} у тренутку када кроз њега потекне константна
      струја кратког споја {{ I }}. Заштита прекида струју после {{ t_k }}. Густина бакра је {{ rho }}, а специфични
      топлотни капацитет {{ c }}; на 20 °C његова специфична електрична проводност је {{ sigma_20 }}, а температурни
      коефицијент отпорности {{ alpha_20 }}. Израчунати крајњу температуру {{ theta_end.symbol }}. Загревање сматрати
      адијабатским и уважити пораст отпорности са температуром.
    steps:
      capacity: "Подужни топлотни капацитет проводника је:"
      joule: >-
        Подужна снага Џулових губитака {{ p.symbol }} расте са температуром проводника {{ theta.symbol }}, као и
        отпорност:
      balance: "Топлота не стиже да се одведе, па се током времена {{ t.symbol }} сва акумулише у бакру:"
      start: "На почетку кратког споја је:"
      end: "У тренутку искључења је:"
    mistakes:
      constant_resistance: отпорност је задржана на почетној вредности
    subscripts: {end: kr, k: ks}
  pl:
    title: Temperatura żyły po zwarciu
    statement: >-
      Żyła miedziana o przekroju {{ S }} ma temperaturę {{ theta_0 }} w chwili, gdy zaczyna przez nią płynąć prąd
      zwarciowy o stałej wartości {{ I }}. Zabezpieczenie wyłącza go po czasie {{ t_k }}. Gęstość miedzi wynosi
      {{ rho }}, a ciepło właściwe {{ c }}; w temperaturze 20 °C jej konduktywność jest równa {{ sigma_20 }}, a
      temperaturowy współczynnik rezystancji {{ alpha_20 }}. Obliczyć temperaturę końcową {{ theta_end.symbol }}.
      Przyjąć nagrzewanie adiabatyczne i uwzględnić wzrost rezystancji z temperaturą.
    steps:
      capacity: "Pojemność cieplna żyły na jednostkę długości wynosi:"
      joule: >-
        Moc strat Joule’a na jednostkę długości {{ p.symbol }} rośnie z temperaturą żyły {{ theta.symbol }} tak jak
        rezystancja:
      balance: "Ciepło nie zdąży odpłynąć, więc z upływem czasu {{ t.symbol }} całe gromadzi się w miedzi:"
      start: "Na początku zwarcia:"
      end: "W chwili wyłączenia:"
    mistakes:
      constant_resistance: przyjęto stałą rezystancję początkową
    subscripts: {end: k, k: z}
    symbols: {sigma_20: '\gamma_{20}'}
  cs:
    title: Teplota vodiče po zkratu
    statement: >-
      Měděný vodič o průřezu {{ S }} má teplotu {{ theta_0 }} v okamžiku, kdy jím začne procházet stálý zkratový proud
      {{ I }}. Ochrana vypne za dobu {{ t_k }}. Hustota mědi je {{ rho }} a měrná tepelná kapacita {{ c }}; při 20 °C je
      její konduktivita {{ sigma_20 }} a teplotní součinitel odporu {{ alpha_20 }}. Určete konečnou teplotu
      {{ theta_end.symbol }}. Ohřev považujte za adiabatický a uvažujte růst odporu s teplotou.
    steps:
      capacity: "Tepelná kapacita vodiče na jednotku délky je:"
      joule: >-
        Jouleův výkon na jednotku délky {{ p.symbol }} roste s teplotou vodiče {{ theta.symbol }} stejně jako odpor:
      balance: "Teplo nestačí odejít, a proto se s časem {{ t.symbol }} všechno akumuluje v mědi:"
      start: "Na začátku zkratu platí:"
      end: "V okamžiku vypnutí:"
    mistakes:
      constant_resistance: odpor je ponechán na počáteční hodnotě
    subscripts: {end: k, k: zk}
    symbols: {sigma_20: '\gamma_{20}'}
  ru:
    title: Температура жилы после короткого замыкания
    statement: >-
      Медная жила сечением {{ S }} имеет температуру {{ theta_0 }} в момент, когда по ней начинает течь неизменный ток
      короткого замыкания {{ I }}. Защита отключает его через {{ t_k }}. Плотность меди {{ rho }}, удельная теплоёмкость
      {{ c }}; при 20 °C её удельная проводимость равна {{ sigma_20 }}, а температурный коэффициент сопротивления
      {{ alpha_20 }}. Найти конечную температуру {{ theta_end.symbol }}. Нагрев считать адиабатическим и учесть рост
      сопротивления с температурой.
    steps:
      capacity: "Теплоёмкость жилы на единицу длины равна:"
      joule: >-
        Мощность джоулевых потерь на единицу длины {{ p.symbol }} растёт с температурой жилы {{ theta.symbol }} так же,
        как сопротивление:
      balance: "Теплота не успевает уйти, поэтому с течением времени {{ t.symbol }} вся она накапливается в меди:"
      start: "В начале короткого замыкания:"
      end: "В момент отключения:"
    mistakes:
      constant_resistance: сопротивление принято равным начальному
    subscripts: {end: кон, k: кз}
  en:
    title: Temperature after a short circuit
    statement: >-
      A copper conductor of cross-section {{ S }} has the temperature {{ theta_0 }} when a short circuit drives the
      constant current {{ I }} through it. The protection trips after {{ t_k }}. Copper has the density {{ rho }} and
      the specific heat {{ c }}; at 20 °C its conductivity is {{ sigma_20 }} and its temperature coefficient of
      resistance {{ alpha_20 }}. Find the final temperature {{ theta_end.symbol }}. Take the heating as adiabatic, and
      allow for the rise of resistance with temperature.
    steps:
      capacity: "Per unit length, the conductor has the heat capacity:"
      joule: >-
        The Joule loss per unit length {{ p.symbol }} grows with the conductor's temperature {{ theta.symbol }}, as the
        resistance does:
      balance: "The heat has no time to escape, so as the time {{ t.symbol }} passes all of it is stored in the copper:"
      start: "When the fault begins:"
      end: "When it is cleared:"
    mistakes:
      constant_resistance: the resistance is kept at its initial value
