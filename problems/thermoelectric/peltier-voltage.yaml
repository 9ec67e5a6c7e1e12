# A nonlinear system in two unknowns. With --set P_cold="30 W" it has no solution, and derive says so.
format: 1
extends: peltier-heat-pump
given:
  N: {value: 126, choose: [126, 161]}
  G: {value: 1.5 mm, range: [1.5, 1.8], step: 0.1}
  A: 28.8 cm^2
  k_p: {value: 0.33 W/(cm^2*K), choose: [0.33, 0.4, 0.5]}
  theta_hot: {value: 35 degC, range: [25, 35], step: 2}
  theta_cold: {value: 5 degC, range: [5, 11], step: 2}
  P_cold: {value: 20 W, range: [10, 20], step: 2}
unknown:
  theta_c: degC
  theta_h: {unit: degC, min: 0, max: 150}
  I: {unit: A, min: 0, max: 15, root: smallest}
  U: V
laws:
  cold_contact: P_cold = k_p*A*(theta_cold - theta_c)
  hot_contact: P_hot = k_p*A*(theta_h - theta_hot)
find: [U]
points: {theta_c: 1, R: null, K: null, E_h: null, P_hot: null, theta_h: 3, I: 3, U: 2}
mistakes:
  no_emf: {circuit: U = R*I}
reference:
  - expect: {I: 4.3992 A, U: 11.105 V, theta_h: 42.245 degC}
text:
  sr:
    title: Напон за задату снагу хлађења
    statement: >-
      Пелтијеов модул треба телу температуре {{ theta_cold }} да одузима снагу {{ P_cold }} и да топлоту предаје телу
      температуре {{ theta_hot }}. Свака његова страна има површину {{ A }}, а коефицијент преноса топлоте између тела
      и спојева је {{ k_p }}. Број термопарова је {{ N }}, а однос пресека и дужине сваког стубића {{ G }}. Зебеков
      коефицијент једног пара је {{ a }}. Специфична електрична отпорност стубића је {{ rho }}, а топлотна проводност
      {{ lambda }}; обе узети на средњој температури спојева. Поставити једначине и одредити најнижи напон
      {{ U.symbol }} којим се то постиже.
    steps:
      cold_contact: "Да би топлота пролазила кроз контакт, хладни спојеви морају бити хладнији од хлађеног тела:"
      cold_emf: "Пелтијеова електромоторна сила хладних спојева сразмерна је њиховој апсолутној температури:"
      hot_contact: >-
        Та топлота мора да прође кроз други контакт, па су топли спојеви топлији од тела на које се ослањају:
    roots:
      I: Мања струја даје исто хлађење при нижем напону.
    mistakes:
      no_emf: изостављена је електромоторна сила модула
    subscripts: {h: ts, c: hs}
  pl:
    title: Napięcie dla zadanej mocy chłodniczej
    statement: >-
      Moduł Peltiera ma odbierać moc {{ P_cold }} od ciała o temperaturze {{ theta_cold }} i oddawać ciepło ciału o
      temperaturze {{ theta_hot }}. Każda jego strona ma pole {{ A }}, a współczynnik przenikania ciepła między ciałem
      a spoinami wynosi {{ k_p }}. Liczba termoelementów wynosi {{ N }}, a stosunek przekroju do długości każdego
      słupka {{ G }}. Współczynnik Seebecka jednego termoelementu to {{ a }}. Rezystywność słupków to {{ rho }}, a ich
      przewodność cieplna {{ lambda }}; obie przyjąć dla średniej temperatury spoin. Ułożyć równania i wyznaczyć
      najniższe napięcie {{ U.symbol }}, które to zapewnia.
    steps:
      cold_contact: "Aby ciepło przepływało przez styk, spoiny zimne muszą być chłodniejsze od chłodzonego ciała:"
      cold_emf: "Napięcie Peltiera spoin zimnych jest proporcjonalne do ich temperatury bezwzględnej:"
      hot_contact: "Ciepło to musi przejść przez drugi styk, więc spoiny gorące są cieplejsze od przylegającego ciała:"
    roots:
      I: Mniejszy prąd daje to samo chłodzenie przy niższym napięciu.
    mistakes:
      no_emf: pominięto napięcie termoelektryczne modułu
    subscripts: {h: sg, c: sz}
  cs:
    title: Napětí pro požadovaný chladicí výkon
    statement: >-
      Peltierův modul má odebírat výkon {{ P_cold }} tělesu o teplotě {{ theta_cold }} a odvádět teplo do tělesa o
      teplotě {{ theta_hot }}. Každá jeho strana má plochu {{ A }} a součinitel prostupu tepla mezi tělesem a spoji je
      {{ k_p }}. Počet článků je {{ N }} a poměr průřezu k délce každého sloupku {{ G }}. Seebeckův koeficient jednoho
      článku je {{ a }}. Sloupky mají rezistivitu {{ rho }} a tepelnou vodivost {{ lambda }}; obě uvažujte při střední
      teplotě spojů. Sestavte rovnice a určete nejnižší napětí {{ U.symbol }}, při němž se toho dosáhne.
    steps:
      cold_contact: "Aby teplo stykem procházelo, musí být studené spoje chladnější než chlazené těleso:"
      cold_emf: "Peltierovo napětí studených spojů je úměrné jejich absolutní teplotě:"
      hot_contact: "Toto teplo musí projít druhým stykem, teplé spoje jsou proto teplejší než přilehlé těleso:"
    roots:
      I: Menší proud dává stejné chlazení při nižším napětí.
    mistakes:
      no_emf: je vynecháno termoelektrické napětí modulu
    subscripts: {h: ts, c: ss}
  ru:
    title: Напряжение для заданной холодопроизводительности
    statement: >-
      Модуль Пельтье должен отбирать мощность {{ P_cold }} от тела с температурой {{ theta_cold }} и отдавать теплоту
      телу с температурой {{ theta_hot }}. Площадь каждой его стороны {{ A }}, коэффициент теплопередачи между телом и
      спаями {{ k_p }}. Число термопар равно {{ N }}, отношение сечения каждой ветви к её длине {{ G }}. Коэффициент
      термо-ЭДС одной пары {{ a }}. Удельное сопротивление ветвей {{ rho }}, их теплопроводность {{ lambda }}; обе
      величины взять при средней температуре спаев. Составить уравнения и найти наименьшее напряжение {{ U.symbol }},
      при котором это достигается.
    steps:
      cold_contact: "Чтобы теплота проходила через контакт, холодные спаи должны быть холоднее охлаждаемого тела:"
      cold_emf: "ЭДС Пельтье холодных спаев пропорциональна их абсолютной температуре:"
      hot_contact: "Эта теплота должна пройти через второй контакт, поэтому горячие спаи теплее прилегающего тела:"
    roots:
      I: Меньший ток даёт то же охлаждение при более низком напряжении.
    mistakes:
      no_emf: не учтена термо-ЭДС модуля
    subscripts: {h: гс, c: хс, p: к}
  en:
    title: Voltage for a required cooling power
    statement: >-
      A Peltier module is to take {{ P_cold }} from a body at {{ theta_cold }} and reject heat to a body at
      {{ theta_hot }}. Each of its faces has the area {{ A }}, and between a body and the junctions the heat transfer
      coefficient is {{ k_p }}. The number of couples is {{ N }}, and each leg has the ratio of cross-section to length
      {{ G }}. The Seebeck coefficient of a couple is {{ a }}. The legs have the resistivity {{ rho }} and the thermal
      conductivity {{ lambda }}; take both at the mean junction temperature. Set up the equations, and find the lowest
      voltage {{ U.symbol }} that does this.
    steps:
      cold_contact: "To draw heat across the contact, the cold junctions must be colder than the cooled body:"
      cold_emf: "The Peltier voltage of the cold junctions is proportional to their absolute temperature:"
      hot_contact: "This heat must cross the other contact, so the hot junctions are warmer than the adjacent body:"
    roots:
      I: The smaller current gives the same cooling at the lower voltage.
    mistakes:
      no_emf: the module's thermoelectric voltage is left out
