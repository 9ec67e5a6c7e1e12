# Temperatures in °C, and their differences in K.
format: 1
given:
  theta_h1: {value: 130 degC, range: [110, 150], step: 5}
  theta_h2: {value: 65 degC, range: [60, 80], step: 5}
  theta_c1: {value: 10 degC, range: [5, 20], step: 5}
  theta_c2: {value: 50 degC, range: [35, 55], step: 5}
  F: {value: 15 m^2, range: [10, 20], step: 1}
  Q: {value: 125 kW, range: [100, 200], step: 25}
unknown:
  dT_1: K
  dT_2: K
  dT_log: K
  k: W/(m^2*K)
laws:
  inlet: dT_1 = theta_h1 - theta_c1
  outlet: dT_2 = theta_h2 - theta_c2
  log_mean: dT_log = (dT_1 - dT_2)/ln(dT_1/dT_2)
  transfer: Q = k*F*dT_log
find: [k]
require:
  - dT_2 >= 10 K
points: {dT_1: 1, dT_2: 1, dT_log: 2, k: 2}
mistakes:
  plain_mean: {log_mean: dT_log = (dT_1 + dT_2)/2}
  counterflow: {inlet: dT_1 = theta_h1 - theta_c2, outlet: dT_2 = theta_h2 - theta_c1}
reference:
  - expect: {dT_log: 50.494 K, k: 165.04 W/(m^2*K)}
text:
  sr:
    title: Коефицијент проласка топлоте размењивача
    statement: >-
      Размењивач топлоте са истосмерним током, површине {{ F }}, преноси снагу {{ Q }}. Топли флуид се хлади са
      {{ theta_h1 }} на {{ theta_h2 }}, а хладни се загрева са {{ theta_c1 }} на {{ theta_c2 }}. Израчунати коефицијент
      проласка топлоте {{ k.symbol }}.
    steps:
      inlet: "При истосмерном току оба флуида улазе на истом крају, где је разлика температура највећа:"
      outlet: "На другом крају она је најмања:"
      log_mean: "Дуж површи разлика опада експоненцијално, па је њена средња вредност логаритамска:"
      transfer: "Снага је сразмерна површини и овој средњој разлици температура:"
    mistakes:
      plain_mean: узета је аритметичка средина
      counterflow: разлике су узете као за супротносмерни ток
    subscripts: {h: t, c: h, log: ln}
    symbols: {Q: P, F: S, dT_1: '\Delta\vartheta_{1}', dT_2: '\Delta\vartheta_{2}', dT_log: '\Delta\vartheta_{log}'}
  pl:
    title: Współczynnik przenikania ciepła wymiennika
    statement: >-
      Wymiennik współprądowy o powierzchni {{ F }} przekazuje strumień ciepła {{ Q }}. Czynnik gorący ochładza się od
      {{ theta_h1 }} do {{ theta_h2 }}, a zimny ogrzewa się od {{ theta_c1 }} do {{ theta_c2 }}. Obliczyć współczynnik
      przenikania ciepła {{ k.symbol }}.
    steps:
      inlet: "We współprądzie oba czynniki wpływają z tej samej strony, gdzie różnica temperatur jest największa:"
      outlet: "Na drugim końcu jest ona najmniejsza:"
      log_mean: "Wzdłuż powierzchni różnica maleje wykładniczo, więc jej średnią jest średnia logarytmiczna:"
      transfer: "Strumień ciepła jest proporcjonalny do powierzchni i do tej średniej różnicy:"
    mistakes:
      plain_mean: przyjęto średnią arytmetyczną
      counterflow: różnice przyjęto jak dla przeciwprądu
    subscripts: {h: g, c: z}
    symbols:
      Q: '\dot{Q}'
      F: A
      dT_1: '\Delta\vartheta_{1}'
      dT_2: '\Delta\vartheta_{2}'
      dT_log: '\Delta\vartheta_{log}'
  cs:
    title: Součinitel prostupu tepla výměníku
    statement: >-
      Souproudý výměník s teplosměnnou plochou {{ F }} přenáší výkon {{ Q }}. Teplá látka se ochlazuje z {{ theta_h1 }}
      na {{ theta_h2 }} a studená se ohřívá z {{ theta_c1 }} na {{ theta_c2 }}. Určete součinitel prostupu tepla
      {{ k.symbol }}.
    steps:
      inlet: "V souproudu vstupují obě látky na stejném konci, kde je teplotní rozdíl největší:"
      outlet: "Na opačném konci je nejmenší:"
      log_mean: "Podél plochy klesá rozdíl exponenciálně, použijeme proto střední logaritmický teplotní rozdíl:"
      transfer: "Výkon je úměrný ploše a tomuto střednímu rozdílu:"
    mistakes:
      plain_mean: je použit aritmetický průměr
      counterflow: rozdíly jsou vzaty jako pro protiproud
    subscripts: {h: t, c: s, log: ln}
    symbols:
      Q: '\dot{Q}'
      F: S
      dT_1: '\Delta\vartheta_{1}'
      dT_2: '\Delta\vartheta_{2}'
      dT_log: '\Delta\vartheta_{log}'
  ru:
    title: Коэффициент теплопередачи теплообменника
    statement: >-
      Прямоточный теплообменник с площадью поверхности {{ F }} передаёт тепловой поток {{ Q }}. Горячий теплоноситель
      охлаждается от {{ theta_h1 }} до {{ theta_h2 }}, а холодный нагревается от {{ theta_c1 }} до {{ theta_c2 }}. Найти
      коэффициент теплопередачи {{ k.symbol }}.
    steps:
      inlet: "При прямотоке оба теплоносителя входят с одной стороны, где температурный напор наибольший:"
      outlet: "На другом конце он наименьший:"
      log_mean: "Вдоль поверхности напор убывает по экспоненте, поэтому берём среднелогарифмический напор:"
      transfer: "По уравнению теплопередачи тепловой поток пропорционален площади поверхности и среднему напору:"
    mistakes:
      plain_mean: взят среднеарифметический напор
      counterflow: напоры взяты как для противотока
    symbols:
      theta_h1: 't''_{\text{г}}'
      theta_h2: 't''''_{\text{г}}'
      theta_c1: 't''_{\text{х}}'
      theta_c2: 't''''_{\text{х}}'
      dT_1: '\Delta t_{\text{б}}'
      dT_2: '\Delta t_{\text{м}}'
      dT_log: '\Delta t_{\text{лог}}'
  en:
    title: Overall coefficient of a heat exchanger
    statement: >-
      A parallel-flow heat exchanger of surface area {{ F }} transfers heat at the rate {{ Q }}. The hot fluid cools
      from {{ theta_h1 }} to {{ theta_h2 }}, and the cold one warms from {{ theta_c1 }} to {{ theta_c2 }}. Find the
      overall heat transfer coefficient {{ k.symbol }}.
    steps:
      inlet: "In parallel flow both fluids enter at the same end, where their temperature difference is largest:"
      outlet: "At the other end it is smallest:"
      log_mean: "Along the surface the difference falls exponentially, so its mean is the logarithmic one:"
      transfer: "The heat transfer rate is proportional to the surface area and to this mean difference:"
    mistakes:
      plain_mean: the arithmetic mean is taken
      counterflow: the differences are those of counterflow
    symbols:
      Q: '\dot{Q}'
      F: A
      dT_1: '\Delta\vartheta_{1}'
      dT_2: '\Delta\vartheta_{2}'
      dT_log: '\Delta\vartheta_{log}'
