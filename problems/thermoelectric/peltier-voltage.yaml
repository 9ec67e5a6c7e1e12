# A nonlinear system in two unknowns. With --set P_cold="30 W" it has no solution, and derive says so.
format: 1
extends: peltier-heat-pump
given:
  N: {value: 126, choose: [126, 161]}
  G: {value: 1.5 mm, range: [1.5, 1.8], step: 0.1}
  A: 28.8 cm^2
  k_p: {value: 0.33 W/(cm^2*K), choose: [0.33, 0.4, 0.5]}
  theta_hot: {value: 35 degC, range: [25, 35], step: 2, symbol: '\vartheta_{2}'}
  theta_cold: {value: 5 degC, range: [5, 11], step: 2, symbol: '\vartheta_{1}'}
  P_cold: {value: 20 W, range: [10, 20], step: 2}
unknown:
  theta_c: degC
  theta_h: {unit: degC, min: 0, max: 150}
  I: {unit: A, min: 0, max: 15, root: smallest}
  U: {unit: V, tolerance: 3 %}
laws:
  cold_contact: P_cold = k_p*A*(theta_cold - theta_c)
  hot_contact: P_hot = k_p*A*(theta_h - theta_hot)
parts:
  a:
    set_up: [cold_contact, cold_emf, average, resistance, conductance, hot_emf, cold_side, hot_side, hot_contact,
      circuit]
  b: {find: [U]}
points:
  law.cold_contact: 1
  law.hot_contact: 1
  law.cold_side: 2
  law.hot_side: 2
  law.circuit: 2
  law.average: 0
  law.resistance: 0
  law.conductance: 0
  law.cold_emf: 0
  law.hot_emf: 0
  U: 2
  R: null
  K: null
  E_h: null
  E_c: null
  I: null
  P_cold: null
  P_hot: null
mistakes:
  no_emf: {circuit: U = R*I}
figures:
  network:
    in: key
    after: cold_side
    network:
      - node: theta_cold
      - {resistor: '$1/({{ k_p.symbol }}\,{{ A.symbol }})$', flow: P_cold}
      - node: theta_c
      - {resistor: '$1/(2{{ K.symbol }})$', to: right 1.5, name: middle}
      - {resistor: '$1/(2{{ K.symbol }})$', to: right 1.5}
      - node: theta_h
      - {resistor: '$1/({{ k_p.symbol }}\,{{ A.symbol }})$', flow: P_hot}
      - node: theta_hot
      - {from: theta_c, heat_source: '${{ E_c.symbol }}\,{{ I.symbol }}$', to: down}
      - wire: right 1.5
      - ground:
      - {wire: right 1.5}
      - {heat_source: '${{ E_h.symbol }}\,{{ I.symbol }}$', to: theta_h}
      - {from: 2.5 -1, heat_source: '${{ R.symbol }}\,{{ I.symbol }}^2$', to: middle}
reference:
  - expect: {I: 4.3992 A, U: 11.105 V, theta_h: 42.245 degC}
text:
  sr:
    title: Напон за задату снагу хлађења
    statement: >-
      Пелтијеов модул треба да одузима телу температуре {{ theta_cold }} снагу {{ P_cold }} и да топлоту предаје телу
      температуре {{ theta_hot }}. Свака његова страна има површину {{ A }}, а коефицијент преноса топлоте између тела и
      спојева је {{ k_p }}. Број термопарова је {{ N }}, а однос пресека и дужине сваког стубића {{ G }}. Зебеков
      коефицијент једног пара је {{ a }}. Специфична електрична отпорност стубића је {{ rho }}, а топлотна проводност
      {{ lambda }}; обе узети на средњој температури спојева. Користити упрошћени модел: Пелтијеова електромоторна сила
      спојева на апсолутној температури $T$ је $N\,a(T)\,T$, електромоторна сила модула је разлика тих вредности за
      топле и хладне спојеве, а на сваку страну одлази половина Џулових губитака.
    parts:
      a: Поставити једначине из којих следи напон напајања модула {{ U.symbol }}.
      b: Решити их итеративно и одредити најнижи напон којим се постиже тражено хлађење.
    approach: >-
      Напон следи из једначине електричног кола, {{ law.circuit }}. Величине у њој одређују биланси снага хладних и
      топлих спојева.
    steps:
      cold_contact: >-
        Да би топлота пролазила кроз контакт, температура хладних спојева {{ theta_c.symbol }} мора бити нижа од
        температуре хлађеног тела:
      hot_contact: >-
        Та снага, {{ P_hot.symbol }}, мора да прође кроз други контакт, па су топли спојеви топлији од тела на које се
        ослањају:
      average: >-
        Карактеристике стубића узимају се на средњој температури спојева, у којој је температура топлих спојева
        {{ theta_h.symbol }} још непозната:
      cold_side: >-
        При струји {{ I.symbol }} хладни спојеви апсорбују Пелтијеову топлоту, али до њих стижу половина Џулових
        губитака и топлота која се проводи уназад (слика {{ figure.network }}):
    roots:
      I: Мања струја даје исто хлађење при нижем напону.
    mistakes:
      no_emf: изостављена је електромоторна сила модула
    symbols: {A: S}
  pl:
    title: Napięcie dla zadanej mocy chłodniczej
    statement: >-
      Moduł Peltiera ma odbierać moc {{ P_cold }} od ciała o temperaturze {{ theta_cold }} i oddawać ciepło ciału o
      temperaturze {{ theta_hot }}. Każda jego strona ma pole {{ A }}, a współczynnik przenikania ciepła między ciałem a
      spoinami wynosi {{ k_p }}. Liczba termoelementów wynosi {{ N }}, a stosunek przekroju do długości każdego słupka
      {{ G }}. Współczynnik Seebecka jednego termoelementu to {{ a }}. Rezystywność słupków to {{ rho }}, a ich
      przewodność cieplna {{ lambda }}; obie przyjąć dla średniej temperatury spoin. Przyjąć model uproszczony: napięcie
      Peltiera spoin o temperaturze bezwzględnej $T$ wynosi $N\,a(T)\,T$, siła elektromotoryczna modułu jest różnicą
      tych napięć dla spoin gorących i zimnych, a na każdą stronę przypada połowa ciepła Joule’a.
    parts:
      a: Ułożyć układ równań, z którego wynika napięcie zasilania modułu {{ U.symbol }}.
      b: Rozwiązać ten układ iteracyjnie i wyznaczyć najniższe napięcie, które zapewnia wymagane chłodzenie.
    approach: >-
      Napięcie wynika z równania obwodu, {{ law.circuit }}. Występujące w nim wielkości wyznaczają bilanse mocy spoin
      zimnych i gorących.
    steps:
      cold_contact: >-
        Aby ciepło przepływało przez styk, temperatura spoin zimnych {{ theta_c.symbol }} musi być niższa od temperatury
        chłodzonego ciała:
      hot_contact: >-
        Ta moc, {{ P_hot.symbol }}, musi przejść przez drugi styk, więc spoiny gorące są cieplejsze od przylegającego
        ciała:
      average: >-
        Właściwości słupków przyjmujemy dla średniej temperatury spoin, przy czym temperatura spoin gorących
        {{ theta_h.symbol }} nie jest jeszcze znana:
      cold_side: >-
        Przy prądzie {{ I.symbol }} spoiny zimne pochłaniają ciepło Peltiera, ale dociera do nich połowa ciepła Joule’a
        oraz ciepło przewodzone z powrotem (rys. {{ figure.network }}):
    roots:
      I: Mniejszy prąd daje to samo chłodzenie przy niższym napięciu.
    mistakes:
      no_emf: pominięto napięcie termoelektryczne modułu
  cs:
    title: Napětí pro požadovaný chladicí výkon
    statement: >-
      Peltierův modul má odebírat výkon {{ P_cold }} tělesu o teplotě {{ theta_cold }} a odvádět teplo do tělesa o
      teplotě {{ theta_hot }}. Každá jeho strana má plochu {{ A }} a součinitel prostupu tepla mezi tělesem a spoji je
      {{ k_p }}. Počet článků je {{ N }} a poměr průřezu k délce každého sloupku {{ G }}. Seebeckův koeficient jednoho
      článku je {{ a }}. Sloupky mají rezistivitu {{ rho }} a tepelnou vodivost {{ lambda }}; obě uvažujte při střední
      teplotě spojů. Použijte zjednodušený model: Peltierovo napětí spojů o absolutní teplotě $T$ je $N\,a(T)\,T$,
      elektromotorické napětí modulu je rozdílem těchto napětí teplých a studených spojů a na každou stranu připadá
      polovina Jouleova tepla.
    parts:
      a: Sestavte soustavu rovnic pro napájecí napětí modulu {{ U.symbol }}.
      b: Soustavu vyřešte iteračně a určete nejnižší napětí, při němž se dosáhne požadovaného chlazení.
    approach: >-
      Napětí plyne z rovnice obvodu, {{ law.circuit }}. Veličiny v ní určují výkonové bilance studených a teplých spojů.
    steps:
      cold_contact: >-
        Aby teplo stykem procházelo, musí být teplota studených spojů {{ theta_c.symbol }} nižší než teplota chlazeného
        tělesa:
      hot_contact: >-
        Tento tok {{ P_hot.symbol }} musí projít druhým stykem, teplé spoje jsou proto teplejší než přilehlé těleso:
      average: >-
        Vlastnosti sloupků bereme při střední teplotě spojů; teplotu teplých spojů {{ theta_h.symbol }} zatím neznáme:
      cold_side: >-
        Při proudu {{ I.symbol }} pohlcují studené spoje Peltierovo teplo, ale přichází k nim polovina Jouleova tepla a
        teplo vedené zpět (obr. {{ figure.network }}):
    roots:
      I: Menší proud dává stejné chlazení při nižším napětí.
    mistakes:
      no_emf: je vynecháno termoelektrické napětí modulu
    symbols: {A: S}
  ru:
    title: Напряжение для заданной холодопроизводительности
    statement: >-
      Модуль Пельтье должен отбирать мощность {{ P_cold }} от тела с температурой {{ theta_cold }} и отдавать теплоту
      телу с температурой {{ theta_hot }}. Площадь каждой его стороны {{ A }}, коэффициент теплопередачи между телом и
      спаями {{ k_p }}. Число термопар равно {{ N }}, отношение сечения каждой ветви к её длине {{ G }}. Коэффициент
      термо-ЭДС одной пары {{ a }}. Удельное сопротивление ветвей {{ rho }}, их теплопроводность {{ lambda }}; обе
      величины взять при средней температуре спаев. Использовать упрощённую модель: ЭДС Пельтье спаев с абсолютной
      температурой $T$ равна $N\,a(T)\,T$, ЭДС модуля равна разности этих величин для горячих и холодных спаев, а на
      каждую сторону приходится половина джоулевой теплоты.
    parts:
      a: Составить систему уравнений для определения напряжения питания модуля {{ U.symbol }}.
      b: >-
        Решить её методом последовательных приближений и найти наименьшее напряжение, обеспечивающее требуемое
        охлаждение.
    approach: >-
      Напряжение следует из уравнения цепи {{ law.circuit }}. Входящие в него величины определяются балансами мощности
      холодных и горячих спаев.
    steps:
      cold_contact: >-
        Чтобы теплота проходила через контакт, температура холодных спаев {{ theta_c.symbol }} должна быть ниже
        температуры охлаждаемого тела:
      hot_contact: >-
        Этот поток {{ P_hot.symbol }} должен пройти через второй контакт, поэтому горячие спаи теплее прилегающего тела:
      average: >-
        Свойства ветвей берём при средней температуре спаев; температура горячих спаев {{ theta_h.symbol }} пока
        неизвестна:
      cold_side: >-
        При токе {{ I.symbol }} холодные спаи поглощают теплоту Пельтье, но к ним приходят половина джоулевой теплоты и
        обратный поток теплопроводности (рис. {{ figure.network }}):
    roots:
      I: Меньший ток даёт то же охлаждение при более низком напряжении.
    mistakes:
      no_emf: не учтена термо-ЭДС модуля
    subscripts: {p: к}
    symbols: {theta_cold: 't_{1}', theta_hot: 't_{2}', A: F}
  en:
    title: Voltage for a required cooling power
    statement: >-
      A Peltier module is to take {{ P_cold }} from a body at {{ theta_cold }} and reject heat to a body at
      {{ theta_hot }}. Each of its faces has the area {{ A }}, and between a body and the junctions the heat transfer
      coefficient is {{ k_p }}. The number of couples is {{ N }}, and each leg has the ratio of cross-section to length
      {{ G }}. The Seebeck coefficient of a couple is {{ a }}. The legs have the resistivity {{ rho }} and the thermal
      conductivity {{ lambda }}; take both at the mean junction temperature. Use the simplified model: junctions at the
      absolute temperature $T$ have the Peltier voltage $N\,a(T)\,T$, the module's electromotive force is the difference
      between those of the hot and the cold junctions, and half of the Joule heat goes to each side.
    parts:
      a: Set up the equations that determine the supply voltage {{ U.symbol }} of the module.
      b: Solve them by iteration, and find the lowest voltage that gives the required cooling.
    approach: >-
      The voltage follows from the equation of the circuit, {{ law.circuit }}. The power balances of the cold and the
      hot junctions fix the quantities in it.
    steps:
      cold_contact: >-
        To draw heat across the contact, the temperature {{ theta_c.symbol }} of the cold junctions must lie below that
        of the cooled body:
      hot_contact: >-
        This heat flow {{ P_hot.symbol }} must cross the other contact, so the hot junctions are warmer than the
        adjacent body:
      average: >-
        The properties of the legs are taken at the mean junction temperature, with that of the hot junctions,
        {{ theta_h.symbol }}, still unknown:
      cold_side: >-
        At the current {{ I.symbol }} the cold junctions absorb Peltier heat, but receive half of the Joule heat and the
        heat conducted back (figure {{ figure.network }}):
    roots:
      I: The smaller current gives the same cooling at the lower voltage.
    mistakes:
      no_emf: the module's thermoelectric voltage is left out
