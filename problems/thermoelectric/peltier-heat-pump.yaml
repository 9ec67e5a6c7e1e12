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
figures:
  network:
    in: key
    after: cold_side
    network:
      - {arrow: right, label: P_cold}
      - node: theta_c
      - {resistor: '$1/(2{{ K.symbol }})$', to: right 1.5, name: middle}
      - {resistor: '$1/(2{{ K.symbol }})$', to: right 1.5}
      - node: theta_h
      - {arrow: right, label: P_hot}
      - {from: theta_c, heat_source: '${{ E_c.symbol }}\,{{ I.symbol }}$', to: down}
      - wire: right 1.5
      - ground:
      - {wire: right 1.5}
      - {heat_source: '${{ E_h.symbol }}\,{{ I.symbol }}$', to: theta_h}
      - {from: 2.5 -1, heat_source: '${{ R.symbol }}\,{{ I.symbol }}^2$', to: middle}
reference:
  - expect: {I: 5.6372 A, P_hot: 105.77 W, P_cold: 21.208 W}
text:
  sr:
    title: Пелтијеов модул као топлотна пумпа
    statement: >-
      Број термопарова Пелтијеовог модула је {{ N }}, а однос пресека и дужине сваког стубића {{ G }}. Модул ради као
      топлотна пумпа при напону {{ U }}; температура топлих спојева је {{ theta_h }}, а хладних {{ theta_c }}. Зебеков
      коефицијент једног пара је {{ a }}. Специфична електрична отпорност стубића је {{ rho }}, а топлотна проводност
      {{ lambda }}; обе узети на средњој температури спојева. Користити упрошћени модел: Пелтијеова електромоторна сила
      спојева на апсолутној температури $T$ је $N\,a(T)\,T$, електромоторна сила модула је разлика тих вредности за
      топле и хладне спојеве, а на сваку страну одлази половина Џулових губитака. Израчунати снагу {{ P_cold.symbol }}
      која се одузима хладној страни и снагу {{ P_hot.symbol }} која се предаје топлој страни.
    steps:
      average: "Карактеристике стубића узимају се на средњој температури спојева:"
      resistance: "Електрична отпорност модула {{ R.symbol }} је редна веза свих стубића, по два у сваком пару:"
      conductance: >-
        За провођење топлоте исти стубићи везани су паралелно, па је топлотна проводност целог модула {{ K.symbol }}:
      hot_emf: "У Пелтијеову електромоторну силу топлих спојева улази њихова апсолутна температура:"
      cold_emf: "За хладне спојеве Пелтијеова електромоторна сила је:"
      circuit: >-
        Напон напајања савлађује разлику Пелтијеових електромоторних сила и пад напона који ствара струја
        {{ I.symbol }}:
      cold_side: >-
        Хладни спојеви апсорбују Пелтијеову топлоту, али до њих стижу половина Џулових губитака и топлота која се
        проводи уназад (слика {{ figure.network }}):
      hot_side: >-
        На топлим спојевима ослобађају се Пелтијеова топлота и друга половина Џулових губитака, умањене за топлоту која
        се проводи уназад:
    captions:
      network: Топлотна шема модула
    mistakes:
      no_emf: изостављена је електромоторна сила модула
    subscripts: {h: t, c: h, hot: t, cold: h, m: sr}
    symbols: {K: '\Lambda'}
  pl:
    title: Moduł Peltiera jako pompa ciepła
    statement: >-
      Liczba termoelementów modułu Peltiera wynosi {{ N }}, a stosunek przekroju do długości każdego słupka {{ G }}.
      Moduł pracuje jako pompa ciepła przy napięciu {{ U }}; spoiny gorące mają temperaturę {{ theta_h }}, a zimne
      {{ theta_c }}. Współczynnik Seebecka jednego termoelementu to {{ a }}. Rezystywność słupków to {{ rho }}, a ich
      przewodność cieplna {{ lambda }}; obie przyjąć dla średniej temperatury spoin. Przyjąć model uproszczony: napięcie
      Peltiera spoin o temperaturze bezwzględnej $T$ wynosi $N\,a(T)\,T$, siła elektromotoryczna modułu jest różnicą
      tych napięć dla spoin gorących i zimnych, a na każdą stronę przypada połowa ciepła Joule’a. Obliczyć moc
      {{ P_cold.symbol }} odbieraną od strony zimnej i moc {{ P_hot.symbol }} oddawaną stronie gorącej.
    steps:
      average: "Właściwości słupków przyjmujemy dla średniej temperatury spoin:"
      resistance: >-
        Rezystancja modułu {{ R.symbol }} to szeregowe połączenie wszystkich słupków, po dwa w każdym termoelemencie:
      conductance: >-
        Dla przepływu ciepła te same słupki są połączone równolegle, co daje konduktancję cieplną modułu {{ K.symbol }}:
      hot_emf: "Do napięcia Peltiera spoin gorących wchodzi ich temperatura bezwzględna:"
      cold_emf: "Napięcie Peltiera spoin zimnych wynosi:"
      circuit: >-
        Napięcie zasilania równoważy różnicę napięć Peltiera oraz spadek napięcia wywołany prądem {{ I.symbol }}:
      cold_side: >-
        Spoiny zimne pochłaniają ciepło Peltiera, ale dociera do nich połowa ciepła Joule’a oraz ciepło przewodzone z
        powrotem (rys. {{ figure.network }}):
      hot_side: >-
        Spoiny gorące oddają ciepło Peltiera i drugą połowę ciepła Joule’a, pomniejszone o ciepło przewodzone z
        powrotem:
    captions:
      network: Schemat cieplny modułu
    mistakes:
      no_emf: pominięto napięcie termoelektryczne modułu
    subscripts: {h: g, c: z, hot: g, cold: z, m: śr}
    symbols: {K: '\Lambda'}
  cs:
    title: Peltierův modul jako tepelné čerpadlo
    statement: >-
      Počet článků Peltierova modulu je {{ N }} a poměr průřezu k délce každého sloupku {{ G }}. Modul pracuje jako
      tepelné čerpadlo při napětí {{ U }}; teplé spoje mají teplotu {{ theta_h }} a studené {{ theta_c }}. Seebeckův
      koeficient jednoho článku je {{ a }}. Sloupky mají rezistivitu {{ rho }} a tepelnou vodivost {{ lambda }}; obě
      uvažujte při střední teplotě spojů. Použijte zjednodušený model: Peltierovo napětí spojů o absolutní teplotě $T$
      je $N\,a(T)\,T$, elektromotorické napětí modulu je rozdílem těchto napětí teplých a studených spojů a na každou
      stranu připadá polovina Jouleova tepla. Určete výkon {{ P_cold.symbol }} odebíraný studené straně a výkon
      {{ P_hot.symbol }} dodávaný teplé straně.
    steps:
      average: "Vlastnosti sloupků bereme při střední teplotě spojů:"
      resistance: "Elektrický odpor modulu {{ R.symbol }} tvoří všechny sloupky v sérii, po dvou v každém článku:"
      conductance: >-
        Pro vedení tepla jsou tytéž sloupky zapojeny paralelně, což dává tepelnou vodivost celého modulu {{ K.symbol }}:
      hot_emf: "V Peltierově napětí teplých spojů vystupuje jejich absolutní teplota:"
      cold_emf: "Peltierovo napětí studených spojů je:"
      circuit: "Napájecí napětí překonává rozdíl Peltierových napětí i úbytek vyvolaný proudem {{ I.symbol }}:"
      cold_side: >-
        Studené spoje pohlcují Peltierovo teplo, ale přichází k nim polovina Jouleova tepla a teplo vedené zpět (obr.
        {{ figure.network }}):
      hot_side: "Teplé spoje uvolňují Peltierovo teplo a druhou polovinu Jouleova tepla, zmenšené o teplo vedené zpět:"
    captions:
      network: Tepelné schéma modulu
    mistakes:
      no_emf: je vynecháno termoelektrické napětí modulu
    subscripts: {h: t, c: s, hot: t, cold: s, m: stř}
    symbols: {K: '\Lambda'}
  ru:
    title: Модуль Пельтье как тепловой насос
    statement: >-
      Число термопар модуля Пельтье равно {{ N }}, отношение сечения каждой ветви к её длине {{ G }}. Модуль работает
      как тепловой насос при напряжении {{ U }}; температура горячих спаев {{ theta_h }}, холодных {{ theta_c }}.
      Коэффициент термо-ЭДС одной пары {{ a }}. Удельное сопротивление ветвей {{ rho }}, их теплопроводность
      {{ lambda }}; обе величины взять при средней температуре спаев. Использовать упрощённую модель: ЭДС Пельтье спаев
      с абсолютной температурой $T$ равна $N\,a(T)\,T$, ЭДС модуля равна разности этих величин для горячих и холодных
      спаев, а на каждую сторону приходится половина джоулевой теплоты. Найти тепловой поток {{ P_cold.symbol }},
      отбираемый от холодной стороны, и поток {{ P_hot.symbol }}, отдаваемый горячей стороне.
    steps:
      average: "Свойства ветвей берём при средней температуре спаев:"
      resistance: >-
        Электрическое сопротивление модуля {{ R.symbol }} складывается из сопротивлений всех ветвей, по две в каждой
        паре:
      conductance: >-
        Для теплового потока те же ветви включены параллельно, что даёт тепловую проводимость модуля {{ K.symbol }}:
      hot_emf: "В ЭДС Пельтье горячих спаев входит их абсолютная температура:"
      cold_emf: "ЭДС Пельтье холодных спаев равна:"
      circuit: "Напряжение питания уравновешивает разность ЭДС Пельтье и падение напряжения от тока {{ I.symbol }}:"
      cold_side: >-
        Холодные спаи поглощают теплоту Пельтье, но к ним приходят половина джоулевой теплоты и обратный поток
        теплопроводности (рис. {{ figure.network }}):
      hot_side: "Горячие спаи отдают теплоту Пельтье и вторую половину джоулевой теплоты за вычетом обратного потока:"
    captions:
      network: Тепловая схема модуля
    mistakes:
      no_emf: не учтена термо-ЭДС модуля
    subscripts: {h: г, c: х, hot: г, cold: х, m: ср}
  en:
    title: A Peltier module as a heat pump
    statement: >-
      In a Peltier module the number of couples is {{ N }}, and each leg has the ratio of cross-section to length
      {{ G }}. The module runs as a heat pump at the voltage {{ U }}, with its hot junctions at {{ theta_h }} and its
      cold ones at {{ theta_c }}. The Seebeck coefficient of a couple is {{ a }}. The legs have the resistivity
      {{ rho }} and the thermal conductivity {{ lambda }}; take both at the mean junction temperature. Use the
      simplified model: junctions at the absolute temperature $T$ have the Peltier voltage $N\,a(T)\,T$, the module's
      electromotive force is the difference between those of the hot and the cold junctions, and half of the Joule heat
      goes to each side. Find the heat flow {{ P_cold.symbol }} taken from the cold side and the heat flow
      {{ P_hot.symbol }} delivered to the hot side.
    steps:
      average: "The properties of the legs are taken at the mean temperature of the junctions:"
      resistance: >-
        The electrical resistance {{ R.symbol }} of the module is that of all its legs in series, two to a couple:
      conductance: >-
        For heat the same legs lie in parallel, which gives the module's thermal conductance {{ K.symbol }}:
      hot_emf: "The Peltier voltage of the hot junctions takes their absolute temperature:"
      cold_emf: "The Peltier voltage of the cold junctions is:"
      circuit: >-
        The supply overcomes the difference of the Peltier voltages and the ohmic drop of the current {{ I.symbol }}:
      cold_side: >-
        The cold junctions absorb Peltier heat, but receive half of the Joule heat and the heat conducted back (figure
        {{ figure.network }}):
      hot_side: >-
        The hot junctions release Peltier heat and the other half of the Joule heat, less what is conducted back:
    captions:
      network: Thermal network of the module
    mistakes:
      no_emf: the module's thermoelectric voltage is left out
    subscripts: {hot: h, cold: c}
