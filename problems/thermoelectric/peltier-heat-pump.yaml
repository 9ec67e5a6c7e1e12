# Material properties as empirical functions in stated units.
format: 1
given:
  N: {value: 126, choose: [126, 161, 199]}
  G: {value: 1.5 mm, range: [1, 2], step: 0.1}
  U: {value: 15 V, range: [10, 18], step: 1}
  theta_h: {value: 62 degC, range: [40, 66], step: 2}
  theta_c: {value: 11 degC, range: [5, 17], step: 2}
functions:
  a(T):
    formula: 2*(22224 + 930.6*T - 0.9905*T^2)*1e-9
    units: {a: V/K, T: K}
  rho(T):
    formula: (5112 + 163.4*T + 0.6279*T^2)*1e-8
    units: {rho: ohm*cm, T: K}
  lambda(T):
    formula: (62605 - 277.7*T + 0.4131*T^2)*1e-6
    units: {lambda: W/(cm*K), T: K}
unknown:
  theta_m: degC
  R: ohm
  K: W/K
  E_h: V
  E_c: V
  I: A
  P_cold: W
  P_hot: W
laws:
  average: theta_m = (theta_h + theta_c)/2
  resistance: R = 2*N*rho(theta_m)/G
  conductance: K = 2*N*lambda(theta_m)*G
  hot_emf: E_h = N*a(theta_h)*theta_h
  cold_emf: E_c = N*a(theta_c)*theta_c
  circuit: U = E_h - E_c + R*I
  cold_side: P_cold = E_c*I - R*I^2/2 - K*(theta_h - theta_c)
  hot_side: P_hot = E_h*I + R*I^2/2 - K*(theta_h - theta_c)
find: [P_cold, P_hot]
require:
  - P_cold > 8 W
  - R*I < E_c
points: {R: 1, K: 1, E_h: 1, E_c: 1, I: 2, P_cold: 3, P_hot: 3}
mistakes:
  no_emf: {circuit: U = R*I}
reference:
  - expect: {I: 5.6372 A, P_hot: 105.77 W, P_cold: 21.208 W}
text:
  sr:
    title: Пелтијеов модул као топлотна пумпа
    statement: >-
      Број термопарова Пелтијеовог модула је {{ N }}, а однос пресека и дужине сваког стубића {{ G }}. Модул ради као
      топлотна пумпа при напону {{ U }}; температура топлих спојева је {{ theta_h }}, а хладних {{ theta_c }}. Зебеков
      коефицијент једног пара је {{ a }}. Специфична електрична отпорност стубића је {{ rho }}, а топлотна проводност
      {{ lambda }}; обе узети на средњој температури спојева. Израчунати снагу {{ P_cold.symbol }} која се одузима
      хладној страни и снагу {{ P_hot.symbol }} која се предаје топлој страни.
    steps:
      average: "Карактеристике стубића узимају се на средњој температури спојева:"
      resistance: "Сваки пар има два стубића, а струја пролази редом кроз све:"
      conductance: "За провођење топлоте исти стубићи везани су паралелно:"
      hot_emf: "Пелтијеова електромоторна сила топлих спојева сразмерна је њиховој апсолутној температури:"
      cold_emf: "Слично је и за хладне спојеве:"
      circuit: "Напон напајања савлађује разлику ових електромоторних сила и омски пад напона:"
      cold_side: >-
        Хладни спојеви апсорбују Пелтијеову топлоту, али до њих стижу половина Џулових губитака и топлота која се
        проводи уназад:
      hot_side: >-
        На топлим спојевима ослобађају се Пелтијеова топлота и друга половина Џулових губитака, умањене за топлоту која
        се проводи уназад:
    mistakes:
      no_emf: изостављена је електромоторна сила модула
    subscripts: {h: t, c: h, hot: t, cold: h, m: sr}
  pl:
    title: Moduł Peltiera jako pompa ciepła
    statement: >-
      Liczba termoelementów modułu Peltiera wynosi {{ N }}, a stosunek przekroju do długości każdego słupka {{ G }}.
      Moduł pracuje jako pompa ciepła przy napięciu {{ U }}; spoiny gorące mają temperaturę {{ theta_h }}, a zimne
      {{ theta_c }}. Współczynnik Seebecka jednego termoelementu to {{ a }}. Rezystywność słupków to {{ rho }}, a ich
      przewodność cieplna {{ lambda }}; obie przyjąć dla średniej temperatury spoin. Obliczyć moc {{ P_cold.symbol }}
      odbieraną od strony zimnej i moc {{ P_hot.symbol }} oddawaną stronie gorącej.
    steps:
      average: "Właściwości słupków przyjmujemy dla średniej temperatury spoin:"
      resistance: "Każdy termoelement ma dwa słupki, a prąd płynie przez wszystkie szeregowo:"
      conductance: "Dla przepływu ciepła te same słupki są połączone równolegle:"
      hot_emf: "Napięcie Peltiera spoin gorących jest proporcjonalne do ich temperatury bezwzględnej:"
      cold_emf: "Podobnie dla spoin zimnych:"
      circuit: "Napięcie zasilania musi pokonać różnicę tych napięć oraz spadek na rezystancji:"
      cold_side: >-
        Spoiny zimne pochłaniają ciepło Peltiera, ale dociera do nich połowa ciepła Joule’a oraz ciepło przewodzone z
        powrotem:
      hot_side: >-
        Spoiny gorące oddają ciepło Peltiera i drugą połowę ciepła Joule’a, pomniejszone o ciepło przewodzone z
        powrotem:
    mistakes:
      no_emf: pominięto napięcie termoelektryczne modułu
    subscripts: {h: g, c: z, hot: g, cold: z, m: śr}
  cs:
    title: Peltierův modul jako tepelné čerpadlo
    statement: >-
      Počet článků Peltierova modulu je {{ N }} a poměr průřezu k délce každého sloupku {{ G }}. Modul pracuje jako
      tepelné čerpadlo při napětí {{ U }}; teplé spoje mají teplotu {{ theta_h }} a studené {{ theta_c }}. Seebeckův
      koeficient jednoho článku je {{ a }}. Sloupky mají rezistivitu {{ rho }} a tepelnou vodivost {{ lambda }}; obě
      uvažujte při střední teplotě spojů. Určete výkon {{ P_cold.symbol }} odebíraný studené straně a výkon
      {{ P_hot.symbol }} dodávaný teplé straně.
    steps:
      average: "Vlastnosti sloupků bereme při střední teplotě spojů:"
      resistance: "Každý článek má dva sloupky a proud prochází všemi v sérii:"
      conductance: "Pro vedení tepla jsou tytéž sloupky zapojeny paralelně:"
      hot_emf: "Peltierovo napětí teplých spojů je úměrné jejich absolutní teplotě:"
      cold_emf: "Obdobně pro studené spoje:"
      circuit: "Napájecí napětí musí překonat rozdíl těchto napětí i úbytek na odporu:"
      cold_side: >-
        Studené spoje pohlcují Peltierovo teplo, ale přichází k nim polovina Jouleova tepla a teplo vedené zpět:
      hot_side: "Teplé spoje uvolňují Peltierovo teplo a druhou polovinu Jouleova tepla, zmenšené o teplo vedené zpět:"
    mistakes:
      no_emf: je vynecháno termoelektrické napětí modulu
    subscripts: {h: t, c: s, hot: t, cold: s, m: stř}
  ru:
    title: Модуль Пельтье как тепловой насос
    statement: >-
      Число термопар модуля Пельтье равно {{ N }}, отношение сечения каждой ветви к её длине {{ G }}. Модуль работает
      как тепловой насос при напряжении {{ U }}; температура горячих спаев {{ theta_h }}, холодных {{ theta_c }}.
      Коэффициент термо-ЭДС одной пары {{ a }}. Удельное сопротивление ветвей {{ rho }}, их теплопроводность
      {{ lambda }}; обе величины взять при средней температуре спаев. Найти тепловой поток {{ P_cold.symbol }},
      отбираемый от холодной стороны, и поток {{ P_hot.symbol }}, отдаваемый горячей стороне.
    steps:
      average: "Свойства ветвей берём при средней температуре спаев:"
      resistance: "В каждой паре две ветви, и ток проходит через все ветви последовательно:"
      conductance: "Для теплового потока те же ветви включены параллельно:"
      hot_emf: "ЭДС Пельтье горячих спаев пропорциональна их абсолютной температуре:"
      cold_emf: "Аналогично для холодных спаев:"
      circuit: "Напряжение питания уравновешивает разность этих ЭДС и падение напряжения на сопротивлении:"
      cold_side: >-
        Холодные спаи поглощают теплоту Пельтье, но к ним приходят половина джоулевой теплоты и обратный поток
        теплопроводности:
      hot_side: "Горячие спаи отдают теплоту Пельтье и вторую половину джоулевой теплоты за вычетом обратного потока:"
    mistakes:
      no_emf: не учтена термо-ЭДС модуля
    subscripts: {h: г, c: х, hot: г, cold: х, m: ср}
  en:
    title: A Peltier module as a heat pump
    statement: >-
      In a Peltier module the number of couples is {{ N }}, and each leg has the ratio of cross-section to length
      {{ G }}. The module runs as a heat pump at the voltage {{ U }}, with its hot junctions at {{ theta_h }} and its
      cold ones at {{ theta_c }}. The Seebeck coefficient of a couple is {{ a }}. The legs have the resistivity
      {{ rho }} and the thermal conductivity {{ lambda }}; take both at the mean junction temperature. Find the heat
      flow {{ P_cold.symbol }} taken from the cold side and the heat flow {{ P_hot.symbol }} delivered to the hot side.
    steps:
      average: "The properties of the legs are taken at the mean temperature of the junctions:"
      resistance: "Each couple has two legs, and the current passes through all of them in series:"
      conductance: "For heat the same legs lie in parallel:"
      hot_emf: "The Peltier voltage of the hot junctions is proportional to their absolute temperature:"
      cold_emf: "Likewise for the cold junctions:"
      circuit: "The supply must overcome the difference of these voltages and the ohmic drop:"
      cold_side: >-
        The cold junctions absorb Peltier heat, but receive half of the Joule heat and the heat conducted back:
      hot_side: >-
        The hot junctions release Peltier heat and the other half of the Joule heat, less what is conducted back:
    mistakes:
      no_emf: the module's thermoelectric voltage is left out
