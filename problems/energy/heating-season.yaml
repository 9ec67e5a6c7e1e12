# The outside temperature is a function that nobody knows. Only its mean is given, and that is enough.
format: 1
given:
  U: {value: 0.5 W/(m^2*K), range: [0.2, 0.8], step: 0.05}
  S: {value: 300 m^2, range: [200, 450], step: 25}
  theta_in: {value: 20 degC, range: [19, 22], step: 1}
  theta_out: {value: 5 degC, range: [2, 6], step: 0.5, symbol: '\bar{\vartheta}_{e}'}
  t: {value: 200 day, range: [180, 240], step: 10}
variable:
  tau: s
  theta_e: {unit: degC, of: tau}
unknown:
  P: {unit: W, of: tau}
  Q: {unit: GJ, answer: formula}
laws:
  loss: P = U*S*(theta_in - theta_e)
  heat: Q = integral(P, tau, 0, t)
  average: theta_out = mean(theta_e, tau, 0, t)
find: [Q]
points: {law.loss: 1, law.heat: 1, law.average: 1, Q: 3}
mistakes:
  hours: {heat: 'Q = integral(P, tau, 0, t)/24'}
reference:
  - expect: {Q: 38.88 GJ}
text:
  sr:
    title: Топлота за грејну сезону
    statement: >-
      Омотач куће има површину {{ S }} и коефицијент проласка топлоте {{ U }}. Унутрашња температура одржава се на
      {{ theta_in }}. Спољашња температура {{ theta_e.symbol }} мења се са временом {{ tau.symbol }}; њена средња
      вредност током грејне сезоне трајања {{ t }} је {{ theta_out }}. Извести израз за топлоту {{ Q.symbol }} која
      током сезоне прође кроз омотач и израчунати је.
    steps:
      loss: "У сваком тренутку снага губитака сразмерна је разлици температура:"
      heat: "Топлота је интеграл снаге губитака по времену; током сезоне мења се само спољашња температура:"
      average: "Преостали интеграл познат је из дефиниције средње температуре:"
    subscripts: {in: u}
    mistakes:
      hours: при претварању дана у секунде изостављен је чинилац 24
    units: {day: дана}
    symbols: {theta_e: '\vartheta_{s}', theta_out: '\bar{\vartheta}_{s}'}
  pl:
    title: Ciepło na sezon grzewczy
    statement: >-
      Przegrody zewnętrzne domu mają pole {{ S }} i współczynnik przenikania ciepła {{ U }}. Wewnątrz utrzymywana jest
      temperatura {{ theta_in }}. Temperatura zewnętrzna {{ theta_e.symbol }} zmienia się w czasie {{ tau.symbol }};
      jej średnia w sezonie grzewczym o długości {{ t }} wynosi {{ theta_out }}. Wyprowadzić wzór na ciepło
      {{ Q.symbol }} przenikające przez przegrody w ciągu sezonu i obliczyć je.
    steps:
      loss: "W każdej chwili strumień ciepła jest proporcjonalny do różnicy temperatur:"
      heat: >-
        Ciepło jest całką strumienia ciepła względem czasu; w ciągu sezonu zmienia się tylko temperatura zewnętrzna:
      average: "Pozostałą całkę znamy z definicji temperatury średniej:"
    subscripts: {in: w}
    mistakes:
      hours: przy przeliczaniu dni na sekundy pominięto czynnik 24
    units: {day: dni}
    symbols: {theta_e: '\vartheta_{z}', theta_out: '\bar{\vartheta}_{z}'}
  cs:
    title: Teplo za otopné období
    statement: >-
      Obálka domu má plochu {{ S }} a součinitel prostupu tepla {{ U }}. Uvnitř se udržuje teplota {{ theta_in }}.
      Venkovní teplota {{ theta_e.symbol }} se mění s časem {{ tau.symbol }}; její střední hodnota za otopné období
      délky {{ t }} je {{ theta_out }}. Odvoďte vztah pro teplo {{ Q.symbol }}, které obálkou za toto období projde, a
      vypočtěte je.
    steps:
      loss: "V každém okamžiku je tepelný tok úměrný rozdílu teplot:"
      heat: "Teplo je časovým integrálem tepelného toku; během období se mění jen venkovní teplota:"
      average: "Zbývající integrál známe z definice střední teploty:"
    subscripts: {in: i}
    mistakes:
      hours: při převodu dní na sekundy je vynechán činitel 24
    units: {day: dní}
    symbols: {P: '\dot{Q}'}
  ru:
    title: Теплота за отопительный период
    statement: >-
      Ограждающие конструкции дома имеют площадь {{ S }} и коэффициент теплопередачи {{ U }}. Внутри поддерживается
      температура {{ theta_in }}. Наружная температура {{ theta_e.symbol }} меняется со временем {{ tau.symbol }}; её
      среднее значение за отопительный период продолжительностью {{ t }} равно {{ theta_out }}. Вывести формулу для
      количества теплоты {{ Q.symbol }}, проходящего через ограждения за этот период, и вычислить его.
    steps:
      loss: "В каждый момент тепловой поток пропорционален разности температур:"
      heat: >-
        Количество теплоты равно интегралу теплового потока по времени; в течение периода меняется только наружная
        температура:
      average: "Оставшийся интеграл известен из определения средней температуры:"
    mistakes:
      hours: при переводе суток в секунды пропущен множитель 24
    symbols:
      theta_in: 't_{\text{в}}'
      theta_e: 't_{\text{н}}'
      theta_out: '\bar{t}_{\text{н}}'
      t: '\tau_{\text{от}}'
      U: k
      S: F
      P: '\Phi'
  en:
    title: Heat for a season
    statement: >-
      The envelope of a house has the area {{ S }} and the overall heat transfer coefficient {{ U }}. The inside is
      kept at {{ theta_in }}. The outside temperature {{ theta_e.symbol }} varies with the time {{ tau.symbol }}; over
      a heating season of length {{ t }} its mean is {{ theta_out }}. Derive an expression for the heat {{ Q.symbol }}
      that passes through the envelope during the season, and evaluate it.
    steps:
      loss: "At each moment the heat flow is proportional to the difference of the temperatures:"
      heat: >-
        The heat is the integral of the heat flow over time; during the season only the outside temperature varies:
      average: "The remaining integral is known from the definition of the mean temperature:"
    mistakes:
      hours: the factor 24 is left out in converting days to seconds
    units: {day: days}
