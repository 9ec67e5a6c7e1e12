# A quadratic: the key shows both roots, and `roots` says why the smaller is taken.
format: 1
extends: peltier-heat-pump
given:
  U: null
  N: {value: 126, choose: [126, 161]}
  G: {value: 1.5 mm, range: [1.5, 2], step: 0.1}
  P_el: {value: 7 W, range: [4, 7], step: 0.5}
  theta_h: {value: 100 degC, range: [100, 130], step: 5}
  theta_c: {value: 0 degC, choose: [-5, 0]}
unknown:
  P_cold: null
  E: V
  I: {unit: A, min: 0, root: smallest}
  eta: "%"
laws:
  circuit: null
  cold_side: null
  hot_side: null
  emf: E = E_h - E_c
  load: P_el = E*I - R*I^2
  intake: P_hot = E_h*I + K*(theta_h - theta_c) - R*I^2/2
  efficiency: eta = P_el/P_hot
find: [eta]
require:
  - P_el < 0.97*E^2/(4*R)
points: {E_h: null, E_c: null, P_cold: null, E: 2, I: 3, P_hot: 3, eta: 2}
mistakes:
  no_emf: null
  no_conduction: {intake: P_hot = E_h*I - R*I^2/2}
figures:
  network:
    in: key
    after: intake
    network:
      - {arrow: right, label: P_hot}
      - node: theta_h
      - {resistor: '$1/(2{{ K.symbol }})$', to: right 1.5, name: middle}
      - {resistor: '$1/(2{{ K.symbol }})$', to: right 1.5}
      - node: theta_c
      - arrow: right
      - {from: theta_h, heat_source: '${{ E_h.symbol }}\,{{ I.symbol }}$', to: down}
      - wire: right 1.5
      - ground:
      - {wire: right 1.5}
      - {heat_source: '${{ E_c.symbol }}\,{{ I.symbol }}$', to: theta_c}
      - {from: 2.5 -1, heat_source: '${{ R.symbol }}\,{{ I.symbol }}^2$', to: middle}
reference:
  - expect: {I: 1.4509 A, eta: 7.7859 %}
text:
  sr:
    title: Пелтијеов модул као генератор
    statement: >-
      Број термопарова термоелектричног модула је {{ N }}, а однос пресека и дужине сваког стубића {{ G }}. При
      температури топлих спојева {{ theta_h }} и хладних {{ theta_c }} модул даје електричну снагу {{ P_el }}. Зебеков
      коефицијент једног пара је {{ a }}. Специфична електрична отпорност стубића је {{ rho }}, а топлотна проводност
      {{ lambda }}; обе узети на средњој температури спојева. Користити упрошћени модел: Пелтијеова електромоторна сила
      спојева на апсолутној температури $T$ је $N\,a(T)\,T$, електромоторна сила модула је разлика тих вредности за
      топле и хладне спојеве, а на сваку страну одлази половина Џулових губитака. Израчунати степен искоришћења
      {{ eta.symbol }}, однос електричне снаге и снаге која се одузима топлој страни, у повољнијој од могућих радних
      тачака.
    steps:
      emf: >-
        Електромоторне силе топлих и хладних спојева делују једна насупрот другој, па је електромоторна сила модула:
      load: "При струји {{ I.symbol }} потрошач добија снагу овог извора умањену за Џулове губитке у модулу:"
      intake: >-
        Снага {{ P_hot.symbol }} са топле стране покрива Пелтијеову топлоту и топлоту која се проводи кроз стубиће, а
        половина Џулових губитака враћа се топлој страни (слика {{ figure.network }}):
      efficiency: "Степен искоришћења је однос добијене и уложене снаге:"
    roots:
      I: Мања струја даје исту снагу уз мањи утрошак топлоте, па је то повољнија радна тачка.
    mistakes:
      no_conduction: изостављено је провођење топлоте кроз стубиће
  pl:
    title: Moduł Peltiera jako generator
    statement: >-
      Liczba termoelementów modułu termoelektrycznego wynosi {{ N }}, a stosunek przekroju do długości każdego słupka
      {{ G }}. Przy temperaturze spoin gorących {{ theta_h }} i zimnych {{ theta_c }} moduł oddaje moc elektryczną
      {{ P_el }}. Współczynnik Seebecka jednego termoelementu to {{ a }}. Rezystywność słupków to {{ rho }}, a ich
      przewodność cieplna {{ lambda }}; obie przyjąć dla średniej temperatury spoin. Przyjąć model uproszczony: napięcie
      Peltiera spoin o temperaturze bezwzględnej $T$ wynosi $N\,a(T)\,T$, siła elektromotoryczna modułu jest różnicą
      tych napięć dla spoin gorących i zimnych, a na każdą stronę przypada połowa ciepła Joule’a. Obliczyć sprawność
      {{ eta.symbol }}, czyli stosunek mocy elektrycznej do mocy cieplnej pobieranej od strony gorącej, w
      korzystniejszym z możliwych punktów pracy.
    steps:
      emf: "Napięcia te są skierowane przeciwnie, więc siła elektromotoryczna modułu wynosi:"
      load: "Przy prądzie {{ I.symbol }} odbiornik otrzymuje moc tego źródła pomniejszoną o straty Joule’a w module:"
      intake: >-
        Moc {{ P_hot.symbol }} pobierana od strony gorącej pokrywa ciepło Peltiera i ciepło przewodzone przez słupki, a
        połowa ciepła Joule’a wraca na stronę gorącą (rys. {{ figure.network }}):
      efficiency: "Sprawność jest stosunkiem mocy oddanej do pobranej:"
    roots:
      I: Mniejszy prąd daje tę samą moc przy mniejszym poborze ciepła, jest to więc korzystniejszy punkt pracy.
    mistakes:
      no_conduction: pominięto przewodzenie ciepła przez słupki
  cs:
    title: Peltierův modul jako generátor
    statement: >-
      Počet článků termoelektrického modulu je {{ N }} a poměr průřezu k délce každého sloupku {{ G }}. Při teplotě
      teplých spojů {{ theta_h }} a studených {{ theta_c }} dodává modul elektrický výkon {{ P_el }}. Seebeckův
      koeficient jednoho článku je {{ a }}. Sloupky mají rezistivitu {{ rho }} a tepelnou vodivost {{ lambda }}; obě
      uvažujte při střední teplotě spojů. Použijte zjednodušený model: Peltierovo napětí spojů o absolutní teplotě $T$
      je $N\,a(T)\,T$, elektromotorické napětí modulu je rozdílem těchto napětí teplých a studených spojů a na každou
      stranu připadá polovina Jouleova tepla. Určete účinnost {{ eta.symbol }}, tedy poměr elektrického výkonu k
      tepelnému toku odebíranému teplé straně, ve výhodnějším z možných pracovních bodů.
    steps:
      emf: "Obě napětí působí proti sobě, takže elektromotorické napětí modulu je:"
      load: "Při proudu {{ I.symbol }} dostává zátěž výkon tohoto zdroje zmenšený o Jouleovy ztráty v modulu:"
      intake: >-
        Tok {{ P_hot.symbol }} z teplé strany kryje Peltierovo teplo a teplo vedené přes sloupky, zatímco polovina
        Jouleova tepla se na teplou stranu vrací (obr. {{ figure.network }}):
      efficiency: "Účinnost je poměr získaného výkonu k přivedenému:"
    roots:
      I: Menší proud dává stejný výkon při menším odběru tepla, jde tedy o výhodnější pracovní bod.
    mistakes:
      no_conduction: je vynecháno vedení tepla sloupky
  ru:
    title: Модуль Пельтье как генератор
    statement: >-
      Число термопар термоэлектрического модуля равно {{ N }}, отношение сечения каждой ветви к её длине {{ G }}. При
      температуре горячих спаев {{ theta_h }} и холодных {{ theta_c }} модуль отдаёт электрическую мощность {{ P_el }}.
      Коэффициент термо-ЭДС одной пары {{ a }}. Удельное сопротивление ветвей {{ rho }}, их теплопроводность
      {{ lambda }}; обе величины взять при средней температуре спаев. Использовать упрощённую модель: ЭДС Пельтье спаев
      с абсолютной температурой $T$ равна $N\,a(T)\,T$, ЭДС модуля равна разности этих величин для горячих и холодных
      спаев, а на каждую сторону приходится половина джоулевой теплоты. Найти КПД {{ eta.symbol }}, то есть отношение
      электрической мощности к тепловому потоку от горячей стороны, в более выгодной из возможных рабочих точек.
    steps:
      emf: "ЭДС горячих и холодных спаев направлены встречно, поэтому ЭДС модуля равна:"
      load: "При токе {{ I.symbol }} нагрузка получает мощность этого источника за вычетом джоулевых потерь в модуле:"
      intake: >-
        Поток {{ P_hot.symbol }} от горячей стороны покрывает теплоту Пельтье и поток теплопроводности по ветвям, а
        половина джоулевой теплоты возвращается к горячей стороне (рис. {{ figure.network }}):
      efficiency: "КПД равен отношению полезной мощности к затраченной:"
    roots:
      I: Меньший ток даёт ту же мощность при меньших затратах теплоты, поэтому эта рабочая точка выгоднее.
    mistakes:
      no_conduction: не учтена теплопроводность ветвей
    subscripts: {el: эл}
  en:
    title: A Peltier module as a generator
    statement: >-
      In a thermoelectric module the number of couples is {{ N }}, and each leg has the ratio of cross-section to length
      {{ G }}. With its hot junctions at {{ theta_h }} and its cold ones at {{ theta_c }}, it delivers the electric
      power {{ P_el }}. The Seebeck coefficient of a couple is {{ a }}. The legs have the resistivity {{ rho }} and the
      thermal conductivity {{ lambda }}; take both at the mean junction temperature. Use the simplified model: junctions
      at the absolute temperature $T$ have the Peltier voltage $N\,a(T)\,T$, the module's electromotive force is the
      difference between those of the hot and the cold junctions, and half of the Joule heat goes to each side. Find the
      efficiency {{ eta.symbol }}, the electric power over the heat taken from the hot side, at the better of the
      possible operating points.
    steps:
      emf: "The two voltages oppose each other, so the net electromotive force is:"
      load: >-
        At the current {{ I.symbol }} the load receives the power of this source, less the Joule heat in the module:
      intake: >-
        The heat flow {{ P_hot.symbol }} from the hot side covers the Peltier heat and the heat conducted along the
        legs, while half of the Joule heat returns to that side (figure {{ figure.network }}):
      efficiency: "The efficiency is the power delivered over the heat taken in:"
    roots:
      I: The smaller current gives the same power from less heat, so it is the better operating point.
    mistakes:
      no_conduction: conduction along the legs is left out
