# An exponential fitted by its logarithm. A function turns each resistance into a temperature.
format: 1
given:
  R_c: {value: 1.500 ohm, range: [1.496, 1.504], step: 0.001}
  theta_c: {value: 20 degC, range: [18, 22], step: 1}
  theta_o: {value: 62 degC, range: [58, 64], step: 1}
series:
  readings:
    index: i
    rows:
      - {t: 1 min, R: {value: 1.851 ohm, range: [1.850, 1.852], step: 0.001}}
      - {t: 2, R: {value: 1.836, range: [1.835, 1.837], step: 0.001}}
      - {t: 3, R: {value: 1.825, range: [1.824, 1.826], step: 0.001}}
      - {t: 4, R: {value: 1.815, range: [1.814, 1.816], step: 0.001}}
      - {t: 5, R: {value: 1.805, range: [1.804, 1.806], step: 0.001}}
functions:
  theta(R): R/R_c*(235 K + celsius(theta_c)) - 235 K + 0 degC
unknown:
  Delta_theta_i: K
  a: 1
  tau: min
  theta_0: {unit: degC, tolerance: 0.3 K}
laws:
  excess: Delta_theta_i = theta(R_i) - theta_o
  line: {law: ln(Delta_theta_i/(1 K)) = a - t_i/tau, method: least_squares}
  shutdown: theta_0 = theta_o + (1 K)*exp(a)
parts:
  a: {find: [Delta_theta_i], points: 3}
  b: {find: [tau, theta_0], points: 7}
require:
  - Delta_theta_5 > 4 K
  - 5.5 min < tau < 10 min
points: {Delta_theta_i: 0.6, law.line: 2, a: 1.5, tau: 2, theta_0: 1.5}
mistakes:
  first_reading: {shutdown: theta_0 = theta_o + Delta_theta_1}
figures:
  cooling:
    in: key
    after: shutdown
    plot:
      x: {name: t, label: time, unit: min, from: 0, to: 6}
      y: {name: theta_0, label: temperature, from: theta_o}
      curves:
        - theta_o + (theta_0 - theta_o)*exp(-t/tau)
      marks:
        - {x: 0, y: theta_0, label: theta_0, open: true, lines: false}
        - {x: t_1, y: theta_o + Delta_theta_1, lines: false}
        - {x: t_2, y: theta_o + Delta_theta_2, lines: false}
        - {x: t_3, y: theta_o + Delta_theta_3, lines: false}
        - {x: t_4, y: theta_o + Delta_theta_4, lines: false}
        - {x: t_5, y: theta_o + Delta_theta_5, lines: false}
reference:
  - expect: {Delta_theta_1: 17.67 K, Delta_theta_5: 9.85 K, tau: 6.9535 min, theta_0: 82.341 degC}
text:
  sr:
    title: Температура намотаја у тренутку искључења
    statement: >-
      Бакарни намотај трансформатора на температури {{ theta_c }} има отпорност {{ R_c }}, па отпорности $R$ одговара
      температура {{ theta }}. После огледа загревања трансформатор је искључен и отпорност је мерена док се намотај
      хладио (табела {{ table.readings }}). Температура уља је за то време стална, {{ theta_o }}, а пораст температуре
      намотаја у односу на уље експоненцијално опада.
    parts:
      a: Израчунати пораст температуре {{ Delta_theta_i.symbol }} при сваком очитавању.
      b: >-
        Методом најмањих квадрата, примењеном на логаритам пораста, одредити временску константу {{ tau.symbol }} и
        температуру намотаја {{ theta_0.symbol }} у тренутку искључења.
    steps:
      excess: "Намотај је сам себи отпорнички термометар; од његове температуре одузима се температура уља:"
      line: "Логаритам експоненцијално опадајућег пораста је линеарна функција времена:"
      shutdown: "Одсечак праве је логаритам пораста у тренутку искључења, када отпорност још није могла да се мери:"
    captions:
      readings: Отпорност намотаја после искључења
      cooling: Очитавања и крива хлађења екстраполирана до тренутка искључења
    labels:
      t: Време
      R: Отпорност
      time: Време
      temperature: Температура
    mistakes:
      first_reading: уместо екстраполиране вредности узето је прво очитавање
    subscripts: {c: hl, o: u}
  pl:
    title: Temperatura uzwojenia w chwili wyłączenia
    statement: >-
      Miedziane uzwojenie transformatora ma w temperaturze {{ theta_c }} rezystancję {{ R_c }}, więc rezystancji $R$
      odpowiada temperatura {{ theta }}. Po próbie nagrzewania transformator wyłączono i mierzono rezystancję stygnącego
      uzwojenia (tabela {{ table.readings }}). Temperatura oleju jest w tym czasie stała, {{ theta_o }}, a przyrost
      temperatury uzwojenia ponad nią maleje wykładniczo.
    parts:
      a: Obliczyć przyrost temperatury {{ Delta_theta_i.symbol }} dla każdego odczytu.
      b: >-
        Stosując metodę najmniejszych kwadratów do logarytmu przyrostu, wyznaczyć stałą czasową {{ tau.symbol }} i
        temperaturę uzwojenia {{ theta_0.symbol }} w chwili wyłączenia.
    steps:
      excess: "Uzwojenie samo jest termometrem rezystancyjnym; od jego temperatury odejmujemy temperaturę oleju:"
      line: "Logarytm przyrostu malejącego wykładniczo jest liniową funkcją czasu:"
      shutdown: >-
        Wyraz wolny jest logarytmem przyrostu w chwili wyłączenia, gdy rezystancji nie dało się jeszcze zmierzyć:
    captions:
      readings: Rezystancja uzwojenia po wyłączeniu
      cooling: Odczyty i krzywa stygnięcia ekstrapolowana do chwili wyłączenia
    labels:
      t: Czas
      R: Rezystancja
      time: Czas
      temperature: Temperatura
    mistakes:
      first_reading: zamiast wartości ekstrapolowanej przyjęto pierwszy odczyt
    subscripts: {c: z, o: ol}
  cs:
    title: Teplota vinutí v okamžiku vypnutí
    statement: >-
      Měděné vinutí transformátoru má při teplotě {{ theta_c }} odpor {{ R_c }}, takže odporu $R$ odpovídá teplota
      {{ theta }}. Po oteplovací zkoušce byl transformátor vypnut a měřil se odpor chladnoucího vinutí (tabulka
      {{ table.readings }}). Teplota oleje je přitom stálá, {{ theta_o }}, a oteplení vinutí nad olej exponenciálně
      klesá.
    parts:
      a: Vypočtěte oteplení {{ Delta_theta_i.symbol }} pro každý odečet.
      b: >-
        Metodou nejmenších čtverců, použitou na logaritmus oteplení, určete časovou konstantu {{ tau.symbol }} a teplotu
        vinutí {{ theta_0.symbol }} v okamžiku vypnutí.
    steps:
      excess: "Vinutí je samo odporovým teploměrem; od jeho teploty odečteme teplotu oleje:"
      line: "Logaritmus exponenciálně klesajícího oteplení je lineární funkcí času:"
      shutdown: "Absolutní člen je logaritmem oteplení v okamžiku vypnutí, kdy odpor ještě nebylo možné měřit:"
    captions:
      readings: Odpor vinutí po vypnutí
      cooling: Odečty a ochlazovací křivka extrapolovaná k okamžiku vypnutí
    labels:
      t: Čas
      R: Odpor
      time: Čas
      temperature: Teplota
    mistakes:
      first_reading: místo extrapolované hodnoty je použit první odečet
    subscripts: {c: st, o: ol}
  ru:
    title: Температура обмотки в момент отключения
    statement: >-
      Медная обмотка трансформатора при температуре {{ theta_c }} имеет сопротивление {{ R_c }}, так что сопротивлению
      $R$ соответствует температура {{ theta }}. После испытания на нагрев трансформатор отключили и измеряли
      сопротивление остывающей обмотки (таблица {{ table.readings }}). Температура масла в это время постоянна,
      {{ theta_o }}, а превышение температуры обмотки над ней убывает по экспоненте.
    parts:
      a: Вычислить превышение температуры {{ Delta_theta_i.symbol }} для каждого отсчёта.
      b: >-
        Применив метод наименьших квадратов к логарифму превышения, найти постоянную времени {{ tau.symbol }} и
        температуру обмотки {{ theta_0.symbol }} в момент отключения.
    steps:
      excess: "Обмотка сама служит термометром сопротивления; из её температуры вычитаем температуру масла:"
      line: "Логарифм превышения, убывающего по экспоненте, линейно зависит от времени:"
      shutdown: >-
        Свободный член равен логарифму превышения в момент отключения, когда измерить сопротивление ещё нельзя:
    captions:
      readings: Сопротивление обмотки после отключения
      cooling: Отсчёты и кривая остывания, экстраполированная к моменту отключения
    labels:
      t: Время
      R: Сопротивление
      time: Время
      temperature: Температура
    mistakes:
      first_reading: вместо экстраполированного значения взят первый отсчёт
    subscripts: {c: хол, o: м}
    symbols: {theta: t}
  en:
    title: Winding temperature at shutdown
    statement: >-
      The copper winding of a transformer has the resistance {{ R_c }} at {{ theta_c }}, so that a resistance $R$ means
      the temperature {{ theta }}. After a heat run the transformer is switched off, and the resistance is read while
      the winding cools (table {{ table.readings }}). Meanwhile the oil stays at {{ theta_o }}, and the rise of the
      winding above the oil decays exponentially.
    parts:
      a: Find the temperature rise {{ Delta_theta_i.symbol }} at each reading.
      b: >-
        Fit the logarithm of the rise by least squares, to find the time constant {{ tau.symbol }} and the temperature
        {{ theta_0.symbol }} of the winding at shutdown.
    steps:
      excess: >-
        The winding is its own resistance thermometer; we subtract the temperature of the oil from what it shows:
      line: "The logarithm of a rise that decays exponentially is linear in time:"
      shutdown: "The intercept is the logarithm of the rise at shutdown, when the resistance could not yet be measured:"
    captions:
      readings: Resistance of the winding after shutdown
      cooling: The readings, and the cooling curve extrapolated to shutdown
    labels:
      t: Time
      R: Resistance
      time: Time
      temperature: Temperature
    mistakes:
      first_reading: the first reading is taken instead of the extrapolated value
